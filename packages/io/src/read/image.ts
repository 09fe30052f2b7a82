import type { Dataset, Source } from "./source.js";

/** The most voxels of one image: 640 cubed. */
const MAX_VOXELS = 2 ** 28;

export function voxelCount(source: Source, shape: readonly number[]): number {
  const count = shape.reduce((a, b) => a * b, 1);
  if (!shape.every((size) => Number.isInteger(size) && size > 0))
    source.fail(`the shape ${shape.join("×")} holds nothing`);
  if (count > MAX_VOXELS)
    source.fail(
      `the shape ${shape.join("×")} has more than ${MAX_VOXELS} values, which is the limit; crop or downsample it`,
    );
  return count;
}

/** Turns values whose first axis runs fastest into ones whose last axis does. */
export function lastAxisFastest(values: Float64Array, shape: readonly number[]): Float64Array {
  const turned = new Float64Array(values.length);
  const strides = shape.map((_, axis) => shape.slice(0, axis).reduce((a, b) => a * b, 1));
  const index = shape.map(() => 0);
  for (let to = 0, from = 0; to < values.length; to++) {
    turned[to] = values[from];
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      from += strides[axis];
      if (++index[axis] < shape[axis]) break;
      from -= strides[axis] * shape[axis];
      index[axis] = 0;
    }
  }
  return turned;
}

/** The two values of a mask, lower first, or the one of a blank image. Undefined if there are more. */
export function maskValues(values: ArrayLike<number>): number[] | undefined {
  let other = values[0];
  for (let i = 1; i < values.length; i++) {
    if (values[i] === values[0] || values[i] === other) continue;
    if (other !== values[0]) return undefined;
    other = values[i];
  }
  return [...new Set([values[0], other])].sort((a, b) => a - b);
}

export function imageDataset(source: Source, shape: number[], values: Float64Array, spacing?: number[]): Dataset {
  if (shape.length > 4) source.fail(`an image has at most 4 axes, and this one has the shape ${shape.join("×")}`);
  const bad = values.findIndex(Number.isNaN);
  if (bad >= 0) {
    const index = shape.map((size, axis) => Math.floor(bad / shape.slice(axis + 1).reduce((a, b) => a * b, 1)) % size);
    source.fail(`the voxel at [${index.join(", ")}] is NaN; replace it with a number`);
  }
  const asked = source.options.spacing;
  return {
    kind: "image",
    image: { shape, values, spacing: asked?.length === 1 ? shape.map(() => asked[0]) : (asked ?? spacing) },
  };
}
