import { indexAlong, product, stridesOf } from "@hq/complex/internal";
import type { NumberArray } from "../bytes/binary.js";

/** The side of the tiles in which axes are swapped, so that both arrays are read and written in whole cache lines. */
const TILE = 32;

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
