import { fromPolygons, fromTriangles } from "@hq/complex";
import { seeded, torus } from "@hq/testkit";
import { expect, test } from "vitest";
import { repairSurface, triangulated } from "../src/index.js";
import { TriangleTree } from "../src/space/box-tree.js";
import { crossingPairs } from "../src/space/crossing-pairs.js";
import { trianglesCross } from "../src/space/crossing.js";
import { shapeOf, skinOf, surfaceOf, topologyOf } from "./inspect.js";

const minus = (a, b) => a.map((x, k) => x - b[k]);
const det = ([a, b, c]) =>
  [0, 1, 2].reduce((sum, k) => sum + a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]), 0);
const trianglesOf = (surface) => shapeOf(triangulated(surface));

function volumeOf(surface) {
  const { points, cells } = trianglesOf(surface);
  return cells.reduce((sum, cell) => sum + det(cell.map((v) => points[v])) / 6, 0);
}

/** By solving for the point where a side meets the other's plane. That holds for triangles in general position. */
function pierces(first, [a, b, c]) {
  return first.some((p, i) => {
    const columns = [minus(b, a), minus(c, a), minus(p, first.at(i - 1))];
    const [u, v, t] = [0, 1, 2].map((k) => det(columns.with(k, minus(p, a))) / det(columns));
    return Math.abs(det(columns)) > 1e-14 && Math.min(u, v, t, 1 - u - v, 1 - t) > 1e-9;
  });
}

function crossingsIn(surface) {
  const { points, cells } = trianglesOf(surface);
  const corners = cells.map((cell) => cell.map((v) => points[v]));
  const near = (s, t) => [0, 1, 2].every((k) => Math.max(...s.map((p) => p[k])) >= Math.min(...t.map((p) => p[k])));
  return corners.flatMap((s, i) =>
    corners.slice(0, i).filter((t) => near(s, t) && near(t, s) && (pierces(s, t) || pierces(t, s))),
  ).length;
}

function expectSolid(shape, genus, options = {}) {
  const repaired = repairSurface(surfaceOf(shape), { solid: true, ...options });
  expect([repaired.remaining, crossingsIn(repaired), volumeOf(repaired) > 0]).toEqual([undefined, 0, true]);
  expect(topologyOf(shapeOf(repaired))).toMatchObject({ gaps: 0, genus });
  return repaired;
}

const kindsOf = ({ changes }) => [...new Set(changes.map(({ kind }) => kind))].sort();
const box = (side, shift = 0) => {
  const { points, cells } = skinOf([side, side, side], () => true);
  return { points: points.map((point) => point.map((x) => x + shift)), cells };
};
const reversed = ({ points, cells }) => ({ points, cells: cells.map((cell) => cell.toReversed()) });
const outward = (shape) => (volumeOf(surfaceOf(shape)) > 0 ? shape : reversed(shape));
const together = (a, b) => ({
  points: [...a.points, ...b.points],
  cells: [...a.cells, ...b.cells.map((cell) => cell.map((v) => v + a.points.length))],
});

function ball() {
  const { points, cells } = outward(box(6, -3));
  return trianglesOf(surfaceOf({ points: points.map((point) => point.map((x) => x / Math.hypot(...point))), cells }));
}

test("the tree finds the pairs that cross, as brute force does", () => {
  const random = seeded(3);
  const points = Array.from({ length: 450 }, (_, i) => [0, 1, 2].map((k) => random() + ((Math.floor(i / 3) >> k) & 1)));
  const surface = surfaceOf({ points, cells: Array.from({ length: 150 }, (_, t) => [3 * t, 3 * t + 1, 3 * t + 2]) });
  const count = crossingPairs(
    new TriangleTree({ positions: surface.positions, corners: surface.polygons.items }),
  ).length;
  expect([count, count > 100]).toEqual([crossingsIn(surface), true]);
});

