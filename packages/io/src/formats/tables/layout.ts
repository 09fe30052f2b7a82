import { counted, quoted } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import { axisColumns } from "./axis-names.js";
import { isNumber } from "./cells.js";
import { SAMPLE_ROWS, type Row, type TextTable } from "./rows.js";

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

export const INDEX_NAME = /^(|#|i|id|idx|index|no\.?|nr\.?|row|unnamed: 0(\.\d)*|level_0|\.\.\.1|.+[ _.](id|index))$/i;

/** A number, or what stands in the place of one: a missing value, an error, or a number in a form that is not read. */
const isNumberLike = (cell = ""): boolean =>
  isNumber(cell) || /^([-+]?nan|n\/?a|null|none|#.*[!?a]|\(?-?\d[\d.,\s]*[-)%]?)$|\d\.\d/i.test(cell.normalize("NFKC"));

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

const isWhole = (cell: string): boolean => /^-?\d+$/.test(cell);

const isIndex = (cell: string): boolean => cell !== "" && Number.isInteger(Number(cell));

/** Whether a row is the numbers that pandas and R give to columns without names, and cannot be data. */
function numbersColumns({ cells, endsQuoted }: Row, below: readonly Row[], width: number): boolean {
  if (below.length === 0 || width < 2) return false;
  // The rows' own names are below an empty corner, or make the header one field short.
  if (cells[0] === "" && cells.length === width)
    return (
      cells.slice(1).every(isIndex) &&
      new Set(cells).size === width &&
      below.slice(below.length >> 1).every(({ cells: [name] }) => name && (isIndex(name) || !isNumber(name)))
    );
  const first = Number(cells[0]);
  const countsUp = (first === 0 || first === 1) && cells.every((cell, j) => cell === String(first + j));
  if (!countsUp || cells.length < Math.max(2, width - 1) || cells.length > width) return false;
  if (endsQuoted && !below[0].endsQuoted) return true;
  const skip = width - cells.length;
  const isAboveMatrix =
    below.length >= Math.min(cells.length, SAMPLE_ROWS - 1) &&
    below.length <= cells.length &&
    below.every((row, i) => row.cells.length === width && Number(row.cells[skip + i]) === 0);
  if (isAboveMatrix && cells.length > 2) return true;
  if (skip > 0) return below.every((row, i) => row.cells.length === width && row.cells[0] === String(first + i));
  return (
    first === 0 && below.length + 1 !== width && below.slice(below.length >> 1).every((row) => !row.cells.some(isWhole))
  );
}

/**
 * Finds the titles and the header above the data. `hasKnownNames` may know a header by its words.
 * A row of data with a fault must never pass for one of those, since it would be lost without an error.
 */
export function layoutOf({ sample, source, remark }: TextTable, hasKnownNames: (row: Row) => boolean): Layout {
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
  const isHeader = (row: Row): boolean =>
    isKnown(row) ||
    (row.cells.length >= Math.max(width - 1, Math.min(width, 2)) && isWords(row)) ||
    numbersColumns(row, sample.slice(sample.indexOf(row) + 1), width);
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
    source.note(
      message(
        "title-rows",
      )`took ${counted(first, "line")} above the data as a title, from ${quoted(sample[0].cells.join(" "))}`,
    );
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
    source.note(
      message(
        "row-left-out",
      )`left out line ${(isUnits ? second : header).line}, as ${isUnits ? "a row of units" : "a title"}`,
    );
    if (!isUnits) header = second;
  }
  if (first < 0 || first === sample.length) source.fail("the table has no rows of data", sample[0].line);
  if (header?.cells.some(isNumber)) source.note(message("guessed-header")`took line ${header.line} as the header`);
  // R leaves the row names' column out of its header.
  let names = header && (header.cells.length === width - 1 ? ["", ...header.cells] : header.cells);
  // NumPy and CloudCompare write the header as a comment.
  if (!names && remark?.length === width && axisColumns(remark)) names = remark;
  return { width, numeric, names, firstLine: sample[first].line, body: sample.slice(first) };
}

/** Visits the rows of data, and refuses one that is too wide, or has fewer cells than are `needed`. */
export function forEachDataRow(
  table: TextTable,
  { firstLine, width }: Layout,
  visit: (row: Row) => void,
  needed: number,
): void {
  table.forEach((row) => {
    if (row.line < firstLine) return;
    if (row.cells.length > width || row.span < needed)
      table.source.fail(`this row has ${counted(row.cells.length, "column")}, and the others have ${width}`, row.line);
    visit(row);
  });
}
