import type { Matrix } from "./combine.js";
import { asDense, DenseMatrix } from "./dense-matrix.js";
import { requireLength, requireMatrix, requireOptions, requireSize } from "./shapes.js";
import { SparseMatrix } from "./sparse-matrix.js";

export interface PackingOptions {
  /** Which bit of a byte holds its first entry: the highest (`big`, the default), or the lowest, as in NumPy's `packbits`. */
  readonly bitOrder?: "big" | "little";
}

const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number.parseInt([...byte.toString(2).padStart(8, "0")].reverse().join(""), 2),
);

function turnerFor(options: PackingOptions): (byte: number) => number {
  const { bitOrder = "big" } = requireOptions(options);
  if (bitOrder !== "big" && bitOrder !== "little")
    throw new RangeError(`the bitOrder is big or little, not ${String(bitOrder)}`);
  return bitOrder === "big" ? (byte) => REVERSED[byte] : (byte) => byte;
}

/** Eight entries to a byte, with each row starting a new one, as `numpy.packbits(A, axis=1)` gives them. */
export function toBytes(matrix: Matrix, options: PackingOptions = {}): Uint8Array {
  requireMatrix(matrix);
  const { rows, columns, words, stride } = asDense(matrix);
  const width = Math.ceil(columns / 8);
  const turn = turnerFor(options);
  const bytes = new Uint8Array(rows * width);
  for (let i = 0; i < rows; i++)
    for (let k = 0; k < width; k++) bytes[i * width + k] = turn((words[i * stride + (k >> 2)] >>> (8 * k)) & 255);
  return bytes;
}

/** The inverse of `toBytes`. The spare bits at the end of a row are ignored. */
export function fromBytes(bytes: Uint8Array, rows: number, columns: number, options: PackingOptions = {}): DenseMatrix {
  if (!ArrayBuffer.isView(bytes)) throw new RangeError("the bytes must be a Uint8Array");
  const width = Math.ceil(requireSize(columns, "the number of columns") / 8);
  requireLength(
    bytes.length,
    requireSize(rows, "the number of rows") * width,
    `the bytes of a ${rows}×${columns} matrix`,
  );
  const matrix = new DenseMatrix(rows, columns);
  const turn = turnerFor(options);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < width; k++) {
      const used = 255 >> Math.max(0, 8 * (k + 1) - columns);
      matrix.words[i * matrix.stride + (k >> 2)] |= (turn(bytes[i * width + k]) & used) << (8 * k);
    }
  }
  return matrix;
}

/** MacKay's alist: the numbers of columns and rows, their weights, and then the ones of each, from 1 and padded with 0. */
export function toAlist(matrix: Matrix): string {
  requireMatrix(matrix);
  const sparse = matrix instanceof SparseMatrix ? matrix : SparseMatrix.fromDense(matrix);
  const sides = [sparse, sparse.transpose()].map((side) =>
    Array.from({ length: side.columns }, (_, j) => side.columnIndices(j)),
  );
  const widths = sides.map((lists) => lists.reduce((most, { length }) => Math.max(most, length), 0));
  const lines = [
    sides.map(({ length }) => length),
    widths,
    ...sides.map((lists) => lists.map(({ length }) => length)),
    ...sides.flatMap((lists, side) =>
      lists.map((ones) => Array.from({ length: widths[side] }, (_, k) => (ones[k] ?? -1) + 1)),
    ),
  ];
  return lines.map((numbers) => `${numbers.join(" ")}\n`).join("");
}

/** Reads an alist, with or without its padding. Its rows, which some files leave out, must agree with its columns. */
export function fromAlist(text: string): SparseMatrix {
  if (typeof text !== "string") throw new RangeError("an alist must be given as text");
  const words = text
    .split(/\r\n?|\n/)
    .flatMap((line, i) => (line.replace(/#.*/, "").match(/\S+/g) ?? []).map((word) => ({ word, line: i + 1 })));
  let at = 0;
  const next = (what: string, least: number, most: number): number => {
    if (at === words.length) throw new RangeError(`the alist ends where ${what} should be`);
    const { word, line } = words[at++];
    if (/^\d+$/.test(word) && Number(word) >= least && Number(word) <= most) return Number(word);
    throw new RangeError(
      `line ${line} of the alist: ${what} must be a whole number from ${least} to ${most}, not ${JSON.stringify(word.slice(0, 20))}`,
    );
  };
  const sizes = ["columns", "rows"].map((side) => next(`the number of ${side}`, 0, words.length));
  const widths = [1, 0].map((other) => next("the greatest weight", 0, sizes[other]));
  const weights = sizes.map((length, side) => Array.from({ length }, () => next("a weight", 0, widths[side])));
  const skipPadding = (): void => {
    while (words[at]?.word === "0") at++;
  };
  const listsOf = (side: number): number[][] =>
    weights[side].map((length) => {
      const ones = Array.from({ length }, () => next("an index", 1, sizes[1 - side]) - 1);
      skipPadding();
      return ones;
    });
  const matrix = SparseMatrix.fromColumnIndices(sizes[1], listsOf(0));
  if (at < words.length && !SparseMatrix.fromRowIndices(sizes[0], listsOf(1)).equals(matrix))
    throw new RangeError("the alist's rows and columns describe different matrices");
  if (at < words.length)
    throw new RangeError(`line ${words[at].line} of the alist: the numbers go on after the last row`);
  return matrix;
}
