import {
  addChains,
  chainCells,
  chainFromLabels,
  closure,
  fromSimplices,
  geodesicBall,
  inducedSubcomplex,
  seal,
} from "@hq/complex";
import { BallSearch, edgeGraph } from "@hq/complex/internal";
import { bettiNumbers, carries, relativeHomology } from "@hq/persistence";
import {
  disjointUnion,
  diskWithHoles,
  Oracle,
  randomComplex,
  ring,
  rounded,
  seeded,
  solid,
  torus,
  torusWithHandle,
  torusWithTail,
  tube,
  vertexData,
} from "@hq/testkit";
import { expect, test } from "vitest";
import {
  bmin,
  containsNonboundingCycle,
  measureAll,
  measureSmallest,
  optimalBasis,
  sealBelow,
  verifyBasis,
} from "../src/index.js";
import { firstEssentialBirth } from "../src/paper/bmin.js";

const ALGORITHMS = ["fast", "sealing", "rank"];
const span = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const ball = (complex, center, radius) => inducedSubcomplex(complex, geodesicBall(complex, center, radius).vertices);
const sizes = (complex, options) => rounded(optimalBasis(complex, options).classes.map(({ size }) => size));

/** S(h), by the definition: the least radius of a ball that carries the class. */
function sizeOf(complex, cycle) {
  let radius = 0;
  while (!span(0, complex.cells[0].count - 1).some((center) => carries(complex, ball(complex, center, radius), cycle)))
    radius++;
  return radius;
}

test.each([1, 2, 3])("the three algorithms give equal sizes and valid bases in dimension %i", (dimension) => {
  let classes = 0;
  for (let seed = 0; seed < 40; seed++) {
    const shape =
      seed % 4
        ? randomComplex(seed, dimension, 14)
        : disjointUnion(randomComplex(seed, dimension, 8), randomComplex(seed + 99, dimension, 8));
    const complex = fromSimplices(shape.cells, vertexData(shape));
    for (const metric of ["hops", "euclidean"]) {
      const [fast, ...others] = ALGORITHMS.map((algorithm) =>
        optimalBasis(complex, { dimension, metric, algorithm, seed }),
      );
      for (const basis of [fast, ...others]) {
        expect(rounded(basis.classes.map(({ size }) => size))).toEqual(rounded(fast.classes.map(({ size }) => size)));
        expect(verifyBasis(complex, basis, { optimal: true })).toBeUndefined();
      }
      classes += fast.classes.length;
    }
  }
  expect(classes).toBeGreaterThan(80);
});

test("a 4-cycle and an 8-cycle, three edges apart, have sizes 2 and 4, and their sum 5", () => {
  const [small, large] = [ring(span(0, 3)), ring(span(6, 13))];
  const complex = fromSimplices([...small, [3, 4], [4, 5], [5, 6], ...large]);
  const [z1, z2] = [small, large].map((edges) => chainFromLabels(complex, edges));
  expect([z1, z2, addChains(z1, z2)].map((cycle) => sizeOf(complex, cycle))).toEqual([2, 4, 5]);
  expect(measureSmallest(complex)).toMatchObject({ size: 2, cycle: z1 });
  expect(measureAll(complex).map(({ size, cycle }) => [size, cycle])).toEqual([
    [2, z1],
    [4, z2],
  ]);
});

test.each(ALGORITHMS)("of three circles, only one class is large (%s)", (algorithm) => {
  expect(
    sizes(fromSimplices([...ring(span(0, 19)), ...ring([0, 20, 21, 22]), ...ring([10, 23, 24])]), { algorithm }),
  ).toEqual([1, 2, 10]);
});

test.each(["sealing", "rank"])("on a tube, the smallest ball lies at the waist (%s)", (algorithm) => {
  const shape = tube(8, [3, 3, 2, 0.5, 2, 3]);
  const { center, radius } = bmin(fromSimplices(shape.cells, vertexData(shape)), { metric: "euclidean", algorithm });
  expect(shape.points[center][2]).toBe(3);
  expect(radius).toBeCloseTo(4 * Math.sin(Math.PI / 8));
});

test("a ball around the tail of a torus has a cycle of its own, but carries no class", () => {
  const shape = torusWithTail(10, 8, 10);
  const complex = fromSimplices(shape.cells);
  const center = 10 * 8 + 4 * 4;
  const inside = new Set(geodesicBall(complex, center, 2).vertices);
  expect(bettiNumbers(fromSimplices(shape.cells.filter((cell) => cell.every((v) => inside.has(v)))))[1]).toBe(1);
  expect(containsNonboundingCycle(complex, ball(complex, center, 2))).toBe(false);
  expect(containsNonboundingCycle(complex, ball(complex, 44, 4))).toBe(true);
});

test("neighbours' radii differ by at most the length of their edge", () => {
  const shape = torusWithTail(6, 4, 4);
  const complex = fromSimplices(shape.cells, vertexData(shape));
  for (const metric of ["hops", "euclidean"]) {
    const graph = edgeGraph(complex, metric);
    const r = shape.points.map((_, p) =>
      firstEssentialBirth({ sealed: complex, dimension: 1, search: new BallSearch(graph) }, p),
    );
    const slack = r.flatMap((_, p) =>
      span(graph.offsets[p], graph.offsets[p + 1] - 1).map(
        (arc) => (graph.lengths?.[arc] ?? 1) - Math.abs(r[p] - r[graph.targets[arc]]),
      ),
    );
    expect(Math.min(...slack)).toBeCloseTo(0);
  }
});

