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
   * is found as that of a tent. The walls are half a voxel nearer than their voxels' centres.
   */
  ballAt(place: number): Passage {
    const { spacing } = this.mask;
    const own = Math.sqrt(this.squares[place]);
    const ridges = this.strides.map((stride, axis) => {
      const [before, after] = [-stride, stride].map((step) => Math.sqrt(this.squares[place + step]));
      const isRidge = before <= own && after <= own;
      return { shift: isRidge ? (after - before) / 2 : 0, isWall: 2 * own - before - after > spacing[axis] / 2 };
    });
    const steps = spacing.filter((_, axis) => ridges[axis].isWall);
    const radius = own + Math.hypot(...ridges.map(({ shift }) => shift));
    const index = indexOfPoint(this, place).map(
      (i, axis) => i + this.origin[axis] + ridges[axis].shift / spacing[axis],
    );
    return {
      width: 2 * radius - Math.min(...(steps.length > 0 ? steps : spacing)),
      center: positionOfIndex(this.mask, index),
    };
  }
}
