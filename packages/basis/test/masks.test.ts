import { edgeLengths, labelledCells, maskComplex, maskOf } from "@hq/complex";
import { blurredNoise, CUBES, cubesOf, euclidean, nestedBoxes, Oracle, rounded, Span, voxels } from "@hq/testkit";
import { describe, expect, test } from "vitest";
import { maskBasis, optimalBasis, verifyBasis } from "../src/index.js";

const sizesOf = ({ classes }) => rounded(classes.map(({ size }) => size));
const SPACINGS = [
  [1, 1, 2.5],
  [0.7, 0.7, 0.7],
  [1, Math.SQRT2, 3.1],
];

/** Compares the search on the lattice with the general one, on a copy that has neither mask nor coordinates. */
function expectAsListed(image, connectivity, options) {
  const mask = maskOf(image, Boolean, { connectivity });
  const listed = maskComplex(mask);
  const basis = optimalBasis(listed, options);
  const weights = options.metric === "euclidean" ? edgeLengths(listed, "euclidean") : undefined;
  const general = optimalBasis({ cells: listed.cells, weights }, { ...options, metric: undefined });
  expect(sizesOf(basis)).toEqual(sizesOf(general));
  expect(basis.remaining).toEqual(general.remaining);
  expect(verifyBasis(listed, basis)).toBeUndefined();
  const { complex, classes } = maskBasis(mask, options);
  const named = (own, { center, cycle }) => [own.labels[center], labelledCells(own, cycle)];
  expect(classes.map((each) => named(complex, each))).toEqual(basis.classes.map((each) => named(listed, each)));
  return basis.classes.length;
}

describe.each(["vertex", "face"])("with connectivity %s", (connectivity) => {
  test.each([1, 2])("sizes in dimension %i equal brute force", (dimension) => {
    const shape = connectivity === "vertex" ? [3, 3, 5] : [4, 4, 6];
    let classes = 0;
    for (let seed = 0; seed < 400 && classes < 10; seed++) {
      const image = { ...nestedBoxes(seed, shape, dimension === 1 ? 0.25 : 0.03), spacing: SPACINGS[seed % 3] };
      const metric = seed % 2 ? "hops" : "euclidean";
      const basis = maskBasis(maskOf(image, Boolean, { connectivity }), { dimension, metric });
      if (basis.classes.length === 0 || basis.classes.length > 5) continue;
      const cubes = cubesOf(image, connectivity);
      const oracle = new Oracle(cubes, dimension, metric === "hops" ? undefined : euclidean(cubes.points), CUBES);
      expect(sizesOf(basis), `seed ${seed}`).toEqual(rounded(oracle.greedy()));
      const seen = new Span(oracle.boundaries.basis);
      for (const { cycle, center, size } of basis.classes) {
        const chain = oracle.chain(labelledCells(basis.complex, cycle));
        expect([oracle.isClosed(chain), seen.add(chain)]).toEqual([true, true]);
        expect(oracle.eccentricity(basis.complex.labels[center], chain)).toBeLessThanOrEqual(size + 1e-9);
      }
      classes += basis.classes.length;
    }
    expect(classes).toBeGreaterThanOrEqual(10);
  });

  test("loops have the sizes of the listed complex, by radius and by length, in pictures and volumes", () => {
    let classes = 0;
    for (let seed = 0; seed < 72; seed++) {
      const shape = seed % 4 === 0 ? [30, 34] : [10, 11, 12];
      const grey = blurredNoise(seed, shape, seed % 5 < 3 ? 1 : 0);
      const image = {
        shape,
        values: grey.values.map((value) => +(value > 0.48)),
        spacing: SPACINGS[seed % 3].slice(-shape.length),
      };
      classes += expectAsListed(image, connectivity, {
        metric: seed % 7 < 2 ? "hops" : "euclidean",
        objective: seed % 11 < 3 ? "length" : "radius",
        below: seed % 13 < 3 ? 5.5 : undefined,
      });
    }
    expect(classes).toBeGreaterThan(1000);
  });

  test("cavities have the sizes of the listed complex, with nested voids, islands and voids at the walls", () => {
    let classes = 0;
    for (let seed = 0; seed < 72; seed++) {
      const pores = blurredNoise(seed, [9, 9, 9], seed % 4 === 1 ? 1 : 0);
      const level = seed % 4 === 1 ? 0.44 : connectivity === "vertex" ? 0.22 : 0.06;
      const image =
        seed % 2
          ? { ...pores, values: pores.values.map((value) => +(value > level)) }
          : nestedBoxes(seed, [9, 9, 10], 0.004 * (seed % 6));
      classes += expectAsListed({ ...image, spacing: SPACINGS[seed % 3] }, connectivity, {
        dimension: 2,
        metric: seed % 5 < 3 ? "hops" : "euclidean",
        below: seed % 7 === 0 ? 6 : undefined,
      });
    }
    expect(classes).toBeGreaterThan(100);
  });

  test("a void with an island that has a void of its own gives two classes, each within one component", () => {
    const image = voxels([7, 7, 7], (...index) => Math.max(...index.map((i) => Math.abs(i - 3))) % 2);
    expect(expectAsListed(image, connectivity, { dimension: 2 })).toBe(2);
  });

  test("pores that share a smallest ball get independent classes", () => {
    // A winding wall parts a flat void. Its vertices are far from any centre, so the two halves are cheapest together.
    const isWall = (y, z) => (y % 4 === 2 && z < 8) || (y % 4 === 0 && z > 2) || (y % 2 === 1 && z === 3);
    const image = voxels([5, 11, 11], (x, y, z) => x % 4 === 0 || y % 10 === 0 || z % 10 === 0 || isWall(y, z));
    const listed = maskComplex(maskOf(image, Boolean, { connectivity }));
    expect(expectAsListed(image, connectivity, { dimension: 2 })).toBeGreaterThan(1);
    const pair = voxels([3, 3, 5], (x, y, z) => x !== 1 || y !== 1 || z % 2 === 0);
    expect(expectAsListed(pair, connectivity, { dimension: 2 })).toBe(2);
    expect(verifyBasis(listed, optimalBasis(listed, { dimension: 2 }), { optimal: true })).toBeUndefined();
  });

  test("with a tolerance, each size and its lower bound bracket the optimum", () => {
    for (const [seed, dimension, level, metric] of [
      [1, 1, 0.5, "hops"],
      [2, 1, 0.5, "euclidean"],
      [3, 2, 0.44, "hops"],
    ]) {
      const mask = maskOf({ ...blurredNoise(seed, [16, 16, 16], 1), spacing: SPACINGS[2] }, (value) => value > level, {
        connectivity,
      });
      const optimum = sizesOf(maskBasis(mask, { dimension, metric }));
      const { classes } = maskBasis(mask, { dimension, metric, tolerance: 0.5 });
      expect(classes).toHaveLength(optimum.length);
      classes.forEach(({ size, lowerBound }, i) => {
        const chain = rounded([lowerBound, optimum[i], size, 1.5 * lowerBound]);
        expect(chain).toEqual(chain.toSorted((a, b) => a - b));
      });
    }
  });
});

