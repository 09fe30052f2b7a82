import { readComplex, readDataset } from "@hq/io";
import { triangulated } from "@hq/repair";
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
  const { points, cells } = await readComplex(readFileSync(file), { name: file, weld: 0, seams: 0 });
  const arrays = [points!.values, cells[2].vertices.items].map((array, i) => {
    writeFileSync(scratchFile(`mesh-${i}.bin`), array);
    return scratchFile(`mesh-${i}.bin`);
  });
  return JSON.parse(runProcess(compiled("crossings"), arrays).answer) as Findings;
}

/** The shares of a mesh's area that its repair lost, and that it hid from view. */
export async function damageByCgal(input: string, result: string): Promise<{ lost: number; hidden: number }> {
  const soups = [scratchFile("input.bin"), scratchFile("result.bin")];
  for (const [i, file] of [input, result].entries()) writeFileSync(soups[i], await cornersIn(file));
  return JSON.parse(runProcess(compiled("damage"), soups).answer) as { lost: number; hidden: number };
}

async function cornersIn(file: string): Promise<Float64Array> {
  const dataset = await readDataset(readFileSync(file), { name: file, keepSurface: true });
  if (dataset.kind !== "complex" || !dataset.surface) throw new Error(`${file} holds no surface`);
  const at = (positions: Float64Array, vertices: Int32Array): Float64Array =>
    new Float64Array(3 * vertices.length).map((_, i) => positions[3 * vertices[Math.floor(i / 3)] + (i % 3)]);
  // With corners of its own, each polygon can be cut without regard to the others.
  const { offsets, items } = dataset.surface.polygons;
  const positions = at(dataset.surface.positions, items);
  return at(
    positions,
    triangulated({ positions, polygons: { offsets, items: items.map((_, i) => i) } }).polygons.items,
  );
}

function compiled(name: string): string {
  const program = scratchFile(name);
  if (!existsSync(program))
    runProcess("c++", [
      "-O1",
      "-DNDEBUG",
      "-std=c++17",
      "-o",
      program,
      benchFile(`peers/${name}.cpp`),
      "-lgmp",
      "-lmpfr",
    ]);
  return program;
}
