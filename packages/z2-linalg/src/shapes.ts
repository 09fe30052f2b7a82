export interface Shaped {
  readonly rows: number;
  readonly columns: number;
}

export function requireSize(size: number, what: string): number {
  if (Number.isInteger(size) && size >= 0 && size < 2 ** 31) return size;
  throw new RangeError(`${what} must be a whole number from 0, not ${size}`);
}

export function requireIndex(index: number, size: number, what: string): number {
  if (Number.isInteger(index) && index >= 0 && index < size) return index;
  throw new RangeError(`${what} ${index} is out of range: there are ${size}`);
}

export function requireLength(length: number, wanted: number, what: string): void {
  if (length !== wanted) throw new RangeError(`${what} must have length ${wanted}, not ${length}`);
}

export function requireMatrix<T>(matrix: T): T {
  if (typeof (matrix as { transpose?: unknown } | null)?.transpose === "function") return matrix;
  throw new RangeError(
    "a matrix must be a DenseMatrix or a SparseMatrix; DenseMatrix.fromRows makes one from rows of bits",
  );
}

export function shapeOf({ rows, columns }: Shaped): string {
  return `${rows}×${columns}`;
}

export function requireAddable(a: Shaped, b: Shaped): void {
  if (a.rows !== b.rows || a.columns !== b.columns)
    throw new RangeError(`cannot add a ${shapeOf(a)} matrix and a ${shapeOf(b)} matrix`);
}

export function requireMultipliable(a: Shaped, b: Shaped): void {
  if (a.columns !== b.rows)
    throw new RangeError(
      `cannot multiply a ${shapeOf(a)} matrix by a ${shapeOf(b)} matrix: ${a.columns} columns meet ${b.rows} rows`,
    );
}

/** An entry: 0 or 1, false or true. */
export type Bit = number | boolean;

export function requireBit(value: Bit): number {
  if (value === 0 || value === 1 || typeof value === "boolean") return Number(value);
  throw new RangeError(`an entry must be 0 or 1, not ${String(value)}`);
}

/** Anything with a length and items, but for a text. */
export function requireList<T extends ArrayLike<unknown>>(list: T, what: string): T {
  if (typeof list === "object" && Number.isInteger(list?.length)) return list;
  throw new RangeError(`${what} must be an array, not ${String(list)}`);
}

export function requireIterable<T extends Iterable<unknown>>(items: T, what: string): T {
  if (typeof items === "object" && typeof items?.[Symbol.iterator] === "function") return items;
  throw new RangeError(`${what} must be an array or another iterable, not ${String(items)}`);
}

export function requireOptions<T extends object>(options: T): T {
  if (typeof options === "object" && options !== null && !Array.isArray(options) && !(options instanceof Promise))
    return options;
  throw new RangeError(`the options must be an object, not ${String(options)}`);
}

export function seedOf(options: { readonly seed?: number }): number {
  const seed = requireOptions(options).seed ?? 0;
  if (typeof seed === "number" && !Number.isNaN(seed)) return seed;
  throw new RangeError(`the seed must be a number, not ${String(seed)}`);
}
