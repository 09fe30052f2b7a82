import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import { Source } from "../../bytes/source.js";
import { ZipArchive } from "../../bytes/zip.js";
import { read as readArray } from "./npy.js";

/** NumPy's archive of arrays: the one that the option `values` names, or else the largest. */
export function read(source: Source, format: string): Dataset {
  const archive = new ZipArchive(source, ".npz archive");
  const sizes = new Map<string, number>();
  for (const [name, size] of archive.sizes) if (name.endsWith(".npy")) sizes.set(name.slice(0, -4), size);
  const names = [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)!);
  if (names.length === 0) source.fail("the archive holds no NumPy array");
  if (["format", "shape", "data"].every((name) => sizes.has(name)) && (sizes.has("indptr") || sizes.has("row")))
    source.fail("this is a sparse matrix of SciPy; save it with scipy.io.mmwrite");
  const { values: chosen = names[0], ...options } = source.options;
  const choices = names.slice(0, 12).map(quoted).join(", ");
  if (!sizes.has(chosen)) source.fail(`the archive has no array ${quoted(chosen)}; it holds ${choices}`);
  if (names.length > 1 && source.options.values === undefined)
    source.note(
      message("several-arrays")`read the largest of the arrays ${choices}; ${option("values")} chooses another`,
    );
  const entry = `${chosen}.npy`;
  const files = archive.extract([entry]);
  return readArray(new Source(source.name, files[entry], options, source.used), format);
}
