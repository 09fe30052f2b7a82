import { asVector, BitVector, type VectorLike } from "./bit-vector.js";
import type { Matrix } from "./combine.js";
import { asDense, DenseMatrix } from "./dense-matrix.js";
import { rowOperations } from "./elimination.js";
import { requireLength, requireMatrix, shapeOf } from "./shapes.js";

/** Eliminates a matrix once, and then solves A x = b for any b by one product. It keeps a bit for each pair of rows. */
export class Factorization {
  readonly rows: number;
  readonly columns: number;
  /** The columns that are independent of those before them. A solution is zero in the others. */
  readonly pivots: readonly number[];
  private readonly operations: DenseMatrix;

  constructor(A: Matrix) {
    ({ rows: this.rows, columns: this.columns } = requireMatrix(A));
    ({ operations: this.operations, pivots: this.pivots } = rowOperations(A));
  }

  get rank(): number {
    return this.pivots.length;
  }

  /** One x with A x = b, or null if there is none. */
  solve(b: VectorLike): BitVector | null {
    requireLength(asVector(b).length, this.rows, `the right-hand side of a ${shapeOf(this)} system`);
    const ones = this.operations.apply(b).indices();
    return ones.some((i) => i >= this.rank)
      ? null
      : BitVector.fromIndices(
          this.columns,
          ones.map((i) => this.pivots[i]),
        );
  }

  /** One X with A X = B, or null if any column of B has no solution. */
  solveAll(B: Matrix): DenseMatrix | null {
    requireLength(requireMatrix(B).rows, this.rows, `each right-hand side of a ${shapeOf(this)} system`);
    const { words, stride } = this.operations.multiply(asDense(B));
    if (words.subarray(this.rank * stride).some(Boolean)) return null;
    const X = new DenseMatrix(this.columns, B.columns);
    this.pivots.forEach((j, i) => X.words.set(words.subarray(i * stride, (i + 1) * stride), j * stride));
    return X;
  }
}
