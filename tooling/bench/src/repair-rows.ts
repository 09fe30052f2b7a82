import type { BasisResult, RepairResult } from "@hq/io";
import { deepStrictEqual, ok } from "node:assert";
import { byCgal, damageByCgal } from "./cgal.js";
import type { Contest, Row } from "./contest.js";
import { assembly, brain, dragon } from "./inputs.js";
import { runHq, runPython, scratchFile } from "./run.js";

async function surface(file: string, genus: number, flags: string[]): Promise<Contest<RepairResult, BasisResult>> {
  const output = scratchFile("repaired.ply");
  const ours = (): ReturnType<typeof runHq<RepairResult>> =>
    runHq("repair", file, "--genus", String(genus), "--largest", "-o", output, ...flags);
  ours();
  const [before, after] = [await byCgal(file), await byCgal(output)];
  return {
    ours,
    theirs: () => runHq("basis", file),
    remark: `crossings by CGAL: ${before.crossings} before, ${after.crossings} after`,
    check({ after: counts, removed, total }) {
      deepStrictEqual([counts.betti, after.refused], [[1, 2 * genus, 1], 0]);
      ok(after.crossings <= (flags.includes("--solid") ? 0 : before.crossings), "faces cross");
      ok(removed < 0.02 * total, `${removed} faces were removed`);
    },
  };
}

async function union(file: string): Promise<Contest<RepairResult, BasisResult>> {
  const output = scratchFile("united.stl");
  const ours = (): ReturnType<typeof runHq<RepairResult>> => runHq("repair", file, "--solid", "-o", output);
  ours();
  const [before, after, damage] = [await byCgal(file), await byCgal(output), await damageByCgal(file, output)];
  return {
    ours,
    theirs: () => runHq("basis", file),
    remark: `crossings by CGAL: ${before.crossings} before, ${after.crossings} after`,
    check: ({ remaining }) =>
      deepStrictEqual(
        [remaining, after.crossings, after.refused, after.isClosed, damage.lost],
        [undefined, 0, 0, true, 0],
      ),
  };
}

function brainSurface(): string {
  const path = scratchFile("brain.ply");
  runPython("write_isosurface", brain("ch2bet"), "99.5", path);
  return path;
}

/** The share of the unwanted loops that may stay. */
const MOST_REMAINING = 0.02;

/** `flags` pick the mask, and `goal` the holes to remove. */
function mask(
  file: string,
  flags: string[],
  goal: ["--below" | "--genus", number],
): Contest<RepairResult, BasisResult> {
  const output = scratchFile("repaired.nii.gz");
  const ours = (): ReturnType<typeof runHq<RepairResult>> =>
    runHq("repair", file, ...flags, goal[0], String(goal[1]), "-o", output);
  const { added, removed, changes, remaining = [] } = ours().answer;
  return {
    ours,
    theirs: () => runHq("basis", file, ...flags, "--dim", "1,2"),
    remark: `${added + removed} voxels changed, ${changes.length} holes gone, ${remaining.length} left`,
    check({ after, remaining = [] }, { classes, betti }) {
      const left = (kind: string): number => remaining.filter((defect) => defect.kind === kind).length;
      const large = (d: number): number =>
        classes.filter(({ dimension, size }) => dimension === d && size >= goal[1]).length;
      const [loops, cavities] = goal[0] === "--below" ? [large(1), large(2)] : [goal[1], 0];
      deepStrictEqual(after.betti.slice(1, 3), [loops + left("handle"), cavities + left("cavity")]);
      ok(left("handle") <= MOST_REMAINING * (betti[1] - loops), "too many small loops remain");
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
  {
    name: "repair, dragon to a solid",
    peer: "hq basis",
    ratio: 5,
    prepare: () => surface(dragon(), 1, ["--weld", "--solid"]),
  },
  {
    name: "repair, brain surface to a solid",
    peer: "hq basis",
    ratio: 5,
    prepare: () => surface(brainSurface(), 0, ["--solid"]),
  },
  {
    name: "repair, assembly of 50,000 faces to a solid",
    peer: "hq basis",
    ratio: 10,
    prepare: () => union(assembly(50)),
  },
  {
    name: "repair, assembly of 500,000 faces to a solid",
    peer: "hq basis",
    ratio: 10,
    prepare: () => union(assembly(500)),
  },
  maskRow("brain mask to genus 0", () => mask(brain("ch2bet"), ["--level", "100"], ["--genus", 0])),
  maskRow("brain mask below 8", () => mask(brain("ch2bet"), ["--level", "100"], ["--below", 8])),
  maskRow("vessels below 8", (path) => mask(path, ["--level", "120"], ["--below", 8]), "CT_AVM.nii.gz"),
  maskRow(
    "skull below 10, by faces",
    (path) => mask(path, ["--level", "200", "--connectivity", "face"], ["--below", 10]),
    "CT_pitch.nii.gz",
  ),
  ...[3, 20].map((size) => ({
    ...maskRow(
      `noisy head below ${size}`,
      (path) => mask(path, ["--level", "110"], ["--below", size]),
      "chris_t1.nii.gz",
    ),
    ratio: 4,
  })),
];
