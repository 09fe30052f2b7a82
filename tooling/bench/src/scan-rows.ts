// Real scans with uneven voxels, and maps of many labels.
import type { BasisResult, BettiResult, ComparisonResult } from "@hq/io";
import { deepStrictEqual, ok } from "node:assert";
import { sizesSumTo } from "./checks.js";
import type { Contest, Row } from "./contest.js";
import { brain } from "./inputs.js";
import { runHq, runHqText, runPython, scratchFile, type Run } from "./run.js";

const SCANS = [
  { name: "vessels", file: "CT_AVM.nii.gz", level: "120", optimum: 3972.179834 },
  { name: "skull CT", file: "CT_pitch.nii.gz", level: "200", optimum: 1574.181456 },
];

function againstHops(
  plain: string[],
  flags: string[],
  check: (result: BasisResult) => void,
): Contest<BasisResult, BasisResult> {
  return { ours: () => runHq("basis", ...plain, ...flags), theirs: () => runHq("basis", ...plain), check };
}

const hasWidths = ({ classes }: BasisResult): void =>
  ok(
    classes.every(({ width, girth }) => width! >= 0 && girth! > 0),
    "a loop lacks its width",
  );

function eachLabel(file: string): Contest<BettiResult[], number[][]> {
  return {
    ours() {
      const run = runHqText("betti", file, "--each-label", "--json");
      return {
        ...run,
        answer: run.answer
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line) as BettiResult),
      };
    },
    theirs: () => runPython("label_counts", file),
    check: (ours, theirs) =>
      deepStrictEqual(
        ours.map(({ betti }) => betti.slice(0, 3)),
        theirs,
      ),
  };
}

/** The peer measures the truth, the guess and their union. */
function comparison(): Contest<ComparisonResult, BasisResult[]> {
  const files = runPython<string[]>("write_pair", brain("ch2bet"), scratchFile("pair")).answer;
  return {
    ours: () => runHq("compare", files[0], files[1]),
    theirs(): Run<BasisResult[]> {
      const runs = files.map((file) => runHq<BasisResult>("basis", file, "--dim", "1,2"));
      return {
        seconds: runs.reduce((sum, { seconds }) => sum + seconds, 0),
        megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
        answer: runs.map(({ answer }) => answer),
      };
    },
    check({ holes }, [truth, guess]) {
      for (const d of [0, 1, 2]) {
        const count = (which: string): number =>
          holes.filter(({ dimension, kind }) => dimension === d && kind === which).length;
        deepStrictEqual(truth.betti[d] - count("missed"), guess.betti[d] - count("spurious"));
      }
    },
  };
}

// prettier-ignore
export const scanRows: Row[] = [
  ...SCANS.flatMap(({ name, file, level, optimum }): Row[] => {
    const row = (work: string, ratio: number, flags: string[], check: (result: BasisResult) => void): Row => ({
      name: `${name}: ${work}`, peer: "hq, hops", ratio, file, prepare: (path) => againstHops([path, "--level", level], flags, check),
    });
    return [
      row("exact euclidean", 5, ["--metric", "euclidean"], sizesSumTo(optimum)),
      row("tolerance 0.02", 3, ["--metric", "euclidean", "--tolerance", "0.02"], sizesSumTo(optimum, 0.02)),
      row("widths", 3, ["--width"], hasWidths),
    ];
  }),
  { name: "atlas: count each of 48 labels", peer: "SciPy, scikit-image", ratio: 1, prepare: () => eachLabel(brain("HarvardOxford-cort-maxprob-thr0-1mm")) },
  { name: "compare two brain masks", peer: "hq, three bases", ratio: 2, prepare: comparison },
];
