// The rarer kinds of compression. Each is told the size of its output, and each library loads when it is needed.
import { drain, inflate, requireRoom, streamOf } from "./inflate.js";
import type { Source } from "./source.js";

export type Codec = "deflate" | "xz" | "lz4" | "bzip2" | "lzf";

/** Unpacks data that a header declares to have `size` bytes. The caller checks that there are enough. */
export async function decompress(source: Source, codec: Codec, bytes: Uint8Array, size: number): Promise<Uint8Array> {
  if (codec === "deflate") return inflate(source, bytes, size);
  requireRoom(source, size);
  try {
    return await { xz, lz4, bzip2, lzf }[codec](bytes, size);
  } catch {
    return source.fail(`the ${codec} data is cut short or damaged`);
  }
}

async function xz(bytes: Uint8Array, size: number): Promise<Uint8Array> {
  const { default: library } = await import("xz-decompress");
  return drain(new library.XzReadableStream(streamOf(bytes)), size);
}

async function lz4(bytes: Uint8Array, size: number): Promise<Uint8Array> {
  const { default: library } = await import("lz4js");
  const output = new Uint8Array(size);
  if (library.decompressBlock(bytes, output, 0, bytes.length, 0) !== size) throw new RangeError();
  return output;
}

async function bzip2(bytes: Uint8Array, size: number): Promise<Uint8Array> {
  const { default: library } = await import("unbzip2-stream/lib/bzip2.js");
  const { default: bitsOf } = await import("unbzip2-stream/lib/bit_iterator.js");
  const pending = [bytes];
  const bits = bitsOf(() => pending.pop()!);
  const output = new Uint8Array(size);
  let length = 0;
  const put = (byte: number): void => {
    if (length === size) throw new RangeError();
    output[length++] = byte;
  };
  // A parallel compressor writes several streams, one after another.
  while (length < size) {
    const block = new Int32Array(100_000 * library.header(bits));
    let checksum: number | null = 0;
    while (checksum !== null) checksum = library.decompress(bits, put, block, block.length, checksum);
  }
  return output;
}

/** LZF has no well-kept library. Each control byte starts either a run of literals or a copy of earlier output. */
function lzf(bytes: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    const control = bytes[at++];
    if (control < 32) {
      const literals = bytes.subarray(at, at + control + 1);
      output.set(literals, length);
      at += literals.length;
      length += literals.length;
      continue;
    }
    const count = 2 + (control >> 5) + (control >> 5 === 7 ? bytes[at++] : 0);
    const distance = 1 + 256 * (control & 31) + bytes[at++];
    if (!(distance <= length && length + count <= size)) throw new RangeError();
    for (const end = length + count; length < end; length++) output[length] = output[length - distance];
  }
  return output.subarray(0, length);
}
