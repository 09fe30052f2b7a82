import {
  counted,
  describeChanges,
  describeDeviation,
  describeOtherWays,
  describeSurface,
  formatNumber,
} from "@hq/analysis/app";
import type { RepairResult } from "@hq/io";
import { bettiLine, metricOf, summary } from "./basis-table.js";
import { linesOf, position, ranking, type Column } from "./text.js";

type Change = RepairResult["changes"][number];

const nameOf = ({ kind, detail }: Change): string => detail ?? kind;

export function repairReport(name: string, result: RepairResult): string[] {
  const { before, after, repairedMask, changes, unit, total, added, removed } = result;
  const share = formatNumber((100 * (added + removed)) / total);
  const counts = (title: string, { betti, surface }: typeof before): string[] =>
    linesOf(`${title} ${bettiLine(betti)}`, surface && `${" ".repeat(title.length)} ${describeSurface(surface)}`);
  const crossing = changes.filter(({ crosses }) => crosses);
  const isOnlyMended =
    !result.solid && [result.below, result.genus, result.minVoxels].every((each) => each === undefined);
  const done = describeChanges(changes, true).map((line) => `  ${line}`);
  const nothing = result.remaining ? "Nothing was changed." : "Nothing needed repair.";
  return linesOf(
    summary(name, before)[0],
    changes.length === 0 ? nothing : [`Repaired, with sizes in ${metricOf(result)}:`, ...done],
    `Added ${counted(added, unit.slice(0, -1))} and removed ${counted(removed, unit.slice(0, -1))}, which is ${share}% of the input's.`,
    describeDeviation(result),
    crossing.length > 0 &&
      `${counted(crossing.length, "patch crosses", "patches cross")} other faces, the first at ${position(crossing[0].position)}. --json marks each.`,
    describeOtherWays(changes),
    remainingLines(result, 10),
    counts("Before:", before),
    counts("After: ", repairedMask ?? after),
    repairedMask && surfaceLines(after),
    solidAdvice(result),
    isOnlyMended && "--below SIZE or --genus N removes handles, gaps and cavities too.",
  );
}

/** The surface that a mask was written as. Its Betti numbers are not the mask's, and would look like a fault. */
function surfaceLines({ cells, betti, surface }: RepairResult["after"]): string[] {
  const [shells, loops] = betti;
  return linesOf(
    `Its surface: ${counted(shells, "shell")}, ${counted(cells[2], "face")}, ${describeSurface(surface!)}`,
    (shells > 1 || loops > 0) &&
      "Each component and each cavity has a shell. Each loop is a handle, which hq betti counts as two loops.",
  );
}

/** A table for each kind of defect, largest first. */
export function defectList(name: string, result: RepairResult, top: number): string[] {
  const { before, changes, unit } = result;
  const lines = summary(name, before);
  for (const kind of new Set(changes.map(nameOf))) {
    const own = changes
      .filter((change) => nameOf(change) === kind)
      .sort((a, b) => (b.size ?? b.cells) - (a.size ?? a.cells));
    const hasSizes = own[0].size !== undefined;
    const columns: (Column<Change> | false)[] = [
      own[0].label !== undefined && { title: "label", cell: ({ label }) => label! },
      hasSizes && { title: "size", cell: ({ size }) => formatNumber(size!) },
      { title: "place", left: true, cell: (change) => position(change.position) },
      { title: "would be", left: true, cell: ({ action }) => action },
      (hasSizes || kind === "piece") && { title: unit, cell: ({ cells }) => cells },
    ];
    const order = hasSizes ? `, largest first. Metric: ${metricOf(result)}.` : ":";
    lines.push("", describeChanges(own, false)[0] + order, ranking(columns, own, top));
  }
  const otherWays = describeOtherWays(changes);
  return linesOf(
    lines,
    otherWays.length > 0 && ["", ...otherWays],
    result.remaining && ["", ...remainingLines(result, top, ["other defect", "other defects"]), ...solidAdvice(result)],
    ["", verdict(result)],
  );
}

/** `--min-voxels` alone looks at no holes, so it cannot tell that there are no defects. */
function verdict({ changes, remaining, below, genus, minVoxels }: RepairResult): string {
  const isSound = changes.length === 0 && !remaining;
  if (minVoxels !== undefined && below === undefined && genus === undefined)
    return isSound
      ? `No component has fewer than ${counted(minVoxels, "voxel")}.`
      : "Nothing was changed. -o FILE removes these.";
  return isSound ? "No defects." : "Nothing was changed. -o FILE repairs, with --below SIZE or --genus N.";
}

/** What was asked to go and did not, each with its reason. */
function remainingLines(
  { remaining = [] }: RepairResult,
  top: number,
  [one, many] = ["defect remains", "defects remain"],
): string[] {
  const lines = remaining.slice(0, top).map(({ kind, detail = kind, size, label, position: at, reason }) => {
    const what = `${detail}${size === undefined ? "" : ` of size ${formatNumber(size)}`}${label === undefined ? "" : ` in label ${label}`}`;
    return `  ${what} at ${position(at)}: ${reason}`;
  });
  const rest = remaining.length > top ? [`  … ${remaining.length - top} more. --json lists each.`] : [];
  return remaining.length > 0 ? [`${counted(remaining.length, one, many)}:`, ...lines, ...rest] : [];
}

function solidAdvice({ remaining = [], solid }: RepairResult): string[] {
  const isMendable = !solid && remaining.some(({ kind }) => ["crossing", "overlap", "inside out"].includes(kind));
  return isMendable ? ["--solid removes crossings, unites shells, and turns them outward."] : [];
}
