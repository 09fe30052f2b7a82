import { euclidean, Oracle, randomComplex, ring, rounded, vertexData } from "@hq/testkit";
import { expect, test } from "vitest";
import {
  addChains,
  boundary,
  cellCounts,
  cellVolumes,
  chainCells,
  chainFromLabels,
  chainOf,
  ComplexBuilder,
  fromPolygons,
  fromSimplices,
  fromTriangles,
  geodesicBall,
  labelledCells,
} from "../src/index.js";
import { BallSearch, edgeGraph, enclosingBall, requireCycle } from "../src/internal.js";

const cube = [
  [0, 0, 0],
  [2, 0, 0],
  [2, 3, 0],
  [0, 3, 0],
  [0, 0, 4],
  [2, 0, 4],
  [2, 3, 4],
  [0, 3, 4],
];

test("a simplex brings each of its faces once", () => {
  expect(
    cellCounts(
      fromSimplices([
        [0, 1, 2, 3, 4],
        [4, 2, 0],
        [3, 3, 1],
      ]),
    ),
  ).toEqual([5, 10, 10, 5, 1]);
});

test("the boundary of a boundary is empty", () => {
  for (let seed = 0; seed < 30; seed++) {
    const complex = fromSimplices(randomComplex(seed, 3).cells);
    complex.cells.forEach(({ count }, d) => {
      for (let cell = 0; cell < count; cell++)
        expect(boundary(complex, boundary(complex, chainOf(d, [cell]))).cells).toHaveLength(0);
    });
  }
});

test("a polygon is one cell, whatever its start and direction", () => {
  expect(
    cellCounts(
      fromPolygons([
        [0, 1, 2, 3],
        [2, 1, 0, 3],
        [1, 1, 2, 3, 0, 1],
      ]),
    ),
  ).toEqual([4, 4, 1]);
  expect(
    cellCounts(
      fromPolygons([
        [0, 1, 2, 3],
        [0, 2, 1, 3],
      ]),
    ),
  ).toEqual([4, 6, 2]);
});

test("a degenerate polygon adds nothing", () => {
  expect(
    cellCounts(
      fromPolygons([
        [0, 1, 1],
        [0, 1, 2, 1],
      ]),
    ),
  ).toEqual([3]);
});

test("a keyhole polygon's bridge is not on its boundary", () => {
  const complex = fromPolygons([[0, 1, 2, 0, 3, 4, 5, 3]]);
  expect(cellCounts(complex)).toEqual([6, 7, 1]);
  expect(boundary(complex, chainOf(2, [0])).cells).toHaveLength(6);
});

test.each([
  ["hexahedron", [0, 1, 2, 3, 4, 5, 6, 7], [8, 12, 6, 1], 24],
  ["hexahedron", [0, 1, 2, 2, 4, 5, 6, 6], [8, 9, 5, 1], 12],
  ["prism", [0, 1, 2, 4, 5, 6], [8, 9, 5, 1], 12],
  ["pyramid", [0, 1, 2, 3, 4], [8, 8, 5, 1], 8],
])("a %s on %j has its faces and its volume", (kind, corners, counts, volume) => {
  const builder = new ComplexBuilder(8);
  builder.addSolid(kind, corners);
  const complex = builder.build(vertexData({ points: cube }));
  expect(cellCounts(complex)).toEqual(counts);
  expect(cellVolumes(complex, 3, "euclidean")(0)).toBeCloseTo(volume);
});

test("a polygon that is not convex has its true area", () => {
  const points = [
    [2, 0],
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
    [0, 0],
  ];
  expect(cellVolumes(fromPolygons([[0, 1, 2, 3, 4, 5]], vertexData({ points })), 2, "euclidean")(0)).toBe(3);
});

test("flat arrays as three.js holds them make a mesh", () => {
  const complex = fromTriangles(Float32Array.from(cube.slice(0, 4).flat()), Uint16Array.of(0, 1, 2, 0, 2, 3));
  expect(cellCounts(complex)).toEqual([4, 5, 2]);
  expect(() => fromTriangles([0, 0, 0], [0, 1, 2])).toThrow("a cell uses vertex 1, but there are 1 vertices");
});

test("balls and enclosing balls agree with all-pairs distances", () => {
  for (let seed = 0; seed < 100; seed++) {
    const shape = randomComplex(seed, 1, 20);
    const complex = fromSimplices(shape.cells, vertexData(shape));
    for (const metric of ["hops", "euclidean"]) {
      const { distance } = new Oracle(shape, 0, metric === "hops" ? undefined : euclidean(shape.points));
      const ball = geodesicBall(complex, 1, 2.1, { metric });
      expect(rounded([...ball.distances])).toEqual(rounded(distance[1].filter((d) => d <= 2.1).sort((a, b) => a - b)));
      const { radius } = enclosingBall(new BallSearch(edgeGraph(complex, metric)), Int32Array.of(0, 2, 3));
      expect(rounded([radius])).toEqual(
        rounded([Math.min(...distance.map((row) => Math.max(row[0], row[2], row[3])))]),
      );
    }
  }
});

test("a 1-cycle's edges come in walking order, even where its loops touch", () => {
  const complex = fromSimplices([...ring([0, 4, 2]), ...ring([2, 1, 3])].reverse());
  const edges = chainCells(complex, chainOf(1, [0, 1, 2, 3, 4, 5]));
  expect(edges.map(([, to]) => to)).toEqual(edges.map((_, i) => edges[(i + 1) % 6][0]));
});

test("chains go to labels and back, and faults are named by label", () => {
  const complex = fromSimplices(ring([0, 1, 2]), { labels: ["a", "b", "c"] });
  const cycle = chainFromLabels(complex, ring(["a", "b", "c"]));
  expect(chainFromLabels(complex, labelledCells(complex, cycle))).toEqual(cycle);
  expect(addChains(cycle, cycle).cells).toHaveLength(0);
  expect(() => chainFromLabels(complex, [["a", "x"]])).toThrow('no cell ["a","x"]');
  expect(() => requireCycle(complex, chainFromLabels(complex, [["b", "c"]]))).toThrow('open at vertex "b"');
});

test("a negative length and a huge simplex are refused", () => {
  expect(() => edgeGraph({ ...fromSimplices([[0, 1]]), weights: Float64Array.of(-1) }, "weights")).toThrow(
    "edge 0 has length -1",
  );
  expect(() => fromSimplices([Array.from({ length: 60 }, (_, i) => i)])).toThrow("the limit is 20 vertices");
});

test("a vertex of very high degree builds like any other", () => {
  const rim = Array.from({ length: 100_000 }, (_, i) => i + 1);
  expect(cellCounts(fromPolygons(ring(rim).map((edge) => [0, ...edge])))).toEqual([100_001, 200_000, 100_000]);
});
