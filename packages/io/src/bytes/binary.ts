import type { Scalar } from "@hq/analysis/internal/datasets";
import type { Source } from "./source.js";

type Getter = (view: DataView, at: number, little: boolean) => number;

/** The number types of binary files, by NumPy's codes: the kind, then the size in bytes. */
export const SCALARS = {
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  f2: (view, at, little) => halfFloat(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
} satisfies Record<Scalar, Getter>;

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

// prettier-ignore
const STORED_AS: Partial<Record<Scalar, new (buffer: ArrayBuffer, offset: number, count: number) => NumberArray>> = {
  i1: Int8Array, u1: Uint8Array, i2: Int16Array, u2: Uint16Array,
  i4: Int32Array, u4: Uint32Array, f4: Float32Array, f8: Float64Array,
};

export const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

export function sizeOf(type: Scalar): number {
  return type.charCodeAt(1) - 48;
}

// prettier-ignore
const C_NAMES = new Map<string, Scalar>([
  ["char", "i1"], ["uchar", "u1"], ["short", "i2"], ["ushort", "u2"], ["int", "i4"], ["uint", "u4"],
  ["long", "i8"], ["ulong", "u8"], ["float", "f4"], ["double", "f8"], ["vtkidtype", "i4"],
]);

/** The type that a name such as "uchar", "unsigned_int" or "Float64" stands for. */
export function scalarNamed(name: string): Scalar | undefined {
  const plain = name.toLowerCase().replace("unsigned_", "u").replace("signed_", "").replace("vtktype", "");
  const sized = /^(u|i|f)(?:int|nt|loat)(8|16|32|64)$/.exec(plain);
  const code = sized && `${sized[1]}${Number(sized[2]) / 8}`;
  return code && code in SCALARS ? (code as Scalar) : C_NAMES.get(plain);
}

/** An array of zeros of the kind that `readStored` gives for a type. */
export function arrayOf(type: Scalar, count: number): NumberArray {
  const Stored = STORED_AS[type];
  return Stored ? new Stored(new ArrayBuffer(count * sizeOf(type)), 0, count) : new Float64Array(count);
}

function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  const finite = exponent === 0 ? fraction / 2 ** 14 : (1 + fraction) * 2 ** (exponent - 15);
  const size = exponent < 31 ? finite : fraction ? NaN : Infinity;
  return bits >> 15 ? -size : size;
}

/** Reads numbers one after another, and refuses to pass the end. */
export class BinaryReader {
  private readonly view: DataView;

  constructor(
    private readonly source: Source,
    public position: number,
    private readonly little: boolean,
  ) {
    this.view = new DataView(source.bytes.buffer, source.bytes.byteOffset, source.bytes.length);
  }

  fail(reason: string): never {
    return this.source.fail(`at byte ${this.position}: ${reason}`);
  }

  read(type: Scalar, what: string): number {
    const at = this.position;
    if (at + sizeOf(type) > this.byteLength) this.fail(`the file ends where ${what} should be`);
    this.position += sizeOf(type);
    return this.at(type, at);
  }

  get byteLength(): number {
    return this.source.bytes.length;
  }

  /** The number at a place, which must lie in the file. The types that meshes use are read without a call through the table. */
  at(type: Scalar, position: number): number {
    if (type === "f4") return this.view.getFloat32(position, this.little);
    if (type === "i4") return this.view.getInt32(position, this.little);
    if (type === "u1") return this.view.getUint8(position);
    return SCALARS[type](this.view, position, this.little);
  }

  readMany(type: Scalar, count: number, what: string): Float64Array {
    const size = sizeOf(type);
    const start = this.take(size, count, what);
    const values = new Float64Array(count);
    const get: Getter = SCALARS[type];
    for (let i = 0; i < count; i++) values[i] = get(this.view, start + i * size, this.little);
    return values;
  }

  /** The same numbers in the narrowest array that holds them. Where it can, that array is a view of the file. */
  readStored(type: Scalar, count: number, what: string): NumberArray {
    const Stored = STORED_AS[type];
    if (!Stored) return this.readMany(type, count, what);
    const size = sizeOf(type);
    const start = this.take(size, count, what);
    let bytes = this.source.bytes.subarray(start, start + count * size);
    const isSwapped = size > 1 && this.little !== IS_LITTLE_ENDIAN;
    if (isSwapped || bytes.byteOffset % size !== 0) bytes = bytes.slice();
    if (isSwapped) swapBytes(bytes, size);
    return new Stored(bytes.buffer as ArrayBuffer, bytes.byteOffset, count);
  }

  /** Moves past some items, and returns where they start. */
  private take(size: number, count: number, what: string): number {
    const start = this.position;
    const room = Math.max(0, Math.floor((this.view.byteLength - start) / size));
    if (!(count >= 0 && count <= room)) this.fail(`the file should have ${count} ${what}, but ends after ${room}`);
    this.position += count * size;
    return start;
  }
}

export function swapBytes(bytes: Uint8Array, size: number): void {
  for (let item = 0; item < bytes.length; item += size) {
    for (let low = item, high = item + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}
