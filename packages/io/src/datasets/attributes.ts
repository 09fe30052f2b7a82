import type { Points } from "@hq/complex";
import { message, option } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";

/** So many rows tell what a column is. Fewer than the least say nothing. */
const ROWS = { least: 8, most: 500 };

/** Notes the coordinates that look like colours, normals or an index. `columns` are their places in the file, from 0. */
export function noteAttributes(source: Source, { dimension, values }: Points, columns: readonly number[]): void {
  const rows = Math.min(ROWS.most, values.length / dimension);
  if (rows < ROWS.least || dimension < 3 || dimension > 16) return;
  const sample = columns.map((_, j) => Array.from({ length: rows }, (_row, i) => values[i * dimension + j]));
  const isWhole = (column: number[]): boolean => column.every(Number.isInteger);
  const isIndex = (column: number[]): boolean =>
    isWhole(column) && column.every((x, i) => i === 0 || x > column[i - 1]);
  const isByte = (column: number[]): boolean => isWhole(column) && column.every((x) => x >= 0 && x <= 255);
  const isShare = (column: number[]): boolean => column.every((x) => x >= 0 && x <= 1);
  const isUnit = ([x, y, z]: number[][]): boolean =>
    x.every((_, i) => Math.abs(Math.hypot(x[i], y[i], z[i]) - 1) < 0.02);
  const place = sample.slice(0, 3);
  const findings: string[] = [];
  for (let j = 0; j < dimension; j++) {
    const triple = j >= 2 && j + 3 <= dimension ? sample.slice(j, j + 3) : undefined;
    const isColour = triple && [isByte, isShare].some((test) => triple.every(test) && !place.every(test));
    if (triple && (isUnit(triple) || isColour)) {
      findings.push(
        `columns ${columns[j] + 1}-${columns[j + 2] + 1} look like ${isUnit(triple) ? "normals" : "colours"}`,
      );
      j += 2;
    } else if (isIndex(sample[j])) findings.push(`column ${columns[j] + 1} looks like an index`);
    else if (j >= 3 && isWhole(sample[j]) && !place.some(isWhole))
      findings.push(`column ${columns[j] + 1} looks like a label`);
  }
  if (findings.length > 0)
    source.note(
      message(
        "extra-columns",
      )`all ${dimension} columns count as coordinates, but ${findings.join(" and ")}; ${option("columns")} chooses the ones to use`,
    );
}
