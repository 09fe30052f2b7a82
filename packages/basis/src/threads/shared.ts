/** A copy of plain data whose typed arrays lie in shared memory. */
export function toShared<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof SharedArrayBuffer) return value;
    if (!copies.has(value)) {
      const buffer = new SharedArrayBuffer(value.byteLength);
      new Uint8Array(buffer).set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      copies.set(value, new (value.constructor as new (buffer: SharedArrayBuffer) => T)(buffer));
    }
    return copies.get(value) as T;
  }
  if (Array.isArray(value)) return value.map((item: unknown) => toShared(item, copies)) as T;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toShared(item, copies)])) as T;
}

/**
 * Copying a megabyte into shared memory takes about 4 ms, and a helper needs as long again for its own arrays. It then
 * halves what is left, which is guessed to be as much as is done.
 */
const DELAY_MS_A_BYTE = (2 * (4 + 4)) / 2 ** 20;

/** How long a search must have run before it pays to share some plain data with helpers. */
export function sharingDelay(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  if (ArrayBuffer.isView(value)) return DELAY_MS_A_BYTE * value.byteLength;
  return Object.values(value).reduce((sum: number, item) => sum + sharingDelay(item), 0);
}
