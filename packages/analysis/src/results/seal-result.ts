import { sealBelow, type BasisOptions } from "@hq/basis";
import { defaultMetric, type CellComplex, type Metric } from "@hq/complex";
import { requireComplex, soleDimension } from "@hq/complex/internal";
import { QUESTIONS } from "../options/question-table.js";
import { header, metricFor, resultOptions, type Header, type ResultOptions } from "./fields.js";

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
  given: BasisOptions & ResultOptions = {},
): { complex: CellComplex; result: SealResult } {
  requireComplex(original);
  const options = resultOptions(given, QUESTIONS.seal);
  const dimension = soleDimension(options) ?? 1;
  const metric = metricFor(options.metric, options.input) ?? defaultMetric(original);
  const { complex, cycles, ...counts } = sealBelow(original, below, { ...options, metric });
  return {
    complex,
    result: { ...header("seal", options.input), metric, dimension, below, sealed: cycles.length, ...counts },
  };
}
