import { fromPolygons, fromTriangles } from "@hq/complex";
import { seeded, torus } from "@hq/testkit";
import { expect, test } from "vitest";
import { repairSurface } from "../src/index.js";
import { TriangleTree } from "../src/space/box-tree.js";
import { crossingPairs } from "../src/space/crossing-pairs.js";
import { trianglesCross } from "../src/space/crossing.js";
import { FaceIndex } from "../src/surface/face-index.js";
import { mend } from "../src/surface/mend.js";
import { Soup } from "../src/surface/soup.js";
import { areaOf, shapeOf, skinOf, surfaceOf } from "./inspect.js";
import {
  ball,
  box,
  crossingsIn,
  expectSolid,
  inFans,
  kindsOf,
  moved,
  outward,
  reversed,
  together,
  turned,
  volumeOf,
  welded,
} from "./solid-checks.js";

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

test.each([1, 2, 3])("a mesh's own search finds those pairs too, also after some vertices have moved (%i)", (seed) => {
  const random = seeded(seed * 131);
  const shaken = (point) => point.map((x) => x + (random() < 0.2 ? random() - 0.5 : 0));
  const { mesh } = mend(new Soup(surfaceOf(moved(ball(), shaken)), []), [], "manifold");
  const faceIndex = new FaceIndex(mesh);
  const expected = () =>
    crossingsIn(surfaceOf({ points: ball().points.map((_, v) => mesh.position(v)), cells: ball().cells }));
  expect([faceIndex.crossingPairs().length, expected() > 10]).toEqual([expected(), true]);
  for (let vertex = 0; vertex < 60; vertex++) {
    mesh.move(vertex, shaken(mesh.position(vertex)));
    for (const face of mesh.facesAt(vertex)) faceIndex.enter(face);
  }
  expect(faceIndex.crossingPairs()).toHaveLength(expected());
});

test("a fan that goes round its vertex twice crosses itself", () => {
  const rim = Array.from({ length: 7 }, (_, i) => [
    Math.cos((4 * Math.PI * i) / 7),
    Math.sin((4 * Math.PI * i) / 7),
    i / 50,
  ]);
  const cells = rim.map((_, i) => [7, i, (i + 1) % 7]);
  const { remaining } = repairSurface(surfaceOf({ points: [...rim, [0, 0, 0]], cells }));
  expect(remaining).toMatchObject([{ kind: "crossing" }]);
});

test.each([1, 2, 3, 4])(
  "a torus with spikes through itself and with gaps becomes a solid that keeps them (%i)",
  (seed) => {
    const random = seeded(seed * 977);
    const { points, cells } = torus(24, 10);
    const spiked = points.map((point, v) =>
      random() < 0.03 ? points[(v + 12) % points.length].map((x) => x + 0.3 * random()) : point,
    );
    const shape = { points: spiked, cells: cells.filter(() => random() > 0.02) };
    expect(crossingsIn(surfaceOf(shape))).toBeGreaterThan(0);
    expect(repairSurface(surfaceOf(shape)).remaining.map(({ kind }) => kind)).toContain("crossing");
    const { firstPatch, deviation } = expectSolid(shape);
    expect([firstPatch > 0.6 * cells.length, deviation.lostShare < 0.01]).toEqual([true, true]);
  },
);

test("shells face away from the material", () => {
  const [outer, inner] = [box([0, 0, 0], [3, 3, 3]), box([1, 1, 1], [2, 2, 2])];
  const hollow = together(outer, reversed(inner));
  expect(repairSurface(surfaceOf(hollow), { solid: true }).changes).toEqual([]);
  expect(repairSurface(surfaceOf(reversed(hollow))).remaining.map(({ kind }) => kind)).toEqual([
    "inside out",
    "inside out",
  ]);
  for (const shape of [reversed(hollow), together(outer, inner)])
    expect(volumeOf(expectSolid(shape, { pieces: 2 }))).toBeCloseTo(26, 9);
});

