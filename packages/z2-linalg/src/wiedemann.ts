import { seedOf } from "./shapes.js";
import { shortestRecurrence } from "./berlekamp-massey.js";
import { DenseMatrix } from "./dense-matrix.js";
import { addProducts, FIELD_SIZE, multiplyEntries, randomVector, zeros } from "./extension-field.js";
import { peel } from "./peel.js";
import { randomBits } from "./random.js";
import { SparseMatrix } from "./sparse-matrix.js";

/** A matrix known only by its products. Each call multiplies 32 vectors: bit b of every word belongs to vector b. */
export interface BlackBox {
  readonly rows: number;
  readonly columns: number;
  /** Overwrites `output`, of `rows` words, with the matrix times `input`, of `columns` words. */
  applyBlock(input: Int32Array, output: Int32Array): void;
  applyTransposedBlock(input: Int32Array, output: Int32Array): void;
}

const FAILURE_BITS = 31;
const MAX_SIDE = 2 ** 22;

/**
 * The rank by Wiedemann's method, in memory linear in the rows and columns. It is never too high. It is too low with
 * probability at most 2^-31 over the random choices, which the seed fixes.
 *
 * With random diagonals D and E over the field of q = 2^48 elements, B = A' E A D has a characteristic polynomial
 * x^k g(x) where g has degree r = rank A, no root at zero and no repeated root, unless a polynomial of degree 2r^2 in
 * the diagonals vanishes. Then g is the shortest recurrence of u B^i v for i >= 1, unless one of degree 2r in u and v
 * vanishes. By Schwartz and Zippel, a trial fails with probability at most 2r(r + 1) / q. Trials repeat as needed.
 */
export function wiedemannRank(matrix: BlackBox | DenseMatrix, options: { readonly seed?: number } = {}): number {
  const seed = seedOf(options);
  if (!(matrix instanceof DenseMatrix) && typeof matrix?.applyBlock !== "function")
    throw new RangeError("wiedemannRank takes a matrix, or a BlackBox with applyBlock and applyTransposedBlock");
  const given = matrix instanceof DenseMatrix ? SparseMatrix.fromDense(matrix) : matrix;
  // The cost is quadratic, so it pays to count the pivots that are plain to see first.
  const { rank: peeled, core: A } = given instanceof SparseMatrix ? peel(given) : { rank: 0, core: given };
  const n = Math.min(A.rows, A.columns);
  if (n > MAX_SIDE)
    throw new RangeError(
      `the failure bound needs at most ${MAX_SIDE} rows or columns, and this matrix has ${n} of both`,
    );
  const next = randomBits(seed);
  const trials = Math.ceil(FAILURE_BITS / Math.log2(FIELD_SIZE / (2 * n * (n + 1))));
  let rank = 0;
  for (let i = 0; i < trials && rank < n; i++) rank = Math.max(rank, trial(A, next));
  return peeled + rank;
}

function trial(A: BlackBox, next: () => number): number {
  // Work on the shorter side, since the transpose has the same rank.
  const [n, m] = [Math.min(A.rows, A.columns), Math.max(A.rows, A.columns)];
  const [there, back] =
    A.columns === n
      ? (["applyBlock", "applyTransposedBlock"] as const)
      : (["applyTransposedBlock", "applyBlock"] as const);
  const [D, E, u, v] = [n, m, n, n].map((length) => randomVector(length, next));
  const [Dv, ADv, EADv, sequence] = [n, m, m, 2 * n].map(zeros);
  for (let i = 0; i < 2 * n; i++) {
    multiplyEntries(Dv, D, v);
    A[there](Dv.low, ADv.low);
    A[there](Dv.high, ADv.high);
    multiplyEntries(EADv, E, ADv);
    A[back](EADv.low, v.low);
    A[back](EADv.high, v.high);
    addProducts(sequence, i, 0, u, 0, 1, v, 0, 1, n);
  }
  return shortestRecurrence(sequence).low.length - 1;
}