test("a cavity's cycle does not follow a dent in its void", () => {
  const isVoid = (x, y, z) => [x, y, z].every((i) => i > 0 && i < 4) && !(x === 1 && y === 2 && z === 2);
  const { classes } = maskBasis(
    maskOf(
      voxels([5, 5, 5], (...index) => !isVoid(...index)),
      Boolean,
    ),
    { dimension: 2 },
  );
  expect(classes.map(({ volume }) => volume)).toEqual([54]);
});

test("components, four axes and the paper's algorithms work on a mask too", () => {
  const ring = voxels([3, 5], (y, x) => x === 4 || (x < 3 && (x !== 1 || y !== 1)));
  expect(expectAsListed(ring, "face", { dimension: 0 })).toBe(2);
  expect(sizesOf(maskBasis(maskOf(ring, Boolean), { algorithm: "sealing" }))).toEqual([2]);
  const shell = voxels([3, 3, 3, 3], (...index) => index.some((i) => i !== 1));
  expect(sizesOf(maskBasis(maskOf(shell, Boolean), { dimension: 3 }))).toEqual([4]);
});

test.each(["vertex", "face"])(
  "long loops on uneven voxels have the radii of the listed complex (%s)",
  (connectivity) => {
    let long = 0;
    for (let seed = 0; seed < 12; seed++) {
      const shape = seed % 3 === 0 ? [64, 60] : [24, 22, 12];
      const { values } = blurredNoise(seed, shape, 7);
      const level = values.toSorted((a, b) => a - b)[Math.floor((shape.length === 2 ? 0.35 : 0.6) * values.length)];
      const spacing = [
        [0.72, 0.721, 1],
        [0.81, 0.81, 2.397],
        [1, Math.SQRT2, 0.3],
        [1, 1, 2.5],
      ][seed % 4].slice(-shape.length);
      const image = { shape, spacing, values: values.map((value) => +(value > level)) };
      expectAsListed(image, connectivity, { metric: "euclidean" });
      const mask = maskOf(image, Boolean, { connectivity });
      const [exact, near] = [0, 0.05].map((tolerance) => maskBasis(mask, { metric: "euclidean", tolerance }).classes);
      near.forEach(({ size, lowerBound }, i) => {
        expect([
          lowerBound <= exact[i].size + 1e-9,
          exact[i].size <= size + 1e-9,
          size <= 1.05 * lowerBound + 1e-9,
        ]).toEqual([true, true, true]);
      });
      long += exact.filter(({ size }) => size > 12 * Math.min(...spacing)).length;
    }
    expect(long).toBeGreaterThan(20);
  },
);
