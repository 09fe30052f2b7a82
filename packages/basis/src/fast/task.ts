import type { CellComplex, Metric, WorkOptions } from "@hq/complex";
import type { RenumberedGraph } from "@hq/complex/internal";
import type { Findings, Found, Sized } from "../findings.js";
import type { Threads } from "../threads/threads.js";
import type { BasisObjective } from "../types.js";
import type { Quotient } from "./quotient.js";

/** What is asked of a search, whatever it runs on. */
export interface Task<Class extends Sized = Found> extends WorkOptions {
  readonly dimension: number;
  readonly metric: Metric;
  readonly objective: BasisObjective;
  /** One plus the tolerance. */
  readonly factor: number;
  readonly findings: Findings<Class>;
  readonly threads?: Threads;
  /** Reports progress, and throws if the search must end. */
  readonly report: () => void;
}

/** Takes the classes of a search. It may restate them, if the complex that is searched only stands for the shape. */
export type Recipient = Pick<Findings, "below" | "add" | "addSmallest" | "raiseFloor">;

/** What the greedy searches of all dimensions share. */
export interface SearchContext extends Omit<Task, "findings"> {
  readonly findings: Recipient;
  readonly complex: CellComplex;
  /** The search for loops has its own numbers for the vertices, and that for cavities has the complex's. */
  readonly graph: RenumberedGraph;
  readonly quotient: Quotient;
}
