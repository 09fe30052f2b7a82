// The search by bands and corridors: lemmas 6 and 7 of docs/search.md.
import { fromSimplices } from "@hq/complex";
import { edgeGraph, range } from "@hq/complex/internal";
import { annotate } from "@hq/persistence";
import { kleinBottle, perforatedPlate, pipe, randomComplex, rounded, seeded, torus, vertexData } from "@hq/testkit";
import { afterEach, expect, test, vi } from "vitest";
import { probeWithin } from "../src/fast/band.js";
import { coverEdges } from "../src/fast/centers.js";
import { ClosingEdges } from "../src/fast/closing-edges.js";
import * as corridors from "../src/fast/corridor-search.js";
import { LoopProbe } from "../src/fast/loop-probe.js";
import { Quotient } from "../src/fast/quotient.js";
import { ShortestLoops } from "../src/fast/shortest-loops.js";
import { optimalBasis, verifyBasis } from "../src/index.js";
import { roughTorus } from "./shapes.js";

afterEach(() => vi.restoreAllMocks());

function expectOptimal(complex) {
  const basis = optimalBasis(complex, { metric: "euclidean" });
  expect(verifyBasis(complex, basis, { optimal: true })).toBeUndefined();
  return basis;
}

const LENGTHS = {
  alike: (random) => 1 + random(),
  "far apart": (random) => 30 ** random(),
  "tied or zero": (random) => Math.floor(4 * random()),
};

test.each(Object.keys(LENGTHS))("in each round the corridors give the least radius of all, with lengths %s", (kind) => {
  let roundCount = 0;
  for (let seed = 0; seed < 240; seed++) {
    const random = seeded(seed);
    const shapes = [randomComplex(seed, 1), torus(5 + (seed % 11), 4 + (seed % 7)), kleinBottle(5 + (seed % 7), 6)];
    const plain = fromSimplices(shapes[seed % 3].cells);
    const complex = { ...plain, weights: new Float64Array(plain.cells[1].count).map(() => LENGTHS[kind](random)) };
    const graph = edgeGraph(complex, "weights");
    const whole = { graph, vertices: range(graph.vertexCount) };
    const quotient = new Quotient(annotate(complex, 1));
    const sources = new Set(coverEdges(complex, (edge) => quotient.vectorOf[edge] !== 0));
    for (; quotient.sealed.length < quotient.rank; roundCount++) {
      const probe = probeWithin(graph, quotient);
      const least = Math.min(...Array.from(whole.vertices, (center) => probe.run(center).radius));
      // The closer the known ball is to the least, the more the bounds rule out.
      const known = least + (seed % 2 ? 1e-6 : 3 * random());
      const found = corridors.searchCorridors(whole, known, {
        vectors: quotient,
        length: 2 * known + Math.max(...complex.weights),
        isSource: (vertex) => sources.has(vertex),
        boundOf: () => 0,
        needed: (radius) => radius,
        report() {},
      });
      expect(rounded([found.size, probe.run(found.center).radius])).toEqual(rounded([least, least]));
      quotient.seal(quotient.classOf(found.cycle));
    }
  }
  expect(roundCount).toBeGreaterThan(400);
});

test("bands give sizes that probing every centre confirms, on a cylinder and on round and rough tori", () => {
  const bands = vi.spyOn(ShortestLoops.prototype, "groupsBelow");
  const cylinder = pipe(60, 12, 0.05);
  expectOptimal(fromSimplices(cylinder.cells, vertexData(cylinder)));
  for (let seed = 0; seed < 6; seed++) expectOptimal(roughTorus(44, 18, seed, 0.04 * seed));
  for (const [around, across, roughness] of [
    [60, 24, 0],
    [70, 21, 0],
    [64, 30, 0.002],
    [90, 20, 0.01],
  ])
    expectOptimal(roughTorus(around, across, 1, roughness));
  expect(bands.mock.calls.length).toBeGreaterThan(10);
  expect(bands.mock.results.some(({ value }) => value.some(({ members }) => members.size > 1))).toBe(true);
});

test("on a pipe of long triangles, where all centres nearly tie, few are probed", () => {
  const probes = vi.spyOn(LoopProbe.prototype, "run");
  const shape = pipe(600, 2, 2);
  expectOptimal(fromSimplices(shape.cells, vertexData(shape)));
  expect(probes.mock.calls.length).toBeLessThan(30);
});

test("holes of one size do not each search the bands of all", () => {
  const bands = vi.spyOn(ShortestLoops.prototype, "groupsBelow");
  const shape = perforatedPlate(7);
  const { classes } = expectOptimal(fromSimplices(shape.cells, vertexData(shape)));
  expect(new Set(rounded(classes.map(({ size }) => size))).size).toBe(1);
  expect(bands.mock.calls.length).toBeLessThan(classes.length / 4);
});

test("a long edge is ruled out where it closes no small ball, and counts where it does", () => {
  const closing = vi.spyOn(ClosingEdges.prototype, "longestBelow");
  const { points, cells } = torus(44, 24);
  const spiked = { points: [...points, [7, 0, 0]], cells: [...cells, [0, 1, points.length]] };
  // One step around the tube spans five, so the smallest ball is closed by it.
  const coarse = torus(44, 24);
  const isSkipped = (v) => v < 24 && v % 24 > 0 && v % 24 < 5;
  coarse.points = coarse.points.map((point, v) =>
    isSkipped(v) ? point.map((x, k) => points[0][k] + 0.01 * (x - points[0][k])) : point,
  );
  for (const shape of [spiked, coarse]) expectOptimal(fromSimplices(shape.cells, vertexData(shape)));
  const longest = closing.mock.results.map(({ value }) => value);
  expect([longest[0] < 0.7, longest.some((length) => length > 1 && length < 2)]).toEqual([true, true]);
});
