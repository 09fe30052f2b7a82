import { fromSimplices, maskOf } from "@hq/complex";
import { edgeGraph } from "@hq/complex/internal";
import { annotate } from "@hq/persistence";
import {
  blurredNoise,
  euclidean,
  kleinBottle,
  Oracle,
  randomComplex,
  rounded,
  seeded,
  solidWithCavities,
  torus,
  vertexData,
} from "@hq/testkit";
import { afterEach, expect, test, vi } from "vitest";
import { nodeThreads } from "../dist/node.js";

import { Quotient } from "../src/fast/quotient.js";
import { DenseStore } from "../src/fast/vector-stores.js";
import * as winding from "../src/fast/winding.js";
import { maskBasis, optimalBasis, verifyBasis } from "../src/index.js";
import { abandon, WorkQueue } from "../src/threads/work-queue.js";

import { roughTorus } from "./shapes.js";

afterEach(() => vi.restoreAllMocks());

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

test("a helper that dies gives an error, whether or not it can say so", () => {
  const mask = maskOf(blurredNoise(1, [70, 24, 24], 1), (value) => value > 0.5);
  const terminate = vi.fn();
  const claimOne = ({ control }) => control[2]++;
  const run = (fate) => () => maskBasis(mask, { threads: { count: 2, start: (job) => (fate(job), { terminate }) } });
  slowClock();
  expect(run((job) => (claimOne(job), abandon(job)))).toThrow("a worker thread died");
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  expect(run(claimOne)).toThrow("a worker thread died");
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

test.each([0, 0.002])("threads give the same result on a mesh with lengths, under a tolerance of %d", (tolerance) => {
  const complex = roughTorus(120, 70, 1, 0.01);
  const alone = optimalBasis(complex, { metric: "euclidean", tolerance });
  const jobs = [];
  const start = (job) => {
    jobs.push(job);
    return nodeThreads().start(job);
  };
  // The first time, this thread waits until the helper has done an item.
  let helped = 0;
  const onProgress = () => {
    if (jobs.length === 0 || helped > 0) return;
    const [, published, claimed, finished] = jobs[0].control;
    if (claimed === published) return;
    Atomics.wait(jobs[0].control, 3, finished, 10_000);
    helped = jobs[0].control[3] - finished;
  };
  slowClock();
  const threads = { count: 2, start };
  expect(optimalBasis(complex, { metric: "euclidean", tolerance, onProgress, threads })).toEqual(alone);
  expect(helped).toBeGreaterThan(0);
});

test("helpers start within a batch, and later where there is more to copy for them", () => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const itemsBeforeStart = (megabytes) => {
    const starts = [];
    const start = () => (starts.push(now / 100), { terminate() {} });
    const data = { links: [new Uint8Array(megabytes * 2 ** 20)] };
    now = 0;
    new WorkQueue(() => (now += 100), data, { count: 2, start }, vi.fn()).run(Array.from({ length: 20 }, () => [0]));
    return starts;
  };
  expect([itemsBeforeStart(1), itemsBeforeStart(50)]).toEqual([[4], [12]]);
});

test("a network whose vectors fill in gets a basis that probing every centre confirms", () => {
  const dense = vi.spyOn(DenseStore.prototype, "divide");
  const random = seeded(1);
  const stubs = Array.from({ length: 3 * 1600 }, (_, i) => [random(), i % 1600]).sort((a, b) => a[0] - b[0]);
  const graph = fromSimplices(stubs.flatMap(([, u], i) => (i % 2 ? [[u, stubs[i - 1][1]]] : [])));
  expect(verifyBasis(graph, optimalBasis(graph, { objective: "length" }), { optimal: true })).toBeUndefined();
  expect(dense.mock.calls.length).toBeGreaterThan(20);
});
