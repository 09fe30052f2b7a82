// Splitting a line of text into cells.
import { parseNumber } from "../../bytes/numbers.js";

/** A # starts a comment, unless it starts a spreadsheet's error value. */
export const COMMENT = /^\s*(#(?![A-Z/0]+[!?]|N\/A)|%|\/\/)/;

/** A tuple or a dictionary of Python, as networkx writes labels and data. One more may stand inside it. */
const GROUP = String.raw`\((?:[^()]|\([^()]*\))*\)|\{(?:[^{}]|\{[^{}]*\})*\}`;
const GROUPS = new RegExp(`(?<=^|[\\s,;|])(?:${GROUP})(?=$|[\\s,;|])`, "g");

export const isNumber = (cell: string | undefined): boolean => cell !== undefined && !Number.isNaN(parseNumber(cell));

/** The trimmed cells of a line. The delimiter " " stands for any run of blanks, and only with it may cells be quoted. */
export function splitRow(row: string, delimiter: string): string[] {
  const split = (text: string): string[] =>
    delimiter === " " ? words(text) : text.split(delimiter).map((cell) => cell.trim());
  if (!row.includes("(") && !row.includes("{")) return split(row);
  // A group is one cell, whatever it holds. No table has a zero byte, so one can keep its place.
  const groups: string[] = [];
  const masked = row.replace(GROUPS, (group) => `\0${groups.push(group) - 1}\0`);
  return split(masked).map((cell) => cell.replace(/\0(\d+)\0/g, (_, place: string) => groups[Number(place)]));
}

function words(row: string): string[] {
  if (!row.includes('"')) return row.trim().split(/\s+/);
  return Array.from(row.matchAll(/"((?:[^"]|"")*)"|\S+/g), ([word, inner]) => inner?.replaceAll('""', '"') ?? word);
}

export function delimiterOf(text: string): string {
  const head = text
    .slice(0, 2 ** 18)
    .replace(/"[^"\n]*"/g, "q")
    .split("\n", 60)
    .map((line) => line.replace(GROUPS, "g"))
    .filter((line) => line.trim() && !COMMENT.test(line));
  // The later lines decide, since a title or a header may hold anything.
  const lines = head.slice(Math.floor(head.length / 2)).map((line) => line.replace(/\s#\s.*/, "").trimEnd());
  const inAll = (mark: string): boolean => lines.every((line) => line.includes(mark));
  const hasDecimalCommas = lines.every(
    (line) =>
      /\S\s+\S/.test(line) &&
      words(line).every((word) => !word.includes(",") || /^[-+\u2212]?\d+,\d+(e[-+]?\d+)?$/i.test(word)),
  );
  if (inAll(";")) return ";";
  // Tabs that only align columns differ in number from line to line. Those around empty cells do not.
  const tabCounts = new Set(head.slice(head.length >> 1).map((line) => line.split("\t").length));
  if (tabCounts.size === 1 && !tabCounts.has(1) && lines.some((line) => /^\t\t|\t\t\t/.test(line))) return "\t";
  if (
    inAll("\t") &&
    !lines.some((line) => /,\t|\t\t|\d +[-\d]/.test(line) && words(line.replaceAll(",\t", " ")).every(isNumber))
  )
    return "\t";
  if (lines.some((line) => line.includes(",")) && !hasDecimalCommas) return ",";
  return inAll("|") ? "|" : " ";
}
