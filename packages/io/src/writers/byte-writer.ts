import type { Scalar } from "@hq/analysis/internal/datasets";
import { widened } from "@hq/complex/internal";
import { sizeOf } from "../bytes/binary.js";

type Setter = (view: DataView, at: number, value: number, little: boolean) => void;

/** The types that are written. Any other becomes f8, which holds all that was read of it. */
const SETTERS = {
  i1: (view, at, value) => view.setInt8(at, value),
  u1: (view, at, value) => view.setUint8(at, value),
  i2: (view, at, value, little) => view.setInt16(at, value, little),
  u2: (view, at, value, little) => view.setUint16(at, value, little),
  i4: (view, at, value, little) => view.setInt32(at, value, little),
  u4: (view, at, value, little) => view.setUint32(at, value, little),
  f4: (view, at, value, little) => view.setFloat32(at, value, little),
  f8: (view, at, value, little) => view.setFloat64(at, value, little),
} satisfies Partial<Record<Scalar, Setter>>;

export type Writable = keyof typeof SETTERS;

export function writable(type: Scalar): Writable {
  return type in SETTERS ? (type as Writable) : "f8";
}

/** Numbers, text and bytes, one after another. */
export class ByteWriter {
  length = 0;
  private store = new Uint8Array(1024);
  private view = new DataView(this.store.buffer);

  constructor(private readonly little = true) {}

  number(type: Writable, value: number): this {
    const at = this.take(sizeOf(type));
    SETTERS[type](this.view, at, value, this.little);
    return this;
  }

  numbers(type: Writable, values: ArrayLike<number>): this {
    for (let i = 0; i < values.length; i++) this.number(type, values[i]);
    return this;
  }

  append(content: string | Uint8Array): this {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    const at = this.take(bytes.length);
    this.store.set(bytes, at);
    return this;
  }

  /** Makes room for a length at once, which saves the copies on the way there. */
  reserve(length: number): this {
    this.store = widened(this.store, length);
    this.view = new DataView(this.store.buffer);
    return this;
  }

  /** Adds zeros up to a length. */
  padTo(length: number): this {
    this.take(length - this.length);
    return this;
  }

  bytes(): Uint8Array {
    return this.store.subarray(0, this.length);
  }

  private take(size: number): number {
    if (this.length + size > this.store.length) this.reserve(Math.max(2 * this.length, this.length + size + 1024));
    this.length += size;
    return this.length - size;
  }
}
