import type { PersistenceResult } from "@hq/analysis";
import { counted } from "@hq/analysis/internal/datasets";
import {
  chart,
  colourOfDimension,
  horizontalAxis,
  label,
  linearScale,
  pixels,
  verticalAxis,
  type Panel,
  type Scale,
} from "./chart.js";

const BARCODE: Panel = [24, 44, 480, 440];
const DIAGRAM: Panel = [590, 44, 986, 440];
/** Bars that never die end this far beyond all others, in pixels. */
const BEYOND = 18;
/** So many of the longest bars of a dimension are drawn. The diagram has all. */
const MOST_BARS = 60;
const HEADING = 22;

/** The barcode beside the persistence diagram. */
export function barcodePlot(result: PersistenceResult): Uint8Array {
  const { bars, threshold, filtration, lengthUnit, distance } = result;
  let [low, high] = threshold === null ? [Infinity, -Infinity] : [threshold, threshold];
  for (const { birth, death } of bars)
    [low, high] = [Math.min(low, birth, death ?? birth), Math.max(high, birth, death ?? birth)];
  if (low > high) [low, high] = [0, 1];
  const [first, last] = filtration === "superlevel" ? [high, low] : [low, high];
  const isLength = distance || !filtration.endsWith("level");
  const quantity = distance ? "signed distance" : filtration === "alpha" ? "radius" : isLength ? "scale" : "value";
  const unit = isLength && lengthUnit ? ` (${lengthUnit})` : "";
  const scaleOver = (from: number, to: number): Scale => linearScale(first, last, from, to);
  const births = scaleOver(DIAGRAM[0] + 8, DIAGRAM[2] - BEYOND);
  const deaths = scaleOver(DIAGRAM[3] - 8, DIAGRAM[1] + BEYOND);
  return chart(1010, 490, "Barcode and persistence diagram", [
    ...barcodePanel(result, scaleOver(BARCODE[0], BARCODE[2] - BEYOND), quantity + unit),
    ...diagramPanel(result, births, deaths, unit),
  ]);
}

function* barcodePanel({ bars, dimensions }: PersistenceResult, x: Scale, title: string): Generator<string> {
  const [left, top, right, bottom] = BARCODE;
  yield label(left, 24, "Barcode", 'font-size="15" font-weight="bold"');
  yield* horizontalAxis(BARCODE, x, title);
  const groups = dimensions.map((dimension) => bars.filter((bar) => bar.dimension === dimension));
  const drawn = groups.reduce((sum, { length }) => sum + Math.min(length, MOST_BARS), 0);
  const pitch = Math.min(26, (bottom - top - 4 - (HEADING + 4) * groups.length) / drawn);
  let y = top - 4;
  for (const [i, own] of groups.entries()) {
    const colour = colourOfDimension(dimensions[i]);
    const cut = own.length > MOST_BARS ? `, of which the ${MOST_BARS} longest are drawn` : "";
    const heading = `Dimension ${dimensions[i]}: ${counted(own.length, "bar")}${cut}`;
    yield label(left, y + HEADING - 3, heading, `fill="${colour}"`);
    y += HEADING + 4;
    for (const { birth, death } of own.slice(0, MOST_BARS)) {
      const [start, middle] = [x.at(birth), y + pitch / 2];
      const end = death === null ? right - 5 : Math.max(start + 1, x.at(death));
      const half = Math.min(5, 0.36 * pitch);
      yield `<path d="M${pixels(start)} ${pixels(middle)}H${pixels(end)}" stroke="${colour}" stroke-width="${pixels(2 * half)}"/>`;
      if (death === null)
        yield `<path d="M${right - 6} ${pixels(middle - half - 2)}l8 ${pixels(half + 2)}l-8 ${pixels(half + 2)}z" fill="${colour}"/>`;
      y += pitch;
    }
  }
}

function* diagramPanel({ bars, dimensions }: PersistenceResult, x: Scale, y: Scale, unit: string): Generator<string> {
  const [left, top, right, bottom] = DIAGRAM;
  yield label(left, 24, "Persistence diagram", 'font-size="15" font-weight="bold"');
  yield* horizontalAxis(DIAGRAM, x, `birth${unit}`);
  yield* verticalAxis(DIAGRAM, y, `death${unit}`);
  yield `<path d="M${left} ${bottom}L${right} ${top}" stroke="#999"/><path d="M${left} ${top}H${right}" stroke="#999" stroke-dasharray="4 3"/>`;
  yield label(left - 6, top + 4, "never", 'text-anchor="end"');
  const size = bars.length > 1000 ? 4 : 8;
  for (const [row, dimension] of dimensions.entries()) {
    // Points on one pixel are drawn once, so the file's size does not grow with the bars.
    const dots = new Set<string>();
    for (const bar of bars)
      if (bar.dimension === dimension)
        dots.add(`M${Math.round(x.at(bar.birth))} ${Math.round(bar.death === null ? top : y.at(bar.death))}h0`);
    const style = `stroke="${colourOfDimension(dimension)}" stroke-linecap="round"`;
    yield `<path d="${[...dots].join("")}" ${style} stroke-width="${size}" stroke-opacity="0.7"/>`;
    const keyAt = bottom - 18 * (dimensions.length - row);
    yield `<path d="M${right - 100} ${keyAt}h0" ${style} stroke-width="8"/>${label(right - 90, keyAt + 4, `dimension ${dimension}`)}`;
  }
}
