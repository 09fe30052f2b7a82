import { asVector, BitVector, type VectorLike } from "./bit-vector.js";
import { eliminate } from "./dense-kernel.js";
import { DenseMatrix } from "./dense-matrix.js";
import { reduceAll } from "./reduce-columns.js";
import { requireLength, shapeOf } from "./shapes.js";
import { SparseMatrix } from "./sparse-matrix.js";

export type Matrix = DenseMatrix | SparseMatrix;

export interface EchelonForm {
  /** The reduced row echelon form. */
  readonly matrix: DenseMatrix;
  /** The column of each non-zero row's first one. Their number is the rank. */
  readonly pivots: number[];
}

const dense = (matrix: Matrix): DenseMatrix => (matrix instanceof SparseMatrix ? matrix.toDense() : matrix);

function sideBySide(left: DenseMatrix, right: DenseMatrix): DenseMatrix {
  return DenseMatrix.fromColumns([...left.transpose().toRows(), ...right.transpose().toRows()], left.rows);
}

export function rank(matrix: Matrix): number {
  return matrix instanceof SparseMatrix ? reduceAll(matrix).kept.length : eliminate(matrix);
}

export function echelonForm(given: Matrix): EchelonForm {
  const matrix = new DenseMatrix(given.rows, given.columns);
  const count = eliminate(dense(given), matrix);
  const pivots: number[] = [];
  for (let j = 0; pivots.length < count; j++) if (matrix.get(pivots.length, j)) pivots.push(j);
  return { matrix, pivots };
}

/** A basis of the vectors x with A x = 0. */
export function kernel(A: Matrix): BitVector[] {
  const basis: BitVector[] = [];
  if (A instanceof SparseMatrix) {
    reduceAll(A, (j, low, reducer, kept) => {
      if (low < 0) basis.push(BitVector.fromIndices(A.columns, [j, ...reducer.combination().map((k) => kept[k])]));
    });
    return basis;
  }
  const { matrix, pivots } = echelonForm(A);
  const bound = new Set(pivots);
  matrix
    .transpose()
    .toRows()
    .forEach((column, j) => {
      if (!bound.has(j)) basis.push(BitVector.fromIndices(A.columns, [j, ...column.indices().map((i) => pivots[i])]));
    });
  return basis;
}

/** A basis of the column space: the columns that are independent of those before them. */
export function image(A: Matrix): BitVector[] {
  if (A instanceof SparseMatrix) return reduceAll(A).kept.map((j) => A.column(j));
  return A.transpose().selectRows(echelonForm(A).pivots).toRows();
}

/** One x with A x = b, or null if there is none. The others are x plus the kernel. */
export function solve(A: Matrix, b: VectorLike): BitVector | null {
  requireLength(b.length, A.rows, `the right-hand side of a ${shapeOf(A)} system`);
  if (A instanceof SparseMatrix) {
    const { reducer, kept } = reduceAll(A);
    return reducer.reduce(asVector(b).indices()) >= 0
      ? null
      : BitVector.fromIndices(
          A.columns,
          reducer.combination().map((k) => kept[k]),
        );
  }
  const { matrix, pivots } = echelonForm(sideBySide(A, DenseMatrix.fromColumns([b])));
  return pivots.at(-1) === A.columns
    ? null
    : BitVector.fromIndices(
        A.columns,
        pivots.filter((_, i) => matrix.get(i, A.columns)),
      );
}

/** The inverse of a square matrix, or null if it is singular. */
export function inverse(A: Matrix): DenseMatrix | null {
  const n = A.rows;
  if (A.columns !== n) throw new RangeError(`only a square matrix has an inverse, and this one is ${shapeOf(A)}`);
  const { matrix, pivots } = echelonForm(sideBySide(dense(A), DenseMatrix.identity(n)));
  return pivots.some((j) => j >= n) ? null : matrix.selectColumns(pivots.map((j) => n + j));
}
