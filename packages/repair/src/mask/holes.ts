import { maskBasis } from "@hq/basis";
import { ROUNDING } from "@hq/basis/internal";
import { labelledCells, type Label, type Mask } from "@hq/complex";
import { cycleGeometry } from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import type { RepairOptions } from "../types.js";

/** A class of the optimal basis, with its cells by their points on the lattice. */
export interface Hole {
  readonly size: number;
  readonly position: readonly number[];
  readonly cycle: readonly (readonly Label[])[];
}

export const isBelow = (size: number, below = 0): boolean => size * ROUNDING < below;

/** The classes of a dimension that are below a size, smallest first. Each is listed only when it is reached. */
export function* holesBelow(mask: Mask, dimension: number, below: number, options: RepairOptions): Generator<Hole> {
  const { metric, onProgress, signal, availableMemory } = options;
  if (below === 0 || !bettiNumbers(mask)[dimension]) return;
  const work = { onProgress, signal, availableMemory };
  const { complex, classes } = maskBasis(mask, { dimension, metric, ...(below < Infinity && { below }), ...work });
  for (const { size, cycle } of classes)
    yield { size, position: cycleGeometry(complex, cycle)!.centroid, cycle: labelledCells(complex, cycle) };
}
