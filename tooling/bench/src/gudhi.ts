import { readComplex, type BasisResult } from "@hq/io";
import { deepStrictEqual } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import type { Contest } from "./contest.js";
import { runHq, runPython, scratchFile } from "./run.js";

export function checkBetti({ betti, dimensions, classes }: BasisResult, theirs: readonly number[]): void {
  deepStrictEqual(
    betti,
    betti.map((_, d) => theirs[d] ?? 0),
    "the Betti numbers differ",
  );
  deepStrictEqual(
    classes.length,
    dimensions.reduce((sum, d) => sum + theirs[d], 0),
    "the basis is incomplete",
  );
}

/** `hq basis`, whole process, against GUDHI building the same complex from arrays and counting its holes. */
export async function againstGudhi(
  file: string,
  flags: string[],
  check?: (result: BasisResult) => void,
): Promise<Contest<BasisResult, number[]>> {
  const { cells } = await readComplex(readFileSync(file), { name: file });
  const arrays = scratchFile("cells.bin");
  writeFileSync(arrays, cells.at(-1)!.vertices.items);
  const shape = [String(cells.length), String(cells[0].count)];
  return {
    ours: () => runHq("basis", file, ...flags),
    theirs: () => runPython("gudhi_simplices", arrays, ...shape),
    check(ours, theirs) {
      checkBetti(ours, theirs);
      check?.(ours);
    },
  };
}
