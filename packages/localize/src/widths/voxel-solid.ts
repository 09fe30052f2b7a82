// A mask as a solid in which a line can move. Points are in voxels, where voxel i spans from i to i + 1.
import type { Mask } from "@hq/complex";
import { bitAt } from "@hq/complex/internal";

export type Point = readonly number[];

/** A swept triangle is sampled at this step. No tunnel of a voxel's width can pass between the samples. */
export const SAMPLE_STEP = 0.4;
/** A point this near to a voxel counts as on it. */
const TOUCH = 1e-6;

export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
  a[2] + share * (b[2] - a[2]),
];
export const stepsApart = (a: Point, b: Point): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

/** A picture is a volume of one slice, in whose lowest face the line lies. */
export class VoxelSolid {
  private readonly depth: number;
  private readonly height: number;
  private readonly width: number;

  constructor(private readonly mask: Mask) {
    [this.depth, this.height, this.width] = [1, ...mask.shape].slice(-3);
  }

  /** The unit vector from the empty voxels near a point toward the full ones, or zero if there are none. */
  awayFromWall([x, y, z]: Point): Point {
    const sum = [0, 0, 0];
    for (let i = this.depth === 1 ? 0 : -2; i <= (this.depth === 1 ? 0 : 2); i++)
      for (let j = -2; j <= 2; j++)
        for (let k = -2; k <= 2; k++)
          if (i * i + j * j + k * k <= 6 && !this.isInVoxel(x + i, y + j, z + k))
            [i, j, k].forEach((step, axis) => (sum[axis] -= step));
    return sum.map((part) => part / (Math.hypot(...sum) || 1));
  }

  holdsMove(before: Point, from: Point, to: Point, after: Point): boolean {
    return (
      this.holds(to[0], to[1], to[2]) && this.holdsTriangle(before, from, to) && this.holdsTriangle(after, from, to)
    );
  }

  /** By the segments from `apex` to the side from `near` to `far`. The one to `near` is known to lie in the mask. */
  holdsTriangle(apex: Point, near: Point, far: Point): boolean {
    const height = widthOf(apex, near, far);
    for (let count = Math.ceil(height / SAMPLE_STEP) || 1, i = count; i > 0; i--) {
      // The segments are spread evenly by their angle, and not along the side.
      const weight = i * stepsApart(apex, near);
      const end = between(near, far, weight / (weight + (count - i) * stepsApart(apex, far)) || i / count);
      const samples = Math.ceil(stepsApart(apex, end) / SAMPLE_STEP);
      const x = (end[0] - apex[0]) / samples;
      const y = (end[1] - apex[1]) / samples;
      const z = (end[2] - apex[2]) / samples;
      for (let j = samples; j > 0; j--)
        if (!this.holds(apex[0] + j * x, apex[1] + j * y, apex[2] + j * z)) return false;
    }
    return true;
  }

  private holds(x: number, y: number, z: number): boolean {
    return this.isInVoxel(x, y, z) || this.filledShare(this.mask.shape.length === 2 ? 0.5 : x, y, z) >= 0.5;
  }

  private isInVoxel(x: number, y: number, z: number): boolean {
    const { depth, height, width } = this;
    for (let i = Math.max(0, Math.floor(x - TOUCH)); i <= x + TOUCH && i < depth; i++)
      for (let j = Math.max(0, Math.floor(y - TOUCH)); j <= y + TOUCH && j < height; j++)
        for (let k = Math.max(0, Math.floor(z - TOUCH)); k <= z + TOUCH && k < width; k++)
          if (bitAt(this.mask, i * height + j, k)) return true;
    return false;
  }

  /**
   * The mask, interpolated between its voxels' centres. It passes one half in the notches of a slanted wall. Those count as
   * part of the shape, since a loop would catch on every step of the wall, and stay several per cent too long.
   */
  private filledShare(x: number, y: number, z: number): number {
    const { depth, height, width } = this;
    let share = 0;
    for (let i = Math.max(0, Math.floor(x - 0.5)); i < x + 0.5 && i < depth; i++)
      for (let j = Math.max(0, Math.floor(y - 0.5)); j < y + 0.5 && j < height; j++)
        for (let k = Math.max(0, Math.floor(z - 0.5)); k < z + 0.5 && k < width; k++)
          if (bitAt(this.mask, i * height + j, k))
            share += (1 - Math.abs(i + 0.5 - x)) * (1 - Math.abs(j + 0.5 - y)) * (1 - Math.abs(k + 0.5 - z));
    return share;
  }
}

/** How far the segments from the apex spread: the arc of their angle, at the longer one's end. */
function widthOf(apex: Point, near: Point, far: Point): number {
  const a = stepsApart(apex, near);
  const b = stepsApart(apex, far);
  const c = stepsApart(near, far);
  const cosine = (a * a + b * b - c * c) / (2 * a * b || 1);
  return cosine <= 0 ? c : Math.max(a, b) * Math.acos(Math.min(1, cosine));
}
