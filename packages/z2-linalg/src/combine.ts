// Larger matrices from smaller ones. The result is sparse if all the parts are, and otherwise dense.
import { asDense, DenseMatrix } from "./dense-matrix.js";
import { requireSize, shapeOf, requireMatrix } from "./shapes.js";
import { SparseMatrix } from "./sparse-matrix.js";

export type Matrix = DenseMatrix | SparseMatrix;

type Combined<Parts extends readonly Matrix[]> = Parts[number] extends SparseMatrix
  ? SparseMatrix
  : Parts[number] extends DenseMatrix
    ? DenseMatrix
    : Matrix;

const areSparse = (parts: readonly Matrix[]): parts is readonly SparseMatrix[] =>
  parts.every((part) => part instanceof SparseMatrix);

const columnsOf = (matrix: SparseMatrix): number[][] =>
  Array.from({ length: matrix.columns }, (_, j) => matrix.columnIndices(j));

function requireAlike(parts: readonly Matrix[], side: "rows" | "columns"): void {
  parts.forEach(requireMatrix);
  if (parts.length === 0) throw new RangeError("there is no matrix to stack");
  const odd = parts.find((part) => part[side] !== parts[0][side]);
  if (odd)
    throw new RangeError(
      `cannot stack a ${shapeOf(parts[0])} matrix and a ${shapeOf(odd)} matrix: their ${side} differ`,
    );
}

/** Adds a matrix into a larger one, from a row and a column on. */
function place(target: DenseMatrix, part: DenseMatrix, row: number, column: number): void {
  const shift = column & 31;
  const count = Math.ceil(part.columns / 32);
  for (let i = 0; i < part.rows; i++) {
    const to = (row + i) * target.stride + (column >>> 5);
    for (let w = 0; w < count; w++) {
      const word = part.words[i * part.stride + w];
      target.words[to + w] ^= word << shift;
      if (shift > 0 && word >>> (32 - shift) !== 0) target.words[to + w + 1] ^= word >>> (32 - shift);
    }
  }
}

/** The matrices side by side. */
export function hstack<Parts extends readonly Matrix[]>(...parts: Parts): Combined<Parts>;
export function hstack(...parts: Matrix[]): Matrix {
  requireAlike(parts, "rows");
  if (areSparse(parts))
    return SparseMatrix.fromColumnIndices(
      parts[0].rows,
      parts.flatMap((part) => columnsOf(part as SparseMatrix)),
    );
  const whole = new DenseMatrix(
    parts[0].rows,
    parts.reduce((sum, { columns }) => sum + columns, 0),
  );
  let column = 0;
  for (const part of parts) {
    place(whole, asDense(part), 0, column);
    column += part.columns;
  }
  return whole;
}

/** The matrices one below another. */
export function vstack<Parts extends readonly Matrix[]>(...parts: Parts): Combined<Parts>;
export function vstack(...parts: Matrix[]): Matrix {
  requireAlike(parts, "columns");
  if (areSparse(parts)) return hstack(...parts.map((part) => part.transpose())).transpose();
  const whole = new DenseMatrix(
    parts.reduce((sum, { rows }) => sum + rows, 0),
    parts[0].columns,
  );
  let row = 0;
  for (const part of parts) {
    place(whole, asDense(part), row, 0);
    row += part.rows;
  }
  return whole;
}

/** The Kronecker product: a copy of b for each one of a. */
export function kronecker<A extends Matrix, B extends Matrix>(a: A, b: B): Combined<[A, B]>;
export function kronecker(a: Matrix, b: Matrix): Matrix {
  requireMatrix(a);
  requireMatrix(b);
  const rows = requireSize(a.rows * b.rows, "the product's number of rows");
  const outer = columnsOf(a instanceof SparseMatrix ? a : SparseMatrix.fromDense(a));
  if (a instanceof SparseMatrix && b instanceof SparseMatrix) {
    const inner = columnsOf(b);
    return SparseMatrix.fromColumnIndices(
      rows,
      outer.flatMap((is) => inner.map((ks) => is.flatMap((i) => ks.map((k) => i * b.rows + k)))),
    );
  }
  const product = new DenseMatrix(rows, a.columns * b.columns);
  const block = asDense(b);
  outer.forEach((is, j) => is.forEach((i) => place(product, block, i * b.rows, j * b.columns)));
  return product;
}
