// A volume's voxels as they are drawn: the three slices that pass through a hole, and single ones.
import type { Image, Label, Mask } from "@hq/complex";
import {
  holdsVoxel,
  indexAlong,
  indexOfPoint,
  latticeOf,
  positionOfIndex,
  stridesOf,
  voxelNumber,
} from "@hq/complex/internal";

/** A square of voxels across one axis of a volume. */
export interface Slice {
  readonly axis: number;
  readonly index: number;
  readonly width: number;
  readonly height: number;
  /** Row by row, each voxel's value and whether the mask has it. Outside the image there is none. */
  readonly voxels: readonly ({ readonly value: number; readonly isKept: boolean } | undefined)[];
  /** A cycle as x and y of each line's two ends, in voxels from the top left corner. */
  readonly lines: readonly number[];
}

/** A slice shows this many voxels beyond the cycle on each side, so that its surroundings can be recognised. */
const MARGIN = 14;
/** The voxel that the slices share is sought this far from the cycle's middle. */
const REACH = 12;

/** `cycle` has the vertices of each cell. Places are in voxels: voxel i spans from i to i + 1. */
export function slicesThrough(image: Image, mask: Mask, cycle: readonly (readonly Label[])[]): Slice[] {
  const lattice = latticeOf(mask);
  const offset = mask.connectivity === "face" ? 0.5 : 0;
  const placeOf = (label: Label): number[] =>
    mask.shape.map((_, axis) => indexAlong(lattice, Number(label), axis) + offset);
  const cells = cycle.map((cell) => cell.map(placeOf));
  const corners = cells.flat();
  const middle = mask.shape.map((_, axis) => corners.reduce((sum, place) => sum + place[axis], 0) / corners.length);
  const voxel = emptyVoxelNear(mask, middle);
  // One half-width in the image's units serves all three, so that they are squares of one scale.
  const farthest = (axis: number): number =>
    corners.reduce((most, place) => Math.max(most, Math.abs(place[axis] - voxel[axis])), 0);
  const finest = Math.min(...mask.spacing);
  const halfWidth = Math.max(...mask.spacing.map((size, axis) => size * farthest(axis))) + MARGIN * finest;
  const reach = mask.spacing.map((size) => Math.ceil(halfWidth / size));
  const voxelAt = (at: readonly number[]): Slice["voxels"][number] =>
    isInside(mask, at) ? { value: image.values[voxelNumber(mask, at)], isKept: holdsVoxel(mask, at) } : undefined;
  return mask.shape.map((_, axis) => {
    const [down, across] = [0, 1, 2].filter((other) => other !== axis);
    const inSlice = (place: readonly number[]): number[] =>
      [across, down].map((each) => place[each] - voxel[each] + reach[each]);
    const [width, height] = [2 * reach[across] + 1, 2 * reach[down] + 1];
    const voxels = Array.from({ length: width * height }, (_, i) =>
      voxel
        .with(down, voxel[down] - reach[down] + Math.floor(i / width))
        .with(across, voxel[across] - reach[across] + (i % width)),
    );
    const lines = cells.flatMap((cell) => traceOf(cell, axis, voxel[axis] + 0.5).flatMap(inSlice));
    return { axis, index: voxel[axis], width, height, voxels: voxels.map(voxelAt), lines };
  });
}

/** A loop's edge is projected onto the slice. A cavity's square is cut by it, which leaves a line or nothing. */
function traceOf(cell: readonly number[][], axis: number, level: number): readonly number[][] {
  if (cell.length === 2) return cell;
  const before = cell.filter((place) => place[axis] < level);
  return before.length === 2 ? before : [];
}

const isInside = ({ shape }: Mask, voxel: readonly number[]): boolean =>
  voxel.every((index, axis) => index >= 0 && index < shape[axis]);

/** The middle of a curved hole may lie in the solid, so the nearest empty voxel stands for it. */
function emptyVoxelNear(mask: Mask, middle: readonly number[]): number[] {
  const start = middle.map((x, axis) => Math.min(mask.shape[axis] - 1, Math.floor(x)));
  const side = 2 * REACH + 1;
  let best = start;
  let least = Infinity;
  for (let i = 0; i < side ** 3; i++) {
    const voxel = start.map((index, axis) => index - REACH + (Math.floor(i / side ** axis) % side));
    const distance = Math.hypot(...voxel.map((index, axis) => index + 0.5 - middle[axis]));
    if (distance >= least || !isInside(mask, voxel) || holdsVoxel(mask, voxel)) continue;
    best = voxel;
    least = distance;
  }
  return best;
}

/** Where the middle of a voxel lies, by its number in the image. */
export function positionOfVoxel(mask: Mask, voxel: number): number[] {
  return positionOfIndex(mask, indexOfPoint({ sizes: mask.shape, strides: stridesOf(mask.shape) }, voxel));
}
