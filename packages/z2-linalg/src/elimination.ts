import { asVector, BitVector, type VectorLike } from "./bit-vector.js";
import { hstack, type Matrix } from "./combine.js";
import { eliminate } from "./dense-kernel.js";
import { asDense, DenseMatrix } from "./dense-matrix.js";
import { reduceAll, reduceWhileSparse } from "./reduce-columns.js";
import { requireLength, shapeOf, requireMatrix } from "./shapes.js";
import { SparseMatrix } from "./sparse-matrix.js";
import { Triangulation } from "./structured.js";

export interface EchelonForm {
  /** The reduced row echelon form. */
  readonly matrix: DenseMatrix;
  /** The column of each non-zero row's first one. Their number is the rank. */
  readonly pivots: number[];
}

/** A sparse matrix that fills in turns dense, unless that would take more than a gigabyte. */
const MOST_DENSE_BITS = 2 ** 33;

const fitsDense = ({ rows, columns }: Matrix): boolean => rows * columns < MOST_DENSE_BITS;

export function rank(matrix: Matrix): number {
  requireMatrix(matrix);
  if (!(matrix instanceof SparseMatrix)) return eliminate(matrix);
  const reduced = reduceWhileSparse(matrix);
  if (reduced) return reduced.kept.length;
  // The dense part has a bit for each row that is left, so the matrix lies on its longer side.
  const parts = new Triangulation(matrix.rows > matrix.columns ? matrix.transpose() : matrix);
  return parts.denseBits < MOST_DENSE_BITS
    ? parts.pivotRows.length + eliminate(parts.turnedRemainder())
    : reduceAll(matrix).kept.length;
}

export function echelonForm(given: Matrix): EchelonForm {
  requireMatrix(given);
  const matrix = new DenseMatrix(given.rows, given.columns);
  const count = eliminate(asDense(given), matrix);
  const pivots: number[] = [];
  for (let j = 0; pivots.length < count; j++) if (matrix.get(pivots.length, j)) pivots.push(j);
  return { matrix, pivots };
}

/** A basis of the vectors x with A x = 0. */
export function kernel(A: Matrix): BitVector[] {
  requireMatrix(A);
  if (!(A instanceof SparseMatrix)) return kernelColumns(A).transpose().toRows();
  const basis: BitVector[] = [];
  const collect: Parameters<typeof reduceAll>[1] = (j, low, reducer, kept) => {
    if (low < 0) basis.push(BitVector.fromIndices(A.columns, [j, ...reducer.combination().map((k) => kept[k])]));
  };
  if (reduceWhileSparse(A, collect, A.columns ** 2 >= MOST_DENSE_BITS)) return basis;
  const parts = new Triangulation(A);
  return parts.completed(kernelColumns(parts.turnedRemainder().transpose())).transpose().toRows();
}

/** The kernel's basis as the columns of a matrix: one for each column of A that is a sum of those before it. */
function kernelColumns(A: DenseMatrix): DenseMatrix {
  const { matrix, pivots } = echelonForm(A);
  const bound = new Set(pivots);
  const free = Array.from({ length: A.columns }, (_, j) => j).filter((j) => !bound.has(j));
  const sums = matrix.selectRows([...pivots.keys()]).selectColumns(free);
  const basis = new DenseMatrix(A.columns, free.length);
  pivots.forEach((j, i) =>
    basis.words.set(sums.words.subarray(i * sums.stride, (i + 1) * sums.stride), j * sums.stride),
  );
  free.forEach((j, i) => basis.set(j, i, 1));
  return basis;
}

/** A basis of the vectors y with y A = 0. */
export function leftKernel(A: Matrix): BitVector[] {
  requireMatrix(A);
  return kernel(A.transpose());
}

/** A basis of the column space: the columns that are independent of those before them. */
export function image(A: Matrix): BitVector[] {
  requireMatrix(A);
  const reduced = A instanceof SparseMatrix ? reduceWhileSparse(A, undefined, !fitsDense(A)) : undefined;
  if (reduced) return reduced.kept.map((j) => A.column(j));
  return asDense(A.transpose().selectRows(echelonForm(A).pivots)).toRows();
}

/** A basis of the row space: the rows that are independent of those before them. */
export function rowSpace(A: Matrix): BitVector[] {
  requireMatrix(A);
  return image(A.transpose());
}

/** One x with A x = b, or null if there is none. The others are x plus the kernel. For many b, use `Factorization`. */
export function solve(A: Matrix, b: VectorLike): BitVector | null {
  requireMatrix(A);
  requireLength(asVector(b).length, A.rows, `the right-hand side of a ${shapeOf(A)} system`);
  const reduced = A instanceof SparseMatrix ? reduceWhileSparse(A, undefined, !fitsDense(A)) : undefined;
  if (reduced) {
    const { reducer, kept } = reduced;
    return reducer.reduce(asVector(b).indices()) >= 0
      ? null
      : BitVector.fromIndices(
          A.columns,
          reducer.combination().map((k) => kept[k]),
        );
  }
  const { matrix, pivots } = echelonForm(hstack(asDense(A), DenseMatrix.fromColumns([b])));
  return pivots.at(-1) === A.columns
    ? null
    : BitVector.fromIndices(
        A.columns,
        pivots.filter((_, i) => matrix.get(i, A.columns)),
      );
}

/** The row operations T that bring A to its reduced echelon form T A, and that form's pivots. */
export function rowOperations(A: Matrix): { operations: DenseMatrix; pivots: number[] } {
  requireMatrix(A);
  // The identity starts at a whole lane, so that it can be copied out by words.
  const left = asDense(A);
  const padding = new DenseMatrix(A.rows, 32 * left.stride - A.columns);
  const { matrix, pivots } = echelonForm(hstack(left, padding, DenseMatrix.identity(A.rows)));
  const operations = new DenseMatrix(A.rows, A.rows);
  for (let i = 0; i < A.rows; i++)
    operations.words.set(
      matrix.words.subarray(i * matrix.stride + left.stride, (i + 1) * matrix.stride),
      i * operations.stride,
    );
  return { operations, pivots: pivots.filter((j) => j < A.columns) };
}

/** The inverse of a square matrix, or null if it is singular. */
export function inverse(A: Matrix): DenseMatrix | null {
  requireMatrix(A);
  if (A.columns !== A.rows) throw new RangeError(`only a square matrix has an inverse, and this one is ${shapeOf(A)}`);
  const { operations, pivots } = rowOperations(A);
  return pivots.length === A.rows ? operations : null;
}
