import type { SparseMatrix } from "./sparse-matrix.js";

/**
 * Takes out each row or column with a single one, together with the line that crosses it there, until none is left.
 * Each such pair adds exactly 1 to the rank and fills nothing in. Empty lines go too. What stays is the core.
 */
export function peel(matrix: SparseMatrix): { rank: number; core: SparseMatrix } {
  const { rows, columns } = matrix;
  const transposed = matrix.transpose();
  // Lines are the rows, then the columns.
  const crossing = (line: number): number[] =>
    line < rows ? transposed.columnIndices(line).map((j) => rows + j) : matrix.columnIndices(line - rows);
  const weights = Int32Array.from({ length: rows + columns }, (_, line) => crossing(line).length);
  const singles = Array.from(weights.keys()).filter((line) => weights[line] === 1);
  let rank = 0;
  for (const line of singles) {
    if (weights[line] !== 1) continue;
    const partner = crossing(line).find((other) => weights[other] > 0)!;
    weights[partner] = 0;
    for (const other of crossing(partner)) if (weights[other] > 0 && --weights[other] === 1) singles.push(other);
    rank++;
  }
  const left = (from: number, count: number): number[] =>
    Array.from({ length: count }, (_, i) => i).filter((i) => weights[from + i] > 0);
  return { rank, core: transposed.selectColumns(left(0, rows)).transpose().selectColumns(left(rows, columns)) };
}
