import type { Dataset } from "@hq/analysis";
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { message, option, phrase, product } from "@hq/complex/internal";
import { scalarNamed, SCALARS } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import { endOfVoxels, imageDataset, voxelsOf, type Layout } from "../../datasets/image.js";

/** Voxels with no header, as NumPy's `tofile` writes them. The options `shape` and `dtype` stand in for one. */
export function read(source: Source): Dataset {
  const layout = layoutOf(source);
  const { sizes } = layout;
  const size = endOfVoxels(source, layout);
  const { length } = source.bytes;
  if (length !== size) {
    const fitting = [1, 2, 4, 8].find((bytes) => bytes * product(sizes) === length);
    source.fail(
      message(
        "wrong-shape",
      )`the shape ${sizes.join("×")} of ${source.options.dtype ?? "uint8"} takes ${size} bytes, and the file has ${length}; ${fitting ? phrase`a ${option("dtype")} of ${8 * fitting} bits would fit` : phrase`check ${option("shape")} and ${option("dtype")}`}`,
    );
  }
  return imageDataset(source, sizes, voxelsOf(source, layout));
}

export const declaredBytes = (head: Source): number => endOfVoxels(head, layoutOf(head));

function layoutOf(source: Source): Layout {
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
  return { sizes: [...shape], type, little: dtype[0] !== ">", offset: 0 };
}
