import { maskOf } from "@hq/complex";
import { bettiNumbers } from "@hq/persistence";
import { blurredNoise, voxels } from "@hq/testkit";
import { expect, test } from "vitest";
import { repairMask } from "../src/index.js";
import { isAsPlanned } from "../src/mask/check.js";
import { Draft } from "../src/mask/draft.js";
import { annotatedGrid } from "../src/mask/holes.js";
import { LoopClasses } from "../src/mask/loop-classes.js";
import { Voxels } from "../src/mask/voxels.js";
import { differences, has, sharedLoops, sizesOf } from "./mask-checks.js";

const CONNECTIVITIES = ["vertex", "face"];
const between = (x, low, high) => x >= low && x <= high;
const handlesOf = (list = []) => list.filter(({ kind }) => kind === "handle");
const drawn = (shape, holds, connectivity) => maskOf(voxels(shape, holds), Boolean, { connectivity });

function noise(seed, shape, blur, share, connectivity, spacing) {
  const image = { ...blurredNoise(seed, shape, blur), spacing };
  const level = image.values.toSorted((a, b) => b - a)[Math.floor(share * image.values.length)];
  return maskOf(image, (value) => value >= level, { connectivity });
}

const GOALS = [{ below: 3.5 }, { below: 5 }, { below: 12 }, { genus: 4 }, { below: 4, genus: 20 }];

test.each(CONNECTIVITIES.flatMap((connectivity) => GOALS.map((goal) => [connectivity, goal])))(
  "the loops of repaired noise are the input's kept ones and those that are listed (%s, %o)",
  (connectivity, goal) => {
    const { below = 0, genus = Infinity } = goal;
    const totals = { gone: 0, left: 0 };
    for (let seed = 0; seed < 12; seed++) {
      const spacing = seed % 4 === 3 ? [1, 0.7, 1.6] : undefined;
      const mask = noise(seed, [15, 14, 13], seed % 2, 0.3 + 0.04 * seed, connectivity, spacing);
      const options = { ...goal, metric: "euclidean", handles: ["auto", "cut", "fill"][seed % 3] };
      const { mask: repaired, changes, remaining } = repairMask(mask, options);
      const large = (each, dimension) => sizesOf(each, dimension, "euclidean").filter((size) => size > below - 1e-9);
      const [kept, left] = [Math.min(genus, large(mask, 1).length), handlesOf(remaining).length];
      expect([bettiNumbers(repaired)[1], sharedLoops(mask, repaired)]).toEqual([kept + left, kept + left]);
      expect(large(repaired, 1).length).toBeGreaterThanOrEqual(kept);
      expect(large(repaired, 2).length).toBe(genus === Infinity ? large(mask, 2).length : 0);
      expect(handlesOf(changes).length).toBe(bettiNumbers(mask)[1] - kept - left);
      expect(changes.reduce((sum, { cells }) => sum + cells, 0)).toBe(differences(mask, repaired));
      totals.gone += handlesOf(changes).length;
      totals.left += left;
    }
    expect(totals.gone).toBeGreaterThan(50);
    expect(totals.left).toBeLessThanOrEqual(0.005 * totals.gone);
  },
);

test.each(CONNECTIVITIES)("a foam's handles are all filled or all cut, as asked (%s)", (connectivity) => {
  const mask = noise(5, [26, 26, 26], 2, 0.5, connectivity);
  const ways = (handles) => {
    const { mask: repaired, changes } = repairMask(mask, { genus: 0, handles });
    expect([handlesOf(changes).length, bettiNumbers(repaired)[1]]).toEqual([bettiNumbers(mask)[1], 0]);
    const removed = voxels(mask.shape, (...index) => has(mask, ...index) & ~has(repaired, ...index)).values;
    return [[...new Set(handlesOf(changes).map(({ action, reason }) => reason ?? action))], removed.some(Boolean)];
  };
  expect(bettiNumbers(mask)[1]).toBeGreaterThan(50);
  expect(["fill", "cut"].map(ways)).toEqual([
    [["filled"], false],
    [["cut"], true],
  ]);
});