test("the rank theorem and relative homology agree with a search of the subcomplex's cycles", () => {
  const outcomes = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const dimension = 1 + (seed % 2);
    const shape = randomComplex(seed, dimension);
    const random = seeded(seed);
    const vertices = span(0, shape.points.length - 1).filter(() => random() < 0.75);
    const complex = fromSimplices(shape.cells);
    const L = inducedSubcomplex(complex, vertices);
    const oracle = new Oracle(shape, dimension);
    const cycles = oracle.cyclesOn((cell) => cell.every((v) => vertices.includes(v)));
    const expected = cycles.some((cycle) => !oracle.boundaries.has(cycle));
    expect(containsNonboundingCycle(complex, L, { dimension, seed })).toBe(expected);
    outcomes.add(expected);
    const generators = relativeHomology(complex, [], dimension);
    expect(generators).toHaveLength(oracle.generators.length);
    for (const cycle of cycles) oracle.boundaries.add(cycle);
    for (const cycle of generators)
      expect(carries(complex, L, cycle)).toBe(oracle.boundaries.has(oracle.chain(chainCells(complex, cycle))));
  }
  expect(outcomes.size).toBe(2);
});

test("a disk modulo its rim has the homology of a sphere", () => {
  const complex = fromSimplices(ring([1, 2, 3, 4]).map((edge) => [0, ...edge]));
  const rim = closure(complex, chainFromLabels(complex, ring([1, 2, 3, 4])));
  expect([0, 1, 2].map((d) => relativeHomology(complex, rim, d).length)).toEqual([0, 0, 1]);
});

test("sealing the sum of two touching cycles kills every class", () => {
  const edges = [...ring([0, 1, 2]), ...ring([0, 3, 4, 5])];
  const complex = fromSimplices(edges);
  expect(bettiNumbers(seal(complex, [chainFromLabels(complex, edges)]))).toEqual([1, 0, 0]);
});

test("sealing the sum of two cycles joined by an edge kills both, and creates a class", () => {
  const loops = [ring([0, 1, 2]), ring([3, 4, 5, 6])];
  const complex = fromSimplices([...loops.flat(), [2, 3]]);
  const sealed = seal(complex, [chainFromLabels(complex, loops.flat())]);
  expect(loops.map((loop) => carries(sealed, [], chainFromLabels(sealed, loop)))).toEqual([true, true]);
  expect(bettiNumbers(sealed)).toEqual([1, 1, 0]);
});

test("sealing a torus-shaped cavity creates a class, which Measure-All does not count", () => {
  const isInRing = (x, y, z) => z === 1.5 && Math.max(Math.abs(x - 2.5), Math.abs(y - 2.5)) === 1;
  const cavity = fromSimplices(solid([5, 5, 3], isInRing).cells);
  expect(sealBelow(cavity, 99, { dimension: 2 })).toMatchObject({
    bettiBefore: [1, 1, 1, 0],
    bettiAfter: [1, 0, 1, 0],
    createdClasses: 1,
    nonManifoldCells: 0,
  });
  expect(sizes(cavity, { dimension: 2, algorithm: "sealing" })).toEqual(sizes(cavity, { dimension: 2 }));
  const tori = fromSimplices(disjointUnion(torus(3, 3), torus(6, 4)).cells);
  for (const algorithm of ALGORITHMS) expect(sizes(tori, { dimension: 2, algorithm })).toEqual([2, 3]);
});

test("sealing the holes of an oriented mesh keeps its orientation, with each apex at a centroid", () => {
  const shape = diskWithHoles();
  const { complex, cycles, bettiAfter, nonManifoldCells } = sealBelow(
    fromSimplices(shape.cells, vertexData(shape)),
    29,
  );
  expect([cycles.length, bettiAfter, nonManifoldCells]).toEqual([2, [1, 1, 0], 0]);
  const sides = chainCells(complex, { dimension: 2, cells: Int32Array.from(span(0, complex.cells[2].count - 1)) })
    .flatMap(ring)
    .map(String);
  expect(new Set(sides).size).toBe(sides.length);
  const rim = chainCells(complex, cycles[1]).map(([v]) => shape.points[v]);
  expect(complex.points.values.at(-3)).toBeCloseTo(rim.reduce((sum, [x]) => sum + x, 0) / rim.length, 9);
});

test("a cone in a handle's waist is reported as non-manifold", () => {
  expect(sealBelow(fromSimplices(torusWithHandle().cells), 5)).toMatchObject({
    bettiAfter: [1, 2, 1],
    nonManifoldCells: 8,
    createdClasses: 0,
  });
});

test("input too large for the paper's algorithms is refused before it starts", () => {
  for (const algorithm of ["sealing", "rank"])
    expect(() => sizes(fromSimplices(torus(120, 80).cells), { algorithm })).toThrow('`algorithm: "fast"`');
});