test.each([
  ["touch at a point", [1, 1, 0, 1, 1, 5, 2, 1, 5], [3, 4, 5], true],
  ["miss by the last bit", [1, 1, Number.MIN_VALUE * 2 ** 900, 1, 1, 5, 2, 1, 5], [3, 4, 5], false],
  ["lie one within the other", [1, 1, 0, 2, 1, 0, 1, 2, 0], [3, 4, 5], true],
  ["lie apart in one plane", [3, 3, 0, 5, 3, 0, 3, 5, 0], [3, 4, 5], false],
  ["fold flat over their edge", [1, 1, 0], [1, 0, 3], true],
  ["nearly fold flat", [1, 1, 1e-30], [1, 0, 3], false],
  ["share only a corner", [-1, 0, 0, 0, -1, 0], [0, 3, 4], false],
  ["cut through from a shared corner", [1, 1, 1, 1, 1, -1], [0, 3, 4], true],
])("two triangles that %s", (_, more, second, cross) => {
  const positions = Float64Array.of(0, 0, 0, 4, 0, 0, 0, 4, 0, ...more);
  expect([trianglesCross(positions, 0, 1, 2, ...second), trianglesCross(positions, ...second, 2, 0, 1)]).toEqual([
    cross,
    cross,
  ]);
});

test.each([1, 2, 3, 4])(
  "a torus with spikes through itself and with gaps becomes a solid that keeps its handle (%i)",
  (seed) => {
    const random = seeded(seed * 977);
    const { points, cells } = torus(24, 10);
    const spiked = points.map((point, v) =>
      random() < 0.03 ? points[(v + 12) % points.length].map((x) => x + 0.3 * random()) : point,
    );
    const shape = { points: spiked, cells: cells.filter(() => random() > 0.02) };
    expect(crossingsIn(surfaceOf(shape))).toBeGreaterThan(0);
    expect(repairSurface(surfaceOf(shape)).remaining.map(({ kind }) => kind)).toContain("crossing");
    expect(expectSolid(shape, 1).firstPatch).toBeGreaterThan(0.6 * cells.length);
  },
);

test("shells face away from the material, and those that overlap are only reported", () => {
  const hollow = together(outward(box(3)), reversed(outward(box(1, 1))));
  expect(repairSurface(surfaceOf(hollow), { solid: true }).changes).toEqual([]);
  expect(repairSurface(surfaceOf(reversed(hollow))).remaining.map(({ kind }) => kind)).toEqual([
    "inside out",
    "inside out",
  ]);
  expect(volumeOf(repairSurface(surfaceOf(reversed(hollow)), { solid: true }))).toBeCloseTo(26, 9);
  const { remaining, changes } = repairSurface(surfaceOf(together(outward(box(1)), outward(box(1, 0.4)))), {
    solid: true,
  });
  expect([changes, remaining.map(({ kind }) => kind)]).toEqual([[], ["overlap"]]);
});

test("a wide gap in a ball gets a dome, and one in a flat face stays flat", () => {
  const { points, cells } = ball();
  const open = cells.filter((cell) => cell.some((v) => points[v][2] < 0.55));
  expect(volumeOf(expectSolid({ points, cells: open }, 0)) / volumeOf(surfaceOf({ points, cells }))).toBeCloseTo(
    1,
    1.4,
  );
  const cube = outward(box(6));
  const isInside = (point) => point[2] === 6 && point.slice(0, 2).every((x) => x > 0 && x < 6);
  expect(
    volumeOf(
      expectSolid({ ...cube, cells: cube.cells.filter((cell) => !cell.every((v) => isInside(cube.points[v]))) }, 0),
    ),
  ).toBeCloseTo(216, 6);
});

test("an island is joined to its gap, and a stray face and a fin are dropped", () => {
  const { points, cells } = ball();
  const shape = {
    points,
    cells: cells.filter((cell) => cell.every((v) => points[v][2] > 0.9) || cell.every((v) => points[v][2] < 0.8)),
  };
  const joined = expectSolid(shape, 0);
  expect([kindsOf(joined).includes("island"), joined.firstPatch]).toEqual([true, shape.cells.length]);
  const littered = together(
    { points: [...points, [2, 2, 2]], cells: [...cells, [cells[0][0], cells[0][1], points.length]] },
    {
      points: [
        [5, 0, 0],
        [6, 0, 0],
        [5, 1, 0],
      ],
      cells: [[0, 1, 2]],
    },
  );
  expect(shapeOf(expectSolid(littered, 0)).cells).toEqual(cells);
});

