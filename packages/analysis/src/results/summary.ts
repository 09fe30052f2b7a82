import type { ComparisonResult } from "../compare/compare-masks.js";
import { rankedClasses, type BasisResult } from "./basis-result.js";
import type { BettiResult } from "./betti-result.js";

type Row = Record<string, string | number | boolean | undefined>;

/** A result as one row of a table of many. A name that ends in a number is about that dimension. */
export function summaryOf(result: BettiResult | BasisResult | ComparisonResult): Row {
  const byDimension = (name: string, counts: readonly number[]): Row =>
    Object.fromEntries(counts.map((count, d) => [`${name}${d}`, count]));
  const { label, name, lengthUnit } = result;
  if (result.kind === "compare") {
    const counts = (["matched", "missed", "spurious"] as const).map((each) => byDimension(each, result[each]));
    const largestUnmatched = result.holes[0]?.size ?? "";
    return Object.assign({ label, name }, ...counts, { metric: result.metric, largestUnmatched, lengthUnit });
  }
  const row: Row = { label, name, ...byDimension("betti", result.betti) };
  if (result.kind === "betti") return row;
  row.metric = result.metric;
  for (const d of result.dimensions) {
    const classes = rankedClasses(result, d);
    row[`largest${d}`] = classes[0]?.size ?? "";
    row[`largestWidth${d}`] = classes.map(({ width }) => width).sort((a, b) => b! - a!)[0];
  }
  return { ...row, partial: result.partial, lengthUnit };
}
