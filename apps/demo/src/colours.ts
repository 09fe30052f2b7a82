/** Okabe and Ito's palette for colour-blind readers, without its black. Numbers beside the colours tell the rest. */
const PALETTE = ["#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#c9b800"];

/** Its blue and its vermilion, which stay apart under every kind of colour blindness. */
export const DIFFERENCE_COLOURS = { added: PALETTE[1], removed: PALETTE[0] };

export function colourOf(index: number): string {
  return PALETTE[index % PALETTE.length];
}

/** A colour of the style sheet, in the scheme that is on show. */
export function themeColour(name: "stage" | "shape" | "wire" | "ink"): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}
