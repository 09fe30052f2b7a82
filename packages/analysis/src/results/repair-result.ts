import type { Metric } from "@hq/complex";
import type { Change, Defect, Deviation, RepairOptions } from "@hq/repair";
import type { Counts, Header } from "./fields.js";

/** What `hq repair --json` prints. */
export interface RepairResult extends Header<"repair"> {
  readonly metric: Metric;
  readonly below?: number;
  readonly genus?: number;
  readonly largest: boolean;
  readonly minVoxels?: number;
  readonly handles?: RepairOptions["handles"];
  readonly solid?: boolean;
  readonly before: Counts;
  /** Counted afresh from the bytes that were written, if there are any. */
  readonly after: Counts;
  /**
   * Only where a mask is written as a surface: the repaired mask's counts, to compare with `before`. `after` then has
   * the surface's, with a shell for each component and each cavity, and two loops for each of the mask's.
   */
  readonly repairedMask?: Counts;
  /** What `total`, `added`, `removed` and each change's `cells` count. */
  readonly unit: "faces" | "voxels";
  /** How many the input has. */
  readonly total: number;
  readonly added: number;
  readonly removed: number;
  /** For a surface, what the repair did to its shape. */
  readonly deviation?: Deviation;
  /** In the repair of each label, a change has its `label`, and the counts are sums over the labels. */
  readonly changes: readonly (Change & { readonly label?: number })[];
  /** What was asked to go and is still there, if anything is. */
  readonly remaining?: readonly (Defect & { readonly label?: number })[];
}
