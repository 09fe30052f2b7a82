import { maskBasis } from "@hq/basis";
import { peeledBasis, PeeledGrid, ROUNDING } from "@hq/basis/internal";
import { labelledCells, type Label, type Mask } from "@hq/complex";
import { checkpoint, cycleGeometry, kindsOf, latticeOf, linksOf } from "@hq/complex/internal";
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
export function* holesBelow(
  mask: Mask,
  dimension: number,
  below: number,
  options: RepairOptions,
  grid?: PeeledGrid,
): Generator<Hole> {
  const { metric, onProgress, signal, availableMemory } = options;
  if (below === 0 || !bettiNumbers(mask)[dimension]) return;
  const request = { dimension, metric, ...(below < Infinity && { below }), onProgress, signal, availableMemory };
  const { complex, classes } = grid ? peeledBasis(mask, grid, request) : maskBasis(mask, request);
  for (const { size, cycle } of classes)
    yield { size, position: cycleGeometry(complex, cycle)!.centroid, cycle: labelledCells(complex, cycle) };
}

/** A mask's lattice with an annotation of its edges. */
export function annotatedGrid(mask: Mask, options: RepairOptions): PeeledGrid {
  const lattice = latticeOf(mask);
  const kinds = kindsOf(mask);
  return new PeeledGrid(lattice, kinds, linksOf(lattice, kinds), () => checkpoint(options, "annotating", 0, 1));
}
