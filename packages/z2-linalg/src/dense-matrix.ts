import { asVector, BitVector, countOnes, equallyLong, type VectorLike } from "./bit-vector.js";
import { multiplyInto } from "./dense-kernel.js";
import { randomBits } from "./random.js";
import {
  requireAddable,
  requireBit,
  requireIndex,
  requireLength,
  requireList,
  requireMatrix,
  requireMultipliable,
  requireSize,
  seedOf,
  type Bit,
} from "./shapes.js";

/** A matrix of either kind, as a dense one needs it. */
type Operand = DenseMatrix | { toDense(): DenseMatrix };

export function asDense(matrix: Operand): DenseMatrix {
  return matrix instanceof DenseMatrix ? matrix : requireMatrix(matrix).toDense();
}

/** A matrix over Z2 at one bit an entry. Only `set`, `addRow` and `swapRows` change it. */
export class DenseMatrix {
  /** Words a row: whole 128-bit lanes. */
  readonly stride: number;
  /** Entry (i, j) is bit j % 32 of word i * stride + j / 32. The bits past the last column are zero. */
  readonly words: Int32Array;

  /** The zero matrix of a shape. */
  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    this.stride = 4 * Math.ceil(requireSize(columns, "the number of columns") / 128);
    this.words = new Int32Array(requireSize(rows, "the number of rows") * this.stride);
  }

  /** `columns` is needed only if there are no rows. */
  static fromRows(rows: readonly VectorLike[], columns?: number): DenseMatrix {
    const { vectors, length } = equallyLong(rows, columns);
    const matrix = new DenseMatrix(vectors.length, length);
    vectors.forEach(({ words }, i) => matrix.words.set(words, i * matrix.stride));
    return matrix;
  }

  /** `rows` is needed only if there are no columns. */
  static fromColumns(columns: readonly VectorLike[], rows?: number): DenseMatrix {
    return DenseMatrix.fromRows(columns, rows).transpose();
  }

  static identity(size: number): DenseMatrix {
    const matrix = new DenseMatrix(size, size);
    for (let i = 0; i < size; i++) matrix.set(i, i, 1);
    return matrix;
  }

  /** Uniform entries. The same seed gives the same matrix. */
  static random(rows: number, columns: number, options: { readonly seed?: number } = {}): DenseMatrix {
    const matrix = new DenseMatrix(rows, columns);
    const next = randomBits(seedOf(options));
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j += 32)
        matrix.words[i * matrix.stride + j / 32] = next() >>> Math.max(0, j + 32 - columns);
    }
    return matrix;
  }

  get(row: number, column: number): number {
    return (this.words[this.wordOf(row, column)] >>> column) & 1;
  }

  set(row: number, column: number, bit: Bit): this {
    this.words[this.wordOf(row, column)] ^= (this.get(row, column) ^ requireBit(bit)) << column;
    return this;
  }

  row(index: number): BitVector {
    const vector = new BitVector(this.columns);
    const start = requireIndex(index, this.rows, "row") * this.stride;
    vector.words.set(this.words.subarray(start, start + vector.words.length));
    return vector;
  }

  column(index: number): BitVector {
    requireIndex(index, this.columns, "column");
    return BitVector.from(Array.from({ length: this.rows }, (_, i) => this.get(i, index)));
  }

  add(given: Operand): DenseMatrix {
    const other = asDense(given);
    requireAddable(this, other);
    const sum = new DenseMatrix(this.rows, this.columns);
    for (let w = 0; w < sum.words.length; w++) sum.words[w] = this.words[w] ^ other.words[w];
    return sum;
  }

  multiply(given: Operand): DenseMatrix {
    const other = asDense(given);
    requireMultipliable(this, other);
    const product = new DenseMatrix(this.rows, other.columns);
    multiplyInto(product, this, other);
    return product;
  }

  /** This matrix times a column vector. */
  apply(vector: VectorLike): BitVector {
    const { length, words: x } = asVector(vector);
    requireLength(length, this.columns, "the vector to multiply");
    const { words, stride } = this;
    const product = new BitVector(this.rows);
    for (let i = 0; i < this.rows; i++) {
      let sum = 0;
      for (let w = 0; w < x.length; w++) sum ^= words[i * stride + w] & x[w];
      product.words[i >>> 5] |= (countOnes(sum) & 1) << i;
    }
    return product;
  }

  clone(): DenseMatrix {
    const copy = new DenseMatrix(this.rows, this.columns);
    copy.words.set(this.words);
    return copy;
  }

  /** Adds one row to another. */
  addRow(target: number, source: number): this {
    const { words, stride } = this;
    const [to, from] = [target, source].map((row) => requireIndex(row, this.rows, "row") * stride);
    for (let w = 0; w < stride; w++) words[to + w] ^= words[from + w];
    return this;
  }

  swapRows(a: number, b: number): this {
    return requireIndex(a, this.rows, "row") === b ? this : this.addRow(a, b).addRow(b, a).addRow(a, b);
  }

  transpose(): DenseMatrix {
    const turned = new DenseMatrix(this.columns, this.rows);
    const block = new Int32Array(32);
    for (let i = 0; i < this.rows; i += 32) {
      for (let j = 0; j < this.columns; j += 32) {
        for (let k = 0; k < 32; k++) block[k] = i + k < this.rows ? this.words[(i + k) * this.stride + j / 32] : 0;
        transposeBlock(block);
        for (let k = 0; k < 32 && j + k < this.columns; k++) turned.words[(j + k) * turned.stride + i / 32] = block[k];
      }
    }
    return turned;
  }

  selectRows(indices: ArrayLike<number>): DenseMatrix {
    requireList(indices, "the indices");
    const { words, stride } = this;
    const chosen = new DenseMatrix(indices.length, this.columns);
    for (let i = 0; i < indices.length; i++) {
      const start = requireIndex(indices[i], this.rows, "row") * stride;
      chosen.words.set(words.subarray(start, start + stride), i * stride);
    }
    return chosen;
  }

  selectColumns(indices: ArrayLike<number>): DenseMatrix {
    requireList(indices, "the indices");
    return this.transpose()
      .selectRows(Array.from(indices, (j) => requireIndex(j, this.columns, "column")))
      .transpose();
  }

  equals(given: Operand): boolean {
    const other = asDense(given);
    return (
      this.rows === other.rows &&
      this.columns === other.columns &&
      this.words.every((word, w) => word === other.words[w])
    );
  }

  toRows(): BitVector[] {
    return Array.from({ length: this.rows }, (_, i) => this.row(i));
  }

  toArray(): number[][] {
    return this.toRows().map((row) => row.toArray());
  }

  toString(): string {
    return this.toRows().join("\n");
  }

  private wordOf(row: number, column: number): number {
    return requireIndex(row, this.rows, "row") * this.stride + (requireIndex(column, this.columns, "column") >>> 5);
  }
}

/** Transposes 32 by 32 bits, by swapping the two off-diagonal quarters of ever smaller squares. */
function transposeBlock(block: Int32Array): void {
  for (let size = 16, mask = 0xffff; size > 0; size >>= 1, mask ^= mask << size) {
    for (let k = 0; k < 32; k = (k + size + 1) & ~size) {
      const differing = ((block[k] >>> size) ^ block[k + size]) & mask;
      block[k] ^= differing << size;
      block[k + size] ^= differing;
    }
  }
}
