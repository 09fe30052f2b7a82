import { optimalBasis } from "@hq/basis";
import { chainCells, chainFromLabels, chainOf, fromSimplices } from "@hq/complex";
import {
  disjointUnion,
  euclidean,
  kleinBottle,
  Oracle,
  projectivePlane,
  randomComplex,
  ring,
  rounded,
  seeded,
  solid,
  torus,
  vertexData,
} from "@hq/testkit";
import { describe, expect, test } from "vitest";
import { areHomologous, expressInBasis, localize, measureCycle } from "../src/index.js";

const OBJECTIVES = ["radius", "volume", "diameter"];
const near = (value) => rounded([value])[0];
const area = ([a, b, c]) => Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;

/** Checks some classes of a shape against every one of their cycles, and returns how many it checked. */
async function expectBruteForce(shape, dimension, metric, seed) {
  const oracle = new Oracle(shape, dimension, metric === "hops" ? undefined : euclidean(shape.points));
  if (oracle.boundaries.basis.length > 11 || oracle.generators.length > 10) return 0;
  const complex = fromSimplices(shape.cells, vertexData(shape));
  const cellVolume = (cell) =>
    metric === "hops" ? 1 : dimension === 1 ? oracle.length(...cell) : area(cell.map((v) => shape.points[v]));
  const volume = (z) => oracle.cellsOf(z).reduce((sum, cell) => sum + cellVolume(cell), 0);
  const costs = { volume, radius: (z) => oracle.radius(z), diameter: (z) => oracle.diameter(z) };
  const random = seeded(seed);
  const classes = oracle.classes().filter((_, i, all) => random() < 3 / all.length);
  for (const h of classes) {
    const cycles = oracle.cyclesOf(h);
    const given = chainFromLabels(complex, oracle.cellsOf(cycles[Math.floor(random() * cycles.length)]), dimension);
    const basis = random() < 0.5 ? optimalBasis(complex, { dimension, metric }) : undefined;
    const diameters = {};
    for (const objective of OBJECTIVES) {
      const optimum = near(Math.min(...cycles.map(costs[objective])));
      for (const timeLimit of [0, 0.0002, 60]) {
        const found = await localize(complex, given, { objective, metric, timeLimit, basis });
        const z = oracle.chain(chainCells(complex, found.cycle));
        expect(oracle.boundaries.has(z ^ h)).toBe(true);
        expect(near(found.lowerBound)).toBeLessThanOrEqual(optimum);
        expect(near(found.value)).toBeGreaterThanOrEqual(near(costs[objective](z)));
        if (found.center !== undefined)
          expect(near(oracle.eccentricity(found.center, z))).toBeLessThanOrEqual(near(found.value));
        if (found.optimal || timeLimit === 60)
          expect([found.optimal, near(found.value)], `${objective}, seed ${seed}`).toEqual([true, optimum]);
        diameters[objective] = oracle.diameter(z);
      }
    }
    expect(diameters.radius).toBeLessThanOrEqual(2 * diameters.diameter + 1e-9);
    const measures = measureCycle(complex, given, { metric });
    expect(OBJECTIVES.map((name) => near(measures[name]))).toEqual(
      OBJECTIVES.map((name) => near(costs[name](oracle.chain(chainCells(complex, given))))),
    );
  }
  return classes.length;
}

describe.each(["hops", "euclidean"])("under %s, all three optima equal brute force", (metric) => {
  test.each([1, 2])("on random complexes in dimension %i", async (dimension) => {
    let classes = 0;
    for (let seed = 0; seed < 60; seed++) {
      const shape = randomComplex(seed, dimension, 13);
      // More cells above make more cycles in each class.
      shape.cells.push(
        ...randomComplex(seed, dimension + 1, 13)
          .cells.filter((cell) => cell.length === dimension + 2 && cell.every((v) => v < shape.points.length))
          .slice(0, 4),
      );
      classes += await expectBruteForce(shape, dimension, metric, seed);
    }
    expect(classes).toBeGreaterThan(50);
  });

  test("on the projective plane, and on two of them", async () => {
    const random = seeded(1);
    const plane = { ...projectivePlane(), points: Array.from({ length: 6 }, () => [random(), random()]) };
    expect(await expectBruteForce(plane, 1, metric, 1)).toBe(1);
    expect(await expectBruteForce(disjointUnion(plane, plane), 2, metric, 1)).toBe(3);
  });
});

