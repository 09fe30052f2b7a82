import { unzipSync } from "fflate";
import type { Dataset } from "@hq/analysis";
import { quoted } from "@hq/analysis/internal/datasets";
import { message, option } from "@hq/complex/internal";
import { requireRoom } from "../../bytes/inflate.js";
import { Source } from "../../bytes/source.js";
import { read as readArray } from "./npy.js";

const DAMAGED = "the .npz archive is cut short or damaged";

/** NumPy's archive of arrays: the one that the option `values` names, or else the largest. */
export function read(source: Source, format: string): Dataset {
  const sizes = new Map<string, number>();
  const list = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (name.endsWith(".npy")) sizes.set(name.slice(0, -4), originalSize);
    return false;
  };
  source.attempt(DAMAGED, () => unzipSync(source.bytes, { filter: list }));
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
  requireRoom(source, sizes.get(chosen)!);
  const entry = `${chosen}.npy`;
  const files = source.attempt(DAMAGED, () => unzipSync(source.bytes, { filter: ({ name }) => name === entry }));
  return readArray(new Source(source.name, files[entry], options), format);
}
