// Deflate, and the limits on all compressed data.
import { requireMemory } from "@hq/complex/internal";
import { plainView, type Source } from "./source.js";

/** The most bytes of one file, after inflating. */
const MAX_FILE_BYTES = 2 ** 31 - 1;

/** Deflate cannot shrink anything by more than this factor. */
const BEST_RATIO = 1032;

/** What may follow the data that a header declares: padding, or a footer. */
const SLACK = 2 ** 20;

/** The most that data of no declared size may grow to: 256 MiB, or 200 times its size if that is more. */
function inflationLimit(compressedBytes: number): number {
  return Math.min(MAX_FILE_BYTES, Math.max(2 ** 28, 200 * compressedBytes));
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** Checks a size that a header declares, before anything is allocated for it. */
export function requireRoom(source: Source, declared: number): void {
  if (!(declared >= 0 && declared <= MAX_FILE_BYTES))
    source.fail(`the header declares ${declared} bytes of data, and the limit is 2 GiB; crop or downsample it`);
  source.attempt("the data is too large", () => requireMemory(declared, "unpacking it", source.options));
}

/** Inflates gzip or zlib data, and stops as soon as there is more than its header `declared`, or than is plausible. */
export async function inflate(source: Source, bytes: Uint8Array, declared?: number): Promise<Uint8Array> {
  const kind = isGzip(bytes) ? "gzip" : "deflate";
  const possible = BEST_RATIO * bytes.length;
  if (declared !== undefined) requireRoom(source, Math.min(declared, possible));
  const limit = Math.min(possible, declared === undefined ? inflationLimit(bytes.length) : declared + SLACK);
  try {
    if (source.options.inflate) return plainView(source.options.inflate(bytes, limit));
    return await drain(streamOf(bytes).pipeThrough(new DecompressionStream(kind)), limit);
  } catch (error) {
    if (!(error instanceof RangeError)) source.fail(`the ${kind} data is cut short or damaged`);
    if (declared !== undefined) source.fail(`the data inflates to more than the ${declared} bytes that are declared`);
    return source.fail(
      `the data inflates to more than ${Math.ceil(limit / 2 ** 20)} MiB, far beyond its stored size; if that is intended, store it uncompressed (up to 2 GiB)`,
    );
  }
}

/** The first bytes of gzip or zlib data, as many as asked for if there are that many. */
export async function inflateHead(source: Source, bytes: Uint8Array, length: number): Promise<Uint8Array> {
  const { Decompress } = await import("fflate");
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Decompress((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < bytes.length && size < length; at += 1024)
      stream.push(bytes.subarray(at, at + 1024), at + 1024 >= bytes.length);
  } catch {
    source.fail("the gzip data is cut short or damaged");
  }
  return concatenate(chunks).subarray(0, length);
}

export function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close();
      controller.enqueue(bytes.slice(at, at + 2 ** 16));
      at += 2 ** 16;
    },
  });
}

/** All the bytes of a stream. Throws a RangeError once there are more than `limit`. */
export async function drain(stream: ReadableStream<Uint8Array>, limit: number): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= limit; size += chunks.at(-1)!.length) {
    const { value } = await reader.read();
    if (!value) return concatenate(chunks);
    chunks.push(value);
  }
  void reader.cancel().catch(() => {});
  throw new RangeError("there is more data than declared");
}
