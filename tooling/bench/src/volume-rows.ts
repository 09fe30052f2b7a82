import type { BasisResult, BettiResult, PersistenceResult } from "@hq/io";
import { deepStrictEqual, ok } from "node:assert";
import { sizesSumTo } from "./checks.js";
import type { Contest, Row } from "./contest.js";
import { brain, noise, noiseOfShape } from "./inputs.js";
import { againstGudhiCubes, checkBetti } from "./peers.js";
import { runHq, runPython } from "./run.js";

const foam = (side: number): string => noise(side, 3, 0.5);
const BRAIN_LEVEL = "100";
const UNEVEN = ["--spacing", "1,1,2.5", "--metric", "euclidean"];

function counting(file: string): Contest<BettiResult, number[]> {
  return {
    ours: () => runHq("betti", file),
    theirs: () => runPython("skimage_counts", file, "1"),
    check: ({ betti }, theirs) => deepStrictEqual(betti, [...theirs, 0]),
  };
}

function brainBasis(dimension: string, optimum: number): Contest<BasisResult, number[]> {
  return {
    ours: () => runHq("basis", brain("ch2bet"), "--level", BRAIN_LEVEL, "--dim", dimension),
    theirs: () => runPython("skimage_counts", brain("ch2bet"), BRAIN_LEVEL),
    check(ours, theirs) {
      checkBetti(ours, theirs);
      sizesSumTo(optimum)(ours);
    },
  };
}

/** `hq basis` on a harder input against `hq basis` on an easier one. scikit-image checks the counts of the harder. */
function againstEasier(
  [file, level, ...flags]: string[],
  [easierFile, easierLevel, ...easierFlags]: string[],
  optimum?: number,
): Contest<BasisResult, BasisResult> {
  const betti = runPython<number[]>("skimage_counts", file, level).answer;
  return {
    ours: () => runHq("basis", file, "--level", level, ...flags),
    theirs: () => runHq("basis", easierFile, "--level", easierLevel, ...easierFlags),
    check(ours) {
      checkBetti(ours, betti);
      if (optimum !== undefined) sizesSumTo(optimum)(ours);
    },
  };
}

const ch2bet = (dimension: string): string[] => [brain("ch2bet"), BRAIN_LEVEL, "--dim", dimension];
const ch2better = (dimension: string): string[] => [brain("ch2better"), BRAIN_LEVEL, "--dim", dimension];

function barcodes(file: string, top: number): Contest<PersistenceResult, (number | null)[][][]> {
  return {
    ours: () => runHq("persistence", file, "--format", "image", "--dim", String(top)),
    theirs: () => runPython("gudhi_barcode", file),
    check: ({ bars }, theirs) =>
      deepStrictEqual(
        bars.map(({ dimension, birth, death }) => String([dimension, birth, death])).sort(),
        theirs.flatMap((own, dimension) => own.map((bar) => String([dimension, ...bar]))).sort(),
      ),
  };
}

function cycles(file: string): Contest<PersistenceResult, PersistenceResult> {
  return {
    ours: () => runHq("persistence", file, "--dim", "2", "--cycles", "5"),
    theirs: () => runHq("persistence", file, "--dim", "2"),
    check({ bars }, plain) {
      deepStrictEqual([bars.length, bars.filter(({ cycle }) => cycle).length], [plain.bars.length, 5]);
      for (const { cycle = [], dimension } of bars) ok(isClosed(cycle, dimension), "a cycle is not closed");
    },
  };
}

/** Whether each end of some edges, or each side of some polygons, is there an even number of times. */
function isClosed(cells: NonNullable<PersistenceResult["bars"][number]["cycle"]>, dimension: number): boolean {
  const open = new Set<string>();
  for (const cell of cells) {
    const faces = cell.map((v, i) => String(dimension === 1 ? v : [v, cell.at(i - 1)].sort()));
    for (const face of faces) if (!open.delete(face)) open.add(face);
  }
  return open.size === 0;
}

// prettier-ignore
export const volumeRows: Row[] = [
  { name: "volume: count, foam 256³", peer: "scikit-image", ratio: 1, megabytes: 250, prepare: () => counting(foam(256)) },
  { name: "volume: count, foam 1024³", peer: "scikit-image", megabytes: 3000, isLong: true, prepare: () => counting(foam(1024)) },
  { name: "volume: loops, foam 128³", peer: "GUDHI cubical", ratio: 0.5, megabytes: 500, prepare: () => againstGudhiCubes(foam(128), "1", "1") },
  { name: "volume: loops, foam 256³", peer: "hq, foam 128³", ratio: 12, megabytes: 2500, prepare: () => againstEasier([foam(256), "1"], [foam(128), "1"]) },
  { name: "volume: cavities, casting 128³", peer: "GUDHI cubical", ratio: 0.5, megabytes: 500, prepare: () => againstGudhiCubes(noise(128, 3, 0.93), "1", "2") },
  { name: "picture: loops, mask 2048²", peer: "GUDHI cubical", ratio: 0.5, prepare: () => againstGudhiCubes(noise(2048, 2, 0.5), "1", "1") },
  { name: "picture: long loops, mask 2000×2100", peer: "GUDHI cubical", ratio: 0.2, prepare: () => againstGudhiCubes(noiseOfShape([2000, 2100], 0.6), "1", "1") },
  { name: "brain: loops", peer: "scikit-image", ratio: 4, prepare: () => brainBasis("1", 1489) },
  { name: "brain: cavities", peer: "scikit-image", ratio: 4, prepare: () => brainBasis("2", 451) },
  { name: "brain: loops, spacing 1,1,2.5", peer: "hq, hops", ratio: 5, prepare: () => againstEasier([...ch2bet("1"), ...UNEVEN], ch2bet("1")) },
  { name: "brain: cavities, spacing 1,1,2.5", peer: "hq, hops", ratio: 5, prepare: () => againstEasier([...ch2bet("2"), ...UNEVEN], ch2bet("2")) },
  { name: "finer brain: loops", peer: "hq, brain", ratio: 10, megabytes: 1500, prepare: () => againstEasier(ch2better("1"), ch2bet("1"), 3045) },
  { name: "finer brain: cavities", peer: "hq, brain", ratio: 10, megabytes: 1500, prepare: () => againstEasier(ch2better("2"), ch2bet("2")) },
  { name: "volume: barcode, grey 128³", peer: "GUDHI cubical", ratio: 0.2, prepare: () => barcodes(noise(128, 3, "grey"), 2) },
  { name: "picture: barcode, grey 2048²", peer: "GUDHI cubical", ratio: 0.1, prepare: () => barcodes(noise(2048, 2, "grey"), 1) },
  { name: "volume: five cycles, grey 128³", peer: "hq, barcode", ratio: 3, prepare: () => cycles(noise(128, 3, "grey")) },
];
