import { maskBasis } from "@hq/basis";
import { ROUNDING } from "@hq/basis/internal";
import { labelledCells, labelOf, type Label, type Mask } from "@hq/complex";
import { cycleGeometry, latticeOf, voxelsAtPoint } from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import type { RepairOptions } from "../types.js";
import type { Voxels } from "./voxels.js";

/** A class of the optimal basis, with its cells and its centre by their points on the lattice. */
export interface Hole {
  readonly size: number;
  readonly center: number;
  readonly position: readonly number[];
  readonly cycle: readonly (readonly Label[])[];
}

/** The classes of a dimension that the options ask to remove, smallest first. */
export function unwantedHoles(mask: Mask, dimension: number, options: RepairOptions): Hole[] {
  const { below = 0, genus = Infinity, metric, onProgress, signal, availableMemory } = options;
  const count = bettiNumbers(mask)[dimension] ?? 0;
  const surplus = count - (dimension === 1 || genus === Infinity ? genus : 0);
  if (count === 0 || (surplus <= 0 && below === 0)) return [];
  const work = { onProgress, signal, availableMemory };
  const { complex, classes } = maskBasis(mask, { dimension, metric, below: surplus > 0 ? undefined : below, ...work });
  return classes
    .filter(({ size }, rank) => rank < surplus || size * ROUNDING < below)
    .map(({ size, center, cycle }) => ({
      size,
      center: labelOf(complex, center) as number,
      position: cycleGeometry(complex, cycle)!.centroid,
      cycle: labelledCells(complex, cycle),
    }));
}

/** The voxels at a hole's cycle. */
export function voxelsAlong(voxels: Voxels, { cycle }: Hole): number[] {
  const lattice = latticeOf(voxels.mask);
  return [
    ...new Set(
      [...new Set(cycle.flat())].flatMap((point) => voxelsAtPoint(lattice, point).map((index) => voxels.at(index))),
    ),
  ];
}
