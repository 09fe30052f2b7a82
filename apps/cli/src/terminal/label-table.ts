import { describeClasses, formatNumber } from "@hq/analysis/internal";
import { counted } from "@hq/analysis/internal/datasets";
import { rankedClasses, type BasisResult, type BettiResult, type ComparisonResult } from "@hq/io";
import { metricOf } from "./basis-table.js";
import { printable, table, type Column } from "./text.js";

type LabelResult = BettiResult | BasisResult | ComparisonResult;

const HOLES = ["pieces", "loops", "cavities"];

/** One row for each label. */
export function labelTable(name: string, results: readonly LabelResult[]): string[] {
  const [first] = results;
  const top = (first.kind === "compare" ? first.matched : first.betti).length - 1;
  const dimensions = Array.from({ length: top }, (_, d) => d);
  const countOf = (result: LabelResult, d: number): string | number =>
    result.kind === "compare"
      ? [result.matched, result.missed, result.spurious].map((counts) => counts[d]).join(" / ")
      : result.betti[d];
  const largest = (first.kind === "basis" ? first.dimensions : [])
    .filter((d) => d > 0)
    .map((d): Column<LabelResult> => ({
      title: `largest ${describeClasses(1, d).slice(2)}`,
      cell: (result) =>
        rankedClasses(result as BasisResult, d)
          .slice(0, 1)
          .map(({ size }) => formatNumber(size))
          .join(),
    }));
  const rows = table<LabelResult>(
    [
      { title: "label", cell: ({ label }) => label! },
      results.some((result) => result.name) && { title: "name", left: true, cell: (result) => result.name ?? "" },
      ...dimensions.map((d): Column<LabelResult> => ({
        title: HOLES[d] ?? `dimension ${d}`,
        cell: (result) => countOf(result, d),
      })),
      ...largest,
    ],
    results,
  );
  const meaning =
    first.kind === "compare"
      ? " Each entry is matched / missed / spurious."
      : first.kind === "basis"
        ? ` Metric: ${metricOf(first)}.`
        : "";
  const isPartial = results.some((result) => result.kind === "basis" && result.partial);
  return [
    `${printable(name)}: ${counted(results.length, "label")}.${meaning}`,
    "",
    ...rows,
    ...(isPartial ? ["", "Some bases are partial, so larger holes remain."] : []),
    ...(first.kind === "betti"
      ? []
      : ["", "--label N without --each-label lists the holes of one, and --json those of all."]),
  ];
}
