import { concatenate } from "../bytes/inflate.js";

/** Lines as UTF-8, encoded a piece at a time so that the whole may be longer than any string. */
export function encodeLines(lines: Iterable<string>): Uint8Array {
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  let piece = "";
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < 2 ** 16) continue;
    chunks.push(encoder.encode(piece));
    piece = "";
  }
  return concatenate([...chunks, encoder.encode(piece)]);
}

export function* mapped<T>(items: Iterable<T>, line: (item: T) => string): Generator<string> {
  for (const item of items) yield line(item);
}
