import { ROUNDING } from "@hq/basis/internal";
import type { CellComplex, Metric } from "@hq/complex";
import type { Annotation } from "@hq/persistence";
import type { SparseVector } from "@hq/z2-linalg";
import type { Deadline } from "./deadline.js";
import type { Bounded } from "./types.js";

/** What every objective searches: the cycles whose annotation sums to `target`. */
export interface Problem {
  readonly complex: CellComplex;
  readonly annotation: Annotation;
  /** Not zero. */
  readonly target: SparseVector;
  readonly metric: Metric;
  readonly volumeOf: (cell: number) => number;
  readonly deadline: Deadline;
}

export function isProven({ value, lowerBound }: Bounded): boolean {
  return value <= lowerBound * ROUNDING;
}

/** The better cycle of two, with the better bound. */
export function better(a: Bounded, b: Bounded): Bounded {
  return { ...(b.value < a.value ? b : a), lowerBound: Math.max(a.lowerBound, b.lowerBound) };
}

/** One cocycle that is odd on the target, as an annotation. Every cycle of the class has a cell in its support. */
export function crossedCocycle({ annotation, target }: Problem): Annotation {
  return {
    ...annotation,
    rank: 1,
    vectors: annotation.vectors.map((vector) => (vector.includes(target[0]) ? [0] : [])),
  };
}
