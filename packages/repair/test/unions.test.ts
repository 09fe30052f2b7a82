import { seeded, torus } from "@hq/testkit";
import { describe, expect, test } from "vitest";
import { repairSurface } from "../src/index.js";
import { areaOf, shapeOf, skinOf, surfaceOf, topologyOf } from "./inspect.js";
import {
  ball,
  box,
  crossingsIn,
  expectSolid,
  inFans,
  kindsOf,
  moved,
  reversed,
  together,
  turned,
  volumeOf,
  welded,
} from "./solid-checks.js";

const SIDE = 6;
const cube = (low, high) => box([low, low, low], [high, high, high]);
const rounded = (shape, round) => moved(shape, (point) => point.map(round));

/** Boxes on a grid, each cut into triangles in its own way, and the unit cubes that they hold. */
function assembly(random) {
  const pick = (count) => Math.floor(random() * count);
  const boxes = Array.from({ length: 2 + pick(7) }, () => {
    const low = [0, 1, 2].map(() => pick(SIDE - 1));
    return [low, low.map((x) => Math.min(SIDE, x + 1 + pick(4)))];
  });
  const shells = boxes.map(([low, high]) => {
    const { points, cells } = box(low, high, random() < 0.3 ? high.map((x, k) => x - low[k]) : undefined);
    return inFans({ points, cells: cells.map(([first, ...rest]) => (pick(2) ? [first, ...rest] : [...rest, first])) });
  });
  const has = (...cell) => boxes.some(([low, high]) => cell.every((x, k) => low[k] <= x && x < high[k]));
  return { shape: together(...shells), skin: skinOf([SIDE, SIDE, SIDE], has) };
}

/** Where cubes meet only at an edge or a vertex, more than one manifold is right. */
function topologyIfPlain(skin) {
  try {
    return topologyOf(skin);
  } catch {
    return {};
  }
}

describe.each([
  ["as they are", (shape) => shape],
  ["welded", welded],
  ["turned, in single precision", (shape, angles) => rounded(turned(shape, angles), Math.fround)],
  [
    "turned, in six digits and welded",
    (shape, angles) => welded(rounded(turned(shape, angles), (x) => +x.toPrecision(6))),
  ],
])("random boxes, %s,", (_, stored) => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])("become the skin of the cubes that they hold (%i)", (seed) => {
    const random = seeded(seed * 7919);
    const { shape, skin } = assembly(random);
    const repaired = expectSolid(stored(shape, [random(), 3 * random(), 6 * random()]), topologyIfPlain(skin));
    expect(volumeOf(repaired) / volumeOf(surfaceOf(skin))).toBeCloseTo(1, 3);
    expect(areaOf(shapeOf(repaired)) / areaOf(skin)).toBeCloseTo(1, 3);
  });
});

test("a union keeps the polygons and the digits that it does not cut, and measures what it buried", () => {
  const shape = moved(together(cube(0, 2), cube(1, 3)), (point) => point.map((x) => x + 0.1));
  const repaired = expectSolid(shape, { pieces: 1, genus: 0 });
  const { points, cells } = shapeOf(repaired);
  expect([kindsOf(repaired), cells.slice(0, repaired.firstPatch).map(({ length }) => length)]).toEqual([
    ["overlap"],
    [4, 4, 4, 4, 4, 4],
  ]);
  const isBuried = (point) => point.every((x) => x === 1.1) || point.every((x) => x === 2.1);
  expect(points.slice(0, 14)).toEqual(shape.points.filter((point) => !isBuried(point)));
  const { lostShare, addedShare, insideShare, volumeBefore, volumeAfter } = repaired.deviation;
  expect([lostShare, addedShare, insideShare, volumeBefore, volumeAfter].map((x) => +x.toFixed(2))).toEqual([
    0, 0, 0.12, 16, 15,
  ]);
  expect(areaOf(shapeOf(repaired.removed))).toBeCloseTo(6, 5);
  expect(repairSurface(repaired, { solid: true }).changes).toEqual([]);
});

test("without the option, shells that overlap are only listed", () => {
  const { changes, remaining } = repairSurface(surfaceOf(together(cube(0, 2), cube(1, 3))));
  expect([changes, remaining.map(({ kind }) => kind)]).toEqual([[], ["overlap"]]);
});

test.each([1e-3, 2e-5])("parts that are %d apart stay apart, and unchanged", (gap) => {
  const shape = turned(together(cube(0, 1), box([1 + gap, 0, 0], [2, 1, 1])), [0.3, 0.5, 0.7]);
  expect(expectSolid(shape, { pieces: 2 }).changes).toEqual([]);
});

test("a hollow stays hollow around a bar that runs through it, and a part within an assembly is no hollow", () => {
  const bar = box([-1, 2, 2], [6, 3, 3]);
  const hollow = together(cube(0, 5), reversed(cube(1, 4)), bar);
  for (const shape of [hollow, reversed(hollow)])
    expect(volumeOf(expectSolid(shape, { pieces: 2, genus: 1 }))).toBeCloseTo(125 - 27 + 3 + 2, 5);
  expect(volumeOf(expectSolid(together(cube(0, 5), cube(0.5, 1.5), bar), { pieces: 1 }))).toBeCloseTo(127, 5);
});

test("a mirrored part adds to a union, and takes nothing off", () => {
  expect(volumeOf(expectSolid(together(cube(0, 2), reversed(cube(1, 3))), { pieces: 1 }))).toBeCloseTo(15, 5);
});

