import { formatNumber, holeNoun } from "@hq/analysis/app";
import type { PersistenceResult, ResultBar } from "@hq/io";
import { colourOf } from "../colours.js";
import { html, svg } from "./dom.js";

const [WIDTH, HEIGHT, LEFT, TOP, RIGHT, BOTTOM] = [340, 220, 46, 26, 12, 30];
const MAX_DRAWN = 1500;
/** Only the longest bars are stops for the Tab key. */
const MAX_STOPS = 12;

export function describeBar({ dimension, birth, death }: ResultBar): string {
  const noun = holeNoun(dimension);
  return `${noun} born at ${formatNumber(birth)} that ${death === null ? "never dies" : `dies at ${formatNumber(death)}`}`;
}

/** The persistence diagram above dimension 0. Its shaded corner holds the bars that live at the scale or level `now`. */
export function diagram(
  { bars, filtration, threshold }: PersistenceResult,
  now: number | undefined,
  onChoose: (place: number) => void,
): Node[] {
  const life = ({ birth, death }: ResultBar): number => Math.abs((death ?? Number.MAX_VALUE) - birth);
  const all = bars.map((bar, place) => ({ bar, place })).filter(({ bar }) => bar.dimension > 0);
  const drawn = all.sort((a, b) => life(b.bar) - life(a.bar)).slice(0, MAX_DRAWN);
  if (drawn.length === 0) return [html("p", { class: "quiet" }, "No loop or cavity appears at any scale or level.")];

  const times = [
    ...(now === undefined ? [] : [now]),
    ...drawn.flatMap(({ bar }) => [bar.birth, bar.death ?? threshold ?? bar.birth]),
  ];
  const [low, high] = [Math.min(...times, filtration === "rips" ? 0 : Infinity), Math.max(...times)];
  const [first, last] = filtration === "superlevel" ? [high, low] : [low, high];
  const share = (time: number): number => (time - first) / (last - first || 1);
  const floor = HEIGHT - BOTTOM;
  const x = (time: number): number => LEFT + share(time) * (WIDTH - LEFT - RIGHT);
  const y = (time: number | null): number => (time === null ? 9 : floor - share(time) * (floor - TOP));
  const text = (at: [number, number], anchor: string, words: string): Node =>
    svg("text", { x: at[0], y: at[1], "text-anchor": anchor }, words);
  const short = (time: number): string => formatNumber(Number(time.toPrecision(3)));

  const marks = drawn.map(({ bar, place }, i) =>
    svg(
      "path",
      {
        class: "point",
        role: "button",
        tabindex: i < MAX_STOPS ? 0 : -1,
        "data-place": place,
        fill: colourOf(bar.dimension),
        d: bar.dimension === 1 ? "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0" : "M0-6L6 4H-6Z",
        transform: `translate(${x(bar.birth)} ${y(bar.death)}) scale(${i < MAX_STOPS ? 1 : 0.6})`,
        onclick: () => onChoose(place),
        onkeydown(event: KeyboardEvent) {
          if (event.key !== "Enter" && event.key !== " ") return;
          event.preventDefault();
          onChoose(place);
        },
      },
      svg("title", {}, `A ${describeBar(bar)}`),
    ),
  );
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "group", "aria-label": "Persistence diagram" },
    now !== undefined && svg("rect", { class: "alive", x: LEFT, y: 2, width: x(now) - LEFT, height: y(now) - 2 }),
    svg("path", { class: "axis", d: `M${LEFT} 2V${floor}H${WIDTH - RIGHT}M${LEFT} ${floor}L${x(last)} ${y(last)}` }),
    text([LEFT - 8, 12], "end", "never"),
    text([LEFT - 8, TOP + 4], "end", short(last)),
    text([LEFT - 8, (TOP + floor) / 2], "end", "death"),
    text([LEFT - 8, floor], "end", short(first)),
    text([LEFT, floor + 16], "middle", short(first)),
    text([(LEFT + WIDTH) / 2, floor + 16], "middle", "birth"),
    text([WIDTH - RIGHT, floor + 16], "end", short(last)),
    // The longest come last, so that they lie on top.
    ...marks.reverse(),
  );
  const key = [
    drawn.some(({ bar }) => bar.dimension === 2)
      ? "Circles are loops, and triangles are cavities."
      : "Each circle is a loop.",
    now === undefined ? "" : `Those in the shade exist at ${formatNumber(now)}.`,
    "Choose one to see its cycle.",
    threshold === null ? "" : `Scales above ${formatNumber(threshold)} are left out.`,
    all.length > MAX_DRAWN ? `The ${MAX_DRAWN} longest-lived of ${all.length} are drawn.` : "",
  ];
  return [picture, html("p", { class: "quiet" }, key.join(" "))];
}
