import {
  COMPONENT_MEASURES,
  describeCells,
  describeClasses,
  describeRemaining,
  describeSurface,
  formatNumber,
  holeNoun,
  MEASURE_NAMES,
} from "@hq/analysis/app";
import type { Metric } from "@hq/complex";
import { rankedClasses, type BasisResult, type BettiResult, type ResultClass } from "@hq/io";
import { linesOf, position, printable, ranking, type Column } from "./text.js";

const METRIC_NAMES: Record<Metric, string> = {
  hops: "hops (edges)",
  euclidean: "euclidean length",
  weights: "weights (given lengths)",
};

/** What a result's sizes are measured in. */
export function metricOf({ metric, lengthUnit }: { metric: Metric; lengthUnit?: string }): string {
  return METRIC_NAMES[metric] + (metric !== "hops" && lengthUnit ? ` in ${lengthUnit}` : "");
}

/** A column's title, with the file's unit to some power. */
export function withUnit(title: string, { lengthUnit }: { lengthUnit?: string }, power = 1): string {
  return lengthUnit ? `${title} (${lengthUnit}${["", "²", "³"][power - 1] ?? ""})` : title;
}

export const voxelText = (voxel: readonly number[]): string => `[${voxel.join(", ")}]`;

const volumeName = (dimension: number): string => ["", "length", "area"][dimension] ?? "volume";

export function bettiLine(betti: readonly number[]): string {
  const inWords = betti.map(describeClasses).filter((_, d) => d < 3 || betti[d] > 0);
  return `${betti.join(", ")} (${inWords.join(", ")})`;
}

/** What was read, and its Betti numbers. */
export function summary(
  name: string,
  { cells, betti, surface }: Pick<BettiResult, "cells" | "betti" | "surface">,
): string[] {
  return linesOf(
    `${printable(name)}: ${cells.map(describeCells).join(", ")}`,
    `Betti numbers: ${bettiLine(betti)}`,
    surface && `Surface: ${describeSurface(surface)}`,
  );
}

export function basisTable(name: string, result: BasisResult, top: number): string[] {
  const lines = summary(name, result);
  for (const dimension of result.dimensions) lines.push("", ...dimensionTable(result, dimension, top));
  const others = result.betti.flatMap((count, d) =>
    d > 0 && count > 0 && !result.dimensions.includes(d) ? [`--dim ${d} measures ${describeClasses(count, d)}.`] : [],
  );
  if (result.betti.length < result.cells.length)
    others.push(`Higher dimensions were not built; --dim ${result.betti.length} looks at the next.`);
  return others.length > 0 ? [...lines, "", ...others] : lines;
}

function placeColumns(result: BasisResult, first: ResultClass, vertexTitle: string): (Column<ResultClass> | false)[] {
  return [
    first.voxel
      ? { title: "voxel", left: true, cell: ({ voxel }) => voxelText(voxel!) }
      : { title: vertexTitle, cell: ({ center }) => center },
    first.position !== undefined && {
      title: withUnit("position", result),
      left: true,
      cell: (row) => position(row.position!, row.box),
    },
  ];
}

/** A component's class is one vertex, of size 0, so the table gives what the component holds. */
function componentTable(result: BasisResult, classes: ResultClass[], partial: string[], top: number): string[] {
  const [first] = classes;
  const measures = COMPONENT_MEASURES.filter((name) => first[name] !== undefined);
  const measureColumns = measures.map((name): Column<ResultClass> => {
    const { title, power } = MEASURE_NAMES[name];
    return { title: power > 0 ? withUnit(title, result, power) : title, cell: (row) => formatNumber(row[name]!) };
  });
  return [
    `Dimension 0: ${describeClasses(classes.length, 0)}, largest first, by ${MEASURE_NAMES[measures[0]].title}.`,
    `Each row names one ${first.voxel ? "voxel" : "vertex"} of its component.`,
    ...partial,
    "",
    ranking([...measureColumns, ...placeColumns(result, first, "vertex")], classes, top, ", none of them larger"),
  ];
}

function dimensionTable(result: BasisResult, dimension: number, top: number): string[] {
  const { metric, objective } = result;
  const classes = rankedClasses(result, dimension);
  const remaining = result.remaining?.find((each) => each.dimension === dimension);
  const partial = remaining ? [describeRemaining(remaining, dimension)] : [];
  if (classes.length === 0 && remaining)
    return [`Dimension ${dimension}: none found. Metric: ${metricOf(result)}.`, ...partial];
  if (classes.length === 0)
    return [`Dimension ${dimension} has no ${holeNoun(dimension, 2)}. Metric: ${metricOf(result)}.`];
  if (dimension === 0) return componentTable(result, classes, partial, top);
  const hasVolume =
    objective === "radius" && (dimension === 1 ? metric !== "hops" : dimension > 1 && metric === "euclidean");
  const columns: (Column<ResultClass> | false)[] = [
    { title: metric === "hops" ? "size" : withUnit("size", result), cell: ({ size }) => formatNumber(size) },
    result.tolerance > 0 && { title: "at least", cell: ({ lowerBound }) => formatNumber(lowerBound) },
    classes[0].width !== undefined && { title: withUnit("width", result), cell: ({ width }) => formatNumber(width!) },
    classes[0].girth !== undefined && { title: withUnit("girth", result), cell: ({ girth }) => formatNumber(girth!) },
    ...placeColumns(result, classes[0], "centre"),
    { title: "cycle", cell: ({ cycle }) => describeCells(cycle.length, dimension) },
    classes.some(({ wraps }) => wraps) && {
      title: "round the cell",
      left: true,
      cell: ({ wraps }) => (wraps ? "yes" : ""),
    },
    hasVolume && { title: volumeName(dimension), cell: ({ volume }) => formatNumber(volume) },
    classes.some(({ enclosed }) => enclosed !== undefined) && {
      title: withUnit("enclosed", result, 3),
      cell: ({ enclosed }) => (enclosed === undefined ? "" : formatNumber(enclosed)),
    },
    classes[0].centroid !== undefined && {
      title: "centroid",
      left: true,
      cell: (row) => position(row.centroid!, row.box),
    },
  ];
  const meaning =
    objective === "length" ? "the length of the loop" : "the radius of the smallest ball that holds the hole";
  const girth = dimension === 1 ? ", and girth the loop's length when taut" : "";
  return linesOf(
    `Dimension ${dimension}: ${describeClasses(classes.length, dimension)}, largest first. Metric: ${metricOf(result)}.`,
    `Size is ${meaning}.`,
    classes[0].width !== undefined && `Width is the diameter of the largest ball that it admits${girth}.`,
    partial,
    !result.optimal && `The sizes are not proven optimal, but each is within a factor ${1 + result.tolerance} of it.`,
    "",
    ranking(columns, classes, top, `, of size ${formatNumber(classes[top]?.size ?? 0)} or less`),
  );
}
