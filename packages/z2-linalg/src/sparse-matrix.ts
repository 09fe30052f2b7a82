import { asVector, BitVector, equallyLong, type VectorLike } from "./bit-vector.js";
import { asDense, DenseMatrix } from "./dense-matrix.js";
import {
  requireAddable,
  requireIndex,
  requireIterable,
  requireLength,
  requireList,
  requireMatrix,
  requireMultipliable,
  requireSize,
} from "./shapes.js";
import { addSparse, sparseVector } from "./sparse-vector.js";

/** An immutable matrix over Z2 that stores only its ones, column by column. */
export class SparseMatrix {
  /** Column j has its ones in rows ones[offsets[j] .. offsets[j + 1]), in increasing order. */
  private constructor(
    readonly rows: number,
    readonly columns: number,
    private readonly offsets: Int32Array,
    private readonly ones: Int32Array,
  ) {}

  /** From the rows in which each column has a one. A row given twice cancels. */
  static fromColumnIndices(rows: number, columns: readonly ArrayLike<number>[]): SparseMatrix {
    requireSize(rows, "the number of rows");
    const offsets = new Int32Array(requireList(columns, "the columns").length + 1);
    const ones = new Int32Array(columns.reduce((sum, column) => sum + requireList(column, "a column").length, 0));
    columns.forEach((given, j) => {
      for (let i = 0; i < given.length; i++) requireIndex(given[i], rows, "row");
      const column = sparseVector(given);
      ones.set(column, offsets[j]);
      offsets[j + 1] = offsets[j] + column.length;
    });
    return new SparseMatrix(rows, columns.length, offsets, ones.subarray(0, offsets[columns.length]));
  }

  /** From the columns in which each row has a one. A column given twice cancels. */
  static fromRowIndices(columns: number, rows: readonly ArrayLike<number>[]): SparseMatrix {
    for (const row of requireList(rows, "the rows")) {
      requireList(row, "a row");
      for (let i = 0; i < row.length; i++) requireIndex(row[i], columns, "column");
    }
    return SparseMatrix.fromColumnIndices(columns, rows).transpose();
  }

  /** From the entries of each row. `columns` is needed only if there are no rows. */
  static fromRows(rows: readonly VectorLike[], columns?: number): SparseMatrix {
    const { vectors, length } = equallyLong(rows, columns);
    return SparseMatrix.fromRowIndices(
      length,
      vectors.map((row) => row.indices()),
    );
  }

  /** From the (row, column) of each one. An entry given twice cancels. */
  static fromEntries(rows: number, columns: number, entries: Iterable<readonly [number, number]>): SparseMatrix {
    const lists = Array.from({ length: requireSize(columns, "the number of columns") }, (): number[] => []);
    for (const entry of requireIterable(entries, "the entries")) {
      const [i, j] = requireList(entry, "an entry");
      lists[requireIndex(j, columns, "column")].push(i);
    }
    return SparseMatrix.fromColumnIndices(rows, lists);
  }

  static fromDense(matrix: DenseMatrix): SparseMatrix {
    return SparseMatrix.fromColumnIndices(
      requireMatrix(matrix).rows,
      asDense(matrix)
        .transpose()
        .toRows()
        .map((column) => column.indices()),
    );
  }

  static identity(size: number): SparseMatrix {
    return SparseMatrix.fromColumnIndices(
      size,
      Array.from({ length: size }, (_, j) => [j]),
    );
  }

  /** The number of ones. */
  weight(): number {
    return this.ones.length;
  }

  get(row: number, column: number): number {
    return this.columnIndices(column).includes(requireIndex(row, this.rows, "row")) ? 1 : 0;
  }

  /** The rows in which a column has a one, in increasing order. */
  columnIndices(column: number): number[] {
    const indices: number[] = [];
    for (let k = this.offsets[requireIndex(column, this.columns, "column")]; k < this.offsets[column + 1]; k++)
      indices.push(this.ones[k]);
    return indices;
  }

  row(index: number): BitVector {
    return this.selectRows([index]).toDense().row(0);
  }

  column(index: number): BitVector {
    return BitVector.fromIndices(this.rows, this.columnIndices(index));
  }

  /** With a dense matrix, the sum is dense, and so is a product. */
  add(other: DenseMatrix): DenseMatrix;
  add(other: SparseMatrix): SparseMatrix;
  add(other: SparseMatrix | DenseMatrix): SparseMatrix | DenseMatrix {
    if (other instanceof DenseMatrix) return this.toDense().add(other);
    requireAddable(this, requireMatrix(other));
    return this.mapColumns(this.rows, (column, j) => addSparse(column, other.columnIndices(j)));
  }

