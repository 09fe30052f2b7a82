// Morton's Z-order curve, which keeps points that are near in space near each other in memory.
import type { Points } from "./cell-complex.js";
import { radixSort } from "./radix-sort.js";

const AXIS_BITS = 10;
/** The last cell along an axis. */
export const LAST_MORTON_CELL = 2 ** AXIS_BITS - 1;

/** A cell's number along an axis, with two zeros after each of its bits. Each step halves the runs of bits. */
function spread(cell: number): number {
  cell = (cell | (cell << 16)) & 0x030000ff;
  cell = (cell | (cell << 8)) & 0x0300f00f;
  cell = (cell | (cell << 4)) & 0x030c30c3;
  return (cell | (cell << 2)) & 0x09249249;
}

/** A grid of cubes, by its least corner and its cells to a unit of length. A point outside it counts to the nearest cell. */
export interface MortonGrid {
  readonly least: readonly number[];
  readonly scale: number;
}

/** The points along the curve through a grid on their first axes, and their codes in that order. Ties keep their order. */
export function mortonOrder(points: Points, grid: MortonGrid): { order: Int32Array; codes: Int32Array } {
  const { order, keys } = radixSort(codesOf(points, grid));
  return { order, codes: keys };
}

function codesOf({ dimension, values }: Points, { least, scale }: MortonGrid): Int32Array {
  const codes = new Int32Array(values.length / dimension);
  for (let point = 0; point < codes.length; point++) {
    for (let axis = 0; axis < least.length; axis++) {
      const steps = (values[point * dimension + axis] - least[axis]) * scale;
      codes[point] |= spread(steps > 0 ? (steps < LAST_MORTON_CELL ? steps | 0 : LAST_MORTON_CELL) : 0) << axis;
    }
  }
  return codes;
}
