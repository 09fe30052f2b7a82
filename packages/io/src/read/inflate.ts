import type { Source } from "./source.js";

/** The most bytes of one file, after inflating. */
const MAX_FILE_BYTES = 2 ** 31 - 1;

/** The most that some compressed bytes may grow to: 256 MiB, or 200 times their size if that is more. */
export function inflationLimit(compressedBytes: number): number {
  return Math.min(MAX_FILE_BYTES, Math.max(2 ** 28, 200 * compressedBytes));
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** Inflates with the platform's own zlib, and stops as soon as the output passes its limit. */
export async function inflate(
  source: Source,
  bytes: Uint8Array,
  kind: "gzip" | "deflate",
  limit = inflationLimit(bytes.length),
): Promise<Uint8Array> {
  const stream = new DecompressionStream(kind);
  const writer = stream.writable.getWriter();
  const feed = async (): Promise<void> => {
    for (let at = 0; at < bytes.length; at += 2 ** 16) await writer.write(bytes.slice(at, at + 2 ** 16));
    await writer.close();
  };
  feed().catch(() => {}); // the reader meets the same error
  const reader = stream.readable.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; ;) {
    const { value } = await reader.read().catch(() => source.fail(`the ${kind} data is cut short or damaged`));
    if (!value) return concatenate(chunks);
    chunks.push(value);
    if ((size += value.length) <= limit) continue;
    void reader.cancel().catch(() => {});
    source.fail(
      `the data inflates to more than ${Math.ceil(limit / 2 ** 20)} MiB, far beyond its stored size; if that is intended, store it uncompressed (up to 2 GiB)`,
    );
  }
}
