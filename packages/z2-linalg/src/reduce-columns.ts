import { ColumnReducer } from "./column-reducer.js";
import { SparseMatrix } from "./sparse-matrix.js";

/** R = D V, where V is upper triangular with ones on its diagonal, and no two columns of R end in the same row. */
export interface ColumnReduction {
  readonly R: SparseMatrix;
  readonly V: SparseMatrix;
  /** For each column of R, the row of its last one, or -1 if it is zero. */
  readonly lows: Int32Array;
}

/** Feeds a matrix's columns to a reducer. `kept` lists the columns that it kept. */
export function reduceAll(
  matrix: SparseMatrix,
  onColumn?: (j: number, low: number, reducer: ColumnReducer, kept: number[]) => void,
): { reducer: ColumnReducer; kept: number[] } {
  const reducer = new ColumnReducer();
  const kept: number[] = [];
  for (let j = 0; j < matrix.columns; j++) {
    const low = reducer.add(matrix.columnIndices(j));
    if (low >= 0) kept.push(j);
    onColumn?.(j, low, reducer, kept);
  }
  return { reducer, kept };
}

/** The left-to-right column reduction of persistent homology. Where R is zero, V's columns are a basis of the kernel. */
export function reduceColumns(D: SparseMatrix): ColumnReduction {
  const lows = new Int32Array(D.columns);
  const R: number[][] = [];
  const V: number[][] = [];
  reduceAll(D, (j, low, reducer, kept) => {
    const place = low < 0 ? undefined : kept.length - 1;
    lows[j] = low;
    R.push(place === undefined ? [] : reducer.column(place));
    V.push([...reducer.combination(place).map((k) => kept[k]), j]);
  });
  return { R: SparseMatrix.fromColumnIndices(D.rows, R), V: SparseMatrix.fromColumnIndices(D.columns, V), lows };
}
