import { chainCells, chainFromLabels, ComplexBuilder, fromPolygons, fromSimplices, InputError } from "@hq/complex";
import {
  disjointUnion,
  euclidean,
  kleinBottle,
  Oracle,
  randomComplex,
  ring,
  rounded,
  solid,
  Span,
  torus,
  vertexData,
} from "@hq/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { optimalBasis, verifyBasis } from "../src/index.js";

const sizes = (complex, options?) => optimalBasis(complex, options).classes.map(({ size }) => size);

function expectOptimal(shape, dimension, metric) {
  const oracle = new Oracle(shape, dimension, metric === "hops" ? undefined : euclidean(shape.points));
  fc.pre(oracle.generators.length <= 9);
  const complex = fromSimplices(shape.cells, vertexData(shape));
  const { classes } = optimalBasis(complex, { dimension, metric });
  expect(rounded(classes.map(({ size }) => size))).toEqual(rounded(oracle.greedy()));
  const seen = new Span(oracle.boundaries.basis);
  for (const { cycle, center, size } of classes) {
    const chain = oracle.chain(chainCells(complex, cycle));
    expect(oracle.isClosed(chain)).toBe(true);
    expect(oracle.eccentricity(center, chain)).toBeLessThanOrEqual(size + 1e-9);
    expect(seen.add(chain)).toBe(true);
  }
  return classes.length;
}

describe.each([0, 1, 2, 3])("in dimension %i", (dimension) => {
  test.each(["hops", "euclidean"])(
    "sizes under %s equal brute force, with closed, independent cycles in their balls",
    (metric) => {
      let classes = 0;
      fc.assert(
        fc.property(fc.nat(), fc.boolean(), (seed, twice) => {
          const shape = twice
            ? disjointUnion(randomComplex(seed, dimension, 8), randomComplex(seed + 1, dimension, 8))
            : randomComplex(seed, dimension, 14);
          classes += expectOptimal(shape, dimension, metric);
        }),
        { seed: dimension, numRuns: 200 },
      );
      expect(classes).toBeGreaterThan(200);
    },
  );
});

test("surfaces and solids have the sizes that brute force gives", () => {
  expect(expectOptimal(torus(7, 5), 1, "euclidean")).toBe(2);
  expect(expectOptimal(torus(7, 5), 2, "euclidean")).toBe(1);
  expect(expectOptimal(kleinBottle(6, 4), 1, "hops")).toBe(2);
  expect(expectOptimal(kleinBottle(6, 4), 2, "hops")).toBe(1);
  expect(
    expectOptimal(
      solid([3, 3, 3], (x, y, z) => x === 1.5 && y === 1.5 && z === 1.5),
      2,
      "hops",
    ),
  ).toBe(1);
});

test("given lengths are the default metric", () => {
  const builder = new ComplexBuilder(3);
  ring([0, 1, 2]).forEach((edge) => builder.addSimplex(edge));
  const complex = builder.build({ weights: Float64Array.of(2, 3, 100) });
  expect(optimalBasis(complex)).toMatchObject({ metric: "weights", classes: [{ size: 3, center: 1, volume: 105 }] });
});

test("more than 64 classes are all found", () => {
  const lengths = Array.from({ length: 150 }, (_, i) => 3 + (i % 7));
  let next = 1;
  const petals = lengths.flatMap((length) => ring([0, ...Array.from({ length: length - 1 }, () => next++)]));
  expect(sizes(fromSimplices(petals))).toEqual(lengths.map((length) => length >> 1).sort());
});

test("a polygon gives no shortcut across itself", () => {
  const complex = fromPolygons([[0, 1, 2, 3, 4, 5], ...ring([0, 6, 7, 3]).slice(0, 3)]);
  expect(sizes(complex)).toEqual([3]);
});

test("a cavity's cycle is tight: here its own wall", () => {
  const shape = solid([6, 6, 6], (...center) => center.every((x) => x > 2 && x < 4));
  const [cavity] = optimalBasis(fromSimplices(shape.cells, vertexData(shape)), {
    dimension: 2,
    metric: "euclidean",
  }).classes;
  expect(cavity.volume).toBeCloseTo(24);
});

test("long work reports progress and stops when cancelled", () => {
  const controller = new AbortController();
  const done = [];
  const onProgress = (progress) => {
    if (progress.phase === "measuring") done.push(progress.done);
    if (done.at(-1) === 1) controller.abort(new Error("enough"));
  };
  expect(() => optimalBasis(fromSimplices(torus(12, 8).cells), { onProgress, signal: controller.signal })).toThrow(
    "enough",
  );
  expect(done[0]).toBe(0);
  expect(done.filter((count) => count === 1)).toHaveLength(1);
});

test("bad options are input errors", () => {
  const complex = fromSimplices([[0, 1, 2]]);
  for (const options of [
    { metric: "euclidean" },
    { metric: "weights" },
    { metric: "miles" },
    { dimension: -1 },
    { dimension: 1.5 },
    { objective: "area" },
  ]) {
    expect(() => optimalBasis(complex, options)).toThrow(InputError);
  }
  expect(sizes(complex, { dimension: 7 })).toEqual([]);
});

test.each(["hops", "euclidean"])("the shortest basis under %s equals brute force over all cycles", (metric) => {
  let classes = 0;
  for (let seed = 0; seed < 150; seed++) {
    const shape = randomComplex(seed, 1, 14);
    const oracle = new Oracle(shape, 1, metric === "hops" ? undefined : euclidean(shape.points));
    if (oracle.generators.length + oracle.boundaries.basis.length > 12) continue;
    const complex = fromSimplices(shape.cells, vertexData(shape));
    const basis = optimalBasis(complex, { objective: "length", metric });
    const shortest = oracle.greedy((all) =>
      all.map((h) => Math.min(...oracle.cyclesOf(h).map((z) => oracle.perimeter(z)))),
    );
    expect(rounded(basis.classes.map(({ size }) => size))).toEqual(rounded(shortest));
    expect(verifyBasis(complex, basis, { optimal: true })).toBeUndefined();
    classes += shortest.length;
  }
  expect(classes).toBeGreaterThan(200);
});

test("a basis of loops that is not the shortest fails the proof", () => {
  const complex = fromSimplices([...ring([0, 1, 2, 3]), [0, 2]]);
  const classes = [
    [0, 1, 2],
    [0, 1, 2, 3],
  ].map((walk) => ({ size: walk.length, center: 0, cycle: chainFromLabels(complex, ring(walk)) }));
  expect(
    verifyBasis(complex, { dimension: 1, metric: "hops", objective: "length", classes }, { optimal: true }),
  ).toMatchObject({ index: 1 });
});

test("of the equators that tie in hops, the inner one is taken", () => {
  const shape = torus(64, 24);
  const complex = fromSimplices(shape.cells, vertexData(shape));
  const basis = optimalBasis(complex);
  const radii = shape.points.map(([x, y]) => Math.hypot(x, y));
  expect([basis.classes.map(({ size }) => size), verifyBasis(complex, basis)]).toEqual([[12, 32], undefined]);
  expect(radii[basis.classes[1].center]).toBeCloseTo(Math.min(...radii), 6);
});
