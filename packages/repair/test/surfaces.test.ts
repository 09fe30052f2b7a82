import { optimalBasis } from "@hq/basis";
import { fromPolygons, surfaceTopology } from "@hq/complex";
import { kleinBottle, seeded, torus, torusWithHandle, vertexData } from "@hq/testkit";
import { expect, test } from "vitest";
import { repairSurface, triangulated } from "../src/index.js";
import { areaOf, shapeOf, skinOf, surfaceOf, topologyOf } from "./inspect.js";

const repair = (shape, options) => {
  const repaired = repairSurface(surfaceOf(shape), options);
  return { ...shapeOf(repaired), changes: repaired.changes };
};
const sizesOf = (shape) => optimalBasis(fromPolygons(shape.cells)).classes.map(({ size }) => size);
const inTriangles = (shape) => ({
  ...shape,
  cells: shape.cells.flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ]),
});
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

/** A thick frame, whose one large handle has loops of 20 edges and more, with bores, thin bridges, gaps and slips in one bar. */
function plantedFrame(seed) {
  const random = seeded(seed);
  const pick = (count) => Math.floor(random() * count);
  const bores = [3, 7, 11].filter(() => random() < 0.7);
  const bridges = [4, 10].filter(() => random() < 0.7);
  const isFrame = (x, y, z) => z < 5 && !(x >= 5 && x < 11 && y >= 5 && y < 11) && !(y === 2 && bores.includes(x));
  // A bridge may span a bore, so that their loops cross.
  const isBridge = (x, y, z) =>
    y === 2 && bridges.some((at) => (z === 6 && Math.abs(x - at) <= 2) || (z === 5 && Math.abs(x - at) === 2));
  let shape = skinOf([16, 16, 7], (x, y, z) => isFrame(x, y, z) || isBridge(x, y, z));
  if (seed % 2) shape = inTriangles(shape);
  const cells = [...shape.cells];
  const nearby = () => {
    for (;;) {
      const at = pick(cells.length);
      if (cells[at].every((v) => shape.points[v][1] <= 4)) return at;
    }
  };
  for (let gaps = pick(12); gaps > 0; gaps--) cells.splice(nearby(), 1);
  for (let flips = pick(5); flips > 0; flips--) {
    const at = nearby();
    cells[at] = cells[at].toReversed();
  }
  cells.push(cells[nearby()].toReversed(), cells[nearby()]);
  return { points: shape.points, cells };
}

test.each(seeds(24))(
  "planted defects go, the large handle and all that is far stay, and a second repair does nothing (%i)",
  (seed) => {
    const shape = plantedFrame(seed);
    const options = [{ below: 7 }, { genus: 1 }, { below: 6.5, metric: "euclidean" }][seed % 3];
    const repaired = repair(shape, options);
    expect(topologyOf(repaired)).toEqual({ pieces: 1, gaps: 0, genus: 1 });
    expect(sizesOf(repaired)[0]).toBeGreaterThanOrEqual(7);
    expect(sizesOf(repaired)[1]).toBe(12);
    const far = ({ points, cells }) =>
      cells.map((ring) => ring.map((v) => points[v])).filter((ring) => ring.every(([, y]) => y > 6));
    expect(far(repaired)).toEqual(far(shape));
    expect(repair(repaired, options)).toEqual({ ...repaired, changes: [] });
  },
);

test.each(seeds(20))(
  "the skin of random cubes, with faces missing, becomes the manifold that is asked for (%i)",
  (seed) => {
    const random = seeded(seed);
    const cubes = Array.from({ length: 125 }, () => random() < 0.6);
    const skin = skinOf([5, 5, 5], (x, y, z) => cubes[25 * x + 5 * y + z]);
    const whole = seed % 2 ? inTriangles(skin) : skin;
    const shape = { ...whole, cells: whole.cells.filter(() => seed % 4 < 2 || random() > 0.06) };
    const mended = topologyOf(repair(shape));
    if (seed % 4 < 2) expect(mended.gaps).toBe(0);
    expect(topologyOf(repair(shape, { genus: 0, largest: true }))).toEqual({ pieces: 1, gaps: 0, genus: 0 });
    const some = repair(shape, { below: 3 });
    expect(topologyOf(shapeOf(triangulated(surfaceOf(some))))).toEqual(topologyOf(some));
    expect(repair(some, { below: 3 }).changes).toEqual([]);
    expect(surfaceTopology(fromPolygons(some.cells))).toMatchObject({
      manifold: true,
      oriented: true,
      genus: topologyOf(some).genus,
      gaps: topologyOf(some).gaps,
    });
  },
);