test("a ring that another label runs through is cut although it was to be filled, and says why", () => {
  const ring = drawn([7, 7, 3], (x, y, z) => z === 1 && (x % 6 === 0 || y % 6 === 0));
  const reserved = drawn([7, 7, 3], (x, y) => x === 3 && y === 3);
  const outcome = (options) => repairMask(ring, { genus: 0, handles: "fill", ...options }).changes;
  expect(outcome({ reserved })).toMatchObject([{ action: "cut", cells: 1, reason: expect.stringMatching(/label/) }]);
  expect(outcome({})).toEqual([{ kind: "handle", action: "filled", size: 10, position: [3, 3, 0.5], cells: 25 }]);
});

// The sizes lie on both sides of that from which fills are no longer watched at once.
test.each([
  [5, 3, 9],
  [15, 6, 22],
])(
  "a slit across the mouth of a U is cut open if a plug would make the U too small (%i by %i)",
  (width, depth, size) => {
    const isU = (x, y) =>
      between(x, 2, width + 1) && between(y, 2, depth + 1) && (x === 2 || x === width + 1 || y === 2);
    const isSlit = (x, y) => x === (width + 3) / 2 && between(y, depth + 1, depth + 2);
    const mask = drawn([width + 4, depth + 6], (x, y) => !isU(x, y) && !isSlit(x, y));
    expect(sizesOf(mask, 1)).toEqual([3, size]);
    const tight = repairMask(mask, { below: size, handles: "fill" });
    expect(tight.changes).toMatchObject([{ action: "cut", reason: "a plug would close or shrink a hole that stays" }]);
    expect(sizesOf(tight.mask, 1)[0]).toBeGreaterThanOrEqual(size);
    const loose = repairMask(mask, { below: size - 1, handles: "fill" });
    expect([loose.changes.map(({ action }) => action), sizesOf(loose.mask, 1)]).toEqual([["filled"], [size - 1]]);
  },
);

test("a small cavity stays if a large loop runs through it", () => {
  // A thread winds from the floor of a hollow cube to its ceiling.
  const isRung = (x, z) => z % 2 === 0 && between(x, 2, 8);
  const isThread = (x, y, z) => y === 5 && (isRung(x, z) || x === (z % 4 === 1 ? 2 : 8));
  const mask = drawn([11, 11, 11], (x, y, z) => [x, y, z].some((i) => i % 10 === 0) || isThread(x, y, z));
  const [[loop], [cavity]] = [sizesOf(mask, 1), sizesOf(mask, 2)];
  expect(cavity).toBeLessThan(loop);
  expect(repairMask(mask, { below: loop })).toMatchObject({ mask, changes: [], remaining: [{ kind: "cavity" }] });
  const { mask: solid, changes } = repairMask(mask, { below: loop + 1, handles: "cut" });
  expect(bettiNumbers(solid)).toEqual([1, 0, 0, 0]);
  expect(changes).toMatchObject([
    { kind: "cavity" },
    { action: "filled", cells: 0, reason: expect.stringMatching(/cavity/) },
  ]);
});

test("the last check refuses a result with the right counts but another loop", () => {
  const plate = (isHole) => drawn([9, 5], (x, y) => !isHole(x, y));
  const mask = plate((x, y) => x === 2 && y === 2);
  const passes = (result) => {
    const draft = new Draft(new Voxels(mask));
    const classes = new LoopClasses(draft, annotatedGrid(mask, {}).wholeCuts(), [], { smallCount: 0, genus: Infinity });
    const changed = [...Array(45).keys()]
      .map((i) => [Math.floor(i / 5), i % 5])
      .filter((at) => has(mask, ...at) !== has(result, ...at));
    draft.flip(changed.map((at) => draft.voxels.at(at)));
    const filled = changed.filter((at) => has(result, ...at)).map((at) => draft.voxels.at(at));
    return isAsPlanned(result, filled, { components: 1, loops: 1, voids: 0, smallVoids: 0 }, draft, classes, {});
  };
  const widened = plate((x, y) => between(x, 2, 3) && y === 2);
  const openedAndPierced = plate((x, y) => (x <= 2 || x === 6) && y === 2);
  const filledAndPierced = plate((x, y) => x === 6 && y === 2);
  expect([widened, openedAndPierced, filledAndPierced].map(passes)).toEqual([true, false, false]);
});

test("progress counts the holes, and an abort ends the repair", () => {
  const mask = noise(1, [14, 14, 14], 0, 0.55, "vertex");
  const reports = [];
  const { changes } = repairMask(mask, { below: 4, onProgress: (progress) => reports.push(progress) });
  const counts = reports.filter(({ phase }) => phase === "removing holes").map(({ done }) => done);
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect([counts[0], counts.at(-1)]).toEqual([0, changes.length]);
  expect(new Set(counts).size).toBeGreaterThan(changes.length / 2);
  const controller = new AbortController();
  const onProgress = ({ phase, done }) => phase === "removing holes" && done > 20 && controller.abort();
  expect(() => repairMask(mask, { below: 4, onProgress, signal: controller.signal })).toThrow(/abort/);
});

