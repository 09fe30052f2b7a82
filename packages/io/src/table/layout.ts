import { counted, quoted, type Source } from "../read/source.js";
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

/** A value that is missing, as opposed to a word: it marks a row of data with a fault. */
const MISSING = /^([-+]?nan|n\/?a|null|none|#.*[!?a])$/i;

export const INDEX_NAME = /^(|#|i|id|idx|index|no\.?|nr\.?|row|unnamed: 0)$/i;

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** Finds the title and the header above the data. `isHeader` may know a header of a table without numbers. */
export function layoutOf({ sample, source }: TextTable, isHeader: (row: Row) => boolean = () => false): Layout {
  const later = sample.slice(Math.floor(sample.length / 2));
  const width = commonest(later.map(({ cells }) => cells.length));
  const numeric = Array.from(
    { length: width },
    (_, j) => 2 * later.filter(({ cells }) => isNumber(cells[j]) || MISSING.test(cells[j])).length >= later.length,
  );
  const isAbove = (row: Row, i: number): boolean => {
    const { cells } = row;
    const inNumericColumns = cells.filter((_, j) => numeric[j]);
    if (isHeader(row) || (cells.length === 1 && width > 1)) return true;
    if (
      cells.length !== width &&
      !isNumber(cells[0]) &&
      (numeric[0] || sample.slice(i + 1, i + 3).some(isHeader) || !cells.some(isNumber))
    )
      return true;
    if (inNumericColumns.length > 0 && !inNumericColumns.some((cell) => isNumber(cell) || MISSING.test(cell)))
      return true;
    if (cells[0] === "" && cells.length === width) return true;
    // pandas numbers the columns that have no names.
    const isNumbering = width > 1 && cells.length === width && cells.every((cell, j) => cell === String(j));
    return (
      isNumbering &&
      i === 0 &&
      sample.length !== width &&
      later.every((each) => each.cells.every((cell) => !/^-?\d+$/.test(cell)))
    );
  };
  const first = sample.findIndex((row, i) => !isAbove(row, i));
  if (first < 0) source.fail("the table has no rows of data", sample[0].line);
  const header = sample
    .slice(0, first)
    .findLast(({ cells }) => cells.length === width || (cells.length === width - 1 && width > 2));
  const titles = sample.slice(0, first).filter((row) => row !== header);
  if (titles.length > 0)
    source.note(
      `took ${counted(titles.length, "line")} above the data as a title, from ${quoted(titles[0].cells.join(" "))}`,
    );
  if (header?.cells.some(isNumber)) source.note(`took line ${header.line} as the header`);
  // R leaves the row names' column out of its header.
  const names = header && (header.cells.length < width ? ["", ...header.cells] : header.cells);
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
