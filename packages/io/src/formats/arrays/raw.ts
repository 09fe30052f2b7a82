import type { Dataset } from "@hq/analysis";
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { message, option, phrase } from "@hq/complex/internal";
import { BinaryReader, scalarNamed, SCALARS, sizeOf } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import { imageDataset, voxelCount } from "../../datasets/image.js";

/** Voxels with no header, as NumPy's `tofile` writes them. The options `shape` and `dtype` stand in for one. */
export function read(source: Source): Dataset {
  const { shape, count, type, little } = layoutOf(source);
  const { length } = source.bytes;
  if (length !== count * sizeOf(type)) {
    const fitting = [1, 2, 4, 8].find((size) => size * count === length);
    source.fail(
      message(
        "wrong-shape",
      )`the shape ${shape.join("×")} of ${source.options.dtype ?? "uint8"} takes ${count * sizeOf(type)} bytes, and the file has ${length}; ${fitting ? phrase`a ${option("dtype")} of ${8 * fitting} bits would fit` : phrase`check ${option("shape")} and ${option("dtype")}`}`,
    );
  }
  return imageDataset(source, shape, new BinaryReader(source, 0, little).readStored(type, count, "voxels"));
}

export function declaredBytes(head: Source): number {
  const { count, type } = layoutOf(head);
  return count * sizeOf(type);
}

function layoutOf(source: Source): { shape: number[]; count: number; type: Scalar; little: boolean } {
  const { shape, dtype = "uint8" } = source.options;
  if (!shape)
    source.fail(
      message(
        "missing-option",
      )`raw voxels have no header; give ${option("shape")}, with the fastest axis last, and perhaps ${option("dtype")}`,
    );
  const name = dtype.replace(/^[<>|=]/, "").replace(/^(bool|b1)$/, "u1");
  // C's names are left out, since their sizes differ from NumPy's.
  const type = Object.hasOwn(SCALARS, name) ? (name as Scalar) : /\d$/.test(name) ? scalarNamed(name) : undefined;
  if (!type)
    source.fail(
      message(
        "bad-option",
      )`${quoted(dtype)} is not a ${option("dtype")}; give one such as uint8, int16, float32, or >u2 for big-endian`,
    );
  return { shape: [...shape], count: voxelCount(source, shape), type, little: dtype[0] !== ">" };
}
