// What the writers of images share.
import type { ImageDataset } from "@hq/analysis";
import { inRas, type Scalar } from "@hq/analysis/internal/datasets";
import { affineOf, cross, gridOf, unit } from "@hq/complex/internal";
import { arrayOf, IS_LITTLE_ENDIAN, sizeOf, swapBytes, type NumberArray } from "../../bytes/binary.js";
import { lastAxisFastest } from "../../datasets/axes.js";

import { gzipSync } from "fflate";

/** An image to write, with all that its source said of it. */
export interface Written extends Omit<ImageDataset, "kind"> {
  readonly type: Scalar;
  /** Whether the values mean what the source's did, so that its names for them still hold. */
  readonly keepsValues: boolean;
}

/** With no time in its header, so that the same image gives the same bytes. */
export const gzipped = (bytes: Uint8Array): Uint8Array => gzipSync(bytes, { level: 3, mtime: 0 });

export const spacingOf = ({ image }: Written): readonly number[] => gridOf(image).spacing;

export function bytesOf(values: ArrayLike<number>, type: Scalar, little = true): Uint8Array {
  const isWide = type === "i8" || type === "u8";
  const empty = isWide ? undefined : arrayOf(type, 0);
  const array = !empty
    ? BigInt64Array.from(values as number[], (value) => BigInt(value))
    : new (empty.constructor as new (values: ArrayLike<number>) => NumberArray)(values);
  const bytes = new Uint8Array(array.buffer);
  if (little !== IS_LITTLE_ENDIAN) swapBytes(bytes, sizeOf(type));
  return bytes;
}

/** The voxels in the order of most formats. Layers that overlap run fastest of all. */
export function firstAxisFastest({ image, layers = [image], type }: Written, little = true): Uint8Array {
  const values = arrayOf(type, layers.length * image.values.length);
  layers.forEach((layer, i) => values.set(layer.values, i * image.values.length));
  const shape = layers.length > 1 ? [layers.length, ...image.shape] : image.shape;
  return bytesOf(lastAxisFastest(values, shape.toReversed()), type, little);
}

/** The steps along three axes and then the origin, in a space whose coordinates grow right, anterior and superior. */
export function columnsInRas(written: Written): (readonly number[])[] {
  const { frame } = written;
  const rows = frame ? inRas(frame) : affineOf({ spacing: [...spacingOf(written), 1].slice(0, 3) });
  const columns: (readonly number[])[] = rows[0].map((_, axis) => rows.map((row) => row[axis]));
  if (columns.length === 3) columns.splice(2, 0, unit(cross(columns[0], columns[1])));
  return columns;
}

/** The code of a type in a format's table. */
export function codeOf(types: Record<number, Scalar | undefined>, type: Scalar): number {
  return Number(Object.keys(types).find((code) => types[Number(code)] === type));
}
