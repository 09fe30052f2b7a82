import { fromSimplices, maskOf } from "@hq/complex";
import { edgeGraph } from "@hq/complex/internal";
import { annotate } from "@hq/persistence";
import {
  blurredNoise,
  euclidean,
  kleinBottle,
  Oracle,
  perforatedPlate,
  randomComplex,
  rounded,
  seeded,
  solidWithCavities,
  torus,
  vertexData,
} from "@hq/testkit";
import { afterEach, expect, test, vi } from "vitest";
import { nodeThreads } from "../dist/node.js";
import * as band from "../src/fast/band.js";
import { BandSearch } from "../src/fast/band-search.js";
import { coverEdges } from "../src/fast/centers.js";
import * as corridors from "../src/fast/corridors.js";
import { Quotient } from "../src/fast/quotient.js";
import { ClosingEdges } from "../src/fast/closing-edges.js";
import { DenseStore } from "../src/fast/vector-stores.js";
import * as winding from "../src/fast/winding.js";
import { maskBasis, optimalBasis, verifyBasis } from "../src/index.js";
import { abandon } from "../src/threads/helper.js";

afterEach(() => vi.restoreAllMocks());

function roughTorus(around, across, seed, noise) {
  const random = seeded(seed);
  const shape = torus(around, across, 2, 1);
  return fromSimplices(
    shape.cells,
    vertexData({ points: shape.points.map((point) => point.map((x) => x + noise * random())) }),
  );
}

test("a proof by winding succeeds at the shortest loop of a torus, and never above the shortest loop of anything", () => {
  const proves = (complex, metric, length) =>
    winding.provesNoLoopBelow(complex, edgeGraph(complex, metric), new Quotient(annotate(complex, 1)), length);
  expect([9, 9.01].map((length) => proves(fromSimplices(torus(20, 9).cells), "hops", length))).toEqual([true, false]);
  expect(proves(fromSimplices(kleinBottle(7, 9).cells), "hops", 7.01)).toBe(false);
  let proofs = 0;
  for (let seed = 0; seed < 300; seed++) {
    const shape = randomComplex(seed, 1);
    const complex = fromSimplices(shape.cells, vertexData(shape));
    const { classes } = optimalBasis(complex, { objective: "length", metric: "euclidean" });
    if (classes.length === 0 || classes.length > 4) continue;
    expect(proves(complex, "euclidean", classes[0].size + 1e-6)).toBe(false);
    if (proves(complex, "euclidean", classes[0].size)) proofs++;
  }
  expect(proofs).toBeGreaterThan(50);
});

test("a symmetric torus is settled by winding, with exact sizes", () => {
  const proof = vi.spyOn(winding, "provesNoLoopBelow");
  expect(optimalBasis(fromSimplices(torus(151, 70).cells)).classes.map(({ size, volume }) => [size, volume])).toEqual([
    [35, 70],
    [75, 151],
  ]);
  expect(proof).toHaveReturnedWith(true);
});

test("the search within a band gives sizes that probing every centre confirms", () => {
  const search = vi.spyOn(band, "narrowed");
  for (let seed = 0; seed < 6; seed++) {
    const complex = roughTorus(44, 18, seed, 0.04 * seed);
    expect(verifyBasis(complex, optimalBasis(complex, { metric: "euclidean" }), { optimal: true })).toBeUndefined();
  }
  expect(search.mock.calls.length).toBeGreaterThan(3);
});

test("with a tolerance, each size and its lower bound bracket the optimum", () => {
  let inexact = 0;
  const expectBracket = (complex, options, optimum) => {
    for (const tolerance of [0.02, 0.3, 2]) {
      const basis = optimalBasis(complex, { ...options, tolerance });
      expect(verifyBasis(complex, basis)).toBeUndefined();
      basis.classes.forEach(({ size, lowerBound }, i) => {
        const chain = rounded([lowerBound, optimum[i], size, (1 + tolerance) * lowerBound]);
        expect(chain).toEqual(chain.toSorted((a, b) => a - b));
        if (chain[2] === chain[1]) return;
        inexact++;
        expect(basis.optimal).toBe(false);
      });
    }
  };
  for (let seed = 0; seed < 120; seed++) {
    const dimension = 1 + (seed % 2);
    const shape = randomComplex(seed, dimension, 14);
    const oracle = new Oracle(shape, dimension, euclidean(shape.points));
    if (oracle.generators.length < 9)
      expectBracket(fromSimplices(shape.cells, vertexData(shape)), { dimension, metric: "euclidean" }, oracle.greedy());
  }
  const complex = roughTorus(60, 25, 1, 0.05);
  for (const options of [{}, { dimension: 2 }, { objective: "length" }].flatMap((each) => [
    each,
    { ...each, metric: "euclidean" },
  ])) {
    expectBracket(
      complex,
      options,
      optimalBasis(complex, options).classes.map(({ size }) => size),
    );
  }
  expect(inexact).toBeGreaterThan(10);
});

test("cavities of a solid have sizes that probing every centre confirms", () => {
  const shape = solidWithCavities(
    [11, 10, 10],
    [
      [4, 5, 5, 2.4],
      [8.5, 3, 3, 1],
    ],
  );
  const complex = fromSimplices(shape.cells, vertexData(shape));
  expect(
    verifyBasis(complex, optimalBasis(complex, { dimension: 2, metric: "euclidean" }), { optimal: true }),
  ).toBeUndefined();
});

/** Makes every probe look slow, so that helpers start at once. */
function slowClock() {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
}

