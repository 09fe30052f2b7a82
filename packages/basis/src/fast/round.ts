import type { CellComplex, Metric } from "@hq/complex";
import type { EdgeGraph } from "@hq/complex/internal";
import type { Team } from "../threads/team.js";
import type { Located } from "../types.js";
import type { Quotient } from "./quotient.js";

/** What the searches of all dimensions share. */
export interface SearchContext {
  readonly complex: CellComplex;
  readonly graph: EdgeGraph;
  readonly metric: Metric;
  readonly quotient: Quotient;
  /** One plus the tolerance. */
  readonly factor: number;
  readonly team: Team;
  readonly report: () => void;
}

/** The outcome of one round: an unsealed class, and a size that no unsealed class is below. */
export interface Found extends Located {
  readonly lowerBound: number;
}
