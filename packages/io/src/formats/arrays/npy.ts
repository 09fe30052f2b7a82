import type { Dataset } from "@hq/analysis";
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader, SCALARS } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import { lastAxisFastest } from "../../datasets/axes.js";
import { endOfVoxels, voxelsOf, type Layout } from "../../datasets/image.js";
import { arrayDataset } from "./meaning.js";

/** A NumPy array. The formats `npy` and `npz` mean that its shape and values must tell what it holds. */
export function read(source: Source, format: string): Dataset {
  const layout = layoutOf(source);
  const { sizes: shape, type, isFortran } = layout;
  const stored = voxelsOf(source, layout, "values");
  const values = isFortran ? lastAxisFastest(stored, shape) : stored;
  return arrayDataset(source, { shape, values, type }, format.startsWith("np") ? undefined : format);
}

export const declaredBytes = (head: Source): number => endOfVoxels(head, layoutOf(head));

function layoutOf(source: Source): Layout & { isFortran: boolean } {
  if (source.head(6) !== "\x93NUMPY") source.fail("this is not a NumPy .npy file");
  const reader = new BinaryReader(source, 8, true);
  const offset = reader.read(source.bytes[6] === 1 ? "u2" : "u4", "the header's length") + reader.position;
  const header = source.head(Math.min(offset, 65536));
  const descr = /['"]descr['"]:\s*['"]([<>|=]?)(\w+)['"]/.exec(header);
  const sizes = /['"]shape['"]:\s*\(([\d\s,L]+)\)/.exec(header);
  const type = descr?.[2].replace("b1", "u1") ?? "";
  if (!Object.hasOwn(SCALARS, type))
    source.fail(
      `the array must hold plain numbers${descr ? `, not ${quoted(descr[2])}` : ""}; save it with astype(float)`,
    );
  return {
    sizes: sizes?.[1].match(/\d+/g)?.map(Number) ?? source.fail("the array's header gives no shape"),
    type: type as Scalar,
    little: descr![1] !== ">",
    isFortran: /['"]fortran_order['"]:\s*True/.test(header),
    offset,
  };
}
