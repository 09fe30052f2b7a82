// Tables of distances that are not full rectangles of numbers: triangles, and matrices with blanks.
import type { Dataset } from "@hq/analysis";
import { GrowingArray, message } from "@hq/complex/internal";
import { distanceTriangle, refuseSimilarity } from "../../datasets/matrix.js";
import { isNumber } from "./cells.js";
import type { Layout } from "./layout.js";
import { SAMPLE_ROWS, type Row, type TextTable } from "./rows.js";

/** What pandas, R and spreadsheets write for an entry that is missing. */
export const isMissing = (cell = ""): boolean => /^(|n\/?a|#n\/a|-)$/i.test(cell);

/** Which triangle a table's rows form, if they grow or shrink by one cell each. */
export function triangleOf({ sample }: TextTable): "lower" | "upper" | undefined {
  const rows = sample.filter(({ cells }) => isNumber(cells[0]));
  const steps = (step: number): boolean =>
    rows.length > 2 && rows.every(({ cells }, i) => cells.length === rows[0].cells.length + step * i);
  return steps(1) && rows[0].cells.length === 1 ? "lower" : steps(-1) ? "upper" : undefined;
}

/** One triangle of a matrix by rows, in any layout of lines. Rows that include the diagonal are understood. */
export function readTriangle(table: TextTable, side: "lower" | "upper"): Dataset {
  const { source } = table;
  const entries = new GrowingArray(Float64Array);
  const firstLine = table.sample.find(({ cells }) => isNumber(cells[0]) || /^nan$/i.test(cells[0]))?.line ?? 0;
  if (firstLine > table.sample[0].line)
    source.note(message("title-rows")`took the text above line ${firstLine} as a title`);
  /** The entries that are on the diagonal, if the rows have one. */
  const rowEnds = new Set<number>();
  let negative: { line: number; column: number; distance: number } | undefined;
  let lastLine = 0;
  table.forEach((row) => {
    if (row.line < firstLine) return;
    const first = side === "upper" ? row.cells.findIndex(Boolean) : 0;
    for (let column = first; column < row.cells.length; column++) {
      const distance =
        isMissing(row.cells[column]) && row.cells[column] ? Infinity : table.number(row, column, "a distance", true);
      if (distance < 0) negative ??= { line: row.line, column, distance };
      if (column === (side === "upper" ? first : row.cells.length - 1)) rowEnds.add(distance);
      entries.push(distance);
    }
    lastLine = row.line;
  });
  const values = entries.view();
  const hasDiagonalOf = (value: number): boolean =>
    triangleOf(table) === side && rowEnds.size === 1 && rowEnds.has(value);
  // Steps along a path are at distance 1 too, but then the other distances are no smaller.
  if (hasDiagonalOf(1) && values.some((value) => value < 1) && values.every((value) => value <= 1))
    refuseSimilarity(source, "", firstLine);
  if (negative)
    source.fail(
      `a distance cannot be negative, and column ${negative.column + 1} is ${negative.distance}`,
      negative.line,
    );
  return distanceTriangle(source, values, side, { hasDiagonal: hasDiagonalOf(0), lastLine });
}

/**
 * The layout of a square matrix with missing entries, which is known by its diagonal of zeros, or with `isAsked` by its
 * shape alone. A header and a column of names may come before it.
 */
export function gappedLayout({ sample }: TextTable, isAsked: boolean): Layout | undefined {
  for (const [above, before] of [
    [0, 0],
    [1, 1],
    [1, 0],
    [0, 1],
  ]) {
    const body = sample.slice(above);
    const size = sample.length < SAMPLE_ROWS ? body.length : body[0].span - before;
    const width = before + size;
    const entriesOf = ({ cells }: Row): string[] => Array.from({ length: size }, (_, j) => cells[before + j] ?? "");
    const fits = (row: Row, i: number): boolean => {
      if (row.span < width || row.cells.length > width || i >= size) return false;
      const diagonal = row.cells[before + i];
      const isZero =
        (isNumber(diagonal) && Number(diagonal.replace(",", ".")) === 0) || (before > 0 && isMissing(diagonal));
      return (isZero || isAsked) && entriesOf(row).every((cell) => isMissing(cell) || isNumber(cell));
    };
    // An empty corner before different numbers is that of a header.
    const [corner, ...top] = body[0]?.cells ?? [];
    if (above === 0 && corner === "" && top.length === size - 1 && body[1]?.cells[1]) continue;
    // R leaves the corner out, and its header is known by the rows' names.
    if (
      above === 0 &&
      body[0]?.span === body[1]?.span - 1 &&
      body.slice(1).every(({ cells }, i) => cells[0] === body[0].cells[i])
    )
      continue;
    // A fault in the first row must not turn a matrix into something else. It gets its error when it is read.
    const misfits = body.filter((row, i) => !fits(row, i)).length;
    const isFaultyCorner =
      above + before === 0 && size > 4 && misfits === 1 && !fits(body[0], 0) && body[0].cells.length <= width;
    if (size < 3 || (misfits > 0 && !isFaultyCorner) || !body.some((row) => entriesOf(row).some(isMissing))) continue;
    const hasWords = before > 0 && !body.every(({ cells }) => isNumber(cells[0]));
    const numeric = Array.from({ length: width }, (_, j) => j >= before || !hasWords);
    const names = Array.from({ length: width }, (_, j) => (j < before ? "" : `column ${j}`));
    return { width, numeric, names, firstLine: body[0].line, body };
  }
  return undefined;
}
