import { cellCounts, InputError, type Mask } from "@hq/complex";
import { AXIS_SETS, kindsOf, latticeOf, linksOf, pointOfVoxel, requireMemory } from "@hq/complex/internal";
import { maskHomology, narrowCuts } from "@hq/persistence/internal";
import type { Task } from "../fast/task.js";
import { peelCorners } from "./corners.js";
import type { GridClass } from "./grid-class.js";
import { searchEvenLoops, type CutGrid } from "./grid-loops.js";
import { GridSolid } from "./grid-solid.js";
import { searchGridVoids } from "./grid-voids.js";
import { searchUnevenLoops } from "./uneven-loops.js";

/** The peak of a search on a foam, for each lattice point. A shape that leaves most of its image empty takes less. */
const BYTES_PER_POINT = 4;
const BYTES_PER_VERTEX = 22;

/** The search on a mask of up to three axes, under hops or Euclidean lengths. A caller that has its `core` saves making that. */
export function gridSearch(mask: Mask, task: Task<GridClass>, core?: CutGrid): void {
  const { dimension, metric, findings, report } = task;
  const lattice = latticeOf(mask);
  const pointsOf = (voxels: readonly number[]): number[] => voxels.map((voxel) => pointOfVoxel(lattice, voxel));
  if (dimension === 0) {
    for (const center of findings.below > 0 ? pointsOf(maskHomology(mask).components) : [])
      findings.add({ size: 0, lowerBound: 0, center, cells: [center * AXIS_SETS] });
    return;
  }
  report();
  const bytes = BYTES_PER_POINT * lattice.pointCount + BYTES_PER_VERTEX * cellCounts(mask)[0];
  requireMemory(bytes, `measuring an image of ${mask.shape.join("×")}`, task);
  const lengths = mask.spacing.map((size) => (metric === "hops" ? 1 : size));
  const isEven = lengths.every((length) => length === lengths[0]);
  // An edge's number must fit in 32 bits, with a sign.
  if (dimension === 1 && lengths.length * lattice.pointCount >= 2 ** 31)
    throw new InputError(`the loops of an image of ${mask.shape.join("×")} cannot be numbered; crop or downsample it`);
  if (core && dimension === 1 && isEven) return searchEvenLoops(mask, core, lengths[0], task);
  const kinds = kindsOf(mask);
  const links = linksOf(lattice, kinds);
  report();

  if (dimension === 2) {
    const solid = new GridSolid(lattice, kinds, links, lengths, pointsOf(maskHomology(mask).voids));
    const witnesses = solid.voids.map((room) => [room]);
    return searchGridVoids(solid, witnesses, task);
  }
  if (!isEven) return searchUnevenLoops(lattice, kinds, links, task);
  peelCorners(lattice, kinds, links);
  searchEvenLoops(mask, { lattice, links, cuts: narrowCuts(lattice, kinds, links, report) }, lengths[0], task);
}
