import { readComplex } from "@hq/io";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { benchFile, runProcess, scratchFile } from "./run.js";

/** What CGAL finds in a mesh: the pairs of faces that cross, the faces that no oriented manifold could take, and the rest. */
export interface Findings {
  readonly crossings: number;
  readonly refused: number;
  readonly isClosed: boolean;
  readonly volume: number;
}

/** The mesh must be of triangles. Vertices at one position are one, as they are to a slicer. */
export async function byCgal(file: string): Promise<Findings> {
  const program = scratchFile("crossings");
  if (!existsSync(program))
    runProcess("c++", ["-O1", "-DNDEBUG", "-o", program, benchFile("peers/crossings.cpp"), "-lgmp", "-lmpfr"]);
  const { points, cells } = await readComplex(readFileSync(file), { name: file, weld: 0 });
  const arrays = [points!.values, cells[2].vertices.items].map((array, i) => {
    writeFileSync(scratchFile(`mesh-${i}.bin`), array);
    return scratchFile(`mesh-${i}.bin`);
  });
  return JSON.parse(runProcess(program, arrays).answer) as Findings;
}
