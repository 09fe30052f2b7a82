import { readComplex, type BasisResult, type RepairResult } from "@hq/io";
import { deepStrictEqual, ok } from "node:assert";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { Contest, Row } from "./contest.js";
import { brain, dragon } from "./inputs.js";
import { benchFile, runHq, runProcess, runPython, scratchFile } from "./run.js";

/** What CGAL finds in a mesh: the pairs of faces that cross, and the faces that no oriented manifold could take. */
async function byCgal(file: string, weld?: number): Promise<{ crossings: number; refused: number }> {
  const program = scratchFile("crossings");
  if (!existsSync(program))
    runProcess("c++", ["-O1", "-o", program, benchFile("peers/crossings.cpp"), "-lgmp", "-lmpfr"]);
  const { points, cells } = await readComplex(readFileSync(file), { name: file, weld });
  const arrays = [points!.values, cells[2].vertices.items].map((array, i) => {
    writeFileSync(scratchFile(`mesh-${i}.bin`), array);
    return scratchFile(`mesh-${i}.bin`);
  });
  return JSON.parse(runProcess(program, arrays).answer) as { crossings: number; refused: number };
}

async function surface(file: string, genus: number, weld: string[]): Promise<Contest<RepairResult, BasisResult>> {
  const output = scratchFile("repaired.ply");
  const ours = (): ReturnType<typeof runHq<RepairResult>> =>
    runHq("repair", file, "--genus", String(genus), "--largest", "-o", output, ...weld);
  ours();
  const [before, after] = [await byCgal(file, 0), await byCgal(output, 0)];
  return {
    ours,
    theirs: () => runHq("basis", file),
    remark: `crossings by CGAL: ${before.crossings} before, ${after.crossings} after`,
    check({ after: counts, removed, total }) {
      deepStrictEqual([counts.betti, after.refused], [[1, 2 * genus, 1], 0]);
      ok(removed < 0.02 * total, `${removed} faces were removed`);
    },
  };
}

function brainSurface(): string {
  const path = scratchFile("brain.ply");
  runPython("write_isosurface", brain("ch2bet"), "99.5", path);
  return path;
}

function mask(): Contest<RepairResult, BasisResult> {
  const output = scratchFile("repaired.nii.gz");
  const ours = (): ReturnType<typeof runHq<RepairResult>> =>
    runHq("repair", brain("ch2bet"), "--level", "100", "--genus", "0", "--largest", "-o", output);
  const { added, removed } = ours().answer;
  return {
    ours,
    theirs: () => runHq("basis", brain("ch2bet"), "--level", "100"),
    remark: `${added + removed} voxels changed`,
    check() {
      deepStrictEqual(runPython("skimage_counts", output, "1").answer, [1, 0, 0]);
      ok(added + removed <= 2100, `${added + removed} voxels were changed`);
    },
  };
}

export const repairRows: Row[] = [
  { name: "repair, dragon to genus 1", peer: "hq basis", ratio: 4, prepare: () => surface(dragon(), 1, ["--weld"]) },
  {
    name: "repair, brain surface to genus 0",
    peer: "hq basis",
    ratio: 4,
    prepare: () => surface(brainSurface(), 0, []),
  },
  { name: "repair, brain mask to genus 0", peer: "hq basis", prepare: mask },
];
