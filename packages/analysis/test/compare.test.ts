import { blurredNoise, CUBES, cubesOf, Oracle, seeded, Span, voxels } from "@hq/testkit";
import { expect, test, vi } from "vitest";
import { Analysis } from "../src/index.js";

const open = (image, options = {}, more = {}) => new Analysis({ kind: "image", image, ...more }, options);
const compared = (a, b, options, asked) => open(a, options).compare(open(b, options), asked);

/** How many independent classes of the union both masks have: the dimension of the meet of their images. */
function equalInUnion(a, b, dimension, connectivity) {
  const oracleOf = (image) => new Oracle(cubesOf(image, connectivity), dimension, undefined, CUBES);
  const union = oracleOf({ ...a, values: a.values.map((value, i) => value | b.values[i]) });
  const images = [a, b].map(oracleOf).map((own) => own.generators.map((cycle) => union.chain(own.cellsOf(cycle))));
  const rankOf = (cycles) =>
    new Span([...union.boundaries.basis, ...cycles]).basis.length - union.boundaries.basis.length;
  return rankOf(images[0]) + rankOf(images[1]) - rankOf(images.flat());
}

test.each(["vertex", "face"])("a comparison keeps its laws on random pairs that touch by %s", async (connectivity) => {
  let equalCount = 0;
  for (let seed = 0; seed < 30; seed++) {
    const random = seeded(seed);
    const shape = seed % 2 ? [9, 8] : [5, 4, 4];
    const density = seed % 4 === 0 ? 0.9 : connectivity === "face" ? 0.75 : 0.5;
    const a = voxels(shape, () => random() < density);
    const b = { ...a, values: a.values.map((value) => value ^ Number(random() < 0.06)) };
    const options = { connectivity, level: 1 };
    const [same, there, back] = await Promise.all([
      compared(a, a, options),
      compared(a, b, options),
      compared(b, a, options),
    ]);
    expect([same.matched, same.holes]).toEqual([same.truth.betti, []]);
    expect([back.matched, back.missed, back.spurious]).toEqual([there.matched, there.spurious, there.missed]);
    expect(there.matched.map((count, d) => count + there.missed[d])).toEqual(there.truth.betti);
    for (let d = 1; d < shape.length; d++) {
      const equal = equalInUnion(a, b, d, connectivity);
      expect(there.matched[d], `seed ${seed}`).toBeGreaterThanOrEqual(equal);
      equalCount += equal;
    }
  }
  expect(equalCount).toBeGreaterThan(30);
});

const ring = (cx, cy, radius) => (x, y) => Math.max(Math.abs(x - cx), Math.abs(y - cy)) === radius;
const picture = (...parts) => voxels([40, 20], (x, y) => parts.some((part) => part(x, y)));

test("a wobbling ring matches, and a missed loop does not cancel an invented one", async () => {
  const wobbling = (x, y) =>
    y === 3 && x > 6 && x < 12 ? false : ring(9, 9, 6)(x, y) || (y < 4 && ring(9, 4, 3)(x, y));
  const truth = picture(ring(9, 9, 6), ring(25, 6, 3));
  const guess = picture(wobbling, ring(33, 14, 2), (x, y) => x === 20 && y === 18);
  const result = await compared(truth, guess);
  expect(result).toMatchObject({ matched: [1, 1, 0], missed: [1, 1, 0], spurious: [2, 1, 0] });
  expect(result.holes.slice(0, 2)).toMatchObject([
    { kind: "missed", size: 10, position: [25, 6] },
    { kind: "spurious", size: 6, position: [33, 14] },
  ]);
  expect(await compared(truth, guess, {}, { below: 7 })).toMatchObject({
    missed: [0, 1, 0],
    spurious: [0, 0, 0],
    setAside: [3, 1, 0],
    holes: { length: 1 },
  });
});