test("a small loop that is tangled with larger ones is listed, and they all stay", () => {
  const rows = [
    "....# #.... ....# #..##",
    ".###. ##.#. .#### ##.#.",
    ".##.. .###. ##..# #..#.",
    "##..# #.##. ##### ..###",
    "..... ...#. .#... .####",
  ];
  const mask = drawn([4, 5, 5], (slice, row, column) => rows[row][6 * slice + column] === "#", "face");
  expect(sizesOf(mask, 1)).toEqual([3, 3, 3, 3, 3, 4, 4, 4, 4]);
  const { mask: repaired, changes, remaining } = repairMask(mask, { below: 4 });
  expect([changes.length, bettiNumbers(repaired)[1], sharedLoops(mask, repaired)]).toEqual([4, 5, 5]);
  expect(remaining).toMatchObject([{ kind: "handle", size: 3 }]);
});

test.each(CONNECTIVITIES)(
  "a filled cavity takes in its islands and their loops, and a larger one stays (%s)",
  (connectivity) => {
    const specks = blurredNoise(3, [14, 14, 13], 0).values;
    const isWall = (x, y, z) => x % 13 === 0 || y % 13 === 0 || [0, 13, 39].includes(z);
    const share = connectivity === "face" ? 0.3 : 0.1;
    const holds = (x, y, z) => isWall(x, y, z) || (z < 13 && specks[(14 * x + y) * 13 + z] < share);
    const mask = drawn([14, 14, 40], holds, connectivity);
    const [components, loops] = bettiNumbers(mask);
    expect(Math.min(components, loops)).toBeGreaterThan(5);
    const { mask: repaired, changes } = repairMask(mask, { below: sizesOf(mask, 2).at(-1) });
    expect(repaired.bits).toEqual(drawn([14, 14, 40], (x, y, z) => z < 13 || isWall(x, y, z), connectivity).bits);
    expect(handlesOf(changes).length).toBe(loops);
  },
);

test("a long pipe is slit, although a plug is found nearer to its loop", () => {
  const pipe = drawn([17, 17, 60], (x, y) => x % 16 === 0 || y % 16 === 0);
  expect(repairMask(pipe, { genus: 0 }).changes).toMatchObject([{ action: "cut", cells: 60 }]);
});

test("a pinhole that holds another label is not worth a slit to the plate's edge, unless a cut or a genus is asked for", () => {
  const isPinhole = (x, y) => x === 40 && y === 40;
  const [plate, reserved] = [(x, y) => !isPinhole(x, y), isPinhole].map((holds) => drawn([81, 81, 3], holds));
  expect(repairMask(plate, { below: 4, reserved })).toMatchObject({
    mask: plate,
    changes: [],
    remaining: [{ size: 2, reason: expect.stringContaining("limit of 64 voxels") }],
  });
  for (const options of [{ below: 4, handles: "cut" }, { genus: 0 }])
    expect(repairMask(plate, { ...options, reserved }).changes).toMatchObject([{ action: "cut", cells: 120 }]);
});

test("a genus fills a cavity that a large loop goes round, also together with a size", () => {
  const isPillar = (x, y) => x === 4 && y === 4;
  const mask = drawn([9, 9, 9], (x, y, z) => [x, y, z].some((i) => i % 8 === 0) || isPillar(x, y));
  expect(bettiNumbers(mask)).toEqual([1, 1, 1, 0]);
  expect(bettiNumbers(repairMask(mask, { genus: 1, below: 3 }).mask)).toEqual([1, 0, 0, 0]);
});

test("a ring that is both wide and thick goes under a size, as it does under a genus", () => {
  const ring = drawn([74, 74, 25], (x, y) => !(between(x, 25, 48) && between(y, 25, 48)));
  for (const options of [{ below: 50 }, { genus: 0 }]) {
    const { mask, changes } = repairMask(ring, options);
    expect([bettiNumbers(mask), changes.length]).toEqual([[1, 0, 0, 0], 1]);
    expect(changes[0].cells).toBeLessThan(1.2 * 24 ** 2);
  }
});
