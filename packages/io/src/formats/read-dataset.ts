import type { Dataset, ReadOptions } from "@hq/analysis";
import { copyOf } from "@hq/analysis/internal/datasets";
import { product, refuse } from "@hq/complex/internal";
import { inflate, inflateHead, isGzip } from "../bytes/inflate.js";
import { plainView, requireBytes, Source } from "../bytes/source.js";
import type { Format } from "./catalogue.js";
import { ZARR } from "./foreign.js";
import { formatOf, HEAD_BYTES, refuseForeign } from "./recognise.js";
import { requireRelevant } from "./relevance.js";

/** Reads a file of any supported format from its bytes, gzipped or not. */
export async function readDataset(bytes: Uint8Array, options: ReadOptions = {}): Promise<Dataset> {
  requireBytes(bytes);
  const given = sourceOf(plainView(bytes), options);
  const source = isGzip(bytes) && !isWholeRaw(given) ? await gunzipped(given) : given;
  if (source.bytes.length === 0) source.fail("the file is empty");
  const format = formatOf(source);
  const dataset = await (await format.load()).read(source, format.name);
  requireRelevant(source, dataset, ["format", ...(format.takes ?? [])]);
  return dataset;
}

/** Reads a folder of pictures, or a DICOM series, as one volume. `readRelated` gives each of the files that are named, when it is needed. */
export async function readSlices(names: readonly string[], options: ReadOptions): Promise<Dataset> {
  const source = sourceOf(new Uint8Array(0), options);
  if (!Array.isArray(names) || names.some((name) => typeof name !== "string"))
    refuse("the slices", "an array of file names", names);
  if (names.some((name) => /^(\.z(array|group|attrs)|zarr\.json)$/.test(name))) refuseForeign(source, ZARR);
  const { isPictureName, stackSlices } = await import("./images/slices.js");
  // DICOM files have any names. A series may come with a preview, and pictures with a note or two.
  const visible = names.filter((name) => !name.startsWith("."));
  const others = visible.filter((name) => !isPictureName(name));
  const series =
    2 * others.length > visible.length
      ? await (await import("./dicom/series.js")).readSeries(source, others)
      : undefined;
  const dataset = series ?? (await stackSlices(source, names, readDataset));
  requireRelevant(source, dataset);
  return dataset;
}

export function sourceOf(bytes: Uint8Array, given: ReadOptions): Source {
  const options = copyOf(given);
  return new Source(options.name ?? "input", bytes, options);
}

/** Raw voxels may start with the two bytes of gzip by chance. */
function isWholeRaw({ name, bytes, options: { shape } }: Source): boolean {
  return shape !== undefined && /\.(raw|bin|vol)$/i.test(name) && bytes.length % product(shape) === 0;
}

/** Judges the first bytes before it inflates the rest, and then inflates no more than they declare. */
async function gunzipped(source: Source): Promise<Source> {
  const head = source.with(await inflateHead(source, source.bytes, HEAD_BYTES));
  if (head.bytes.length < HEAD_BYTES) return source.with(await inflate(source, source.bytes));
  const declared = (await knownFormat(head)?.load())?.declaredBytes?.(head);
  if (declared === undefined && head.bytes.every((byte) => byte === head.bytes[0]))
    source.fail(`the inflated data starts with ${HEAD_BYTES} equal bytes, as no file of this kind does`);
  return source.with(await inflate(source, source.bytes, declared));
}

function knownFormat(head: Source): Format | undefined {
  try {
    return formatOf(head);
  } catch {
    return undefined; // the whole file may tell more, and if not, it gets the same error
  }
}
