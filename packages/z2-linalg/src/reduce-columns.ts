import { requireMatrix } from "./shapes.js";
import { ColumnReducer } from "./column-reducer.js";
import { compressed, SparseMatrix } from "./sparse-matrix.js";

/** R = D V, where V is upper triangular with ones on its diagonal, and no two columns of R end in the same row. */
export interface ColumnReduction {
  readonly R: SparseMatrix;
  readonly V: SparseMatrix;
  /** For each column of R, the row of its last one, or -1 if it is zero. */
  readonly lows: Int32Array;
}

type OnColumn = (j: number, low: number, reducer: ColumnReducer, kept: number[]) => void;

interface Reduced {
  readonly reducer: ColumnReducer;
  /** The columns that it kept. */
  readonly kept: number[];
}

/** A reduction has filled in once it has gone through this many times the ones of its columns so far, and a few more. */
const FILL = 2;
const LEAST_WORK = 5000;

export function reduceAll(matrix: SparseMatrix, onColumn?: OnColumn): Reduced {
  return reduceWhileSparse(matrix, onColumn, true)!;
}

/** Feeds a matrix's columns to a reducer, unless they fill in. */
export function reduceWhileSparse(matrix: SparseMatrix, onColumn?: OnColumn, mayFill = false): Reduced | undefined {
  const reducer = new ColumnReducer();
  const kept: number[] = [];
  const { offsets } = compressed(matrix);
  for (let j = 0; j < matrix.columns; j++) {
    const low = reducer.add(matrix.columnIndices(j));
    if (!mayFill && reducer.entriesAdded > FILL * offsets[j + 1] + LEAST_WORK) return undefined;
    if (low >= 0) kept.push(j);
    onColumn?.(j, low, reducer, kept);
  }
  return { reducer, kept };
}

/** The left-to-right column reduction of persistent homology. Where R is zero, V's columns are a basis of the kernel. */
export function reduceColumns(D: SparseMatrix): ColumnReduction {
  if (!(requireMatrix(D) instanceof SparseMatrix))
    throw new RangeError("reduceColumns takes a SparseMatrix; SparseMatrix.fromDense makes one");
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
