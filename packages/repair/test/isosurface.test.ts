import { maskOf } from "@hq/complex";
import { cross, dot, minus, norm, plus, range } from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import { seeded } from "@hq/testkit";
import { describe, expect, test } from "vitest";
import { maskSurface } from "../src/index.js";
import { cubeCases, pointOnEdge } from "../src/isosurface/cube-cases.js";
import { MARGIN } from "../src/isosurface/mask-surface.js";
import { TriangleTree } from "../src/space/box-tree.js";
import { crossingPairs } from "../src/space/crossing-pairs.js";
import { shapeOf, topologyOf } from "./inspect.js";
import { volumeOf } from "./solid-checks.js";

/** The voxels of a cubic image that `holds` accepts, by their places from its middle. */
function maskWhere(size, holds, { connectivity = "vertex", ...grid } = {}) {
  const place = (voxel, stride) => (Math.floor(voxel / stride) % size) - (size >> 1);
  const values = range(size ** 3).map((v) => holds(place(v, size * size), place(v, size), place(v, 1)));
  const mask = maskOf({ shape: [size, size, size], values, ...grid }, Boolean, { connectivity });
  return { mask, voxels: values.filter(Boolean).length };
}

function expectSameHoles(mask, options = {}) {
  const surface = maskSurface(mask, options);
  const [components, loops, cavities] = bettiNumbers(mask);
  expect(topologyOf(shapeOf(surface))).toEqual({ pieces: components + cavities, gaps: 0, genus: loops });
  const tree = new TriangleTree({ positions: surface.positions.map(Math.fround), corners: surface.polygons.items });
  expect(crossingPairs(tree)).toEqual([]);
  expect(volumeOf(surface)).toBeGreaterThan(0);
  return surface;
}

const isBall = (radius) => (x, y, z) => Math.hypot(x, y, z) <= radius;
const pairsOf = (items) => items.flatMap((a, i) => items.slice(0, i).map((b) => [a, b]));
/** Turned, sheared, stretched and mirrored. */
const oblique = (origin) => [
  [-0.6, 0.8, 0.3, origin],
  [0.8, 0.6, 0, -origin],
  [0, 0.1, 2.5, origin],
];

/** Whether a plane parts two convex hulls by more than a gap. Gilbert's descent looks for its normal. */
function areApart(first, second, gap) {
  const differences = first.flatMap((a) => second.map((b) => minus(a, b)));
  let normal = differences[0];
  for (let round = 0; round < 10_000; round++) {
    const lowest = differences.reduce((a, b) => (dot(a, normal) <= dot(b, normal) ? a : b));
    if (dot(lowest, normal) > gap * norm(normal)) return true;
    const step = minus(lowest, normal);
    normal = plus(normal, step, Math.min(1, -dot(normal, step) / dot(step, step)));
  }
  return false;
}

test("wherever the vertices slide, two sides in a cube that share no end stay 0.03 apart", () => {
  const pairs = new Map();
  for (const { triangles } of cubeCases("vertex")) {
    const sides = triangles.map((edge, i) => [edge, triangles[i % 3 === 2 ? i - 2 : i + 1]].sort());
    for (const pair of pairsOf(sides)) if (new Set(pair.flat()).size === 4) pairs.set(String(pair), pair);
  }
  const swept = (side) => side.flatMap((edge) => [pointOnEdge(edge, MARGIN), pointOnEdge(edge, 1 - MARGIN)]);
  expect(pairs.size).toBeGreaterThan(500);
  expect([...pairs.values()].filter(([a, b]) => !areApart(swept(a), swept(b), 0.03))).toEqual([]);
});

