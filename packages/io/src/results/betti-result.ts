import { requireOptions, requireShape } from "@hq/complex/internal";
import type { CellComplex, Mask } from "@hq/complex";
import { countsOf, header, type Counts, type Header, type ResultOptions } from "./fields.js";

/** What `hq betti --json` prints. */
export interface BettiResult extends Header<"betti">, Counts {}

export function bettiResult(complex: CellComplex | Mask, options: ResultOptions = {}): BettiResult {
  requireShape(complex);
  requireOptions(options);
  return { ...header("betti", options.input), ...countsOf(complex, options) };
}