test.each([
  [1, "euclidean"],
  [2, "hops"],
])("threads give the same result in dimension %i under %s", (dimension, metric) => {
  const shape = dimension === 1 ? torus(60, 24) : solidWithCavities();
  // Without coordinates, a solid takes the general search, which is the one that has threads.
  const complex = fromSimplices(shape.cells, dimension === 1 ? vertexData(shape) : {});
  const alone = optimalBasis(complex, { dimension, metric });
  const jobs = [];
  const start = (job) => {
    const thread = nodeThreads().start(job);
    Atomics.wait(job.control, 0, 0);
    jobs.push(job);
    return thread;
  };
  slowClock();
  expect(optimalBasis(complex, { dimension, metric, threads: { count: 3, start } })).toEqual(alone);
  expect(jobs.map(({ vertices }) => vertices.some((v) => v > 0))).toEqual([true, true]);
});

test("a helper that dies gives an error, whether or not it can say so", () => {
  const complex = roughTorus(20, 10, 1, 0.01);
  const terminate = vi.fn();
  const run = (fate) => () =>
    optimalBasis(complex, { metric: "euclidean", threads: { count: 2, start: (job) => (fate(job), { terminate }) } });
  slowClock();
  expect(run(abandon)).toThrow("a worker thread died");
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  expect(run((job) => (job.control[0] = 2))).toThrow("a worker thread died");
  expect(terminate).toHaveBeenCalledTimes(2);
});

test.each([
  [1, 0.5],
  [2, 0.45],
])("threads give the same result on a mask in dimension %i", (dimension, level) => {
  const mask = maskOf(blurredNoise(1, [70, 24, 24], 1), (value) => value > level);
  const alone = maskBasis(mask, { dimension });
  const jobs = [];
  const start = (job) => {
    jobs.push(job);
    return nodeThreads().start(job);
  };
  // This thread dawdles after each of its items, so that the helpers get theirs however late they start.
  const onProgress = () => jobs.length > 0 && Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
  slowClock();
  expect(maskBasis(mask, { dimension, onProgress, threads: { count: 3, start } })).toEqual(alone);
  expect(jobs).toHaveLength(2);
});

test("the corridors of a round torus give sizes that probing every centre confirms", () => {
  const parts = vi.spyOn(corridors, "partsOf");
  for (const [around, across, roughness] of [
    [60, 24, 0],
    [70, 21, 0],
    [64, 30, 0.002],
    [90, 20, 0.01],
  ]) {
    const complex = roughTorus(around, across, 1, roughness);
    expect(verifyBasis(complex, optimalBasis(complex, { metric: "euclidean" }), { optimal: true })).toBeUndefined();
  }
  expect(parts.mock.calls.some(([wide]) => [...corridors.partsOf(wide)].length > 1)).toBe(true);
});

test("each vertex of a band is the centre of one part, where a small ball has its true radius", () => {
  const complex = roughTorus(150, 80, 2, 0.002);
  const graph = edgeGraph(complex, "euclidean");
  const quotient = new Quotient(annotate(complex, 1));
  const sources = coverEdges(complex, (edge) => quotient.vectorOf[edge] !== 0);
  const limit = 3.14;
  const whole = band.probeWithin({ graph }, quotient);
  const wide = new BandSearch(graph, quotient, () => {}).around(sources, 2 * limit + Math.max(...graph.lengths));
  const parts = [...corridors.partsOf(wide)];
  expect(parts.length).toBeGreaterThan(50);
  const centers = parts.flatMap((part) => Array.from(part.centers, (place) => part.vertices[place]));
  expect(centers.sort((a, b) => a - b)).toEqual([...wide.vertices]);
  for (const part of parts) {
    const probe = band.probeWithin(part, quotient);
    for (const place of part.centers.filter((_, i) => i % 9 === 0))
      expect(Math.min(limit, probe.run(place).radius)).toBe(Math.min(limit, whole.run(part.vertices[place]).radius));
  }
});

test("holes of one size do not each search a band", () => {
  const search = vi.spyOn(band, "narrowed");
  const shape = perforatedPlate(7);
  const complex = fromSimplices(shape.cells, vertexData(shape));
  const basis = optimalBasis(complex, { metric: "euclidean" });
  expect(new Set(rounded(basis.classes.map(({ size }) => size))).size).toBe(1);
  expect(verifyBasis(complex, basis, { optimal: true })).toBeUndefined();
  expect(search.mock.calls.length).toBeLessThan(20);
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
  for (const shape of [spiked, coarse]) {
    const complex = fromSimplices(shape.cells, vertexData(shape));
    expect(verifyBasis(complex, optimalBasis(complex, { metric: "euclidean" }), { optimal: true })).toBeUndefined();
  }
  const longest = closing.mock.results.map(({ value }) => value);
  expect([longest[0] < 0.7, longest.some((length) => length > 1 && length < 2)]).toEqual([true, true]);
});

test("a network whose vectors fill in gets a basis that probing every centre confirms", () => {
  const dense = vi.spyOn(DenseStore.prototype, "divide");
  const random = seeded(1);
  const stubs = Array.from({ length: 3 * 1600 }, (_, i) => [random(), i % 1600]).sort((a, b) => a[0] - b[0]);
  const graph = fromSimplices(stubs.flatMap(([, u], i) => (i % 2 ? [[u, stubs[i - 1][1]]] : [])));
  expect(verifyBasis(graph, optimalBasis(graph, { objective: "length" }), { optimal: true })).toBeUndefined();
  expect(dense.mock.calls.length).toBeGreaterThan(20);
});
