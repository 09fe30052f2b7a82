import type { Source } from "../read/source.js";
import { counted, quoted } from "../words.js";
import { isNumber, type Row, type TextTable } from "./rows.js";

/** Where a table's data lies. */
export interface Layout {
  readonly width: number;
  /** For each column, whether it holds numbers. */
  readonly numeric: readonly boolean[];
  /** The columns' names, if the table has a header. */
  readonly names?: readonly string[];
  /** The line of the first row of data. */
  readonly firstLine: number;
  /** The rows of data in the table's sample. */
  readonly body: readonly Row[];
}

export const INDEX_NAME = /^(|#|i|id|idx|index|no\.?|nr\.?|row|unnamed: 0)$/i;

/** A number, or what stands in the place of one: a missing value, an error, or a number in a form that is not read. */
const isNumberLike = (cell = ""): boolean =>
  isNumber(cell) || /^([-+]?nan|n\/?a|null|none|#.*[!?a]|\(?-?\d[\d.,\s]*[-)%]?)$|\d\.\d/i.test(cell.normalize("NFKC"));

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/**
 * Finds the titles and the header above the data. `hasKnownNames` may know a header by its words.
 * A row of data with a fault must never pass for one of those, since it would be lost without an error.
 */
export function layoutOf({ sample, source }: TextTable, hasKnownNames: (row: Row) => boolean): Layout {
  const later = sample.slice(Math.floor(sample.length / 2));
  const width = commonest(later.map(({ cells }) => cells.length));
  const numeric = Array.from(
    { length: width },
    (_, j) =>
      later.some(({ cells }) => isNumber(cells[j])) &&
      2 * later.filter(({ cells }) => isNumberLike(cells[j])).length >= later.length,
  );
  const measures = ({ cells }: Row): string[] => cells.filter((_, j) => numeric[j]);
  // An edge may join two words where most labels are numbers. It is known by a word that other edges use too.
  const isEdge = (row: Row): boolean =>
    row.cells.length === width &&
    row.cells.slice(2).every(isNumber) &&
    row.cells
      .slice(0, 2)
      .some(
        (word) =>
          word &&
          !isNumber(word) &&
          sample.some(({ cells }) => cells.slice(0, 2).includes(word) && cells.join() !== row.cells.join()),
      );
  const isKnown = (row: Row): boolean => hasKnownNames(row) && !(row.cells[0].length === 1 && isEdge(row));
  const isWords = (row: Row): boolean => measures(row).length > 0 && !measures(row).some(isNumberLike) && !isEdge(row);
  // Columns without names get numbers, as from pandas: after an empty corner, or above data that has no whole numbers.
  const isNumbering = ({ cells }: Row): boolean =>
    cells[0] === ""
      ? cells.slice(1).every((cell) => /^\d+$/.test(cell)) &&
        new Set(cells).size === width &&
        later.every((row) => /^\d+$/.test(row.cells[0]) || (row.cells[0] && !numeric[0]))
      : width > 1 &&
        sample.length !== width &&
        cells.every((cell, j) => cell === String(j)) &&
        later.every((row) => row.cells.every((cell) => !/^-?\d+$/.test(cell)));
  const isHeader = (row: Row): boolean =>
    isKnown(row) ||
    (row.cells.length >= Math.max(width - 1, Math.min(width, 2)) && isWords(row)) ||
    (row.cells.length === width && isNumbering(row));
  const isTitle = (row: Row, i: number): boolean => {
    const { cells } = row;
    if (cells.length === 1 && width > 1) return true;
    if (isKnown(row) || isNumberLike(cells[0])) return false;
    if (sample.slice(i + 1, i + 3).some(isKnown)) return true;
    return (
      cells.length !== width &&
      (cells.length === width - 1
        ? (numeric[0] && !isHeader(row)) || isHeader(sample[i + 1] ?? row)
        : numeric[0] || (numeric.includes(true) && !cells.some(isNumberLike)))
    );
  };

  let first = sample.findIndex((row, i) => !isTitle(row, i));
  if (first > 0)
    source.note(`took ${counted(first, "line")} above the data as a title, from ${quoted(sample[0].cells.join(" "))}`);
  let header = first >= 0 && isHeader(sample[first]) ? sample[first++] : undefined;
  if (
    header &&
    sample[first] &&
    isWords(sample[first]) &&
    !(isKnown(header) && sample[first].cells.slice(2).every(isNumber)) &&
    (measures(sample[first]).length > 1 || sample[first].cells[0] === "")
  ) {
    // Either a row of units follows the header, or a title that is as wide as the table comes before it.
    const second = sample[first++];
    const isUnits =
      isKnown(header) || new Set(second.cells).size < second.cells.length || /^[([]/.test(measures(second)[0]);
    source.note(`left out line ${(isUnits ? second : header).line}, as ${isUnits ? "a row of units" : "a title"}`);
    if (!isUnits) header = second;
  }
  if (first < 0 || first === sample.length) source.fail("the table has no rows of data", sample[0].line);
  if (header?.cells.some(isNumber)) source.note(`took line ${header.line} as the header`);
  // R leaves the row names' column out of its header.
  const names = header && (header.cells.length === width - 1 ? ["", ...header.cells] : header.cells);
  return { width, numeric, names, firstLine: sample[first].line, body: sample.slice(first) };
}

/** The columns that the option `columns` asks for, numbered from 0. */
export function chosenColumns(source: Source, width: number, names: readonly string[] = []): number[] | undefined {
  const { columns } = source.options;
  if (columns?.length === 0) source.fail("--columns names no column");
  return columns?.map(String).flatMap((wanted) => {
    const named = names.includes(wanted)
      ? names.indexOf(wanted)
      : names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
    const span = /^(\d+)(?:-(\d+))?$/.exec(wanted);
    if (named >= 0 && !span) return [named];
    const [from, to] = [Number(span?.[1]), Number(span?.[2] ?? span?.[1])];
    if (from >= 1 && from <= to && to <= width) return Array.from({ length: to - from + 1 }, (_, i) => from - 1 + i);
    if (named >= 0) return [named];
    return source.fail(
      `there is no column ${quoted(wanted)}; the columns are 1 to ${width}${names.length ? `, named ${names.slice(0, 12).join(", ")}` : ""}`,
    );
  });
}

/** Visits the rows of data, and refuses one of another width. */
export function forEachDataRow(
  table: TextTable,
  { firstLine, width, numeric }: Layout,
  visit: (row: Row) => void,
  needed = numeric.lastIndexOf(true) + 1,
): void {
  table.forEach((row) => {
    if (row.line < firstLine) return;
    if (row.cells.length > width || row.cells.length < needed)
      table.source.fail(`this row has ${counted(row.cells.length, "column")}, and the others have ${width}`, row.line);
    visit(row);
  });
}