test("a wide gap in a ball gets a dome, and one in a flat face stays flat", () => {
  const { points, cells } = ball();
  const open = cells.filter((cell) => cell.some((v) => points[v][2] < 0.55));
  expect(
    volumeOf(expectSolid({ points, cells: open }, { genus: 0 })) / volumeOf(surfaceOf({ points, cells })),
  ).toBeCloseTo(1, 1.4);
  const cube = box([0, 0, 0], [6, 6, 6], [6, 6, 6]);
  const isInside = (point) => point[2] === 6 && point.slice(0, 2).every((x) => x > 0 && x < 6);
  expect(
    volumeOf(
      expectSolid(
        { ...cube, cells: cube.cells.filter((cell) => !cell.every((v) => isInside(cube.points[v]))) },
        { genus: 0 },
      ),
    ),
  ).toBeCloseTo(216, 6);
});

test("an island is joined to its gap, and a stray face and a fin are dropped", () => {
  const { points, cells } = ball();
  const shape = {
    points,
    cells: cells.filter((cell) => cell.every((v) => points[v][2] > 0.9) || cell.every((v) => points[v][2] < 0.8)),
  };
  const joined = expectSolid(shape, { genus: 0 });
  expect([kindsOf(joined).includes("island"), joined.firstPatch]).toEqual([true, shape.cells.length]);
  const littered = together(
    {
      points: [...points, points[cells[0][0]].map((x) => 1.1 * x)],
      cells: [...cells, [cells[0][0], cells[0][1], points.length]],
    },
    {
      points: [
        [5, 0, 0],
        [5.2, 0, 0],
        [5, 0.2, 0],
      ],
      cells: [[0, 1, 2]],
    },
  );
  expect(shapeOf(expectSolid(littered, { genus: 0 })).cells).toEqual(cells);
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
    { genus: 0 },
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
  const [cut, filled] = ["cut", "fill"].map((handles) =>
    volumeOf(expectSolid(plate, { genus: 0 }, { genus: 0, handles })),
  );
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

test.each([1, 2, 3])("a ball with so much noise that it folds becomes a solid (%i)", (seed) => {
  const random = seeded(seed * 313);
  const shape = moved(ball(), (point) => point.map((x) => x + (point[2] > 0.3 ? 0.7 : 0) * (random() - 0.5)));
  expect(crossingsIn(surfaceOf(shape))).toBeGreaterThan(10);
  const { firstPatch, deviation } = expectSolid(shape);
  expect([firstPatch > 0.4 * shape.cells.length, deviation.lostShare < 0.01]).toEqual([true, true]);
});

test("a small tangle in a fine mesh is replaced, and the rest stays to the bit", () => {
  const { points, cells } = ball(80);
  const random = seeded(977);
  const tangled = points.map((point) =>
    point[2] > 0.9995 ? point.map((x, k) => x + [0.09, 0.09, 0.02][k] * (random() - 0.5)) : point,
  );
  const surface = surfaceOf({ points: tangled, cells });
  const near = ({ points: own, cells: all }) => ({ points: own, cells: all.filter((cell) => own[cell[0]][2] > 0.99) });
  expect(crossingsIn(surfaceOf(near({ points: tangled, cells })))).toBeGreaterThan(0);
  const repaired = repairSurface(surface, { solid: true });
  expect([repaired.changes, repaired.remaining]).toMatchObject([[{ kind: "crossing", action: "removed" }], undefined]);
  expect(crossingsIn(surfaceOf(near(shapeOf(repaired))))).toBe(0);
  const far = (own) => own.filter((point) => point[2] < 0.99);
  expect(far(shapeOf(repaired).points)).toEqual(far(points));
});

/** A plate of 5 by 3 by 1 with two square bores. */
const plate = () => skinOf([5, 3, 1], (x, y) => y !== 1 || x % 2 === 0);

test.each([0, 0.7])("a missing flat face is closed, and its holes stay open (turned by %d)", (angle) => {
  const { points, cells } = plate();
  const open = { points, cells: cells.filter((cell) => cell.some((v) => points[v][2] === 0)) };
  const repaired = expectSolid(turned(open, [angle, angle, angle]), { genus: 2, pieces: 1 });
  expect(volumeOf(repaired)).toBeCloseTo(13, 4);
});

test("a bore that was cut into other triangles than the faces around it stays a bore", () => {
  const circle = (count, radius, z) =>
    Array.from({ length: count }, (_, i) => {
      const angle = (2 * Math.PI * i) / count + radius / count;
      return [radius * Math.cos(angle), radius * Math.sin(angle), z];
    });
  const band = (count, [r, z], [s, w]) => ({
    points: [...circle(count, r, z), ...circle(count, s, w)],
    cells: Array.from({ length: count }, (_, i) => [i, (i + 1) % count, count + ((i + 1) % count), count + i]),
  });
  const body = [band(12, [10, 0], [10, 2]), band(12, [10, 2], [0.5, 2]), band(12, [0.5, 0], [10, 0])];
  const repaired = expectSolid(inFans(together(...body, band(17, [0.5, 2], [0.5, 0]))), { genus: 1, pieces: 1 });
  expect(repaired.deviation.addedShare).toBeLessThan(1e-3);
});

test("a seam of rounding noise is closed without an option", () => {
  const { points, cells } = torus(12, 8);
  const noisy = points.map((point) => point.map((x) => x * (1 + 3e-8)));
  const split = cells.map((cell, i) => (i < 40 ? cell.map((v) => v + points.length) : cell));
  const repaired = expectSolid({ points: [...points, ...noisy], cells: split }, { genus: 1, pieces: 1 });
  expect([repaired.firstPatch, repaired.added.polygons.items.length]).toEqual([cells.length, 0]);
});

test("a handle's patch stays in the box of a thin part with long faces", () => {
  const slotted = inFans(skinOf([7, 3, 1], (x, y) => y !== 1 || x % 2 === 0));
  const shape = moved(slotted, ([x, y, z]) => [10 * x, [0, 1, 60, 61][y], z]);
  for (const handles of ["auto", "cut", "fill"]) {
    const { points } = shapeOf(expectSolid(shape, { genus: 0 }, { genus: 0, handles }));
    expect(points.filter((point) => point.some((x, k) => x < 0 || x > [70, 61, 1][k]))).toEqual([]);
  }
});

const square = (low, high, z) => ({
  points: [
    [low, low, z],
    [high, low, z],
    [high, high, z],
    [low, high, z],
  ],
  cells: [[0, 1, 2, 3]],
});

test("a sheet beside a solid stays and is listed, unless it is a speck, lies inside, or the largest piece is asked for", () => {
  const cube = box([0, 0, 0], [4, 4, 4]);
  const flagged = together(cube, square(2, 6, 2));
  const repaired = repairSurface(surfaceOf(flagged), { solid: true });
  expect(repaired.remaining).toMatchObject([{ detail: "sheet", cells: 1, position: [4, 4, 2] }]);
  expect([repaired.changes, areaOf(shapeOf(repaired)), repaired.deviation.lostShare]).toEqual([[], 112, 0]);
  expect(expectSolid(flagged, { pieces: 1 }, { largest: true }).deviation.lostShare).toBeCloseTo(12 / 112, 2);
  expect(expectSolid(together(cube, square(5, 5.9, 2)), { pieces: 1 }).deviation.lostShare).toBeCloseTo(
    0.81 / 96.81,
    6,
  );
  expect(expectSolid(together(cube, square(1, 3, 2)), { pieces: 1 }).deviation.insideShare).toBeCloseTo(0.04, 6);
});

test("a bowl gets its lid only if that hides nothing", () => {
  const { points, cells } = box([0, 0, 0], [6, 6, 2]);
  const bowl = { points, cells: cells.filter((cell) => cell.some((v) => points[v][2] === 0)) };
  expect(volumeOf(expectSolid(bowl))).toBeCloseTo(72, 9);
  const { remaining, added } = repairSurface(surfaceOf(together(bowl, box([2, 2, 0.5], [4, 4, 1.5]))), { solid: true });
  expect(remaining).toMatchObject([{ detail: "sheet", cells: 5, reason: expect.stringContaining("hide") }]);
  expect(added.polygons.items).toHaveLength(0);
});

test("a repair measures the area that it added and lost, the volume, and how far the surface moved", () => {
  const { points, cells } = box([0, 0, 0], [2, 2, 4]);
  const open = { points, cells: cells.filter((cell) => cell.some((v) => points[v][2] === 0)) };
  const closed = repairSurface(surfaceOf(open), { genus: 0 });
  expect(closed.deviation).toMatchObject({ lostShare: 0, insideShare: 0, volumeAfter: 16 });
  expect(closed.deviation.addedShare).toBeCloseTo(4 / 36, 9);
  expect(closed.deviation.maxDistance).toBeCloseTo(1, 1);
  expect(areaOf(shapeOf(closed.added))).toBe(4);
  const pair = together({ points, cells }, box([5, 0, 0], [6, 1, 1]));
  const { deviation, removed } = repairSurface(surfaceOf(pair), { largest: true });
  expect(deviation.lostShare).toBeCloseTo(6 / 46, 9);
  expect(deviation).toMatchObject({ addedShare: 0, volumeBefore: 17, volumeAfter: 16, maxDistance: 4 });
  expect(areaOf(shapeOf(removed))).toBe(6);
  expect(repairSurface(surfaceOf({ points, cells: [...cells, ...cells] })).removed.positions).toHaveLength(0);
});

/** A box that lacks its face at one height. */
function openBox(low, high, z) {
  const { points, cells } = box(low, high);
  return { points, cells: cells.filter((cell) => cell.some((v) => points[v][2] !== z)) };
}

test("the two sides of a thin wall are no crack, and nor are two open parts side by side", () => {
  const cup = together(
    openBox([0, 0, 0], [100, 100, 100], 100),
    reversed(openBox([0.3, 0.3, 0.3], [99.7, 99.7, 100], 100)),
  );
  expect(volumeOf(expectSolid(cup, { pieces: 1, genus: 0 })) / (1e6 - 99.4 ** 2 * 99.7)).toBeCloseTo(1, 3);
  const pair = together(openBox([0, 0, 0], [10, 10, 10], 0), openBox([10.05, 0, 0], [20, 10, 10], 0));
  expect(volumeOf(expectSolid(pair, { pieces: 2 }))).toBeCloseTo(1995, 3);
});

test("a missing face that is a little bent keeps its holes open too", () => {
  const { points, cells } = plate();
  const open = { points, cells: cells.filter((cell) => cell.some((v) => points[v][2] === 0)) };
  expectSolid(
    moved(open, ([x, y, z]) => [x, y, z * (1 + (x - 2) ** 2 / 50)]),
    { genus: 2, pieces: 1 },
  );
});

test.each([1e-6, 1e-5, 1e-4, 1e-3])(
  "triangles whose corners are each off by %d are stitched without a patch",
  (size) => {
    const random = seeded(11);
    const { points, cells } = torus(12, 8);
    const corners = cells.flat().map((v) => points[v].map((x) => x + size * (random() - 0.5)));
    const repaired = expectSolid(
      { points: corners, cells: cells.map((_, t) => [3 * t, 3 * t + 1, 3 * t + 2]) },
      { genus: 1, pieces: 1 },
    );
    expect([repaired.firstPatch, repaired.deviation.addedShare]).toEqual([cells.length, 0]);
  },
);

test("a small or shallow feature that lacks its back is united, and a folded sheet is not inflated", () => {
  const cube = box([0, 0, 0], [30, 30, 30]);
  const tab = welded(together(cube, openBox([0, 0, 30], [3, 3, 33], 30)));
  expect(volumeOf(expectSolid(tab, { pieces: 1 }))).toBeCloseTo(27027, 3);
  expect(volumeOf(expectSolid(together(cube, openBox([5, 5, 30], [25, 25, 30.5], 30)), { pieces: 1 }))).toBeCloseTo(
    27200,
    3,
  );
  const folded = {
    points: [0, 10].flatMap((y) => [
      [40, y, 0],
      [50, y, 0],
      [50, y, 10],
    ]),
    cells: [
      [0, 1, 4, 3],
      [1, 2, 5, 4],
    ],
  };
  const { remaining, deviation } = repairSurface(surfaceOf(together(cube, folded)), { solid: true });
  expect([remaining, deviation]).toMatchObject([
    [{ detail: "sheet", cells: 2 }],
    { volumeBefore: 27000, volumeAfter: 27000 },
  ]);
});

test("the largest piece is an outside, even if a hollow has more area", () => {
  const comb = skinOf([9, 9, 9], (x, y) => x % 2 === 0 || y === 0);
  const shape = together(box([-1, -1, -1], [10, 10, 10]), reversed(comb));
  expect(areaOf(comb)).toBeGreaterThan(6 * 121);
  expect(volumeOf(expectSolid(shape, { pieces: 1 }, { largest: true }))).toBeCloseTo(1331, 6);
});
