// How far each vertex of an isosurface may slide along its edge.
import type { Mask } from "@hq/complex";
import { bitAt } from "@hq/complex/internal";
import type { Isosurface } from "./marching-cubes.js";

/** For each vertex, the least and the greatest coordinate that it may take along its edge. */
export interface Intervals {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

/** The share of an edge that a vertex keeps from the centre of a voxel in a thread, a sheet, or a slit between two parts. */
const THIN_MARGIN = 3 / 8;

/** `margin` is the share of an edge that a vertex keeps from either end. The vertices must still be at the middles. */
export function intervalsOf(mask: Mask, { positions, axes, outwards }: Isosurface, margin: number): Intervals {
  const lows = new Float64Array(axes.length);
  const highs = new Float64Array(axes.length);
  const voxel = new Int32Array(3);
  for (let v = 0; v < axes.length; v++) {
    const axis = axes[v];
    for (let k = 0; k < 3; k++) voxel[k] = Math.floor(positions[3 * v + k]);
    const lower = voxel[axis];
    const lowerValue = outwards[v] > 0 ? 1 : 0;
    const lowMargin = isThin(mask, voxel, axis, lowerValue) ? THIN_MARGIN : margin;
    voxel[axis]++;
    const highMargin = isThin(mask, voxel, axis, 1 - lowerValue) ? THIN_MARGIN : margin;
    // The surface stays within the image, so a shape that the image cuts off ends flat.
    lows[v] = Math.max(lower + lowMargin, -1 / 2);
    highs[v] = Math.min(lower + 1 - highMargin, mask.shape[axis] - 1 / 2);
  }
  return { lows, highs };
}

/**
 * Whether a voxel with some value is one voxel thick along an axis, and is no mere bump. A bump rests on a thicker
 * voxel and has nothing above it, as at the pole of a ball, and may be flattened.
 */
function isThin(mask: Mask, voxel: Int32Array, axis: number, value: number): boolean {
  const has = (along: number, across: number, step: number): boolean => {
    const i = voxel[0] + (axis === 0 ? along : 0) + (across === 0 ? step : 0);
    const j = voxel[1] + (axis === 1 ? along : 0) + (across === 1 ? step : 0);
    const k = voxel[2] + (axis === 2 ? along : 0) + (across === 2 ? step : 0);
    return valueAt(mask, i, j, k) === value;
  };
  if (has(-1, axis, 0) || has(1, axis, 0)) return false;
  for (let across = 0; across < 3; across++) {
    for (let step = -1; step <= 1 && across !== axis; step += 2) {
      const restsOnThicker = has(0, across, step) && has(-1, across, step) && has(1, across, step);
      if (restsOnThicker && !has(0, across, -step)) return false;
    }
  }
  return true;
}

function valueAt(mask: Mask, i: number, j: number, k: number): number {
  const { shape } = mask;
  const isInImage = i >= 0 && j >= 0 && k >= 0 && i < shape[0] && j < shape[1] && k < shape[2];
  return isInImage ? bitAt(mask, i * shape[1] + j, k) : 0;
}