test("the least volume on a Klein bottle equals brute force", async () => {
  const shape = kleinBottle(3, 3);
  const complex = fromSimplices(shape.cells);
  const random = seeded(7);
  const volumes = Array.from({ length: complex.cells[1].count }, () => 1 + Math.floor(random() * 20));
  const oracle = new Oracle(shape, 1);
  const ofCell = oracle.cells.map((cell) => volumes[chainFromLabels(complex, [cell]).cells[0]]);
  for (const h of oracle.classes()) {
    const least = oracle
      .cyclesOf(h)
      .map(Number)
      .reduce(
        (best, z) =>
          Math.min(
            best,
            ofCell.reduce((sum, w, i) => sum + ((z >> i) & 1) * w, 0),
          ),
        Infinity,
      );
    expect(
      await localize(complex, chainFromLabels(complex, oracle.cellsOf(h)), { objective: "volume", volumes }),
    ).toMatchObject({ value: least, optimal: true });
  }
});

test("the shortest cycle of a class may be several loops", async () => {
  const shape = disjointUnion(torus(6, 3), torus(6, 4));
  const complex = fromSimplices([...shape.cells, [0, 42], [42, 43], [43, 18]]);
  const given = chainFromLabels(complex, [...ring([0, 4, 5, 2]), ...ring([18, 23, 24, 20, 21])]);
  const found = await localize(complex, given, { objective: "volume" });
  expect(found).toMatchObject({ value: 7, optimal: true });
  expect(areHomologous(complex, found.cycle, given)).toBe(true);
});

test("a class that spans two components has infinite size, and a finite volume", async () => {
  const edges = [...ring([0, 1, 2]), ...ring([3, 4, 5])];
  const complex = fromSimplices(edges);
  const values = [];
  for (const objective of OBJECTIVES)
    values.push((await localize(complex, chainFromLabels(complex, edges), { objective })).value);
  expect(values).toEqual([Infinity, 6, Infinity]);
});

test("the factor 2 is tight: a cycle of least radius can have twice the least diameter", async () => {
  // A triangular hole, with a flap on two of its sides. All of it lies in the ball of radius 1 at vertex 0.
  const complex = fromSimplices([
    [1, 2],
    [0, 1, 3],
    [0, 2, 4],
  ]);
  const wiggling = chainFromLabels(complex, ring([0, 3, 1, 2, 4]));
  const [radius, diameter] = await Promise.all(
    ["radius", "diameter"].map((objective) => localize(complex, wiggling, { objective })),
  );
  expect(measureCycle(complex, wiggling)).toMatchObject({ radius: radius.value, diameter: 2 * diameter.value });
  expect(diameter).toMatchObject({ value: 1, optimal: true });
});

test("a cavity's least area is its convex wrapping", async () => {
  const shape = solid([5, 5, 3], (x, y, z) => z === 1.5 && Math.max(Math.abs(x - 2.5), Math.abs(y - 2.5)) === 1);
  const complex = fromSimplices(shape.cells, vertexData(shape));
  const [{ cycle }] = optimalBasis(complex, { dimension: 2 }).classes;
  const found = await localize(complex, cycle, { objective: "volume", metric: "euclidean" });
  expect([near(found.value), found.optimal]).toEqual([30, true]);
});

test("a boundary is the trivial class, and an open chain is refused", async () => {
  const complex = fromSimplices(torus(4, 4).cells);
  expect(await localize(complex, chainFromLabels(complex, ring([0, 4, 5])))).toMatchObject({
    trivial: true,
    value: 0,
    optimal: true,
    cycle: chainOf(1, []),
  });
  await expect(localize(complex, chainFromLabels(complex, [[0, 4]]))).rejects.toThrow("open at vertex 0");
});

test("a class is written in a basis", () => {
  const complex = fromSimplices(torus(4, 4).cells);
  const [meridian, equator, diagonal] = [
    [0, 1, 2, 3],
    [0, 4, 8, 12],
    [0, 5, 10, 15],
  ].map((walk) => chainFromLabels(complex, ring(walk)));
  expect(expressInBasis(complex, diagonal, [meridian, equator])).toEqual([0, 1]);
  expect(areHomologous(complex, meridian, diagonal)).toBe(false);
});

test("in dimension 0, a class needs one vertex of each odd component", async () => {
  const complex = fromSimplices([
    [0, 1],
    [1, 2],
    [3, 4],
  ]);
  expect(
    await localize(complex, chainOf(0, [0, 1, 2, 3, 4]), { objective: "volume", volumes: [5, 2, 5, 1, 1] }),
  ).toMatchObject({ value: 2, cycle: chainOf(0, [1]) });
});