test("a T-junction is stitched without a new face of any area", () => {
  const points = [
    [0, 0, 0],
    [2, 0, 0],
    [0, 2, 0],
    [0, 0, 2],
    [1, 0, 0],
  ];
  const repaired = expectSolid(
    {
      points,
      cells: [
        [0, 2, 1],
        [0, 3, 2],
        [1, 2, 3],
        [0, 4, 3],
        [4, 1, 3],
      ],
    },
    0,
  );
  expect([kindsOf(repaired), repaired.positions.length]).toEqual([["T-junction"], 15]);
  expect(volumeOf(repaired)).toBeCloseTo(8 / 6, 12);
});

test("two cubes that share a corner are parted by less than shows", () => {
  const repaired = repairSurface(surfaceOf(outward(skinOf([2, 2, 2], (x, y, z) => x === y && y === z))));
  expect(new Set(shapeOf(repaired).points.map(String)).size).toBe(16);
  expect(volumeOf(repaired)).toBeCloseTo(2, 3);
});

test("a bore beside a thin wall is cut or plugged, as asked", () => {
  const plate = outward(skinOf([12, 12, 1], (x, y) => x < 1 || x > 3 || y < 4 || y > 6));
  const [cut, filled] = ["cut", "fill"].map((handles) => volumeOf(expectSolid(plate, 0, { genus: 0, handles })));
  expect([cut < 135, filled > 135]).toEqual([true, true]);
});

test("a complex and the arrays of three.js serve as a surface", () => {
  const { points, cells } = ball();
  const [positions, indices] = [Float32Array.from(points.flat()), Uint16Array.from(cells.slice(1).flat())];
  const polygons = fromPolygons(cells.slice(1), { points: { dimension: 3, values: Float64Array.from(positions) } });
  for (const given of [{ positions, indices }, fromTriangles(positions, indices), polygons]) {
    const repaired = repairSurface(given, { solid: true });
    expect([shapeOf(repaired).cells.length, volumeOf(repaired) > 4]).toEqual([cells.length, true]);
  }
});

test("a tube that passes through itself is cut open there, and the lost handle is listed", () => {
  const { cells } = torus(40, 7);
  const points = Array.from({ length: 280 }, (_, v) => {
    const [t, s] = [((Math.floor(v / 7) + 0.3) * Math.PI) / 20, ((v % 7) * Math.PI) / 3.5];
    const [dx, dy] = [Math.cos(t), Math.cos(2 * t)].map((x) => x / Math.hypot(Math.cos(t), Math.cos(2 * t)));
    return [
      8 * Math.sin(t) - 0.6 * Math.cos(s) * dy,
      4 * Math.sin(2 * t) + 0.6 * Math.cos(s) * dx,
      0.6 * Math.sin(s) + 0.003 * Math.cos(t),
    ];
  });
  const repaired = expectSolid({ points, cells }, 0, { largest: true });
  expect(kindsOf(repaired)).toEqual(expect.arrayContaining(["crossing", "handle"]));
  expect(repaired.firstPatch).toBeGreaterThan(0.35 * cells.length);
});

test.each([1, 2, 3])("a ball with so much noise that it folds becomes a solid (%i)", (seed) => {
  const random = seeded(seed * 313);
  const { points, cells } = ball();
  const shape = {
    points: points.map((point) => point.map((x) => x + (point[2] > 0.3 ? 0.7 : 0) * (random() - 0.5))),
    cells,
  };
  expect(crossingsIn(surfaceOf(shape))).toBeGreaterThan(10);
  expect(expectSolid(shape, 0).firstPatch).toBeGreaterThan(0.4 * cells.length);
});
