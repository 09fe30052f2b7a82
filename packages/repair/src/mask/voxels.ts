import type { Label, Mask } from "@hq/complex";
import {
  AXIS_SETS,
  countOnes,
  forEachRun,
  indexOfPoint,
  latticeOf,
  positionOfIndex,
  range,
  withFlipped,
  type Box,
} from "@hq/complex/internal";
import { CENTRE, groupsAround, isSingle, offsetOf } from "./neighbourhood.js";

/** Along a line, so that it skips no voxel. */
const SAMPLES_PER_STEP = 1.5;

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
  private readonly cornerSteps: readonly number[];
  private readonly faceSteps: readonly number[];
  /** The first voxel of each row. */
  private readonly rows: Int32Array;

  constructor(readonly mask: Mask) {
    const [depth, height, width] = [1, ...mask.shape].slice(-3).map((size) => size + 2);
    const strides = [height * width, width, 1];
    this.count = depth * height * width;
    this.block = range(27).map((place) => offsetOf(place).reduce((step, x, axis) => step + x * strides[axis], 0));
    this.cornerSteps = Array.from(this.block).filter(Boolean);
    this.faceSteps = strides.flatMap((stride) => [-stride, stride]);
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

  /** The cells of a draft for some edges that are given by their ends on the mask's own lattice. */
  edgesOf(cycle: readonly (readonly Label[])[]): number[] {
    const lattice = latticeOf(this.mask);
    return (cycle as readonly number[][]).map(([a, b]) => {
      const axis = lattice.strides.indexOf(Math.abs(a - b));
      return this.at(indexOfPoint(lattice, Math.min(a, b))) * AXIS_SETS + (1 << axis);
    });
  }

  /** Where the middle of some voxels lies. */
  middleOf(voxels: Iterable<number>): number[] {
    return positionOfIndex(this.mask, this.meanIndex(voxels));
  }

  /** The voxels on the lines from some voxels to their middle. */
  coneOver(rim: ReadonlySet<number>): Set<number> {
    const { strides } = this;
    const middle = this.meanIndex(rim);
    const cone = new Set(rim);
    for (const voxel of rim) {
      const offsets = this.indexOf(voxel).map((i, axis) => middle[axis] - i);
      const count = Math.ceil(SAMPLES_PER_STEP * Math.max(...offsets.map(Math.abs)));
      for (let i = 1; i <= count; i++)
        cone.add(offsets.reduce((at, x, axis) => at + strides[axis] * Math.round((x * i) / count), voxel));
    }
    return cone;
  }

  private meanIndex(voxels: Iterable<number>): number[] {
    const sums = this.strides.map(() => 0);
    let count = 0;
    for (const voxel of voxels) {
      this.indexOf(voxel).forEach((i, axis) => (sums[axis] += i));
      count++;
    }
    return sums.map((sum) => sum / count);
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
    return this.touchAtCorners === (phase === 1) ? this.cornerSteps : this.faceSteps;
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

  /** By how much the Euler number rises if the centre of a block changes its phase. */
  eulerChange(bits: number): number {
    const shape = countOnes(groupsAround(bits, this.touchAtCorners));
    const background = countOnes(groupsAround(~bits, !this.touchAtCorners));
    return bits & CENTRE ? shape - background : background - shape;
  }

  /**
   * The sides of a block whose centre is a saddle: a change of it parts its own phase there, and nothing else. So it
   * ends a loop for each side but one, unless a side is a dead end. Each side is one of its bits. 0 for any other block.
   */
  sidesOfSaddle(bits: number): number {
    const own = bits & CENTRE ? bits : ~bits;
    const ownTouchesAtCorners = this.touchAtCorners === Boolean(bits & CENTRE);
    const sides = groupsAround(own, ownTouchesAtCorners);
    return !isSingle(sides) && isSingle(groupsAround(~own, !ownTouchesAtCorners)) ? sides : 0;
  }

  /** Gives the mask's voxels a value. */
  paint(state: Uint8Array, mask: Mask, value: number): void {
    forEachRun(mask, (row, start, end) => state.fill(value, this.rows[row] + start, this.rows[row] + end));
  }

  /** Bytes that are zero in the image, and have a value all around it. */
  framed(value: number): Uint8Array {
    const state = new Uint8Array(this.count).fill(value);
    for (const first of this.rows) state.fill(0, first, first + this.mask.shape.at(-1)!);
    return state;
  }

  /** The indices of some voxels, one at a time, counted from an origin. */
  *indicesOf(voxels: Iterable<number>, origin: readonly number[] = [0, 0, 0]): Generator<number[]> {
    for (const voxel of voxels) yield this.indexOf(voxel).map((i, axis) => origin[axis] + i);
  }

  /** The mask with some voxels flipped. */
  flipped(voxels: Iterable<number>): Mask {
    return withFlipped(this.mask, this.indicesOf(voxels));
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

/** Clears a bit in the voxels that have it and are joined to a seed, and gives them. */
export function takeRegion(marks: Uint8Array, seed: number, steps: readonly number[], bit: number): number[] {
  const region = [seed];
  marks[seed] &= ~bit;
  for (const voxel of region) {
    for (let i = 0; i < steps.length; i++) {
      const other = voxel + steps[i];
      if (!(marks[other] & bit)) continue;
      marks[other] &= ~bit;
      region.push(other);
    }
  }
  return region;
}