test("an empty guess misses everything, and another grid is refused with both named", async () => {
  const truth = picture(ring(9, 9, 6));
  expect(await compared(truth, picture())).toMatchObject({ matched: [0, 0, 0], missed: [1, 1, 0] });
  const at = (x, axes, name) =>
    open(
      truth,
      { name },
      {
        frame: {
          axes,
          affine: [
            [x, 0, 0],
            [0, x, 0],
            [0, 0, 5],
          ],
        },
      },
    );
  await expect(at(1, "RAS", "a").compare(at(-1, "LPS", "b"))).resolves.toMatchObject({ matched: [1, 1, 0] });
  await expect(at(1, "RAS", "a").compare(at(1.01, "RAS", "b"))).rejects.toThrow(/affine: a has .*, and b has/);
  await expect(
    compared(
      truth,
      voxels([4, 4], () => 1),
    ),
  ).rejects.toThrow("the truth has 40×20, and the guess has 4×4");
});

test("each label gets, within its own box, the result that it gets alone", async () => {
  const labelsOf = (seed) => {
    const { shape, values } = blurredNoise(seed, [12, 9, 10], 1);
    return {
      shape,
      spacing: [1, 2, 0.5],
      values: values.map((value, i) => (value < 0.48 ? 0 : 1 + Math.floor(i / 400))),
    };
  };
  const [a, b] = [labelsOf(1), labelsOf(2)];
  const named = open(a, {}, { segments: [{ label: 2, name: "two" }] });
  const [counts, bases, comparisons] = [
    named.bettiByLabel(),
    named.basisByLabel({ metric: "euclidean" }),
    await named.compareByLabel(open(b)),
  ];
  expect(counts.map(({ label, name }) => [label, name])).toEqual([
    [1, undefined],
    [2, "two"],
    [3, undefined],
  ]);
  for (const [i, label] of [1, 2, 3].entries()) {
    const alone = open(a, { label: [label] });
    expect(counts[i]).toMatchObject(alone.betti());
    expect(bases[i].classes.map(({ size }) => size)).toEqual(
      alone.basis({ metric: "euclidean" }).classes.map(({ size }) => size),
    );
    expect(await alone.verify(bases[i], { optimal: true })).toMatchObject({ holds: true });
    const { holes } = await alone.compare(open(b, { label: [label] }));
    const pieces = (all) => all.filter(({ dimension }) => dimension === 0).map(({ runs, voxel }) => [runs, voxel]);
    expect(pieces(comparisons[i].holes)).toEqual(pieces(holes));
  }
});

test("a label that is asked for by its number is paired by its name, and verified by it", async () => {
  const map = (values, names) => {
    const segments = names.map((name, i) => ({ label: i + 1, name }));
    return new Analysis({ kind: "image", image: { shape: [1, 3], values }, segments });
  };
  const [truth, guess] = [map([1, 0, 2], ["liver", "aorta"]), map([2, 0, 1], ["aorta", "liver"])];
  const results = await truth.compareByLabel(guess, { label: [1] });
  expect(results.map(({ label, name, holes }) => [label, name, holes])).toEqual([[1, "liver", []]]);
  const onNote = vi.fn();
  const stray = map([2, 3, 1], ["aorta", "liver"]);
  expect((await truth.compareByLabel(stray, { label: ["aorta"], onNote }))[0].holes).toEqual([]);
  expect(onNote).not.toHaveBeenCalled();
  await truth.compareByLabel(stray, { onNote });
  await truth.compare(stray, { label: [1], onNote });
  expect(onNote.mock.calls.map(([text]) => text.slice(0, 18))).toEqual([
    'label 1 is "liver"',
    'label 2 is "aorta"',
    'label 1 is "liver"',
  ]);
  const [liver] = truth.basisByLabel();
  const faultOf = async (result) => (await truth.verify(result, { label: [1] })).fault;
  expect([await faultOf(liver), await faultOf({ ...liver, name: "aorta" })]).toEqual([
    undefined,
    expect.stringMatching(/^name: /),
  ]);
});
