import type { BasisResult, PersistenceResult } from "@hq/io";
import { deepStrictEqual, ok } from "node:assert";
import { existsSync } from "node:fs";
import type { Contest, Row } from "./contest.js";
import { runHq, runHqText, runPython, scratchFile } from "./run.js";

/** From Debian's pymol-data. */
const PROTEIN = "/usr/share/pymol/data/demo/1tii.pdb";
const ALPHA = ["--alpha", "--dim", "2"];

function torusCloud(count: number): string {
  const path = scratchFile(`torus-${count}.npy`);
  if (!existsSync(path)) runPython("write_torus_cloud", path, String(count));
  return path;
}

function barcodes(file: string, ...flags: string[]): Contest<PersistenceResult, number[][]> {
  return {
    ours: () => runHq("persistence", file, ...ALPHA, ...flags),
    theirs: () => runPython("gudhi_alpha", file),
    check: ({ bars }, theirs) =>
      theirs.forEach(([count, sum], d) => {
        const lengths = bars
          .filter(({ dimension }) => dimension === d)
          .map(({ birth, death }) => (death ?? Infinity) - birth);
        const own = lengths.filter(Number.isFinite).reduce((a, b) => a + b);
        ok(
          Math.abs(lengths.filter((length) => length > 1e-7).length - count) <= 1e-4 * count,
          `dimension ${d} has other bars`,
        );
        ok(Math.abs(own - sum) < 1e-6 * sum, `the bars of dimension ${d} sum to ${own}, not ${sum}`);
      }),
  };
}

/** Both print the table, since the JSON of five million bars is longer than a string can be. */
function tenTimes(): Contest<string, string> {
  const [large, small] = [torusCloud(1e6), torusCloud(1e5)];
  return {
    ours: () => runHqText("persistence", large, ...ALPHA),
    theirs: () => runHqText("persistence", small, ...ALPHA),
    check: (table) =>
      ok(table.includes("Dimension 0: 1000000 bars") && table.includes("Dimension 2"), "bars are missing"),
  };
}

function chosenScale(): Contest<BasisResult, number[][]> {
  const file = torusCloud(1e5);
  return {
    ours: () => runHq("basis", file),
    theirs: () => runPython("gudhi_alpha", file),
    check: ({ classes }) => deepStrictEqual(classes.length, 2),
  };
}

function proteinBasis(): Contest<BasisResult, PersistenceResult> {
  return {
    ours: () => runHq("basis", PROTEIN),
    theirs: () => runHq("persistence", PROTEIN, ...ALPHA),
    // Each of its five B chains has one disulfide bridge.
    check: ({ classes }) => deepStrictEqual(classes.length, 5),
  };
}

// prettier-ignore
export const cloudRows: Row[] = [
  { name: "alpha barcode, 100,000 points", peer: "GUDHI alpha", ratio: 0.25, megabytes: 600, prepare: () => barcodes(torusCloud(1e5)) },
  { name: "alpha barcode, a million points", peer: "hq, 100,000", ratio: 13, megabytes: 5000, isLong: true, prepare: tenTimes },
  { name: "basis of 100,000 points, no flags", peer: "GUDHI alpha", ratio: 1, prepare: chosenScale },
  { name: "protein 1tii, alpha with five cycles", peer: "GUDHI alpha", ratio: 2, prepare: () => barcodes(PROTEIN, "--cycles", "5") },
  { name: "protein 1tii, basis with no flags", peer: "hq, alpha barcode", ratio: 3, prepare: proteinBasis },
];
