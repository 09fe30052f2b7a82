import type { Mask } from "@hq/complex";
import {
  boxOfMask,
  forEachRun,
  indexOfPoint,
  positionOfIndex,
  product,
  squaredDistances,
  stridesOf,
} from "@hq/complex/internal";

/** A slanted wall has some of its voxels' centres almost on it, so it gets only this share of that margin. */
const SLANTED = 0.25;

/** A ball in the space around a mask. */
export interface Passage {
  readonly width: number;
  readonly center: readonly number[];
}

/** How far each voxel lies from a mask, within the box around that mask and one more voxel on every side. */
export class Clearance {
  readonly sizes: readonly number[];
  readonly strides: readonly number[];
  /** Squared distances between centres. The mask's own voxels have 0. */
  readonly squares: Float32Array;
  private readonly origin: readonly number[];

  constructor(readonly mask: Mask) {
    const { lows, highs } = boxOfMask(mask);
    this.origin = lows.map((low) => low - 1);
    this.sizes = lows.map((low, axis) => highs[axis] - low + 3);
    this.strides = stridesOf(this.sizes);
    this.squares = new Float32Array(product(this.sizes)).fill(Infinity);
    const rows = { sizes: mask.shape.slice(0, -1), strides: stridesOf(mask.shape.slice(0, -1)) };
    forEachRun(mask, (row, start, end) => {
      const first = this.at([...indexOfPoint(rows, row), start]);
      this.squares.fill(0, first, first + end - start);
    });
    squaredDistances(this.squares, this.sizes, mask.spacing);
  }

  /** The place of a voxel with an index in the image. */
  at(index: readonly number[]): number {
    let place = 0;
    for (let axis = 0; axis < index.length; axis++) place += (index[axis] - this.origin[axis]) * this.strides[axis];
    return place;
  }

  /**
   * The largest ball at about a voxel. Where the distance has a ridge along an axis, its peak lies between two voxels, and
   * is found as that of a tent. A wall along the axes is half a voxel nearer than its voxels' centres.
   */
  ballAt(place: number): Passage {
    const { spacing } = this.mask;
    const own = Math.sqrt(this.squares[place]);
    const ridges = this.strides.map((stride, axis) => {
      const [before, after] = [-stride, stride].map((step) => Math.sqrt(this.squares[place + step]));
      // Three equal distances in a row lie along a wall, and have no peak between them.
      const isLevel = [-stride, stride].some(
        (step) =>
          this.squares[place + step] === this.squares[place] && this.squares[place + 2 * step] === this.squares[place],
      );
      const isRidge = before <= own && after <= own && !isLevel;
      const fall = (2 * own - before - after) / spacing[axis];
      return { shift: isRidge ? (after - before) / 2 : 0, isWall: fall > 0.5, isMidway: fall > 1.999 };
    });
    // A wall that is farther along its axis than the nearest voxel is does not hold the ball.
    const steps = spacing.filter((step, axis) => ridges[axis].isWall && step <= own * (1 + 1e-6));
    // Midway between two flat walls the ball cannot grow, however it slides along them.
    const radius = ridges.some(({ isMidway }) => isMidway)
      ? own
      : own + Math.hypot(...ridges.map(({ shift }) => shift));
    const index = indexOfPoint(this, place).map(
      (i, axis) => i + this.origin[axis] + ridges[axis].shift / spacing[axis],
    );
    const isSquareOn = spacing.some((step) => Math.abs(own / step - Math.round(own / step)) < 1e-4);
    return {
      width: 2 * radius - (isSquareOn ? 1 : SLANTED) * Math.min(...(steps.length > 0 ? steps : spacing)),
      center: positionOfIndex(this.mask, index),
    };
  }
}
