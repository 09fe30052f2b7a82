import { readComplex, type BasisResult, type PersistenceResult } from "@hq/io";
import { DenseMatrix, rank } from "@hq/z2-linalg";
import { deepStrictEqual, ok } from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import type { Contest } from "./contest.js";
import { written } from "./inputs.js";
import { benchFile, runHq, runProcess, runPython, runSelfTimed, scratchFile } from "./run.js";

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

export function againstGudhiCubes(file: string, level: string, dimension: string): Contest<BasisResult, number[]> {
  return {
    ours: () => runHq("basis", file, "--level", level, "--dim", dimension),
    theirs: () => runPython("gudhi_cubes", file, level),
    check: checkBetti,
  };
}

/** Two files of a surface's bare coordinates and corners. */
export async function arraysOf(file: string): Promise<string[]> {
  const { points, cells } = await readComplex(readFileSync(file), { name: file });
  return [points!.values, cells[2].vertices.items].map((array, i) =>
    written(`${basename(file)}.${i}.bin`, () => array),
  );
}

export async function againstGmsh(file: string): Promise<Contest<BasisResult, number>> {
  const arrays = await arraysOf(file);
  return {
    ours: () => runHq("basis", file),
    theirs: () => runPython("gmsh_homology", ...arrays),
    check: ({ classes }, count) => deepStrictEqual(classes.length, count),
  };
}

export function againstIgraph(file: string): Contest<BasisResult, number[]> {
  return {
    ours: () => runHq("basis", file, "--objective", "length"),
    theirs: () => runPython("igraph_cycles", file),
    check: ({ classes }, lengths) =>
      deepStrictEqual(
        classes.map(({ size }) => size),
        lengths,
      ),
  };
}

/** Ripser computes in single precision and prints six digits, so bars that short may differ. */
export function againstRipser(file: string, format: string, dimension: number): Contest<PersistenceResult, string> {
  const flags = [file, "--format", format, "--dim", String(dimension)];
  return {
    ours: () => runHq("persistence", ...flags),
    theirs: () => runProcess("ripser", flags),
    check({ bars, dimensions }, text) {
      const sections = text.split(/persistence intervals in dim \d+:/).slice(1);
      for (const d of dimensions) {
        const theirs = Array.from(sections[d].matchAll(/\[(.*),(.*)\)/g), ([, birth, death]) => [
          Number(birth),
          Number(death.trim() || Infinity),
        ]);
        const ours = bars.filter((bar) => bar.dimension === d).map(({ birth, death }) => [birth, death ?? Infinity]);
        const scale = Math.max(0, ...ours.flat().filter(Number.isFinite));
        const agree = (a: number, b: number): boolean => a === b || Math.abs(a - b) < 1e-5 * scale;
        const covers = (some: number[][], others: number[][]): boolean =>
          some.every(
            ([birth, death]) =>
              agree(birth, death) || others.some((bar) => agree(birth, bar[0]) && agree(death, bar[1])),
          );
        ok(covers(ours, theirs) && covers(theirs, ours), `the bars of dimension ${d} differ`);
      }
    },
  };
}

function invertibleMatrix(size: number): DenseMatrix {
  for (let seed = 1; ; seed++) {
    const matrix = DenseMatrix.random(size, size, { seed });
    if (rank(matrix) === size) return matrix;
  }
}

export function againstM4ri(work: "rank" | "product" | "inverse", size: number): Contest<number, number> {
  const program = scratchFile("m4ri");
  runProcess("cc", ["-O2", benchFile("peers/m4ri.c"), "-o", program, "-lm4ri", "-lm"]);
  const args = [
    work,
    String(size),
    written("invertible.bin", () => invertibleMatrix(size).words),
    written("matrix.bin", () => DenseMatrix.random(size, size).words),
  ];
  return {
    ours: () => runSelfTimed(process.execPath, benchFile("dist/dense-process.js"), ...args),
    theirs: () => runSelfTimed(program, ...args),
    check: deepStrictEqual,
  };
}