test("the largest piece is that of the union", () => {
  const shape = together(cube(0, 2), cube(1, 3), cube(5, 7.2));
  expect(volumeOf(expectSolid(shape, { pieces: 1 }, { largest: true }))).toBeCloseTo(15, 5);
});

test("the handles that are cut are those of the union", () => {
  const sides = [
    box([0, 0, 0], [4, 1, 1]),
    box([0, 3, 0], [4, 4, 1]),
    box([0, 0, 0], [1, 4, 1]),
    box([3, 0, 0], [4, 4, 1]),
  ];
  expectSolid(together(...sides), { genus: 1 });
  expectSolid(together(...sides), { genus: 0 }, { genus: 0 });
});

test("a tube that passes through itself is united with itself", () => {
  const points = Array.from({ length: 280 }, (_, v) => {
    const [t, s] = [((Math.floor(v / 7) + 0.3) * Math.PI) / 20, ((v % 7) * Math.PI) / 3.5];
    const [dx, dy] = [Math.cos(t), Math.cos(2 * t)].map((x) => x / Math.hypot(Math.cos(t), Math.cos(2 * t)));
    return [
      8 * Math.sin(t) - 0.6 * Math.cos(s) * dy,
      4 * Math.sin(2 * t) + 0.6 * Math.cos(s) * dx,
      0.6 * Math.sin(s) + 0.003 * Math.cos(t),
    ];
  });
  const { changes, deviation } = expectSolid({ points, cells: torus(40, 7).cells }, { genus: 2, pieces: 1 });
  expect([changes.at(-1), deviation]).toMatchObject([
    { detail: "self-overlap", action: "joined" },
    { lostShare: 0, addedShare: 0 },
  ]);
});

test("a long spike through a fine mesh is united where it crosses, and the rest stays to the bit", () => {
  const { points, cells } = ball(30);
  const top = points.findIndex((point) => point[2] === 1);
  const shape = { points: points.with(top, [0.01, 0.02, -1.5]), cells };
  const repaired = repairSurface(surfaceOf(shape), { solid: true });
  expect([repaired.remaining, repaired.deviation.lostShare < 0.01]).toEqual([undefined, true]);
  const own = shapeOf(repaired);
  expect(topologyOf(own)).toMatchObject({ gaps: 0 });
  const isNear = (point) => Math.hypot(point[0], point[1]) < 0.3;
  expect(crossingsIn(surfaceOf({ ...own, cells: own.cells.filter((cell) => isNear(own.points[cell[0]])) }))).toBe(0);
  expect(own.points.filter((point) => !isNear(point))).toEqual(points.filter((point) => !isNear(point)));
});

test.each([1e-7, 1e-6, 1e-4])("copies of a shell that are turned by %d become one, in either precision", (angle) => {
  const copies = [0, 1, 2].map((i) => turned(turned(torus(8, 5), [1, 2, 3]), [i * angle, -i * angle, angle / (i + 1)]));
  const repaired = expectSolid(together(...copies), { pieces: 1, genus: 1 });
  expect(crossingsIn({ ...repaired, positions: repaired.positions.map(Math.fround) })).toBe(0);
});

test("a shape far from the origin is united in double precision", () => {
  const shape = moved(together(cube(0, 2), cube(1, 3)), (point) => point.map((x) => 5e6 + x / 100));
  const repaired = repairSurface(surfaceOf(shape), { solid: true });
  expect([repaired.remaining, crossingsIn(repaired)]).toEqual([undefined, 0]);
  expect(1e6 * volumeOf(repaired)).toBeCloseTo(15, 4);
});

test("hollows that overlap become one, even if one lies almost wholly in the other", () => {
  const shape = together(cube(0, 20), reversed(cube(2, 14)), reversed(box([6, 6, 6], [14.1, 12, 12])));
  expect(volumeOf(expectSolid(shape, { pieces: 2, genus: 0 }))).toBeCloseTo(8000 - 1728 - 3.6, 3);
});

test("a shape that single precision would crumple keeps its digits, and that is listed", () => {
  const shape = moved(torus(12, 8), (point) => point.map((x) => x + 3e6));
  const { positions, remaining } = repairSurface(surfaceOf(shape), { solid: true, precision: "single" });
  expect([positions, remaining]).toMatchObject([surfaceOf(shape).positions, [{ detail: "rounding" }]]);
  const near = moved(shape, (point) => point.map((x) => x - 3e6 + 100));
  expect(expectSolid(near, { genus: 1 }, { precision: "single" }).deviation.maxDistance).toBeGreaterThan(1e-6);
});

test.each([1, 2, 3, 4, 5, 6])(
  "a tangle on a coarse grid becomes a solid or says what remains, and loses no area (%i)",
  (seed) => {
    const random = seeded(seed * 509);
    const shape = moved(torus(6, 4), (point) => point.map((x) => Math.round(random() < 0.3 ? 4 * random() : x)));
    const repaired = repairSurface(surfaceOf(shape), { solid: true, precision: "single" });
    expect(repaired.deviation.lostShare).toBeLessThan(0.01);
    expect(repaired.remaining?.filter(({ detail }) => detail !== "sheet") ?? []).toEqual([]);
    if (!repaired.remaining) expect([crossingsIn(repaired), topologyOf(shapeOf(repaired)).gaps]).toEqual([0, 0]);
  },
);
