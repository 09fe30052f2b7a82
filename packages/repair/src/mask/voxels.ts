import type { Mask } from "@hq/complex";
import { forEachRun, GrowingArray, positionOfIndex, range, withFlipped, type Box } from "@hq/complex/internal";
import { groupsAround, isSingle, offsetOf } from "./neighbourhood.js";

/**
 * The layout of a mask at a byte a voxel, with empty voxels all around. A picture is a volume of one slice.
 * The lowest bit of a byte tells whether the shape holds that voxel.
 */
export class Voxels {
  readonly count: number;
  /** The steps to the 27 voxels of a block. */
  readonly block: Int32Array;
  /** The step along each of the image's own axes. */
  readonly strides: readonly number[];
  /** Whether the shape's voxels touch at corners. Those of the background do if they do not. */
  readonly touchAtCorners: boolean;
  /** The first voxel of each row. */
  private readonly rows: Int32Array;

  constructor(readonly mask: Mask) {
    const [depth, height, width] = [1, ...mask.shape].slice(-3).map((size) => size + 2);
    const strides = [height * width, width, 1];
    this.count = depth * height * width;
    this.block = range(27).map((place) => offsetOf(place).reduce((step, x, axis) => step + x * strides[axis], 0));
    this.strides = strides.slice(-mask.shape.length);
    this.touchAtCorners = mask.connectivity === "vertex";
    const firstOf = (row: number): number => Math.floor(row / (height - 2)) * strides[0] + (row % (height - 2)) * width;
    this.rows = range((depth - 2) * (height - 2)).map((row) => this.block[26] + firstOf(row));
  }

  at(index: readonly number[]): number {
    return index.reduce((voxel, i, axis) => voxel + i * this.strides[axis], this.block[26]);
  }

  /** For a voxel of the image. */
  indexOf(voxel: number): number[] {
    return this.strides.map(
      (stride, axis) => Math.floor((voxel - this.block[26]) / stride) % (this.mask.shape[axis] + 2),
    );
  }

  /** The voxel with a number in the image's own order. */
  numbered(number: number): number {
    const width = this.mask.shape.at(-1)!;
    return this.rows[Math.floor(number / width)] + (number % width);
  }

  /** Where the middle of some voxels lies. */
  middleOf(voxels: Iterable<number>): number[] {
    const sums = this.strides.map(() => 0);
    let count = 0;
    for (const voxel of voxels) {
      this.indexOf(voxel).forEach((i, axis) => (sums[axis] += i));
      count++;
    }
    return positionOfIndex(
      this.mask,
      sums.map((sum) => sum / count),
    );
  }

  /** The indices of some voxels and of those within a margin, as far as the image goes. */
  boxAround(indices: readonly (readonly number[])[], margins: readonly number[] = [0, 0, 0]): Box {
    const { shape } = this.mask;
    const end = (axis: number, pick: typeof Math.min): number =>
      indices.reduce((x, index) => pick(x, index[axis]), indices[0][axis]);
    return {
      lows: shape.map((_, axis) => Math.max(0, end(axis, Math.min) - margins[axis])),
      highs: shape.map((size, axis) => Math.min(size - 1, end(axis, Math.max) + margins[axis])),
    };
  }

  /** In the order of the image. */
  within({ lows, highs }: Box): number[] {
    let voxels = [this.at(lows)];
    this.strides.forEach((stride, axis) => {
      const longer: number[] = [];
      for (const first of voxels) for (let i = 0; i <= highs[axis] - lows[axis]; i++) longer.push(first + i * stride);
      voxels = longer;
    });
    return voxels;
  }

  /** The steps to the voxels that touch one of the shape (1) or of the background (0). */
  touchingSteps(phase: number): readonly number[] {
    return this.touchAtCorners === (phase === 1)
      ? Array.from(this.block).filter(Boolean)
      : [4, 10, 12, 14, 16, 22].map((place) => this.block[place]);
  }

  /** The shape's voxels in the block around one. */
  blockAt(state: Uint8Array, voxel: number): number {
    const { block } = this;
    let bits = 0;
    for (let i = 0; i < 27; i++) bits |= (state[voxel + block[i]] & 1) << i;
    return bits;
  }

  /** Whether the centre of a block can change its phase and leave the topology as it is. */
  isSimple(bits: number): boolean {
    return isSingle(groupsAround(bits, this.touchAtCorners)) && isSingle(groupsAround(~bits, !this.touchAtCorners));
  }

  forEachIn(mask: Mask, visit: (voxel: number) => void): void {
    forEachRun(mask, (row, start, end) => {
      for (let x = start; x < end; x++) visit(this.rows[row] + x);
    });
  }

  /** Bytes that hold a value for the mask's voxels. */
  unpack(mask: Mask, value = 1): Uint8Array {
    const state = new Uint8Array(this.count);
    forEachRun(mask, (row, start, end) => state.fill(value, this.rows[row] + start, this.rows[row] + end));
    return state;
  }

  /** A mask that differs from another in some voxels. */
  flipped(mask: Mask, voxels: Iterable<number>): Mask {
    return withFlipped(
      mask,
      Array.from(voxels, (voxel) => this.indexOf(voxel)),
    );
  }
}

/** Splits some voxels into groups that are joined by steps. */
export function groupsOf(voxels: Iterable<number>, steps: ArrayLike<number>): number[][] {
  const left = new Set(voxels);
  const groups: number[][] = [];
  for (const seed of left) {
    left.delete(seed);
    const group = [seed];
    for (const voxel of group)
      for (let i = 0; i < steps.length; i++) if (left.delete(voxel + steps[i])) group.push(voxel + steps[i]);
    groups.push(group);
  }
  return groups;
}

/** Clears the voxels that are joined to a seed and have its value, and gives them. */
export function takeRegion(marks: Uint8Array, seed: number, steps: readonly number[]): Int32Array {
  const value = marks[seed];
  const region = new GrowingArray(Int32Array);
  region.push(seed);
  marks[seed] = 0;
  for (let at = 0; at < region.length; at++) {
    for (let i = 0; i < steps.length; i++) {
      const other = region.data[at] + steps[i];
      if (marks[other] !== value) continue;
      marks[other] = 0;
      region.push(other);
    }
  }
  return region.view();
}
