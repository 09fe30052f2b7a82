import { inflationLimit, isGzip } from "@hq/io/internal";

/**
 * Inflates a gzipped file in one call, which is three times as fast as the stream that @hq/io must use in order to run
 * in browsers. Anything else stays as it is, for @hq/io to read or to refuse in its own words.
 */
export async function gunzipped(bytes: Uint8Array): Promise<Uint8Array> {
  if (!isGzip(bytes)) return bytes;
  const { gunzipSync } = await import("node:zlib");
  try {
    const inflated = gunzipSync(bytes, { chunkSize: 2 ** 26, maxOutputLength: inflationLimit(bytes.length) });
    return isGzip(inflated) ? bytes : inflated;
  } catch {
    return bytes;
  }
}
