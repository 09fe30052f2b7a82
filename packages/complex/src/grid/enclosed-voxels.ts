import type { Label } from "../cell-complex.js";
import type { Grid, Mask } from "./grid.js";
import { indexAlong, latticeOf } from "./lattice.js";
import { affineOf, holdsVoxel } from "./mask.js";

type Cycle = readonly (readonly Label[])[];

/**
 * Visits the index of each voxel inside a cycle of one dimension below the image's, whose cells are given by their labels.
 * Along each row, the cells that stand across it are the ways in and out, by turns.
 */
export function forEachEnclosedVoxel(grid: Grid, cycle: Cycle, visit: (index: readonly number[]) => void): void {
  const lattice = latticeOf(grid);
  const acrossRow = lattice.strides.slice(0, -1).reduce((a, b) => a + b);
  const crossings = (cycle as readonly (readonly number[])[])
    .filter((corners) => Math.max(...corners) - Math.min(...corners) === acrossRow)
    .map((corners) => Math.min(...corners))
    .sort((a, b) => a - b);
  for (let i = 0; i + 1 < crossings.length; i += 2) {
    const index = grid.shape.map((_, axis) => indexAlong(lattice, crossings[i], axis));
    for (let point = crossings[i]; point < crossings[i + 1]; point++, index[index.length - 1]++) visit(index);
  }
}

/** The volume of the voxels inside a cavity's cycle that `isEmpty` accepts. */
export function enclosedInGrid(grid: Grid, cycle: Cycle, isEmpty: (index: readonly number[]) => boolean): number {
  let count = 0;
  forEachEnclosedVoxel(grid, cycle, (index) => {
    if (isEmpty(index)) count++;
  });
  const [a, b, c] = affineOf(grid);
  const voxel =
    a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
  return count * Math.abs(voxel);
}

export function enclosedInMask(mask: Mask, cycle: Cycle): number {
  return enclosedInGrid(mask, cycle, (index) => !holdsVoxel(mask, index));
}
