import { KERNEL } from "./generated/kernel.js";

/** What the kernel needs of a dense matrix. */
interface Packed {
  readonly rows: number;
  readonly columns: number;
  readonly stride: number;
  readonly words: Int32Array;
}

/** The exports of assembly/four-russians.ts. Addresses and strides are in bytes. */
interface Kernel {
  start(): number;
  multiply(
    a: number,
    aStride: number,
    rows: number,
    inner: number,
    b: number,
    stride: number,
    product: number,
    scratch: number,
  ): void;
  eliminate(matrix: number, rows: number, stride: number, reduced: number, selectors: number): number;
}

const PAGE = 2 ** 16;
const SHARED_BYTES = 2 ** 20;
const TABLE_BYTES = 2 ** 20;

let compiled: WebAssembly.Module | undefined;
let shared: { kernel: Kernel; heap: Int32Array } | undefined;

/** A kernel with room for some bytes. Its memory can never shrink, so a large job gets one that is then dropped. */
function kernelFor(bytes: number): { kernel: Kernel; heap: Int32Array } {
  if (bytes <= SHARED_BYTES && shared) return shared;
  if (bytes + TABLE_BYTES >= 2 ** 31)
    throw new RangeError("dense matrices of more than 2 GiB in one operation are not supported; use a SparseMatrix");
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL), (c) => c.charCodeAt(0)));
  const memory = new WebAssembly.Memory({ initial: Math.ceil((Math.max(bytes, SHARED_BYTES) + TABLE_BYTES) / PAGE) });
  const kernel = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernel;
  const made = { kernel, heap: new Int32Array(memory.buffer) };
  if (bytes <= SHARED_BYTES) shared = made;
  return made;
}

export function multiplyInto(product: Packed, a: Packed, b: Packed): void {
  const { kernel, heap } = kernelFor(
    2 * a.words.byteLength + b.words.byteLength + product.words.byteLength + 128 * a.rows,
  );
  const aAt = kernel.start();
  const bAt = aAt + a.words.byteLength;
  const productAt = bAt + b.words.byteLength;
  const scratchAt = productAt + product.words.byteLength;
  heap.set(a.words, aAt / 4);
  heap.set(b.words, bAt / 4);
  kernel.multiply(aAt, 4 * a.stride, a.rows, a.columns, bAt, 4 * b.stride, productAt, scratchAt);
  product.words.set(heap.subarray(productAt / 4, scratchAt / 4));
}

/** The rank of a matrix. If `reduced` is given, it receives the reduced row echelon form. */
export function eliminate({ rows, stride, words }: Packed, reduced?: Packed): number {
  // Rows that lie a power of two apart compete for the same cache lines, so long ones get a lane of zeros between them.
  const wide = stride % 64 === 0 && stride > 0 ? stride + 4 : stride;
  const { kernel, heap } = kernelFor(4 * wide * rows + 8 * rows);
  const at = kernel.start() / 4;
  if (wide === stride) heap.set(words, at);
  else {
    heap.fill(0, at, at + wide * rows);
    for (let i = 0; i < rows; i++) heap.set(words.subarray(i * stride, (i + 1) * stride), at + i * wide);
  }
  const rank = kernel.eliminate(4 * at, rows, 4 * wide, reduced ? 1 : 0, 4 * (at + wide * rows));
  for (let i = 0; reduced && i < rows; i++)
    reduced.words.set(heap.subarray(at + i * wide, at + i * wide + stride), i * stride);
  return rank;
}
