import { requireOptions, requireComplex } from "@hq/complex/internal";
import { sealBelow, type BasisOptions } from "@hq/basis";
import { defaultMetric, type CellComplex, type Metric } from "@hq/complex";
import { header, type Header, type ResultOptions } from "./fields.js";

/** What `hq seal --json` prints. */
export interface SealResult extends Header<"seal"> {
  readonly metric: Metric;
  readonly dimension: number;
  readonly below: number;
  /** How many classes were coned off. */
  readonly sealed: number;
  readonly bettiBefore: readonly number[];
  readonly bettiAfter: readonly number[];
  readonly nonManifoldCells: number;
  readonly createdClasses: number;
}

/** `sealBelow`, with its figures as plain data that is ready to store. */
export function sealResult(
  original: CellComplex,
  below: number,
  options: BasisOptions & ResultOptions = {},
): { complex: CellComplex; result: SealResult } {
  requireComplex(original);
  requireOptions(options);
  const { dimension = 1, metric = defaultMetric(original) } = options;
  const { complex, cycles, ...counts } = sealBelow(original, below, options);
  return {
    complex,
    result: { ...header("seal", options.input), metric, dimension, below, sealed: cycles.length, ...counts },
  };
}
