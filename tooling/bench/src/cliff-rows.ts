// Ordinary inputs that could be far slower than their neighbours, each against such a neighbour.
import type { BasisResult } from "@hq/io";
import { offText, perforatedPlate, pipe, torus, type Shape } from "@hq/testkit";
import { deepStrictEqual } from "node:assert";
import { sizesSumTo } from "./checks.js";
import type { Contest, Row } from "./contest.js";
import { dragon, largeTorus, noise, written } from "./inputs.js";
import { cubicGraph, roadNetwork } from "./networks.js";
import { benchFile, runHq, runHqText, runSelfTimed } from "./run.js";

const EUCLIDEAN = ["--metric", "euclidean"];

function againstHops(name: string, shape: Required<Shape>, sizeSum: number): Contest<BasisResult, BasisResult> {
  const file = written(name, () => offText(shape));
  return {
    ours: () => runHq("basis", file, ...EUCLIDEAN),
    theirs: () => runHq("basis", file),
    check: sizesSumTo(sizeSum),
  };
}

function longTriangle(): Contest<BasisResult, BasisResult> {
  const { points, cells } = torus(300, 120);
  const plain = written("plain.off", () => offText({ points, cells }));
  const spiked = written("spiked.off", () =>
    offText({ points: [...points, [6, 0, 0]], cells: [...cells, [0, 1, points.length]] }),
  );
  const flags = [...EUCLIDEAN, "--tolerance", "0.02"];
  return {
    ours: () => runHq("basis", spiked, ...flags),
    theirs: () => runHq("basis", plain, ...flags),
    check: (ours, theirs) => sizesSumTo(theirs.classes[0].lowerBound + theirs.classes[1].lowerBound, 0.045)(ours),
  };
}

/** The table must list as many loops as the Betti number says. */
function networks(large: string, small: string): Contest<string, string> {
  const run = (file: string): ReturnType<typeof runHqText> => runHqText("basis", file, "--objective", "length");
  return {
    ours: () => run(large),
    theirs: () => run(small),
    check: (table) =>
      deepStrictEqual(/Dimension 1: ([\d,]+) loops/.exec(table)?.[1], /, ([\d,]+) loops\)/.exec(table)![1]),
  };
}

function oneThread(...args: string[]): Contest<BasisResult, BasisResult> {
  return {
    ours: () => runHq("basis", ...args),
    theirs: () => runHq("basis", ...args, "--threads", "1"),
    check: deepStrictEqual,
  };
}

function parityChecks(work: string): Contest<number, number> {
  const run = (kind: string): ReturnType<typeof runSelfTimed<number>> =>
    runSelfTimed(process.execPath, benchFile("dist/sparse-process.js"), work, kind);
  return { ours: () => run("sparse"), theirs: () => run("dense"), check: deepStrictEqual };
}

// prettier-ignore
export const cliffRows: Row[] = [
  { name: "torus 250×100, exact euclidean", peer: "hq, hops", ratio: 8, prepare: () => againstHops("round.off", torus(250, 100), 9.42409574306) },
  { name: "plate with 900 equal holes, exact euclidean", peer: "hq, hops", ratio: 8, prepare: () => againstHops("plate.off", perforatedPlate(30), 900 * 8) },
  { name: "cylinder 200×200, exact euclidean", peer: "hq, hops", ratio: 8, prepare: () => againstHops("cylinder.off", pipe(200, 200, 0.03), 3.141463714) },
  { name: "pipe of 10,000 long triangles, exact euclidean", peer: "hq, hops", ratio: 8, prepare: () => againstHops("pipe.off", pipe(5000, 2, 2), 3.141592615) },
  { name: "torus with a long triangle, tolerance 0.02", peer: "hq, without it", ratio: 2, prepare: longTriangle },
  { name: "cubic graph, 10,000 vertices", peer: "hq, 5,000", ratio: 5, megabytes: 300, prepare: () => networks(cubicGraph(10_000), cubicGraph(5000)) },
  { name: "roads, a million vertices", peer: "hq, 200,000", ratio: 6, megabytes: 1500, isLong: true, prepare: () => networks(roadNetwork(1e6), roadNetwork(2e5)) },
  { name: "dragon, euclidean, all threads", peer: "hq, one thread", ratio: 0.75, prepare: () => oneThread(dragon(), ...EUCLIDEAN) },
  { name: "torus 800×312, exact euclidean, all threads", peer: "hq, one thread", ratio: 0.75, isLong: true, prepare: () => oneThread(largeTorus(), ...EUCLIDEAN) },
  { name: "foam 256³, all threads", peer: "hq, one thread", ratio: 0.625, isLong: true, prepare: () => oneThread(noise(256, 3, 0.5)) },
  { name: "sparse rank, 5,000×10,000", peer: "its dense copy", ratio: 1, prepare: () => parityChecks("rank") },
  { name: "sparse kernel, 5,000×10,000", peer: "its dense copy", ratio: 1, prepare: () => parityChecks("kernel") },
];
