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

/** `flags` pick the mask, and `goal` the holes to remove. */
function mask(
  file: string,
  flags: string[],
  goal: ["--below" | "--genus", number],
): Contest<RepairResult, BasisResult> {
  const output = scratchFile("repaired.nii.gz");
  const ours = (): ReturnType<typeof runHq<RepairResult>> =>
    runHq("repair", file, ...flags, goal[0], String(goal[1]), "-o", output);
  const { added, removed } = ours().answer;
  return {
    ours,
    theirs: () => runHq("basis", file, ...flags, "--dim", "1,2"),
    remark: `${added + removed} voxels changed`,
    check({ after }, { classes, betti }) {
      const large = (d: number): number =>
        classes.filter(({ dimension, size }) => dimension === d && size >= goal[1]).length;
      deepStrictEqual(after.betti.slice(1, 3), goal[0] === "--below" ? [large(1), large(2)] : [goal[1], 0]);
      ok(after.betti[0] <= betti[0], "a piece was split");
    },
  };
}

const maskRow = (name: string, prepare: Row["prepare"], file?: string): Row => ({
  name: `repair, ${name}`,
  peer: "hq basis --dim 1,2",
  ratio: 3,
  memoryRatio: 2,
  file,
  prepare,
});

export const repairRows: Row[] = [
  { name: "repair, dragon to genus 1", peer: "hq basis", ratio: 4, prepare: () => surface(dragon(), 1, ["--weld"]) },
  {
    name: "repair, brain surface to genus 0",
    peer: "hq basis",
    ratio: 4,
    prepare: () => surface(brainSurface(), 0, []),
  },
  maskRow("brain mask to genus 0", () => mask(brain("ch2bet"), ["--level", "100"], ["--genus", 0])),
  maskRow("brain mask below 8", () => mask(brain("ch2bet"), ["--level", "100"], ["--below", 8])),
  maskRow("vessels below 8", (path) => mask(path, ["--level", "120"], ["--below", 8]), "CT_AVM.nii.gz"),
  maskRow(
    "skull below 10, by faces",
    (path) => mask(path, ["--level", "200", "--connectivity", "face"], ["--below", 10]),
    "CT_pitch.nii.gz",
  ),
];
