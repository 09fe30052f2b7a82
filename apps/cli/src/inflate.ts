import { createRequire } from "node:module";

/** Inflates in one call and into one buffer, whose pages cost nothing until they are written. */
export function inflate(bytes: Uint8Array, limit: number): Uint8Array {
  // zlib loads only now, so that a plain file does not wait for it.
  const { unzipSync } = createRequire(import.meta.url)("node:zlib") as typeof import("node:zlib");
  const isSmall = bytes.length < 2 ** 16;
  const chunkSize = Math.min(isSmall ? 2 ** 16 : 2 ** 31 - 1, limit + 64);
  return unzipSync(bytes, { chunkSize, maxOutputLength: Math.max(1, limit) });
}
