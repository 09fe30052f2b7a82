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
} satisfies Record<string, Getter>;

export type Scalar = keyof typeof SCALARS;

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

function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : exponent === 0
        ? fraction / 2 ** 14
        : (1 + fraction) * 2 ** (exponent - 15);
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
    if (at + sizeOf(type) > this.view.byteLength) this.fail(`the file ends where ${what} should be`);
    this.position += sizeOf(type);
    return SCALARS[type](this.view, at, this.little);
  }

  readMany(type: Scalar, count: number, what: string): Float64Array {
    const size = sizeOf(type);
    const room = Math.max(0, Math.floor((this.view.byteLength - this.position) / size));
    if (!(count >= 0 && count <= room)) this.fail(`the file should have ${count} ${what}, but ends after ${room}`);
    const values = new Float64Array(count);
    const get: Getter = SCALARS[type];
    for (let i = 0; i < count; i++) values[i] = get(this.view, this.position + i * size, this.little);
    this.position += count * size;
    return values;
  }
}