test("each handle has the size of its smaller class, and is cut or filled as its loop lies", () => {
  const shape = torusWithHandle();
  const { changes } = repair(shape, { genus: 0 });
  expect(changes[0].size).toBe(sizesOf(shape)[0]);
  expect(repair(shape, { below: changes[0].size }).changes).toEqual([]);
  expect(repair(torus(30, 8), { genus: 0 }).changes).toMatchObject([{ kind: "handle", action: "cut", size: 4 }]);
  expect(repair(torus(30, 20, 1.2), { genus: 0, metric: "euclidean" }).changes).toMatchObject([{ action: "filled" }]);
});

/** A flat sheet of squares, without those that `isGap` accepts. */
function sheet(side, isGap) {
  const at = (x, y) => x * (side + 1) + y;
  const squares = seeds(side * side)
    .map((i) => [Math.floor(i / side), i % side])
    .filter(([x, y]) => !isGap(x, y));
  return {
    points: seeds((side + 1) ** 2).map((v) => [Math.floor(v / (side + 1)), v % (side + 1), 0]),
    cells: squares.map(([x, y]) => [at(x, y), at(x + 1, y), at(x + 1, y + 1), at(x, y + 1)]),
  };
}

test.each([12, 60])("a patch over a C-shaped gap in a sheet of side %i does not fold", (side) => {
  const inner = (x) => x >= 3 && x < side - 3;
  const shape = sheet(side, (x, y) => inner(x) && inner(y) && (x === 3 || y === 3 || y === side - 4));
  const repaired = repair(shape, { genus: 0 });
  const inPlane = repaired.cells.filter((ring) => ring.every((v) => repaired.points[v][2] === 0));
  expect(topologyOf(repaired)).toEqual({ pieces: 1, gaps: 0, genus: 0 });
  expect(areaOf({ ...repaired, cells: inPlane })).toBeCloseTo(side * side, 9);
});

test("rims that meet at a vertex are two gaps, and come apart if they stay open", () => {
  const shape = sheet(6, (x, y) => x === y && (x === 2 || x === 3));
  expect(repair(shape, { below: 3 }).changes).toMatchObject([
    { kind: "gap", size: 2 },
    { kind: "gap", size: 2 },
  ]);
  expect(topologyOf(repair(shape))).toEqual({ pieces: 1, gaps: 2, genus: 0 });
});

test("a fin comes loose from the surface, and not the surface from itself", () => {
  const { points, cells } = torus(8, 6);
  const shape = { points: [...points, [9, 9, 9]], cells: [[cells[0][1], cells[0][0], points.length], ...cells] };
  const repaired = repair(shape, { largest: true });
  expect([repaired.points, repaired.cells]).toEqual([points, cells]);
});

test("a flat sheet or a lone triangle is closed by a patch that does not lie on it", () => {
  for (const shape of [
    sheet(3, () => false),
    {
      points: [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
      ],
      cells: [[0, 1, 2]],
    },
  ]) {
    const repaired = repair(shape, { genus: 0 });
    expect(topologyOf(repaired)).toEqual({ pieces: 1, gaps: 0, genus: 0 });
    expect(repaired.points.at(-1)[2]).not.toBe(0);
  }
});

test("a surface without an orientation is refused, and is told from one with a flipped face", () => {
  const { points, cells } = torus(6, 5);
  const klein = { points, cells: kleinBottle(6, 5).cells };
  expect(() => repair(klein)).toThrow("no orientation");
  expect(surfaceTopology(fromPolygons(klein.cells))).toEqual({
    manifold: true,
    oriented: false,
    closed: true,
    genus: null,
    gaps: 0,
  });
  const flipped = fromPolygons(cells.with(3, cells[3].toReversed()), vertexData({ points }));
  expect(surfaceTopology(flipped)).toEqual({ manifold: true, oriented: false, closed: true, genus: 1, gaps: 0 });
  expect(
    surfaceTopology(
      fromPolygons([
        [0, 1, 2],
        [0, 3, 4],
      ]),
    ).manifold,
  ).toBe(false);
});

test("a polygon with a vertex that is out of range is not triangulated", () => {
  const polygons = { offsets: Int32Array.of(0, 3), items: Int32Array.of(0, 1, 3) };
  expect(() => triangulated({ positions: new Float64Array(9), polygons })).toThrow("uses vertex 3");
});
