import { optimalBasis } from "@hq/basis";
import { cubicalComplex, fromSimplices, InputError, seal } from "@hq/complex";
import { torus, vertexData } from "@hq/testkit";
import { expect, test } from "vitest";
import { Analysis, basisResult, persistenceResult, restoreBasis, sealResult, toMask } from "../src/index.js";

const ring = () => ({ shape: [3, 3], values: Uint8Array.of(1, 1, 1, 1, 5, 1, 1, 1, 1) });
const doughnut = fromSimplices(torus(8, 6).cells, vertexData(torus(8, 6)));

test("a barcode is that of the values as they now are", () => {
  const dataset = { kind: "image", image: ring() };
  const deaths = () => persistenceResult(dataset).bars.map(({ death }) => death);
  expect(deaths()).toEqual([null, 5]);
  dataset.image.values[4] = 9;
  expect(deaths()).toEqual([null, 9]);
});

test.each([{ dimension: 2 }, { dimensions: [2] }])("%j means dimension 2 everywhere", (options) => {
  expect(basisResult(doughnut, options).classes.map(({ dimension }) => dimension)).toEqual([2]);
  expect(optimalBasis(doughnut, options).dimension).toBe(2);
  expect(sealResult(doughnut, 99, options).result).toMatchObject({ dimension: 2, sealed: 1 });
  expect(persistenceResult({ kind: "complex", complex: doughnut }, options).dimensions).toEqual([0, 1, 2]);
});

test("several dimensions are refused where one is meant", () => {
  expect(() => optimalBasis(doughnut, { dimensions: [1, 2] })).toThrow("one `dimension` at a time");
});

test("an option that is not known gets one note, and a known one gets none", () => {
  for (const run of [basisResult, optimalBasis, (shape, options) => sealResult(shape, 2, options)]) {
    const notes = [];
    run(doughnut, { metrik: "euclidean", tolerance: 0, onNote: (text, { code }) => notes.push([code, text]) });
    expect(notes).toEqual([["unknown-option", expect.stringContaining('"metrik"')]]);
  }
});

test("an error has a code and a remedy, and a user's text is never taken for a flag", () => {
  const image = { shape: [2, 2], values: Float32Array.of(0.1, 0.2, 0.3, 0.4) };
  expect(() => toMask(image, { name: "my --level file" })).toThrow(
    expect.objectContaining({
      code: "missing-level",
      remedy: [{ option: "level" }],
      message: expect.stringMatching(/^my --level file: give `level`/),
      withFlags: expect.stringMatching(/give --level .* hq persistence$/),
    }),
  );
  expect(new InputError("plain")).toMatchObject({ code: "bad-input", remedy: [], withFlags: "plain" });
});

test("a complex knows its mask through a copy, but not once its points are others", () => {
  const complex = cubicalComplex(ring(), (value) => value < 5);
  const sizeOf = (shape) => basisResult(shape, { metric: "euclidean" }).classes[0].size;
  const points = { dimension: 2, values: complex.points.values.map((x) => 10 * x) };
  expect(basisResult(structuredClone(complex))).toEqual(basisResult(complex));
  expect([sizeOf(complex), sizeOf({ ...complex, points })]).toEqual([2, 20]);
});

test("sealing keeps every label in its place, even one that two vertices share", () => {
  const square = fromSimplices(
    [0, 1, 2, 3].map((i) => [i, (i + 1) % 4]),
    { labels: ["a", "a", "b", "c"] },
  );
  expect(seal(square, [optimalBasis(square).classes[0].cycle]).labels).toEqual(["a", "a", "b", "c", "apex1"]);
});

test("an analysis builds its shape once", () => {
  const analysis = new Analysis({ kind: "image", image: ring() }, { label: [1] });
  expect(analysis.built().shape).toBe(analysis.built({ maxDimension: 2 }).shape);
  expect(analysis.betti()).toMatchObject({ betti: [1, 1, 0], input: { label: [1] } });
});

function circle(count, options, dimension = 2) {
  const values = Float64Array.from({ length: dimension * count }, (_, i) => {
    const angle = (2 * Math.PI * Math.floor(i / dimension)) / count;
    return [Math.cos(angle), Math.sin(angle)][i % dimension] ?? 0;
  });
  const codes = [];
  const onNote = (_, { code }) => codes.push(code);
  return {
    codes,
    analysis: new Analysis({ kind: "space", space: { points: { dimension, values } } }, { ...options, onNote }),
  };
}

test.each([
  [{}, "rips", ["chosen-scale"]],
  [{ alpha: true }, "alpha", ["chosen-scale"]],
  [{ landmarks: 12 }, "rips", ["landmark-bound", "chosen-scale"]],
])("a circle under %j gets a scale that shows its loop, and a note", (options, name, notes) => {
  const { analysis, codes } = circle(40, options);
  const { betti, input } = analysis.betti();
  expect([betti.slice(0, 2), input[name] > 0, codes]).toEqual([[1, 1], true, notes]);
});

test.each([
  [{ alpha: 1, rips: 1 }, 2, "not both"],
  [{ alpha: 1 }, 4, "these have 4"],
  [{ periodic: [3], landmarks: 5 }, 2, "no proven bound"],
  [{ periodic: [3, 3, 3] }, 2, "needs 2 positive sides"],
  [{ repeat: [2] }, 2, "is for crystals"],
  [{ periodic: [3], repeat: [1.5] }, 2, "whole numbers"],
  [{ periodic: [3] }, 2, "too small"],
])("points under %j are refused", (options, dimension, reason) => {
  expect(() => circle(20, options, dimension).analysis.betti()).toThrow(reason);
});

test("a box that repeats serves Rips too, and joins points through its walls", () => {
  const bettiIn = (side) =>
    circle(20, { periodic: [side, 9], rips: 0.35 })
      .analysis.betti()
      .betti.slice(0, 2);
  expect([bettiIn(9), bettiIn(2.34)]).toEqual([
    [1, 1],
    [1, 2],
  ]);
});

test("a stored basis is restored, and a walk names its row", async () => {
  const analysis = new Analysis({ kind: "complex", complex: doughnut });
  const result = analysis.basis();
  expect(restoreBasis(doughnut, result, 1)).toEqual(optimalBasis(doughnut));
  expect(() => restoreBasis(doughnut, result, 2)).toThrow("does not hold dimension 2");
  expect(await analysis.localize({ loop: [0, 1, 2, 3, 4, 5] })).toMatchObject({ rows: [2], value: 3 });
  await expect(analysis.localize({ loop: [0, 99] })).rejects.toThrow("no vertex 99");
});

test("listing a large mask is refused at once past the memory limit, and otherwise says what it costs", () => {
  const dataset = { kind: "image", image: { shape: [52, 52, 52], values: new Uint8Array(52 ** 3).fill(1) } };
  const codes = [];
  const listed = (bytes) =>
    new Analysis(dataset, {
      level: 1,
      availableMemory: () => bytes,
      onNote: (_, { code }) => codes.push(code),
    }).listed();
  expect(() => listed(8e7)).toThrow("needs about 105 MB");
  expect([listed(2e8).complex.cells[3].count, codes]).toEqual([52 ** 3, ["listing-cells"]]);
});
