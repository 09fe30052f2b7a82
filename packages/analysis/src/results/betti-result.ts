import type { CellComplex, Mask } from "@hq/complex";
import { requireShape } from "@hq/complex/internal";
import { QUESTIONS } from "../options/question-table.js";
import { countsOf, header, resultOptions, type Counts, type Header, type ResultOptions } from "./fields.js";

/** What `hq betti --json` prints. */
export interface BettiResult extends Header<"betti">, Counts {}

export function bettiResult(complex: CellComplex | Mask, given: ResultOptions = {}): BettiResult {
  requireShape(complex);
  const options = resultOptions(given, QUESTIONS.betti);
  return { ...header("betti", options.input), ...countsOf(complex, options) };
}
