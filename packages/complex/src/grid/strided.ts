import { indexAlong, stridesOf } from "./lattice.js";
import { product } from "./mask.js";

/** The side of the tiles in which axes are swapped, so that both arrays are read and written in whole cache lines. */
const TILE = 32;

/** Copies a view with a shape and strides, as in NumPy, so that its last axis runs fastest. A negative stride flips. */
export function copyStrided<Values extends ArrayLike<number>>(
  values: Values,
  shape: readonly number[],
  strides: readonly number[],
): Values {
  if (shape.length < 2) return copyStrided(values, [1, ...shape], [0, ...strides]);
  const Type = ArrayBuffer.isView(values) ? (values.constructor as Float64ArrayConstructor) : Float64Array;
  const copy = new Type(values.length);
  const start = strides.reduce((at, stride, axis) => at - Math.min(0, stride) * (shape[axis] - 1), 0);
  const [first, last] = [shape[0], shape.at(-1)!];
  const [firstStride, lastStride] = [strides[0], strides.at(-1)!];
  const sizes = shape.slice(1, -1);
  const middle = { sizes, strides: stridesOf(sizes) };
  const planes = product(sizes);
  for (let plane = 0; plane < planes; plane++) {
    const from = sizes.reduce((at, _, axis) => at + strides[axis + 1] * indexAlong(middle, plane, axis), start);
    for (let k = 0; k < last; k += TILE) {
      const count = Math.min(TILE, last - k);
      for (let i = 0; i < first; i++) {
        const to = (i * planes + plane) * last + k;
        gather(values, from + i * firstStride + k * lastStride, lastStride, copy, to, count);
      }
    }
  }
  return copy as ArrayLike<number> as Values;
}

function gather(all: ArrayLike<number>, from: number, step: number, copy: Float64Array, to: number, n: number): void {
  for (let i = 0; i < n; i++) copy[to + i] = all[from + i * step];
}
