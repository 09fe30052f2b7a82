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
