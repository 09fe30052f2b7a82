import { counted, formatNumber, holeNoun, summaryOf } from "@hq/analysis/app";
import type { BasisResult, BettiResult, ComparisonResult } from "@hq/io";
import { metricOf, withUnit } from "./basis-table.js";
import { linesOf, printable, table, type Column } from "./text.js";

type Row = ReturnType<typeof summaryOf>;

/** One row for each label. */
export function labelTable(name: string, results: readonly (BettiResult | BasisResult | ComparisonResult)[]): string[] {
  const [first] = results;
  const rows = results.map(summaryOf);
  const dimensions = [...(first.kind === "compare" ? first.matched : first.betti).keys()].slice(0, -1);
  const counts = first.kind === "compare" ? ["matched", "missed", "spurious"] : ["betti"];
  const measure = (key: string, title: string): Column<Row> | false =>
    rows.some((row) => row[key] !== undefined) && {
      title,
      cell: (row) => (typeof row[key] === "number" ? formatNumber(row[key]) : ""),
    };
  const columns: (Column<Row> | false)[] = [
    { title: "label", cell: ({ label }) => String(label) },
    rows.some((row) => row.name) && { title: "name", left: true, cell: (row) => String(row.name ?? "") },
    ...dimensions.map((d): Column<Row> => ({
      title: holeNoun(d, 2),
      cell: (row) => counts.map((count) => row[`${count}${d}`]).join(" / "),
    })),
    ...dimensions.slice(1).flatMap((d) => {
      const noun = holeNoun(d);
      return [
        measure(`largest${d}`, `largest ${noun}`),
        measure(`largestWidth${d}`, withUnit(`largest ${noun} width`, first)),
      ];
    }),
  ];
  const meaning =
    first.kind === "compare"
      ? " Each entry is matched / missed / spurious."
      : first.kind === "basis"
        ? ` Metric: ${metricOf(first)}.`
        : "";
  return linesOf(
    [`${printable(name)}: ${counted(results.length, "label")}.${meaning}`, ""],
    table(columns, rows),
    rows.some(({ partial }) => partial) && ["", "Some bases are partial, so larger holes remain."],
    first.kind !== "betti" && ["", "--label N without --each-label lists the holes of one, and --json those of all."],
  );
}
