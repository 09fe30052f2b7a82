import type { CellComplex } from "@hq/complex";
import { formatOf } from "./formats.js";
import { inflate, isGzip } from "./inflate.js";
import { Source, type Dataset, type ReadOptions } from "./source.js";
import { toComplex } from "./to-complex.js";

/** Reads a file of any supported format from its bytes, gzipped or not. */
export async function readDataset(bytes: Uint8Array, options: ReadOptions = {}): Promise<Dataset> {
  // A plain view, so that `slice` copies even if the caller's array is a Node Buffer.
  let source = new Source(
    options.name ?? "input",
    new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length),
    options,
  );
  if (isGzip(bytes)) source = source.with(await inflate(source, source.bytes, "gzip"));
  if (source.bytes.length === 0) source.fail("the file is empty");
  const format = formatOf(source);
  const dataset = await (await format.load()).read(source, format.name);
  requireRelevant(source, dataset);
  return dataset;
}

/** Reads a file as a complex. Points become a Rips complex, and voxels a cubical one. */
export async function readComplex(bytes: Uint8Array, options: ReadOptions = {}): Promise<CellComplex> {
  return toComplex(await readDataset(bytes, options), options).complex;
}

/** An option that could change nothing shows that the file is not what the user takes it for. */
function requireRelevant(source: Source, dataset: Dataset): void {
  const { kind } = dataset;
  const hasPoints = kind !== "image" && (kind === "space" ? dataset.space : dataset.complex).points !== undefined;
  const rules = [
    ["level", kind === "image", "images"],
    ["spacing", kind === "image", "images"],
    ["connectivity", kind === "image", "images"],
    [
      "rips",
      kind === "space" || (kind === "complex" && dataset.complex.weights !== undefined),
      "points, distances and graphs with lengths",
    ],
    ["cliques", kind === "complex", "graphs; points take --rips"],
    ["weld", hasPoints, "meshes and points"],
    ["values", kind === "complex", "meshes"],
    ["columns", kind === "space" || (kind === "complex" && !hasPoints), "tables"],
  ] as const;
  for (const [option, applies, subject] of rules) {
    if (source.options[option] !== undefined && source.options[option] !== false && !applies)
      source.fail(`--${option} is for ${subject}`);
  }
}
