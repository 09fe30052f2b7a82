import { formatNumber } from "@hq/analysis/app";

/** Shows control characters as escapes, so that a label or a file name cannot steer the terminal or break a line. */
export function printable(text: string | number): string {
  return String(text).replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Lines, and lists of them, as one list. One that is `false` or undefined is left out. */
export const linesOf = (...parts: (string | readonly string[] | false | undefined)[]): string[] =>
  parts.flat().filter((line) => typeof line === "string");

/** A place, with enough digits to tell it from others of the `box` around it, as longitudes and latitudes need. */
export function position(coordinates: readonly number[], box?: readonly (readonly number[])[]): string {
  const scale = Math.max(...[coordinates, ...(box ?? [])].flat().map(Math.abs));
  const extent = box ? Math.max(...box[1].map((most, k) => most - box[0][k])) : 0;
  const text = (x: number): string => {
    // What is left of a zero after rounding errors would be printed with an exponent.
    if (Math.abs(x) < 1e-7 * Math.min(scale, extent || scale)) return "0";
    const digits = Math.min(15, Math.ceil(Math.log10(Math.abs(x) / extent)) + 1);
    return extent > 0 && digits > 4 ? String(Number(x.toPrecision(digits))) : formatNumber(x);
  };
  return `(${coordinates.slice(0, 3).map(text).join(", ")}${coordinates.length > 3 ? ", …" : ""})`;
}

export interface Column<Row> {
  readonly title: string;
  readonly left?: boolean;
  readonly cell: (row: Row, index: number) => string | number;
}

/** Lines of aligned columns under their titles. A column that is `false` is left out. */
export function table<Row>(columns: readonly (Column<Row> | false)[], rows: readonly Row[]): string[] {
  const padded = columns
    .filter((column) => column !== false)
    .map(({ title, left, cell }) => {
      const texts = [title, ...rows.map((row, index) => printable(cell(row, index)))];
      const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
      return texts.map((text) => (left ? text.padEnd(width) : text.padStart(width)));
    });
  return padded[0].map((_, line) => `  ${padded.map((texts) => texts[line]).join("  ")}`.trimEnd());
}

/** The first rows of a ranking, numbered, and a line on those that are left out. */
export function ranking<Row>(
  columns: readonly (Column<Row> | false)[],
  rows: readonly Row[],
  top: number,
  onRest = "",
): string {
  const lines = table([{ title: "#", cell: (_, index) => index + 1 }, ...columns], rows.slice(0, top));
  if (rows.length > top) lines.push(`  … ${rows.length - top} more left out${onRest}. --top all shows every row.`);
  return lines.join("\n");
}
