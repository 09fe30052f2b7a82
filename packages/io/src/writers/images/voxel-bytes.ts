// What the writers of images share.
import type { Frame, ImageDataset } from "@hq/analysis";
import { columnsOf, type Scalar } from "@hq/analysis/internal/datasets";
import { affineOf, cross, gridOf, unit } from "@hq/complex/internal";
import { arrayOf, IS_LITTLE_ENDIAN, sizeOf, swapBytes } from "../../bytes/binary.js";
import { lastAxisFastest } from "../../datasets/axes.js";
import { geometryOf } from "../../datasets/image.js";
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
  const array = isWide ? BigInt64Array.from(values, (value) => BigInt(value)) : arrayOf(type, values.length);
  if (!(array instanceof BigInt64Array)) array.set(values);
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

/** The image's frame with three axes. An axis that it lacks is a unit step at right angles, unless its file gave one. */
export function volumeFrame(written: Written): Frame {
  const { frame = { affine: affineOf({ spacing: spacingOf(written).slice(0, 3) }) } } = written;
  const columns = columnsOf(frame.affine);
  const [x, y = unit(cross(x[0] || x[1] ? [0, 0, 1] : [1, 0, 0], x))] = columns.slice(0, -1);
  const z = columns.length > 3 ? columns[2] : (frame.sliceStep ?? unit(cross(x, y)));
  return { ...frame, affine: geometryOf(columns.at(-1)!, [x, y, z]).frame.affine };
}

/** The code of a type in a format's table. */
export function codeOf(types: Record<number, Scalar | undefined>, type: Scalar): number {
  return Number(Object.keys(types).find((code) => types[Number(code)] === type));
}
