import { formatNumber, widestGap } from "@hq/analysis/app";
import { colourOf } from "../colours.js";
import { svg } from "./dom.js";

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [340, 112, 38, 8, 16];
/** Up to this many bars have one width. Beyond it they narrow by rank, so that the few large ones still show. */
const EVEN = 40;
const COLOURED = 150;

/** A bar for each size, largest first, with the widest gap marked. The first `shown` are in colour. */
export function sizeChart(
  sizes: readonly number[],
  shown: number,
  onChoose: (row: number, event: MouseEvent) => void,
): SVGElement {
  const count = sizes.length;
  const share = (i: number): number =>
    count > EVEN ? Math.log1p(i / 4) / Math.log1p(count / 4) : i / Math.max(count, 5);
  const x = (i: number): number => LEFT + (WIDTH - LEFT) * share(i);
  const floor = HEIGHT - BOTTOM;
  const y = (size: number): number => floor - Math.max(1.5, ((floor - TOP) * size) / (sizes[0] || 1));
  const bars = sizes.slice(0, COLOURED).map((size, i) =>
    svg(
      "rect",
      {
        x: x(i),
        y: y(size),
        width: (x(i + 1) - x(i)) * (x(i + 1) - x(i) > 3 ? 0.85 : 1),
        height: floor - y(size),
        fill: colourOf(i),
        class: i < shown ? "bar" : "bar off",
        onclick: (event: MouseEvent) => onChoose(i, event),
      },
      svg("title", {}, `Class ${i + 1}: size ${formatNumber(size)}`),
    ),
  );
  const steps = sizes.flatMap((size, i) =>
    i >= COLOURED && (i === COLOURED || y(size) - y(sizes[i - 1]) > 0.01) ? [`H${x(i)}V${y(size)}`] : [],
  );
  const rest =
    count > COLOURED &&
    svg("path", { class: "rest", d: `M${x(COLOURED)} ${floor}${steps.join("")}H${WIDTH}V${floor}Z` });

  const widest = (widestGap(sizes) ?? 0) - 1;
  const at = x(widest + 1) - 0.07 * (x(widest + 1) - x(widest));
  const isLate = at > WIDTH - 70;
  const gap =
    widest >= 0 &&
    svg(
      "g",
      { class: "gap" },
      svg("line", { x1: at, x2: at, y1: TOP - 4, y2: floor }),
      svg(
        "text",
        { x: at + (isLate ? -5 : 5), y: TOP + 6, "text-anchor": isLate ? "end" : "start" },
        `gap ×${Number((sizes[widest] / sizes[widest + 1]).toPrecision(2))}`,
      ),
    );
  return svg(
    "svg",
    {
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      role: "img",
      "aria-label": `Sizes from ${formatNumber(sizes[0])} down to ${formatNumber(sizes[count - 1])}`,
    },
    svg("path", { class: "axis", d: `M${LEFT - 3} ${TOP}V${floor}H${WIDTH}` }),
    svg("text", { x: LEFT - 7, y: TOP + 4, "text-anchor": "end" }, formatNumber(Number(sizes[0].toPrecision(3)))),
    svg("text", { x: LEFT - 7, y: floor, "text-anchor": "end" }, "0"),
    svg("text", { x: LEFT, y: HEIGHT - 3 }, count > EVEN ? "size by rank, on a logarithmic rank axis" : "size by rank"),
    ...bars,
    rest,
    gap,
  );
}
