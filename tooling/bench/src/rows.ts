import type { BasisResult } from "@hq/io";
import { deepStrictEqual } from "node:assert";
import { sizesSumTo } from "./checks.js";
import { cliffRows } from "./cliff-rows.js";
import { cloudRows } from "./cloud-rows.js";
import type { Contest, Row } from "./contest.js";
import { dragon, largeSolid, largeTorus, sparseGraph, tinyTorus } from "./inputs.js";
import {
  againstGmsh,
  againstGudhi,
  againstGudhiCubes,
  againstIgraph,
  againstM4ri,
  againstRipser,
  arraysOf,
} from "./peers.js";
import { repairRows } from "./repair-rows.js";
import { runHq, runProcess, runPython, scratchFile } from "./run.js";
import { scanRows } from "./scan-rows.js";
import { volumeRows } from "./volume-rows.js";

const EUCLIDEAN = ["--metric", "euclidean"];

/** Half the torus's meridian and half its inner equator, as polygons. */
const TORUS_RADII = 312 * Math.sin(Math.PI / 312) + 1600 * Math.sin(Math.PI / 800);

/** The full dragon has 18 times the triangles of its third resolution, so the targets are scaled to that. */
const GROWTH = 871_414 / 47_794 / 10;

function scaling(): Contest<BasisResult, BasisResult> {
  return {
    ours: () => runHq("basis", dragon()),
    theirs: () => runHq("basis", dragon("dragon_vrip_res3")),
    check: (large, small) => deepStrictEqual([large.classes.length, small.classes.length], [348, 7]),
  };
}

/** An STL has no indices, so the dragon's open seams close, and it has fewer holes. */
async function againstBinaryDragon(
  change: "plain" | "shuffled" | "split",
  ending: string,
  check: (result: BasisResult) => void,
): Promise<Contest<BasisResult, BasisResult>> {
  const arrays = await arraysOf(dragon());
  const [plain, changed] = [scratchFile("dragon.ply"), scratchFile(`dragon-${change}.${ending}`)];
  runPython("write_surface", ...arrays, "plain", plain);
  runPython("write_surface", ...arrays, change, changed);
  return { ours: () => runHq("basis", changed), theirs: () => runHq("basis", plain), check };
}

function startUp(): Contest<BasisResult, string> {
  return {
    ours: () => runHq("basis", tinyTorus()),
    theirs: () => runProcess(process.execPath, ["-e", ""]),
    check: sizesSumTo(4),
  };
}

// prettier-ignore
export const rows: Row[] = [
  { name: "dragon, hops", peer: "GUDHI", ratio: 0.55, megabytes: 500, prepare: () => againstGudhi(dragon(), [], sizesSumTo(1104)) },
  { name: "dragon, euclidean", peer: "GUDHI", ratio: 1.3, prepare: () => againstGudhi(dragon(), EUCLIDEAN, sizesSumTo(0.2565417929)) },
  { name: "dragon, shortest loops, euclidean", peer: "GUDHI", ratio: 3, prepare: () => againstGudhi(dragon(), ["--objective", "length", ...EUCLIDEAN]) },
  { name: "dragon, shuffled", peer: "hq, binary PLY", ratio: 1.5, prepare: () => againstBinaryDragon("shuffled", "ply", sizesSumTo(1104)) },
  { name: "dragon, binary STL", peer: "hq, binary PLY", ratio: 1.2, prepare: () => againstBinaryDragon("plain", "stl", sizesSumTo(411)) },
  { name: "dragon, each triangle split in 16", peer: "hq, binary PLY", ratio: 16, megabytes: 2500, prepare: () => againstBinaryDragon("split", "ply", sizesSumTo(4696)) },
  { name: "torus 800×312, hops", peer: "GUDHI", ratio: 3, prepare: () => againstGudhi(largeTorus(), [], sizesSumTo(156 + 400)) },
  { name: "torus, euclidean, tolerance 0.02", peer: "GUDHI", ratio: 10, prepare: () => againstGudhi(largeTorus(), [...EUCLIDEAN, "--tolerance", "0.02"], sizesSumTo(TORUS_RADII, 0.02)) },
  { name: "solid, a million tetrahedra, 20 cavities", peer: "GUDHI", ratio: 0.7, prepare: () => againstGudhi(largeSolid(), ["--dim", "2"]) },
  { name: "eight-voxels, dimension 1", peer: "GUDHI cubical", ratio: 3, file: "eight-voxels.npy", prepare: (path) => againstGudhiCubes(path, "1", "1") },
  { name: "skull, dimension 1", peer: "GUDHI cubical", ratio: 3, file: "skull.npy", prepare: (path) => againstGudhiCubes(path, "2.9", "1") },
  { name: "skull, dimension 2", peer: "GUDHI cubical", ratio: 0.5, file: "skull.npy", prepare: (path) => againstGudhiCubes(path, "2.9", "2") },
  { name: "cheese", peer: "Gmsh", ratio: 0.1, file: "cheese.off", prepare: againstGmsh },
  { name: "refined elephant", peer: "Gmsh", ratio: 0.1, file: "refined_elephant.off", prepare: againstGmsh },
  { name: "minimum cycle basis, 5,000 vertices", peer: "igraph", ratio: 1, prepare: () => againstIgraph(sparseGraph()) },
  { name: "Rips, dragon_2000, dimension 1", peer: "Ripser", ratio: 1.5, file: "dragon_2000.txt", prepare: (path) => againstRipser(path, "point-cloud", 1) },
  { name: "Rips, sphere_3_192, dimension 2", peer: "Ripser", ratio: 1.5, file: "sphere_3_192.lower_distance_matrix", prepare: (path) => againstRipser(path, "lower-distance", 2) },
  { name: "dense rank, 8192", peer: "M4RI", ratio: 1.2, prepare: () => againstM4ri("rank", 8192) },
  { name: "dense product, 8192", peer: "M4RI", ratio: 1.2, prepare: () => againstM4ri("product", 8192) },
  { name: "dense inverse, 8192", peer: "M4RI", ratio: 1.2, prepare: () => againstM4ri("inverse", 8192) },
  { name: "18 times the triangles, hops", peer: "hq, smaller scan", ratio: Math.floor(15 * GROWTH), memoryRatio: Math.floor(11 * GROWTH), prepare: scaling },
  { name: "tiny file", peer: "bare Node", extraSeconds: 0.1, prepare: startUp },
  ...volumeRows,
  ...scanRows,
  ...repairRows,
  ...cloudRows,
  ...cliffRows,
];
