import { maskOf } from "@hq/complex";
import { blurredNoise, voxels } from "@hq/testkit";
import { expect, test } from "vitest";
import { repairMask } from "../src/index.js";
import { bettiOf, differences, sizesOf } from "./mask-checks.js";

const CONNECTIVITIES = ["vertex", "face"];
const cases = CONNECTIVITIES.flatMap((connectivity) => Array.from({ length: 16 }, (_, seed) => [connectivity, seed]));

test.each(cases)(
  "noise touching by %s gets the topology that is asked for, and keeps it (%i)",
  (connectivity, seed) => {
    const image = blurredNoise(seed, seed % 2 ? [30, 34] : [11, 12, 13], (seed >> 1) % 2);
    const level = image.values.toSorted((a, b) => a - b)[Math.floor(0.35 * image.values.length)];
    const mask = maskOf(image, (value) => value >= level, { connectivity });
    const repaired = (options) => {
      const once = repairMask(mask, options).mask;
      expect(repairMask(once, options)).toEqual({ mask: once, changes: [] });
      return once;
    };
    expect(bettiOf(repaired({ genus: 0, largest: true }))).toEqual([1, 0, 0]);
    const [pieces, loops] = bettiOf(mask);
    expect(bettiOf(repaired({ genus: 3 })).slice(1)).toEqual([Math.min(3, loops), 0]);
    const some = repaired({ below: 5 });
    expect(Math.min(...sizesOf(some, 1), ...sizesOf(some, 2))).toBeGreaterThanOrEqual(5);
    expect(bettiOf(some)[0]).toBeLessThanOrEqual(pieces);
  },
);

test.each(CONNECTIVITIES)(
  "a pinhole is filled, a thread is cut, and the large handle and cavity stay (%s)",
  (connectivity) => {
    const between = (x, low, high) => x >= low && x <= high;
    const isFrame = (x, y, z) => z < 9 && !(between(x, 9, 17) && between(y, 9, 17));
    const isThread = (x, y, z) =>
      y === 4 && ((z === 11 && between(x, 12, 15)) || (between(z, 9, 10) && (x === 12 || x === 15)));
    const isEmptied = (x, y, z) =>
      (x === 4 && y === 4) ||
      (x === 22 && y === 4 && z === 4) ||
      (between(x, 2, 24) && between(y, 20, 24) && between(z, 2, 6));
    const image = voxels([27, 27, 12], (x, y, z) => (isFrame(x, y, z) && !isEmptied(x, y, z)) || isThread(x, y, z));
    const mask = maskOf(image, Boolean, { connectivity });
    const { mask: repaired, changes } = repairMask(mask, { below: 9 });
    expect(changes.map(({ kind, action, cells }) => `${kind} ${action} ${cells}`).sort()).toEqual([
      "cavity filled 1",
      "handle cut 1",
      "handle filled 1",
    ]);
    expect(differences(mask, repaired)).toBe(3);
    expect([sizesOf(repaired, 1), sizesOf(repaired, 2)]).toEqual([
      sizesOf(mask, 1).slice(-1),
      sizesOf(mask, 2).slice(-1),
    ]);
    expect(sizesOf(repairMask(mask, { genus: 1 }).mask, 1)).toEqual(sizesOf(mask, 1).slice(-1));
  },
);

test("in a picture, a wide ring is cut and a narrow hole is filled", () => {
  const mask = maskOf(
    voxels([20, 9], (x, y) => (x < 9 ? !(x === 4 && y === 4) : x === 19 || y % 8 === 0)),
    Boolean,
  );
  const { mask: repaired, changes } = repairMask(mask, { genus: 0 });
  expect([changes.map(({ action }) => action), differences(mask, repaired)]).toEqual([["filled", "cut"], 2]);
});

test.each(CONNECTIVITIES)("a handle is cut or filled as asked (%s)", (connectivity) => {
  const mask = maskOf(
    voxels([9, 9, 3], (x, y) => !(x > 0 && x < 4 && y > 2 && y < 6)),
    Boolean,
    { connectivity },
  );
  const outcome = (handles) =>
    repairMask(mask, { genus: 0, handles }).changes.map(({ action, cells }) => `${action} ${cells}`);
  expect(["auto", "cut", "fill"].map(outcome)).toEqual([["cut 3"], ["cut 3"], ["filled 9"]]);
});

test.each(CONNECTIVITIES)("dense noise loses its small holes, and keeps just its large ones (%s)", (connectivity) => {
  for (let seed = 0; seed < 12; seed++) {
    const mask = maskOf(blurredNoise(seed, [13, 12, 11], 1), (value) => value >= 0.47, { connectivity });
    const { mask: repaired, changes, remaining } = repairMask(mask, { below: 7 });
    const counts = (each, keep) => [1, 2].map((dimension) => sizesOf(each, dimension).filter(keep).length);
    expect([remaining, counts(repaired, (size) => size < 7)]).toEqual([undefined, [0, 0]]);
    expect(counts(repaired, Boolean)).toEqual(counts(mask, (size) => size >= 7));
    expect(changes.reduce((sum, { cells }) => sum + cells, 0)).toBe(differences(mask, repaired));
  }
});
