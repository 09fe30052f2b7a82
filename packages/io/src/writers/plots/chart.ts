// The parts of a chart in SVG. It holds numbers and hq's own words only, so nothing in it needs escaping but a unit.
import { encodeLines } from "../lines.js";

/** Okabe and Ito's colours, by dimension. */
export const colourOfDimension = (dimension: number): string =>
  ["#0072b2", "#d55e00", "#009e73", "#cc79a7"][dimension % 4];

export const pixels = (x: number): number => Math.round(10 * x) / 10;

export function label(x: number, y: number, words: string, attributes = ""): string {
  const text = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${pixels(x)}" y="${pixels(y)}" ${attributes}>${text}</text>`;
}

/** From values to pixels along one axis, with round values to mark. */
export interface Scale {
  at(value: number): number;
  readonly ticks: readonly number[];
}

export function linearScale(first: number, last: number, from: number, to: number): Scale {
  const span = Math.abs(last - first) || 1;
  const power = 10 ** Math.floor(Math.log10(span / 6));
  const step = power * [1, 2, 5, 10].find((factor) => span / (power * factor) <= 7)!;
  const least = Math.ceil(Math.min(first, last) / step - 1e-9);
  const length = Math.floor(Math.max(first, last) / step + 1e-9) - least + 1;
  return {
    at: (value) => from + ((value - first) / (last - first || 1)) * (to - from),
    ticks: Array.from({ length }, (_, i) => Number(((least + i) * step).toPrecision(12))),
  };
}

/** The frame of a panel, from its left and top to its right and bottom. */
export type Panel = readonly [left: number, top: number, right: number, bottom: number];

export function* horizontalAxis([left, top, right, bottom]: Panel, scale: Scale, title: string): Generator<string> {
  for (const tick of scale.ticks) {
    yield `<path d="M${pixels(scale.at(tick))} ${top}V${bottom}" stroke="#e4e4e4"/>`;
    yield label(scale.at(tick), bottom + 17, String(tick), 'text-anchor="middle"');
  }
  yield `<path d="M${left} ${bottom}H${right}" stroke="#555"/>`;
  yield label((left + right) / 2, bottom + 38, title, 'text-anchor="middle"');
}

export function* verticalAxis([left, top, right, bottom]: Panel, scale: Scale, title: string): Generator<string> {
  for (const tick of scale.ticks) {
    yield `<path d="M${left} ${pixels(scale.at(tick))}H${right}" stroke="#e4e4e4"/>`;
    yield label(left - 6, scale.at(tick) + 4, String(tick), 'text-anchor="end"');
  }
  yield `<path d="M${left} ${top}V${bottom}" stroke="#555"/>`;
  yield label(-(top + bottom) / 2, left - 48, title, 'text-anchor="middle" transform="rotate(-90)"');
}

export function chart(width: number, height: number, title: string, parts: Iterable<string>): Uint8Array {
  return encodeLines([
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...parts,
    "</svg>",
  ]);
}
