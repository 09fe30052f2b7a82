import type { CellComplex } from "@hq/complex";
import { formatOf } from "./formats.js";
import { inflate } from "./inflate.js";
import { Source, type Content, type ReadOptions } from "./source.js";

/** What a file holds, with the name of its format. */
export type Dataset = Content & { readonly format: string };

/** Reads a file of any supported format from its bytes, gzipped or not. */
export async function readDataset(bytes: Uint8Array, options: ReadOptions = {}): Promise<Dataset> {
  // A plain view, so that `slice` copies even if the caller's array is a Node Buffer.
  let source = new Source(
    options.name ?? "input",
    new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length),
    options,
  );
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) source = source.with(await inflate(source, source.bytes, "gzip"));
  if (source.bytes.length === 0) source.fail("the file is empty");
  const format = formatOf(source);
  const reader = await format.load();
  return { ...(await reader.read(source, format.name)), format: format.name };
}

/** Reads a file as a complex. */
export async function readComplex(bytes: Uint8Array, options: ReadOptions = {}): Promise<CellComplex> {
  return (await readDataset(bytes, options)).complex;
}
