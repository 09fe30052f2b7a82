import type { Label } from "@hq/complex";
import { GrowingArray } from "@hq/complex/internal";
import type { Dataset, Source } from "../read/source.js";
import { isNumber, type TextTable } from "./rows.js";

/** Two halves of a matrix may differ by this share, as when they were rounded apart. */
const ASYMMETRY = 1e-6;

export const differ = (a: number, b: number): boolean => a !== b && !(Math.abs(a - b) <= ASYMMETRY * Math.min(a, b));

/** Whether a square table has zeros on its diagonal, up to rounding. */
export function hasZeroDiagonal(values: ArrayLike<number>, count: number): boolean {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > largest && values[i] < Infinity) largest = values[i];
  const noise = ASYMMETRY * largest;
  for (let i = 0; i < count; i++) if (!(Math.abs(values[i * count + i]) <= noise)) return false;
  return true;
}

/** A full matrix, by rows. `lines` gives each row's line. */
export function fullMatrix(
  source: Source,
  values: Float64Array,
  width: number,
  labels?: Label[],
  lines?: ArrayLike<number>,
): Dataset {
  const count = values.length / width;
  const otherwise = source.options.format ? "" : "; if the rows are points, pass --format point-cloud";
  if (count !== width)
    source.fail(
      `a distance matrix is square, and this one has ${count} rows of ${width}; it may be cut short${otherwise}`,
      lines?.[count - 1],
    );
  if (!hasZeroDiagonal(values, count))
    source.fail("a distance matrix has zeros on its diagonal, and this one has not", lines?.[0]);
  const distances = new Float64Array((count * (count - 1)) / 2);
  for (let i = 1, at = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [values[i * count + j], values[j * count + i]];
      if (!(above >= 0))
        source.fail(
          `row ${j + 1}, column ${i + 1} is ${above}, and a distance cannot be negative or NaN${otherwise}`,
          lines?.[j],
        );
      if (!(below >= 0))
        source.fail(
          `row ${i + 1}, column ${j + 1} is ${below}, and a distance cannot be negative or NaN${otherwise}`,
          lines?.[i],
        );
      if (differ(below, above)) {
        source.fail(
          `the matrix is not symmetric: row ${i + 1}, column ${j + 1} is ${below}, but row ${j + 1}, column ${i + 1} is ${above}${otherwise}`,
          lines?.[i],
        );
      }
      distances[at++] = below;
    }
  }
  return { kind: "space", space: { count, distances, labels } };
}

/** Which triangle a table's rows form, if they grow or shrink by one cell each. */
export function triangleOf({ sample }: TextTable): "lower" | "upper" | undefined {
  const rows = sample.filter(({ cells }) => isNumber(cells[0]));
  const steps = (step: number): boolean =>
    rows.length > 2 && rows.every(({ cells }, i) => cells.length === rows[0].cells.length + step * i);
  return steps(1) && rows[0].cells.length === 1 ? "lower" : steps(-1) ? "upper" : undefined;
}

/** One triangle of a matrix by rows, in any layout of lines. Rows that include the diagonal's zero are understood. */
export function readTriangle(table: TextTable, side: "lower" | "upper"): Dataset {
  const { source } = table;
  const entries = new GrowingArray(Float64Array);
  const firstLine = table.sample.find(({ cells }) => isNumber(cells[0]) || /^nan$/i.test(cells[0]))?.line ?? 0;
  if (firstLine > table.sample[0].line) source.note(`took the text above line ${firstLine} as a title`);
  let [hasDiagonal, lastLine] = [triangleOf(table) === side, 0];
  table.forEach((row) => {
    if (row.line < firstLine) return;
    row.cells.forEach((cell, j) => {
      if (cell === "" && side === "upper" && row.cells.slice(0, j).every((before) => before === "")) return;
      const distance = table.number(row, j, "a distance", true);
      if (distance < 0) source.fail(`a distance cannot be negative, and column ${j + 1} is ${distance}`, row.line);
      entries.push(distance);
    });
    hasDiagonal &&= entries.data[entries.length - (side === "lower" ? 1 : row.cells.length)] === 0;
    lastLine = row.line;
  });
  const rows = (Math.sqrt(8 * entries.length + 1) - 1) / 2;
  if (!Number.isInteger(rows))
    source.fail(
      `${entries.length} distances do not fill a triangle; the file may be cut short, or need another --format`,
      lastLine,
    );
  const skip = hasDiagonal ? 1 : 0;
  const count = rows + 1 - skip;
  const distances = new Float64Array((count * (count - 1)) / 2);
  for (let i = 0, at = 0; i < count; i++) {
    if (side === "lower") for (let j = 0; j < i; j++) distances[(i * (i - 1)) / 2 + j] = entries.data[at++];
    at += skip;
    if (side === "upper") for (let j = i + 1; j < count; j++) distances[(j * (j - 1)) / 2 + i] = entries.data[at++];
  }
  return { kind: "space", space: { count, distances } };
}