describe.each(["vertex", "face"])("with %s connectivity", (connectivity) => {
  test("each pattern of eight voxels keeps its holes, alone and within a block", () => {
    for (let pattern = 1; pattern < 256; pattern++) {
      const isInner = (...place) => place.every((x) => x === -1 || x === 0);
      const holds = (x, y, z) => (pattern >> (-x - 2 * y - 4 * z)) & 1;
      expectSameHoles(maskWhere(2, holds, { connectivity }).mask);
      expectSameHoles(maskWhere(4, (...place) => !isInner(...place) || holds(...place), { connectivity }).mask);
    }
  });

  test.each([0.15, 0.3, 0.5, 0.7, 0.9])("noise that fills %f of a mirrored image keeps its holes", (share) => {
    const random = seeded(100 * share);
    const { mask, voxels } = maskWhere(11, () => random() < share, { connectivity, affine: oblique(120) });
    const surface = expectSameHoles(mask);
    expect(Math.abs(volumeOf(surface) / (2.476 * voxels) - 1)).toBeLessThan(0.25);
  });

  test("a ball comes out round, with its voxels' volume", () => {
    const { mask, voxels } = maskWhere(25, isBall(10.3), { connectivity });
    const surface = expectSameHoles(mask);
    const { points, cells } = shapeOf(surface);
    const offsets = points.map((point) => minus(point, [12, 12, 12]));
    const normals = cells.map(([a, b, c]) => cross(minus(points[b], points[a]), minus(points[c], points[a])));
    const area = normals.reduce((sum, normal) => sum + norm(normal) / 2, 0);
    const radius = Math.cbrt((3 * voxels) / (4 * Math.PI));
    expect(volumeOf(surface) / voxels).toBeCloseTo(1, 2);
    // Without smoothing these are 0.5 and 1.08.
    expect(Math.max(...offsets.map((offset) => Math.abs(norm(offset) - radius)))).toBeLessThan(0.2);
    expect(area / (4 * Math.PI * radius ** 2)).toBeLessThan(1.01);
  });

  test.each([
    ["a voxel", isBall(0), 0.8],
    ["a thread", (x, y, z) => Math.abs(x) < 6 && y === 0 && z === 0, 0.9],
    ["a diagonal thread", (x, y, z) => Math.abs(x) < 6 && y === x && z === x, 0.8],
    ["a sheet", (x, y, z) => Math.abs(x) < 6 && Math.abs(y) < 6 && z === 0, 0.98],
  ])("%s keeps its volume", (_, holds, least) => {
    const { mask, voxels } = maskWhere(15, holds, { connectivity });
    const share = volumeOf(expectSameHoles(mask)) / voxels;
    expect(share).toBeGreaterThan(least);
    expect(share).toBeLessThan(1.02);
  });

  test("a thread does not drain into the balls at its ends", () => {
    const holds = (x, y, z) => isBall(4.3)(Math.abs(x) - 8, y, z) || (y === 0 && z === 0 && Math.abs(x) < 8);
    const { points } = shapeOf(maskSurface(maskWhere(29, holds, { connectivity }).mask));
    const radii = points.filter(([x]) => Math.abs(x - 14) <= 3).map(([, y, z]) => Math.hypot(y - 14, z - 14));
    expect(Math.min(...radii)).toBeGreaterThan(0.37);
  });
});

test("a shape that fills its image ends at the image's walls, in the units of the spacing", () => {
  const { points } = shapeOf(expectSameHoles(maskWhere(6, () => true, { spacing: [1, 2, 0.5] }).mask));
  const box = [Math.min, Math.max].map((pick) => [0, 1, 2].map((k) => pick(...points.map((point) => point[k]))));
  expect(box).toEqual([
    [-0.5, -1, -0.25],
    [5.5, 11, 2.75],
  ]);
});

test("rows of several words give one shell", () => {
  expectSameHoles(maskOf({ shape: [1, 2, 64], values: new Uint8Array(128).fill(1) }, Boolean));
});

test("far from the origin the positions keep their digits, and single precision is checked or refused", () => {
  const at = (origin) => maskWhere(9, isBall(3), { affine: oblique(origin) }).mask;
  const isSingle = ({ positions }) => positions.every((x) => x === Math.fround(x));
  expect([100, 1e5, 1e8].map((origin) => isSingle(maskSurface(at(origin))))).toEqual([true, false, false]);
  expect(isSingle(maskSurface(at(100), { precision: "double" }))).toBe(false);
  expect(isSingle(expectSameHoles(at(1e5), { precision: "single" }))).toBe(true);
  expect(() => maskSurface(at(1e8), { precision: "single" })).toThrow("single precision cannot hold");
  expect(() => maskSurface(at(1e17))).toThrow("double precision cannot hold");
});

test("an empty mask has no faces, and a picture or a flat affine is refused", () => {
  expect(maskSurface(maskWhere(3, () => false).mask).polygons.items).toHaveLength(0);
  expect(() => maskSurface(maskOf({ shape: [1, 1], values: [1] }, Boolean))).toThrow("three axes");
  const affine = [0, 1, 2].map(() => [1, 1, 1, 0]);
  expect(() => maskSurface(maskWhere(3, isBall(1), { affine }).mask)).toThrow("does not span space");
});

test("the work can be broken off while it smooths", () => {
  const controller = new AbortController();
  const onProgress = ({ phase }) => phase === "smoothing the surface" && controller.abort(new Error("enough"));
  expect(() => maskSurface(maskWhere(5, isBall(2)).mask, { onProgress, signal: controller.signal })).toThrow("enough");
});