  multiply(other: DenseMatrix): DenseMatrix;
  multiply(other: SparseMatrix): SparseMatrix;
  multiply(other: SparseMatrix | DenseMatrix): SparseMatrix | DenseMatrix {
    requireMultipliable(this, requireMatrix(other));
    if (other instanceof DenseMatrix) {
      const product = new DenseMatrix(this.rows, other.columns);
      const { stride, words } = product;
      this.forEachOne((i, j) => {
        for (let w = 0; w < stride; w++) words[i * stride + w] ^= other.words[j * stride + w];
      });
      return product;
    }
    return other.mapColumns(this.rows, (column) => column.flatMap((k) => this.columnIndices(k)));
  }

  /** This matrix times a column vector. */
  apply(vector: VectorLike): BitVector {
    const { length, words: x } = asVector(vector);
    requireLength(length, this.columns, "the vector to multiply");
    const { offsets, ones } = this;
    const product = new BitVector(this.rows);
    for (let j = 0; j < this.columns; j++)
      if ((x[j >>> 5] >>> j) & 1)
        for (let k = offsets[j]; k < offsets[j + 1]; k++) product.words[ones[k] >>> 5] ^= 1 << ones[k];
    return product;
  }

  /** A sparse matrix never changes, so its copy shares its arrays. */
  clone(): SparseMatrix {
    return new SparseMatrix(this.rows, this.columns, this.offsets, this.ones);
  }

  /** Multiplies 32 vectors at once: bit b of every word belongs to vector b. */
  applyBlock(given: Int32Array, output: Int32Array): void {
    const input = apartFrom(output, given);
    const { offsets, ones, columns } = this;
    requireLength(input.length, columns, "the input");
    requireLength(output.length, this.rows, "the output");
    output.fill(0);
    for (let j = 0; j < columns; j++) for (let k = offsets[j]; k < offsets[j + 1]; k++) output[ones[k]] ^= input[j];
  }

  /** The same as `applyBlock`, for the transpose. */
  applyTransposedBlock(given: Int32Array, output: Int32Array): void {
    const input = apartFrom(output, given);
    const { offsets, ones, columns } = this;
    requireLength(input.length, this.rows, "the input");
    requireLength(output.length, columns, "the output");
    for (let j = 0; j < columns; j++) {
      let sum = 0;
      for (let k = offsets[j]; k < offsets[j + 1]; k++) sum ^= input[ones[k]];
      output[j] = sum;
    }
  }

  transpose(): SparseMatrix {
    const offsets = new Int32Array(this.rows + 1);
    for (let k = 0; k < this.ones.length; k++) offsets[this.ones[k] + 1]++;
    for (let i = 0; i < this.rows; i++) offsets[i + 1] += offsets[i];
    const next = offsets.slice();
    const ones = new Int32Array(this.ones.length);
    this.forEachOne((i, j) => (ones[next[i]++] = j));
    return new SparseMatrix(this.columns, this.rows, offsets, ones);
  }

  selectRows(indices: ArrayLike<number>): SparseMatrix {
    requireList(indices, "the indices");
    return this.transpose()
      .selectColumns(Array.from(indices, (i) => requireIndex(i, this.rows, "row")))
      .transpose();
  }

  selectColumns(indices: ArrayLike<number>): SparseMatrix {
    requireList(indices, "the indices");
    return SparseMatrix.fromColumnIndices(
      this.rows,
      Array.from(indices, (j) => this.columnIndices(j)),
    );
  }

  equals(other: SparseMatrix | DenseMatrix): boolean {
    requireMatrix(other);
    if (other instanceof DenseMatrix) return other.equals(this);
    return this.rows === other.rows && this.columns === other.columns && this.add(other).weight() === 0;
  }

  toDense(): DenseMatrix {
    const dense = new DenseMatrix(this.rows, this.columns);
    this.forEachOne((i, j) => dense.set(i, j, 1));
    return dense;
  }

  private forEachOne(visit: (row: number, column: number) => void): void {
    for (let j = 0; j < this.columns; j++) {
      for (let k = this.offsets[j]; k < this.offsets[j + 1]; k++) visit(this.ones[k], j);
    }
  }

  private mapColumns(rows: number, change: (column: number[], j: number) => number[]): SparseMatrix {
    return SparseMatrix.fromColumnIndices(
      rows,
      Array.from({ length: this.columns }, (_, j) => change(this.columnIndices(j), j)),
    );
  }
}

/** The input, or a copy of it if writing the output could change it. */
function apartFrom(output: Int32Array, input: Int32Array): Int32Array {
  requireList(input, "the input");
  requireList(output, "the output");
  return input.buffer === output.buffer ? input.slice() : input;
}

export interface Compressed {
  readonly offsets: Int32Array;
  readonly ones: Int32Array;
}

/** A matrix's own arrays, for the loops of this package that cannot afford a list for each column. */
export function compressed(matrix: SparseMatrix): Compressed {
  return { offsets: matrix["offsets"], ones: matrix["ones"] };
}
