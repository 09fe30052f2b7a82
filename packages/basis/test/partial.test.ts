import { fromSimplices, maskComplex, maskOf } from "@hq/complex";
import { blurredNoise, disjointUnion, randomComplex, rounded, solidWithCavities, torus, vertexData } from "@hq/testkit";
import { afterEach, expect, test, vi } from "vitest";
import { optimalBasis, verifyBasis } from "../src/index.js";

afterEach(() => vi.restoreAllMocks());

const complexOf = (shape) => fromSimplices(shape.cells, vertexData(shape));
const sizesOf = ({ classes }) => rounded(classes.map(({ size }) => size));
const foam = (level, side = 12) =>
  maskComplex(maskOf(blurredNoise(5, [side, side, side], 1), (value) => value > level));

const CASES = [
  ["a foam's loops", () => foam(0.5), {}],
  ["a casting's pores", () => foam(0.45, 18), { dimension: 2 }],
  [
    "a mesh's cavities",
    () =>
      complexOf(
        solidWithCavities(
          [10, 7, 7],
          [
            [3.5, 3.5, 3.5, 2.2],
            [8.5, 2.5, 2.5, 0.6],
          ],
        ),
      ),
    { dimension: 2 },
  ],
  ["closed surfaces", () => complexOf(disjointUnion(torus(14, 9), torus(5, 4))), { dimension: 2 }],
  ["a torus's radii", () => complexOf(torus(24, 9)), { metric: "euclidean" }],
  ["a torus's lengths", () => complexOf(torus(24, 9)), { metric: "euclidean", objective: "length" }],
];

test("below a size, the classes are those of the whole basis, in any dimension and by any algorithm", () => {
  let partial = 0;
  for (let seed = 0; seed < 240; seed++) {
    const dimension = 1 + (seed % 2);
    const complex = complexOf(randomComplex(seed, dimension, 14));
    const options = {
      dimension,
      metric: seed % 3 ? "euclidean" : "hops",
      objective: seed % 10 === 0 ? "length" : "radius",
      algorithm: seed % 10 === 1 ? "sealing" : "fast",
    };
    const { classes } = optimalBasis(complex, options);
    for (const below of new Set(classes.flatMap(({ size }) => [size, size + 0.01]))) {
      const basis = optimalBasis(complex, { ...options, below });
      const wanted = classes.filter(({ size }) => size < below - 1e-9);
      const count = classes.length - wanted.length;
      expect(sizesOf(basis)).toEqual(sizesOf({ classes: wanted }));
      expect(basis.remaining).toEqual(count > 0 ? { count, atLeast: below, reason: "below" } : undefined);
      expect(verifyBasis(complex, basis, { optimal: true })).toBeUndefined();
      if (count > 0) partial++;
    }
  }
  expect(partial).toBeGreaterThan(200);
});

test.each(CASES)(
  "whenever the time ends, what is proven of %s is the start of the whole basis",
  (_, build, options) => {
    const complex = build();
    let ticks = 0;
    vi.spyOn(performance, "now").mockImplementation(() => 1000 * ticks++);
    const whole = sizesOf(optimalBasis(complex, { ...options, timeLimit: 1e9 }));
    const total = ticks;
    const counts = new Set();
    for (let step = 0; step <= 16; step++) {
      const basis = optimalBasis(complex, { ...options, timeLimit: (total * step) / 16 });
      const { length } = basis.classes;
      expect(sizesOf(basis)).toEqual(whole.slice(0, length));
      expect(verifyBasis(complex, basis)).toBeUndefined();
      counts.add(length);
      if (length === whole.length) continue;
      expect(basis.remaining).toMatchObject({ count: whole.length - length, reason: "timeLimit" });
      expect(basis.remaining.atLeast).toBeLessThanOrEqual(whole[length] + 1e-6);
    }
    expect(counts.size).toBeGreaterThan(2);
  },
);

test("a search that is broken off gives what it has proven", () => {
  const onProgress = ({ phase, done }) => {
    if (phase === "measuring" && done === 1) throw new Error("Ctrl-C");
  };
  const runSearch = (search) => expect(search).toThrow("Ctrl-C");
  expect(optimalBasis(complexOf(torus(24, 9)), { onProgress, runSearch })).toMatchObject({
    classes: [{ size: 4 }],
    remaining: { count: 1, atLeast: 4, reason: "interrupt" },
  });
});

test("a partial basis fails the check if it miscounts, or skips a smaller class", () => {
  const complex = complexOf(torus(24, 9));
  const basis = optimalBasis(complex);
  const faultOf = (index, remaining) =>
    verifyBasis(complex, { ...basis, classes: [basis.classes[index]], remaining }, { optimal: true })?.reason;
  expect(faultOf(0, { count: 1, atLeast: 12 })).toBeUndefined();
  expect(faultOf(0, undefined)).toContain("not complete");
  expect(faultOf(0, { count: 2, atLeast: 12 })).toContain("says that 2 classes remain");
  expect(faultOf(0, { count: 1, atLeast: 13 })).toContain("lacks a class of size 12");
  expect(faultOf(1, { count: 1, atLeast: 0 })).toContain("lacks a class of size 4");
});
