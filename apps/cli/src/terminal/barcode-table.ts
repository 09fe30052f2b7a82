import { describeCells, formatNumber } from "@hq/analysis/app";
import type { PersistenceResult, ResultBar } from "@hq/io";
import { metricOf, voxelText, withUnit } from "./basis-table.js";
import { cycleText } from "./localization-text.js";
import { position, printable, ranking, type Column } from "./text.js";

const WIDTH = 30;

const FILTRATIONS: Record<PersistenceResult["filtration"], string> = {
  rips: "the Rips filtration (points join as the scale grows)",
  alpha: "the alpha filtration (balls grow around the points; values are radii)",
  edges: "the graph's edges, from short to long",
  sublevel: "the sublevel sets (low values first; --superlevel turns that round)",
  superlevel: "the superlevel sets (high values first)",
};

export function barcodeTable(name: string, result: PersistenceResult, top: number): string[] {
  const { filtration, threshold, dimensions, bars } = result;
  let [low, high] = [Infinity, -Infinity];
  for (const { birth, death } of bars) {
    low = Math.min(low, birth, death ?? threshold ?? birth);
    high = Math.max(high, birth, death ?? threshold ?? birth);
  }
  const column = (time: number): number =>
    Math.round(((WIDTH - 1) * (filtration === "superlevel" ? high - time : time - low)) / (high - low || 1));
  const picture = ({ birth, death }: ResultBar): string =>
    " ".repeat(column(birth)) +
    (death === null ? `${"━".repeat(WIDTH - column(birth))}▶` : "━".repeat(Math.max(1, column(death) - column(birth))));

  const lines = [
    `${printable(name)}: barcode of ${result.distance ? withUnit("the signed distance from the surface", result) : FILTRATIONS[filtration]}${threshold === null ? "" : `, up to ${threshold}`}`,
  ];
  for (const dimension of dimensions) {
    const own = bars.filter((bar) => bar.dimension === dimension);
    const count = own.length === 0 ? "no bars" : own.length === 1 ? "1 bar" : `${own.length} bars, longest first`;
    lines.push("", `Dimension ${dimension}: ${count}`);
    if (own.length === 0) continue;
    const shown = own.slice(0, Math.max(top, own.findLastIndex(({ cycle }) => cycle) + 1));
    const columns: (Column<ResultBar> | false)[] = [
      { title: "birth", cell: ({ birth }) => formatNumber(birth) },
      { title: "death", cell: ({ death }) => (death === null ? "never" : formatNumber(death)) },
      { title: "", left: true, cell: picture },
      dimension > 0 && { title: "born at", left: true, cell: (bar) => placeText(bar.birthPoints, bar.birthVoxel) },
      dimension > 0 && { title: "dies at", left: true, cell: (bar) => placeText(bar.deathPoints, bar.deathVoxel) },
    ];
    lines.push(ranking(columns, own, shown.length));
    shown.forEach(({ cycle, size, center, voxel, position: at, box }, i) => {
      if (!cycle) return;
      const ball =
        size === undefined
          ? "in several components"
          : `with radius ${formatNumber(size)} from ${voxel ? `voxel ${voxelText(voxel)}` : `centre ${printable(center!)}`}${at ? ` at ${position(at, box)}` : ""}`;
      lines.push(
        "",
        `  Bar ${i + 1}: a cycle of ${describeCells(cycle.length, dimension)}, ${ball}`,
        `    ${cycleText(cycle, dimension)}`,
      );
    });
  }
  if (bars.some(({ cycle }) => cycle))
    lines.push("", `Metric of the cycles: ${metricOf(result)}. --json prints them in full.`);
  else if (bars.some(({ dimension }) => dimension > 0))
    lines.push("", "--cycles 3 shows where the three longest bars above dimension 0 lie.");
  return lines;
}

function placeText(points: ResultBar["birthPoints"], voxel: ResultBar["birthVoxel"]): string {
  return voxel ? voxelText(voxel) : (points ?? []).join(" ");
}
