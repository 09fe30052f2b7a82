// Arguments of the right kind that are still wrong, and ones that programs have at hand.
import { optimalBasis, verifyBasis } from "@hq/basis";
import { cellCounts, chainOf, ComplexBuilder, fromSimplices, fromTriangles, ripsComplex, seal } from "@hq/complex";
import { readComplex } from "@hq/io";
import { localize } from "@hq/localize";
import { annotate, bettiNumbers, classOf, imageBarcode, ripsBarcode } from "@hq/persistence";
import { seeded } from "@hq/testkit";
import { expect, test } from "vitest";

const ringOf = (n) => Array.from({ length: n }, (_, i) => [i, (i + 1) % n]);
const ring = fromSimplices(ringOf(6));
const spaceOf = (count, pairs) => ({
  count,
  pairs: { ends: Int32Array.from(pairs.flat()), lengths: new Float64Array(pairs.length).fill(1) },
});

test("pairs in both directions, and of a point with itself, make no loops", () => {
  const pairs = [...ringOf(6), ...ringOf(6).map(([u, v]) => [v, u]), [2, 2]];
  expect(bettiNumbers(ripsComplex(spaceOf(6, pairs), 1)).slice(0, 2)).toEqual([1, 1]);
  expect(ripsBarcode(spaceOf(6, pairs)).bars.filter(({ dimension }) => dimension === 1)).toHaveLength(1);
});

test.each([
  ["an end out of range", () => ripsComplex(spaceOf(5, ringOf(6)), 1), "an end of a pair"],
  ["a full matrix", () => ripsBarcode({ count: 3, distances: new Float64Array(9) }), "lower triangle"],
  ["a short list of weights", () => optimalBasis({ ...ring, weights: new Float64Array(5) }), "must have 6 numbers"],
  ["a tolerance as text", () => optimalBasis(ring, { tolerance: "0.1" }), "tolerance"],
  ["a NaN voxel", () => imageBarcode({ shape: [2, 2], values: [0, 1, NaN, 2] }), "NaN"],
  ["an open chain's class", () => classOf(annotate(ring, 1), chainOf(1, [0, 1])), "not closed"],
  ["sealing an open chain", () => seal(ring, [chainOf(1, [0, 1])]), "not closed"],
])("%s is refused", (_, call, message) => {
  expect(call).toThrow(message);
});

test("a basis of another complex is refused", async () => {
  const basis = optimalBasis(fromSimplices(ringOf(4)));
  await expect(localize(ring, chainOf(1, [0, 1, 2, 3, 4, 5]), { basis })).rejects.toThrow("basis");
});

test("unknown options are ignored, and any object with a length is a list", () => {
  expect(optimalBasis(ring, { colour: "red", length: 3 })).toEqual(optimalBasis(ring));
  expect(cellCounts(fromSimplices([{ length: 3, 0: 0, 1: 1, 2: 2 }]))).toEqual([3, 3, 1]);
});

test("a complex has its own weights and points", () => {
  const builder = new ComplexBuilder(3);
  for (const edge of ringOf(3)) builder.addSimplex(edge);
  const [weights, values] = [Float64Array.of(1, 2, 3), Float64Array.of(0, 0, 3, 0, 0, 4)];
  const complex = builder.build({ weights, points: { dimension: 2, values } });
  weights.fill(9);
  values.fill(0);
  const lengthIn = (metric) => optimalBasis(complex, { metric, objective: "length" }).classes[0].size;
  expect([lengthIn("weights"), lengthIn("euclidean")]).toEqual([6, 12]);
});

test("a seamed torus has its holes once it is welded, from arrays or attributes, with or without indices", () => {
  const n = 8;
  const angle = (i) => (2 * Math.PI * i) / n;
  const corners = Array.from({ length: (n + 1) ** 2 }, (_, v) => {
    const [a, b] = [angle(Math.floor(v / (n + 1))), angle(v % (n + 1))];
    return [(2 + Math.cos(b)) * Math.cos(a), (2 + Math.cos(b)) * Math.sin(a), Math.sin(b)];
  });
  const indices = Array.from({ length: n * n }, (_, quad) => quad + Math.floor(quad / n)).flatMap((v) =>
    [0, 1, n + 1, 1, n + 2, n + 1].map((step) => v + step),
  );
  const attribute = (rows) => ({
    count: rows.length,
    getX: (i) => rows[i][0],
    getY: (i) => rows[i][1],
    getZ: (i) => rows[i][2],
  });
  const index = attribute(indices.map((v) => [v]));
  expect(bettiNumbers(fromTriangles(attribute(corners), index))).toEqual([1, 0, 0]);
  for (const torus of [
    fromTriangles(attribute(corners), index, { weld: true }),
    fromTriangles(corners.flat(), indices, { weld: 1e-9 }),
    fromTriangles(attribute(indices.map((v) => corners[v])), null),
  ])
    expect([cellCounts(torus)[0], bettiNumbers(torus)]).toEqual([n * n, [1, 2, 1]]);
});

test("an error names the library's option, and keeps the flag for the command", async () => {
  const error = await readComplex(new TextEncoder().encode("hello"), { name: "a.odd" }).catch((thrown) => thrown);
  expect([error.message, error.withFlags]).toEqual([
    expect.stringMatching(/with `format`/),
    expect.stringMatching(/with --format/),
  ]);
});

test("under any tolerance, a shortest loop's centre lies on it", () => {
  const random = seeded(5);
  for (let trial = 0; trial < 300; trial++) {
    // A ring, with triangles and tails that hang from it.
    const count = 16;
    const cells = ringOf(5);
    for (let v = 5; v < count; v++)
      cells.push([v, ...(random() < 0.6 ? cells.at(-1).slice(0, 2) : [Math.floor(random() * v)])]);
    cells.push([count - 1, Math.floor(random() * 5)]);
    const values = Float64Array.from({ length: 3 * count }, () => random() ** 3);
    const complex = fromSimplices(cells, { points: { dimension: 3, values } });
    const basis = optimalBasis(complex, { metric: "euclidean", objective: "length", tolerance: 10 });
    expect(verifyBasis(complex, basis)).toBeUndefined();
  }
});
