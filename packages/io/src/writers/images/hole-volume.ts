import { rankedClasses, type Dataset, type Result, type UnmatchedHole } from "@hq/analysis";
import { holeNoun } from "@hq/analysis/app";
import { InputError, type WorkOptions } from "@hq/complex";
import {
  forEachEnclosedVoxel,
  gridOf,
  latticeOf,
  message,
  note,
  range,
  voxelNumber,
  voxelsAtPoint,
  type Grid,
} from "@hq/complex/internal";
import type { MaskFormat } from "./mask-formats.js";
import { writeImage } from "./write-image.js";

type Marked = Pick<UnmatchedHole, "dimension" | "cycle" | "runs"> & {
  readonly voxel?: readonly number[];
  readonly name: string;
};

/** A label volume on the input's grid, in which the voxels of each listed hole hold its row's number. */
export function holeVolume(dataset: Dataset, result: Result, format: MaskFormat, options: WorkOptions): Uint8Array {
  if (dataset.kind !== "image" || dataset.image.shape.length > 3)
    throw new InputError(`.${format} marks holes on the grid of an image of up to three axes; write .vtu or .obj`);
  const holes = rowsOf(result, options);
  const { image } = dataset;
  const grid = gridOf(image, result.input?.connectivity);
  const values = new (holes.length < 2 ** 8 ? Uint8Array : holes.length < 2 ** 15 ? Int16Array : Int32Array)(
    image.values.length,
  );
  const marks = holes.map((hole) => voxelsOfHole(grid, hole));
  // Smaller holes come later and lie on top. Each then gets one voxel that no other takes, so that none is hidden.
  marks.forEach((voxels, row) => voxels.forEach((voxel) => (values[voxel] = row + 1)));
  const taken = new Set<number | undefined>();
  for (const row of [...marks.keys()].reverse()) {
    const free = marks[row].filter((voxel) => !taken.has(voxel));
    const own = free.find((voxel) => values[voxel] === row + 1) ?? free[0];
    if (own !== undefined) values[own] = row + 1;
    taken.add(own);
  }
  const segments = holes.map(({ name }, row) => ({ label: row + 1, name }));
  // Names of its own need a header of its own, which the frame fills.
  const stored = format === "nrrd" ? undefined : dataset.stored;
  const volume = { ...dataset, image: { ...image, values }, layers: undefined, segments, stored };
  return writeImage({ ...volume, keepsValues: format === "nrrd" }, format, options);
}

function rowsOf(result: Result, options: WorkOptions): Marked[] {
  if (result?.kind === "compare")
    return result.holes.map((hole, row) => ({ ...hole, name: `${row + 1} ${hole.kind} ${holeNoun(hole.dimension)}` }));
  if (result?.kind !== "basis") throw new InputError("only a basis or a comparison can be written as a volume");
  const tables = result.dimensions
    .map((dimension) => rankedClasses(result, dimension))
    .filter(({ length }) => length > 0);
  if (tables.length > 1)
    note(
      options,
      message(
        "rows-run-on",
      )`in the volume the rows' numbers run on from one dimension to the next, so those of dimension ${tables[1][0].dimension} start at ${tables[0].length + 1}`,
    );
  return tables.flatMap((table) =>
    table.map((each, row) => ({ ...each, name: `${holeNoun(each.dimension)} ${row + 1}` })),
  );
}

/** A piece's own voxels, those along a loop, or those inside a cavity. */
function voxelsOfHole(grid: Grid, { dimension, cycle, runs, voxel }: Marked): number[] {
  if (runs) return runs.flatMap(([first, length]) => Array.from(range(length), (i) => first + i));
  if (dimension === 0) return voxel ? [voxelNumber(grid, voxel)] : [];
  const voxels: number[] = [];
  if (dimension === 2) forEachEnclosedVoxel(grid, cycle!, (index) => voxels.push(voxelNumber(grid, index)));
  const lattice = latticeOf(grid);
  for (const ends of dimension === 1 ? cycle! : []) {
    const [first, second] = ends.map((point) => voxelsAtPoint(lattice, point).map((index) => voxelNumber(grid, index)));
    voxels.push(...(grid.connectivity === "face" ? first : first.filter((each) => second.includes(each))));
  }
  return voxels;
}
