import { rankedClasses, type BasisResult } from "@hq/analysis";
import { componentMeasure, describeClasses, formatNumber, MEASURE_NAMES, widestGap } from "@hq/analysis/app";
import { counted } from "@hq/analysis/internal/datasets";
import { range } from "@hq/complex/internal";
import {
  chart,
  colourOfDimension,
  horizontalAxis,
  label,
  linearScale,
  pixels,
  verticalAxis,
  type Panel,
} from "./chart.js";

const [WIDTH, PANEL_HEIGHT] = [720, 350];
/** With more classes than this the ranks lie on a logarithmic axis, so that the few large ones still show. */
const MOST_EVEN = 40;

/** The sizes of each dimension in order, with the widest gap marked. */
export function sizesPlot(result: BasisResult): Uint8Array {
  const measured = result.dimensions.filter((dimension) => dimension > 0);
  const panels = (measured.length > 0 ? measured : [0]).map((dimension, i) =>
    sizesPanel(result, dimension, i * PANEL_HEIGHT),
  );
  const parts = panels.flatMap((panel) => [...panel]);
  return chart(WIDTH, panels.length * PANEL_HEIGHT, "Sizes of the holes, largest first", parts);
}

function* sizesPanel(result: BasisResult, dimension: number, offset: number): Generator<string> {
  const panel: Panel = [70, offset + 44, WIDTH - 24, offset + PANEL_HEIGHT - 54];
  const [left, top, right, bottom] = panel;
  const classes = rankedClasses(result, dimension);
  const measure = componentMeasure(classes[0]);
  const sizes = classes.map((each) => each[measure ?? "size"]!);
  const count = sizes.length;
  const partial = result.remaining?.find((each) => each.dimension === dimension);
  const heading = `${describeClasses(count, dimension)}, largest first${partial ? `; ${partial.count} larger ones were not measured` : ""}`;
  yield label(left, offset + 24, heading, 'font-size="15" font-weight="bold"');
  if (count === 0) return;
  // Row n lies from n - 1/2 to n + 1/2.
  const isEven = count <= MOST_EVEN;
  const share = (row: number): number =>
    isEven ? (row - 0.5) / Math.max(count, 5) : Math.log(2 * row) / Math.log(2 * count + 1);
  const rows = isEven ? Array.from(range(count), (i) => i + 1) : Array.from(range(8), (power) => 10 ** power);
  const x = {
    at: (row: number) => left + share(row) * (right - left),
    ticks: rows.filter((row) => row <= count && (!isEven || count <= 20 || row % 5 === 0)),
  };
  const y = linearScale(0, sizes[0] || 1, bottom, top);
  const unit = result.metric === "hops" ? " (hops)" : result.lengthUnit ? ` (${result.lengthUnit})` : "";
  yield* horizontalAxis(panel, x, isEven ? "row" : "row, on a logarithmic axis");
  yield* verticalAxis(panel, y, measure ? MEASURE_NAMES[measure].title : `size${unit}`);
  const steps = sizes.flatMap((size, i) => {
    const [start, height] = [pixels(x.at(i + 0.5)), pixels(y.at(size))];
    if (isEven) return [`M${pixels(x.at(i + 0.6))} ${bottom}V${height}H${pixels(x.at(i + 1.4))}V${bottom}`];
    return i > 0 && height === pixels(y.at(sizes[i - 1])) ? [] : [`H${start}V${height}`];
  });
  yield `<path d="M${left} ${bottom}${steps.join("")}${isEven ? "" : `H${right}V${bottom}`}z" fill="${colourOfDimension(dimension)}"/>`;
  const gap = widestGap(sizes);
  if (gap === undefined) return;
  const [larger, smaller] = [sizes[gap - 1], sizes[gap]];
  const middle = y.at((larger + smaller) / 2);
  yield `<path d="M${left} ${pixels(middle)}H${right}" stroke="#222" stroke-dasharray="5 4"/>`;
  const words = `widest gap: ${counted(gap, "size")} from ${formatNumber(larger)} up, and the rest ${formatNumber(smaller)} or less`;
  yield label(right, middle - 6, words, 'text-anchor="end"');
}
