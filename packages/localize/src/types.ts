import type { Basis } from "@hq/basis";
import type { Chain, Metric, WorkOptions } from "@hq/complex";

export const LOCALIZE_OBJECTIVES = ["radius", "volume", "diameter"] as const;

export type LocalizeObjective = (typeof LOCALIZE_OBJECTIVES)[number];

export interface MeasureOptions extends WorkOptions {
  /** Default: `weights` if the complex has them, and otherwise `hops`. */
  readonly metric?: Metric;
  /** A volume for each cell of the cycle's dimension, in place of the metric's. */
  readonly volumes?: ArrayLike<number>;
}

export interface LocalizeOptions extends MeasureOptions {
  /** Default `radius`. */
  readonly objective?: LocalizeObjective;
  /** In seconds. Default 30. */
  readonly timeLimit?: number;
  /** An exact optimal basis of the same dimension and metric, if one is at hand. It gives bounds and a good start. */
  readonly basis?: Basis;
  /** The bytes of highs.wasm, for a bundle in which HiGHS cannot find its own file. */
  readonly loadSolver?: () => Promise<Uint8Array>;
}

/** A cycle of the class, and what is proven of it: lowerBound <= the optimum <= value. */
export interface Bounded {
  readonly cycle: Chain;
  /** Infinity for the radius and the diameter of a class that spans components. */
  readonly value: number;
  readonly lowerBound: number;
  /** The centre of the ball, for the objective `radius`. */
  readonly center?: number;
}

export interface Localization extends Bounded {
  readonly objective: LocalizeObjective;
  readonly metric: Metric;
  /** True only if it is proven that no cycle of the class is smaller. */
  readonly optimal: boolean;
  /** True if the given cycle bounds. The best cycle is then empty. */
  readonly trivial: boolean;
}
