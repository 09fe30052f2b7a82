import { optimalBasis } from "@hq/basis";
import { cubicalComplex, fromSimplices, InputError, seal } from "@hq/complex";
import { torus, vertexData } from "@hq/testkit";
import { expect, test } from "vitest";
import { Analysis, basisResult, persistenceResult, sealResult, toMask } from "../src/index.js";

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
