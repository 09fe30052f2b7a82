import { maskOf } from "@hq/complex";
import { signedDistances } from "@hq/complex/internal";
import { seeded, voxels } from "@hq/testkit";
import { expect, test } from "vitest";
import { Analysis, basisResult } from "../src/index.js";

/** A solid in a cube of 44 units, tilted at random and sampled at some spacing. */
function sampled(seed, spacing, holds) {
  const random = seeded(seed);
  const turns = [0, 1, 2].map(() => (seed === 0 ? 0 : 3 * random()));
  const turned = (point) =>
    turns.reduce(
      ([x, y, z], angle) => [z, x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)],
      point,
    );
  const shape = spacing.map((step) => Math.ceil(44 / step));
  return {
    ...voxels(shape, (...index) => holds(...turned(index.map((i, axis) => i * spacing[axis] - 22.2)))),
    spacing,
  };
}

const CASES = [0, 1, 2, 3].flatMap((seed) => [
  [seed, [1, 1, 1], "vertex"],
  [seed, [0.7, 0.9, 1.4], seed % 2 ? "face" : "vertex"],
]);

test.each(CASES)("a ring has its inner width and girth at tilt %i and spacing %j", (seed, spacing, connectivity) => {
  const image = sampled(seed, spacing, (x, y, z) => Math.hypot(Math.hypot(x, y) - 17, z) < 3.5);
  const [{ width, girth, widthCenter, taut }] = basisResult(maskOf(image, Boolean, { connectivity }), {
    width: true,
  }).classes;
  expect(Math.abs(width - 27)).toBeLessThan(2 * Math.max(...spacing));
  expect(Math.abs(girth / (27 * Math.PI) - 1)).toBeLessThan(0.05);
  expect(Math.hypot(...widthCenter.map((x) => x - 22.2))).toBeLessThan(5);
  for (const corner of taut.flat()) expect(Math.hypot(...corner.map((x) => x - 22.2))).toBeGreaterThan(12);
});

test.each(CASES)("a slot, a bore and a cavity have their own widths at tilt %i and spacing %j", (seed, spacing) => {
  const isEmpty = (x, y, z) =>
    (Math.abs(x + 8) < 2 && Math.abs(y) < 11) || Math.hypot(x - 6, y - 7) < 5 || Math.hypot(x - 6, y + 8, z) < 3.5;
  const image = sampled(seed, spacing, (x, y, z) => Math.hypot(x, y) < 19 && Math.abs(z) < 6 && !isEmpty(x, y, z));
  const { classes } = basisResult(maskOf(image, Boolean), { width: true, dimensions: [1, 2], metric: "euclidean" });
  expect(classes).toHaveLength(3);
  classes.forEach(({ width }, i) =>
    expect(Math.abs(width - [10, 4, 7][i])).toBeLessThan(2 * Math.min(1, ...spacing) + 0.3),
  );
});

test("a ball passes a loop inside a closed shell, which it could not enter", () => {
  const isShell = (...index) => index.some((i) => i % 20 === 0);
  const image = voxels([21, 21, 21], (x, y, z) => isShell(x, y, z) || (x === 10 && y === 10));
  const [{ width }] = basisResult(maskOf(image, Boolean), { width: true }).classes;
  expect(Math.abs(width - 9)).toBeLessThan(2);
});

test("a picture's hole has the width of its disk, and a mesh is refused", () => {
  const image = { ...voxels([9, 14], (x, y) => x < 2 || x > 6 || y < 2 || y > 11), spacing: [2, 2] };
  const [{ width, girth }] = basisResult(maskOf(image, Boolean), { width: true }).classes;
  expect(width).toBe(10);
  expect(girth).toBeCloseTo(60, -0.5);
  expect(() =>
    new Analysis({ kind: "space", space: { count: 2, distances: Float64Array.of(1) } }, { rips: 1 }).basis({
      width: true,
    }),
  ).toThrow("is for masks");
});

test("a loop in a flat ring follows its hole, and is no box", () => {
  const image = voxels([41, 41], (x, y) => Math.hypot(x - 20, y - 20) > 12);
  const [{ size, positions }] = basisResult(maskOf(image, Boolean)).classes;
  expect(size).toBe(50);
  expect(Math.max(...positions.map(([x, y]) => Math.hypot(x - 20, y - 20)))).toBeLessThan(14);
});

test("signed distances are those to the nearest voxel of the other phase", () => {
  const random = seeded(1);
  const image = { ...voxels([5, 7, 6], () => random() < 0.15), spacing: [1.3, 0.5, 2] };
  const places = image.values.map((_, i) => [Math.floor(i / 42) * 1.3, (Math.floor(i / 6) % 7) * 0.5, (i % 6) * 2]);
  signedDistances(maskOf(image, Boolean)).forEach((distance, i) => {
    const others = places.filter((_, j) => image.values[j] !== image.values[i]);
    const nearest = Math.min(...others.map((other) => Math.hypot(...other.map((x, k) => x - places[i][k]))));
    expect(distance).toBeCloseTo(image.values[i] ? -nearest : nearest, 10);
  });
});

test("a ring's bar by distance runs from its thickness to its hole, in the file's unit", async () => {
  const image = {
    ...voxels([21, 21], (x, y) => Math.abs(Math.max(Math.abs(x - 10), Math.abs(y - 10)) - 7) <= 1),
    spacing: [0.5, 0.5],
  };
  const analysis = new Analysis({ kind: "image", image, unit: "mm" });
  const { bars, lengthUnit, input } = await analysis.persistence({ distance: true });
  expect([bars.filter(({ dimension }) => dimension === 1), lengthUnit, input]).toMatchObject([
    [{ birth: -1, death: 3 }],
    "mm",
    { level: 1 },
  ]);
});

test("hops on uneven voxels get one note, and lengths or cubes get none", () => {
  const codesOf = (spacing, ...metrics) => {
    const codes = [];
    const analysis = new Analysis(
      { kind: "image", image: { ...voxels([3, 3], (x, y) => x * y !== 1), spacing } },
      { onNote: (_, { code }) => codes.push(code) },
    );
    for (const metric of metrics) expect(analysis.basis({ metric }).classes[0].voxel).toHaveLength(2);
    return codes;
  };
  expect([codesOf([1, 2], "hops", "hops"), codesOf([1, 2], "euclidean"), codesOf([2, 2], "hops")]).toEqual([
    ["uneven-hops"],
    [],
    [],
  ]);
});

test("a hole of one long voxel is as wide as its shorter side", () => {
  for (const spacing of [
    [0.8, 0.8, 2.4],
    [2.4, 0.8, 0.8],
    [0.8, 2.4, 2.4],
  ]) {
    const image = { ...voxels([1, 3, 3], (_, y, z) => y * z !== 1), spacing };
    const [{ width }] = basisResult(maskOf(image, Boolean), { width: true }).classes;
    expect(width).toBeCloseTo(Math.min(spacing[1], spacing[2]), 5);
  }
});
