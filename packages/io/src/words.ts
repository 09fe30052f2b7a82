import type { Remaining } from "@hq/basis";

/** A count with its noun, such as "1 face" or "1,200 faces". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? one : many}`;
}

/** A user's text, short and quoted, for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

const CELLS = [["vertex", "vertices"], ["edge"], ["face"], ["solid cell"]];
const HOLES = [["component"], ["loop"], ["cavity", "cavities"]];

/** A number of cells in plain words, such as "12 edges". */
export function describeCells(count: number, dimension: number): string {
  const [one, many] = CELLS[dimension] ?? [`${dimension}-cell`];
  return counted(count, one, many);
}

/** A number of classes in plain words, such as "3 loops". */
export function describeClasses(count: number, dimension: number): string {
  const [one, many] = HOLES[dimension] ?? [`${dimension}-dimensional hole`];
  return counted(count, one, many);
}

/** A whole number in full, and any other to four digits. null stands for infinity, as in a result. */
export function formatNumber(value: number | null): string {
  if (value === null || value === Infinity) return "infinite";
  return String(Number.isInteger(value) || Math.abs(value) >= 1e4 ? Math.round(value) : Number(value.toPrecision(4)));
}

const STOPS: Record<Remaining["reason"], string> = {
  below: "",
  timeLimit: ": the time limit ended the search",
  interrupt: ": the search was interrupted",
};

/** What a partial basis lacks, as a sentence. */
export function describeRemaining({ count, atLeast, reason }: Remaining, dimension: number): string {
  const size = atLeast > 0 ? `, of size ${formatNumber(atLeast)} or more` : "";
  const classes = describeClasses(count, dimension).replace(" ", " more ");
  return `The basis is partial${STOPS[reason]}. ${classes} ${count === 1 ? "remains" : "remain"}${size}.`;
}

/** A number to four digits, for a message. */
export function rounded(value: number): number {
  return Number(value.toPrecision(4));
}
