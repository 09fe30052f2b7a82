import type { Chain, Metric, WorkOptions } from "@hq/complex";
import type { Threads } from "./threads/threads.js";

export const BASIS_OBJECTIVES = ["radius", "length"] as const;
export const BASIS_ALGORITHMS = ["fast", "sealing", "rank"] as const;

/** What a basis minimises: the radius of each class's smallest ball, or in dimension 1 the length of its loop. */
export type BasisObjective = (typeof BASIS_OBJECTIVES)[number];

/** The fast search, or one of the paper's own algorithms. All give the same sizes. */
export type BasisAlgorithm = (typeof BASIS_ALGORITHMS)[number];

export interface BasisOptions extends WorkOptions {
  /** Default 1. */
  readonly dimension?: number;
  /** The same as `dimension`, in a list of one. */
  readonly dimensions?: readonly number[];
  /** Default: `weights` if the complex has them, and otherwise `hops`. */
  readonly metric?: Metric;
  /** Default `radius`. */
  readonly objective?: BasisObjective;
  /** Default `fast`. */
  readonly algorithm?: BasisAlgorithm;
  /** Accepts sizes that are proven to be within a factor 1 + tolerance of the optimum. Default 0: exact. */
  readonly tolerance?: number;
  /** Finds only the classes that are smaller than this, at the cost of those alone. */
  readonly below?: number;
  /** After this many seconds, gives the classes that are proven by then. */
  readonly timeLimit?: number;
  /**
   * Runs the search, which it may break off at any point, as Node's `vm` does on Ctrl-C.
   * The classes that are proven by then come back.
   */
  readonly runSearch?: (search: () => void) => void;
  /** Lets long searches on an image, or for loops with lengths, use several threads. The result is the same. */
  readonly threads?: Threads;
  /** Runs the paper's algorithms even on input that is too large for them. */
  readonly force?: boolean;
  /** For the random choices of the algorithm `rank`. */
  readonly seed?: number;
}

/** A class, located by a cycle within the ball of radius `size` at `center`. */
export interface Located {
  /** The radius, or under the objective `length` the loop's length. */
  readonly size: number;
  readonly center: number;
  readonly cycle: Chain;
}

export interface HomologyClass extends Located {
  /** The class at this place in an optimal basis is no smaller. Without a tolerance, this is the size. */
  readonly lowerBound: number;
  /** The cycle's number of cells under hops, and otherwise their total length, area or weight. */
  readonly volume: number;
}

export const STOP_REASONS = ["below", "timeLimit", "interrupt"] as const;

/** The classes that a partial basis lacks. None is smaller than those that it has. */
export interface Remaining {
  readonly count: number;
  /** Each has this size or more. */
  readonly atLeast: number;
  readonly reason: (typeof STOP_REASONS)[number];
}

export interface Basis {
  readonly dimension: number;
  readonly metric: Metric;
  readonly objective: BasisObjective;
  readonly algorithm: BasisAlgorithm;
  readonly tolerance: number;
  /** Whether every size meets its lower bound. */
  readonly optimal: boolean;
  /** Smallest first. */
  readonly classes: readonly HomologyClass[];
  /** Only in a partial basis. */
  readonly remaining?: Remaining;
}
