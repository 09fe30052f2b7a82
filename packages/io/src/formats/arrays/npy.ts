import type { Dataset } from "@hq/analysis";
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader, SCALARS, sizeOf } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import { lastAxisFastest } from "../../datasets/axes.js";
import { voxelCount } from "../../datasets/image.js";
import { arrayDataset } from "./meaning.js";

interface Header {
  readonly shape: number[];
  readonly type: Scalar;
  readonly little: boolean;
  readonly isFortran: boolean;
  /** Where the values start. */
  readonly end: number;
}

/** A NumPy array. The formats `npy` and `npz` mean that its shape and values must tell what it holds. */
export function read(source: Source, format: string): Dataset {
  const { shape, type, little, isFortran, end } = headerOf(source);
  const stored = new BinaryReader(source, end, little).readStored(type, voxelCount(source, shape), "values");
  const array = { shape, values: isFortran ? lastAxisFastest(stored, shape) : stored, isFloat: type[0] === "f", type };
  return arrayDataset(source, array, format.startsWith("np") ? undefined : format);
}

export function declaredBytes(head: Source): number {
  const { shape, type, end } = headerOf(head);
  return end + voxelCount(head, shape) * sizeOf(type);
}

function headerOf(source: Source): Header {
  if (source.head(6) !== "\x93NUMPY") source.fail("this is not a NumPy .npy file");
  const reader = new BinaryReader(source, 8, true);
  const end = reader.read(source.bytes[6] === 1 ? "u2" : "u4", "the header's length") + reader.position;
  const header = source.head(Math.min(end, 65536));
  const descr = /['"]descr['"]:\s*['"]([<>|=]?)(\w+)['"]/.exec(header);
  const sizes = /['"]shape['"]:\s*\(([\d\s,L]+)\)/.exec(header);
  const type = descr?.[2].replace("b1", "u1") ?? "";
  if (!Object.hasOwn(SCALARS, type))
    source.fail(
      `the array must hold plain numbers${descr ? `, not ${quoted(descr[2])}` : ""}; save it with astype(float)`,
    );
  return {
    shape: sizes?.[1].match(/\d+/g)?.map(Number) ?? source.fail("the array's header gives no shape"),
    type: type as Scalar,
    little: descr![1] !== ">",
    isFortran: /['"]fortran_order['"]:\s*True/.test(header),
    end,
  };
}
