import { maskOf } from "@hq/complex";
import { voxels } from "@hq/testkit";
import { expect, test } from "vitest";
import { repairMask } from "../src/index.js";

/** Bars of 1 to 4 voxels, and two voxels that share a corner. */
const isBar = (x, y, least = 1) => x % 2 === 0 && x < 8 && y <= x / 2 && x / 2 + 1 >= least;
const isPair = (x, y) => x >= 8 && y === x - 8;
const picture = (holds, connectivity) => maskOf(voxels([10, 5], holds), Boolean, { connectivity });

test("components with fewer voxels than asked for go, and those with just as many stay", () => {
  const whole = (x, y) => isBar(x, y) || isPair(x, y);
  const byCorners = repairMask(picture(whole, "vertex"), { minVoxels: 2 });
  expect(byCorners.mask.bits).toEqual(picture((x, y) => isBar(x, y, 2) || isPair(x, y), "vertex").bits);
  const byFaces = repairMask(picture(whole, "face"), { minVoxels: 3 });
  expect(byFaces.mask.bits).toEqual(picture((x, y) => isBar(x, y, 3), "face").bits);
  expect(byFaces.changes.map(({ cells }) => cells)).toEqual([2, 1, 1, 1]);
});

test("the largest component goes too if it has too few voxels", () => {
  const { mask } = repairMask(
    picture((x, y) => isBar(x, y), "face"),
    { minVoxels: 5, largest: true },
  );
  expect(mask.bits.some(Boolean)).toBe(false);
});
