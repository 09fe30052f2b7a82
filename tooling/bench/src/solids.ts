// How many broken meshes become solids, as CGAL judges them.
import { readComplex, type RepairResult } from "@hq/io";
import { readdirSync, readFileSync } from "node:fs";
import { byCgal } from "./cgal.js";
import { runHq, runProcess, scratchFile } from "./run.js";

/** From Debian's libcgal-demo. */
const ARCHIVE = "/usr/share/doc/libcgal-dev/data.tar.gz";
const LEAST_KEPT = 0.97;

/** The area of each triangle, by its corners. */
async function areasIn(file: string): Promise<Map<string, number>> {
  const { points, cells } = await readComplex(readFileSync(file), { name: file });
  const { items } = cells[2].vertices;
  const areas = new Map<string, number>();
  for (let at = 0; at < items.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((i) =>
      Array.from(points!.values.subarray(3 * items[at + i], 3 * items[at + i] + 3)),
    );
    const normal = [1, 2, 0].map(
      (i) => (b[i] - a[i]) * (c[(i + 1) % 3] - a[(i + 1) % 3]) - (c[i] - a[i]) * (b[(i + 1) % 3] - a[(i + 1) % 3]),
    );
    areas.set([a, b, c].map(String).sort().join(" "), Math.hypot(...normal) / 2);
  }
  return areas;
}

export async function solidsTable(): Promise<string> {
  runProcess("tar", ["-xzf", ARCHIVE, "-C", scratchFile(""), "data/meshes"]);
  const [mended, solid] = ["mended.stl", "solid.stl"].map(scratchFile);
  const failed: string[] = [];
  const lossy: string[] = [];
  let broken = 0;
  for (const name of readdirSync(scratchFile("data/meshes")).sort()) {
    const repair = (...flags: string[]): RepairResult =>
      runHq<RepairResult>("repair", scratchFile(`data/meshes/${name}`), "--weld", "--largest", ...flags).answer;
    let plain: RepairResult;
    try {
      plain = repair("-o", mended);
    } catch {
      continue; // it holds only points, or is not a valid file
    }
    if (plain.before.surface?.closed && plain.changes.every(({ kind }) => kind === "piece") && !plain.remaining)
      continue;
    broken++;
    try {
      repair("--solid", "-o", solid);
      const { crossings, refused, isClosed, volume } = await byCgal(solid);
      if (crossings > 0 || refused > 0 || !isClosed || volume <= 0) failed.push(name);
    } catch {
      failed.push(name);
      continue;
    }
    const [before, after] = [await areasIn(mended), await areasIn(solid)];
    const sum = (areas: [string, number][]): number => areas.reduce((total, [, area]) => total + area, 0);
    const kept = sum([...before].filter(([corners]) => after.has(corners))) / sum([...before]);
    if (kept < LEAST_KEPT) lossy.push(`${name} ${Math.round(100 * kept)}%`);
  }
  return [
    `| broken meshes | solid afterwards | not solid | under ${100 * LEAST_KEPT}% of the largest piece's area in place |`,
    "| ---: | ---: | --- | --- |",
    `| ${broken} | ${broken - failed.length} | ${failed.join(", ") || "none"} | ${lossy.join(", ") || "none"} |`,
  ].join("\n");
}
