import { describeCells, formatNumber } from "@hq/analysis/app";
import type { LocalizationResult } from "@hq/io";
import { metricOf, voxelText } from "./basis-table.js";
import { linesOf, position, printable } from "./text.js";

/** About a line of a cycle: so many edges of a loop, or so many other cells. */
const shownOf = (dimension: number): number => (dimension === 1 ? 18 : 5);

/** The start of a cycle: a loop as its walk, and any other as its cells. */
export function cycleText(cycle: LocalizationResult["cycle"], dimension: number): string {
  const shown = shownOf(dimension);
  const steps = cycle.slice(0, shown).map((cell, i) => {
    if (dimension !== 1) return `[${cell.join(" ")}]`;
    return i > 0 && cycle[i - 1][1] !== cell[0] ? `| ${cell[0]}` : cell[0];
  });
  return printable(steps.join(" ")) + (cycle.length > shown ? " …" : "");
}

export function localizationText(result: LocalizationResult): string[] {
  const { objective, dimension, value, lowerBound, rows, cycle, center, voxel, position: at } = result;
  if (result.trivial) return ["This is the trivial class: the cycle bounds, so it goes around no hole."];
  const table =
    result.table === "length" ? "by length" : `by radius${dimension === 1 ? "; --table length means the other" : ""}`;
  const proof = result.optimal
    ? "proven optimal"
    : `not proven optimal; no cycle of the class is below ${formatNumber(lowerBound)}`;
  return linesOf(
    `Class: ${rows ? `${rows.join(" + ")} (rows of the hq basis table, dimension ${dimension}, ${table})` : "its sum of basis classes was not found within the time limit"}`,
    `${result.optimal ? "Least" : "Best"} ${objective}: ${formatNumber(value)}, ${value === null ? "since the class spans several components" : proof}. Metric: ${metricOf(result)}.`,
    center !== undefined &&
      `Centre: ${voxel ? `voxel ${voxelText(voxel)}` : printable(center)}${at ? ` at ${position(at, result.box)}` : ""}`,
    `Cycle of ${describeCells(cycle.length, dimension)}: ${cycleText(cycle, dimension)}`,
    cycle.length > shownOf(dimension) && "--json prints the whole cycle.",
  );
}
