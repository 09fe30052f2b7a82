import type { Metric } from "@hq/complex";
import type { Change } from "@hq/repair";
import type { Counts, Header } from "./fields.js";

/** What `hq repair --json` prints. */
export interface RepairResult extends Header<"repair"> {
  readonly metric: Metric;
  readonly below?: number;
  readonly genus?: number;
  readonly largest: boolean;
  readonly before: Counts;
  /** Counted afresh from the bytes that were written, if there are any. */
  readonly after: Counts;
  /** What `total`, `added`, `removed` and each change's `cells` count. */
  readonly unit: "faces" | "voxels";
  /** How many the input has. */
  readonly total: number;
  readonly added: number;
  readonly removed: number;
  readonly changes: readonly Change[];
}
