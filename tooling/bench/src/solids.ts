// How many broken meshes become solids, and at what cost, as CGAL judges them.
import type { RepairResult } from "@hq/io";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { byCgal, damageByCgal } from "./cgal.js";
import { runHq, runProcess, scratchFile } from "./run.js";

/** From Debian's libcgal-demo. */
const ARCHIVE = "/usr/share/doc/libcgal-dev/data.tar.gz";
const MOST_DAMAGE = 0.01;

export const SOLIDS_HEADER = [
  "| meshes | broken | solid | left unfinished | damaged | wrongly called solid |",
  "| --- | ---: | ---: | ---: | --- | --- |",
].join("\n");

export function cgalMeshes(): string {
  runProcess("tar", ["-xzf", ARCHIVE, "-C", scratchFile(""), "data/meshes"]);
  return scratchFile("data/meshes");
}

export async function solidsRow(title: string, folder: string): Promise<string> {
  const output = scratchFile("solid.stl");
  const [damaged, wrong]: string[][] = [[], []];
  let [broken, solid] = [0, 0];
  for (const name of readdirSync(folder).filter((each) => /\.(stl|obj|off|ply|3mf)$/i.test(each))) {
    const file = join(folder, name);
    try {
      if (!runHq<{ surface?: object }>("betti", file).answer.surface) continue;
    } catch {
      continue; // it is not a valid file
    }
    const { input, changes, remaining } = runHq<RepairResult>("repair", file, "--solid", "-o", output).answer;
    const isSound = !input?.seams && changes.length === 0 && !remaining;
    const { lost, hidden } = await damageByCgal(file, output);
    if (Math.max(lost, hidden) > MOST_DAMAGE) damaged.push(name);
    broken += Number(!isSound);
    if (remaining) continue;
    const { crossings, refused, isClosed, volume } = await byCgal(output);
    if (crossings > 0 || refused > 0 || !isClosed || volume <= 0) wrong.push(name);
    else solid += Number(!isSound);
  }
  const names = (list: string[]): string => list.join(", ") || "none";
  const share = Math.round((100 * solid) / broken);
  return `| ${title} | ${broken} | ${solid} (${share}%) | ${broken - solid - wrong.length} | ${names(damaged)} | ${names(wrong)} |`;
}
