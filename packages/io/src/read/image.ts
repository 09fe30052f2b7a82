import { indexAlong, product, stridesOf } from "@hq/complex/internal";
import { isFloating, type NumberArray } from "./binary.js";
import type { Dataset, Source } from "./source.js";

/** The most voxels of one image: 1290 cubed. A voxel's number must fit in 32 bits, with a sign. */
const MAX_VOXELS = 2 ** 31 - 1;

/** The side of the tiles in which axes are swapped, so that both arrays are read and written in whole cache lines. */
const TILE = 32;

export function voxelCount(source: Source, shape: readonly number[]): number {
  const count = product(shape);
  if (!shape.every((size) => Number.isInteger(size) && size > 0))
    source.fail(`the shape ${shape.join("×")} holds nothing`);
  if (count > MAX_VOXELS)
    source.fail(
      `the shape ${shape.join("×")} has more than ${MAX_VOXELS} values, which is the limit; crop or downsample it`,
    );
  return count;
}

/** Turns values whose first axis runs fastest into ones whose last axis does. */
export function lastAxisFastest<Values extends NumberArray>(values: Values, shape: readonly number[]): Values {
  if (shape.length < 2) return values;
  const turned = new (values.constructor as new (length: number) => Values)(values.length);
  const [first, last] = [shape[0], shape.at(-1)!];
  const middle = shape.slice(1, -1);
  const planes = product(middle);
  const turnedMiddle = { sizes: middle, strides: stridesOf(middle) };
  for (let plane = 0; plane < planes; plane++) {
    const stored = middle.reduceRight((at, size, axis) => at * size + indexAlong(turnedMiddle, plane, axis), 0);
    for (let k = 0; k < last; k += TILE) {
      const count = Math.min(TILE, last - k);
      for (let i = 0; i < first; i++)
        gather(
          values,
          (k * planes + stored) * first + i,
          planes * first,
          turned,
          (i * planes + plane) * last + k,
          count,
        );
    }
  }
  return turned;
}

function gather(source: NumberArray, from: number, step: number, target: NumberArray, to: number, count: number): void {
  for (let i = 0; i < count; i++) target[to + i] = source[from + i * step];
}

/** The two values of a mask, lower first, or the one of a blank image. Undefined if there are more. */
export function maskValues(values: ArrayLike<number>): number[] | undefined {
  const first = values[0];
  let i = 1;
  while (i < values.length && values[i] === first) i++;
  if (i === values.length) return [first];
  const second = values[i];
  // Which of the two comes next cannot be predicted, so both tests make one branch.
  for (; i < values.length; i++) if (+(values[i] !== first) & +(values[i] !== second)) return undefined;
  return [first, second].sort((a, b) => a - b);
}

function firstNaN(values: NumberArray): number {
  if (isFloating(values)) for (let i = 0; i < values.length; i++) if (values[i] !== values[i]) return i;
  return -1;
}

export function imageDataset(source: Source, shape: number[], values: NumberArray, spacing?: number[]): Dataset {
  if (shape.length > 4) source.fail(`an image has at most 4 axes, and this one has the shape ${shape.join("×")}`);
  const bad = firstNaN(values);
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
