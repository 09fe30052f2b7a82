// Structured elimination, for a sparse matrix that fills in (LaMacchia and Odlyzko, 1990; Richardson and Urbanke, 2001).
// Most rows give one column in terms of earlier ones, with no fill at all. Only the few rows that are left turn dense.
import { DenseMatrix } from "./dense-matrix.js";
import { compressed, type Compressed, type SparseMatrix } from "./sparse-matrix.js";

const PIVOT = 1;
const FREE = 2;

export class Triangulation {
  /** The columns that no row gives. They are the unknowns of the dense part. */
  readonly free: number[] = [];
  /** The rows that give a column, in order, and those columns. Their other columns are free, or are given before. */
  readonly pivotRows: number[] = [];
  private readonly pivotColumns: number[] = [];
  private readonly leftRows: number[] = [];
  private readonly byRows: Compressed;

  /** Takes a row with the fewest unsettled columns each time, and frees all but one of them. */
  constructor(private readonly matrix: SparseMatrix) {
    const byColumns = compressed(matrix);
    this.byRows = compressed(matrix.transpose());
    const { offsets, ones } = this.byRows;
    const states = new Uint8Array(matrix.columns);
    // A row stands in the bucket of each degree that it has had. Once it is taken, its degree is -1.
    const degrees = new Int32Array(matrix.rows);
    const buckets: number[][] = [];
    for (let row = 0; row < matrix.rows; row++) {
      degrees[row] = offsets[row + 1] - offsets[row];
      while (buckets.length <= degrees[row]) buckets.push([]);
      buckets[degrees[row]].push(row);
    }
    for (let least = 0; least < buckets.length;) {
      const row = buckets[least].pop() ?? -1;
      if (row < 0) least++;
      if (row < 0 || degrees[row] < 0) continue;
      (degrees[row] === 0 ? this.leftRows : this.pivotRows).push(row);
      degrees[row] = -1;
      for (let k = offsets[row], state = PIVOT; k < offsets[row + 1]; k++) {
        const column = ones[k];
        if (states[column] !== 0) continue;
        if (state === PIVOT) this.pivotColumns.push(column);
        states[column] = state;
        state = FREE;
        for (let i = byColumns.offsets[column]; i < byColumns.offsets[column + 1]; i++) {
          const other = byColumns.ones[i];
          if (degrees[other] < 0) continue;
          buckets[--degrees[other]].push(other);
          least = Math.min(least, degrees[other]);
        }
      }
    }
    for (let column = 0; column < states.length; column++) if (states[column] !== PIVOT) this.free.push(column);
  }

  /** The bits that the dense part takes on its way. */
  get denseBits(): number {
    return this.matrix.columns * this.leftRows.length;
  }

  /** The rows that are left, in terms of the free columns alone, and transposed. */
  turnedRemainder(): DenseMatrix {
    const { offsets, ones } = this.byRows;
    const uses = new DenseMatrix(this.matrix.columns, this.leftRows.length);
    this.leftRows.forEach((row, i) => {
      for (let k = offsets[row]; k < offsets[row + 1]; k++) uses.set(ones[k], i, 1);
    });
    for (let step = this.pivotRows.length - 1; step >= 0; step--) {
      const row = this.pivotRows[step];
      const column = this.pivotColumns[step];
      for (let k = offsets[row]; k < offsets[row + 1]; k++) if (ones[k] !== column) addRow(uses, ones[k], column);
    }
    return uses.selectRows(this.free);
  }

  /** From the values of the free columns to those of all. Each column of `values` is one solution. */
  completed(values: DenseMatrix): DenseMatrix {
    const { offsets, ones } = this.byRows;
    const all = new DenseMatrix(this.matrix.columns, values.columns);
    const { stride } = all;
    this.free.forEach((column, i) =>
      all.words.set(values.words.subarray(i * stride, (i + 1) * stride), column * stride),
    );
    this.pivotRows.forEach((row, step) => {
      const column = this.pivotColumns[step];
      for (let k = offsets[row]; k < offsets[row + 1]; k++) if (ones[k] !== column) addRow(all, column, ones[k]);
    });
    return all;
  }
}

/** The same as the matrix's own method, without its checks. */
function addRow({ words, stride }: DenseMatrix, target: number, source: number): void {
  for (let w = 0, to = target * stride, from = source * stride; w < stride; w++) words[to + w] ^= words[from + w];
}
