// Betti matching (Stucki and others, arXiv 2407.04683), with a binary mask's ties broken by the paper's size.
import type { Mask } from "@hq/complex";
import { forEachEnclosedVoxel, latticeOf } from "@hq/complex/internal";
import { classOf } from "@hq/persistence";
import { arcsOf, maskCuts, maskHomology } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { ColumnReducer, sparseVector } from "@hq/z2-linalg/internal";
import type { ResultClass } from "../results/basis-result.js";

/**
 * Which classes of two shapes have no partner. Each class is given in the optimal basis of the shapes' union, smallest
 * first, and each side lists its largest class first. A side is reduced until its vectors end in different classes.
 * Two classes match if they end in the same one, so that they differ only by smaller holes.
 */
export function unmatched(sides: readonly (readonly SparseVector[])[]): number[][] {
  const pivots = sides.map((vectors) => {
    const reducer = new ColumnReducer();
    return vectors.map((vector) => reducer.add(vector));
  });
  return pivots.map((own, side) => {
    const others = new Set(pivots[1 - side]);
    return [...own.keys()].filter((place) => own[place] < 0 || !others.has(own[place]));
  });
}

type Cycle = ResultClass["cycle"];

/** Writes the cycles of a mask's parts in a basis of the mask. */
export function coordinatesIn(
  mask: Mask,
  dimension: number,
  basis: readonly Cycle[],
  report: () => void,
): (cycle: Cycle) => SparseVector {
  if (basis.length === 0) return () => [];
  const classOf = dimension === 1 ? loopClasses(mask, report) : cavityClasses(mask);
  const reducer = new ColumnReducer();
  for (const cycle of basis) reducer.add(classOf(cycle));
  return (cycle) => {
    reducer.reduce(classOf(cycle));
    return reducer.combination();
  };
}

function loopClasses(mask: Mask, report: () => void): (cycle: Cycle) => SparseVector {
  const cuts = maskCuts(mask, report);
  const lattice = latticeOf(mask);
  return (cycle) => classOf(cuts, arcsOf(lattice, cuts, cycle));
}

/** A cavity's class is the set of voids that it encloses. */
function cavityClasses(mask: Mask): (cycle: Cycle) => SparseVector {
  const [, height, width] = mask.shape;
  const voids = new Map(maskHomology(mask).voids.map((voxel, number) => [voxel, number]));
  return (cycle) => {
    const inside: number[] = [];
    forEachEnclosedVoxel(mask, cycle, ([i, j, k]) => {
      const number = voids.get((i * height + j) * width + k);
      if (number !== undefined) inside.push(number);
    });
    return sparseVector(inside);
  };
}
