import { InputError } from "../errors.js";
import { countOnes, lowestOne } from "./bits.js";
import type { Grid, Mask } from "./grid.js";
import { product, rowWords } from "./mask.js";

/**
 * The points that can be vertices of a grid's complex: the voxels' corners, or with `face` the voxels themselves.
 * A point's number is its place in the order of the voxels, and is its vertex's label.
 *
 * A cell is its lowest corner with the set of axes along which it extends. That set is a bit mask, with axis 0 lowest.
 */
export interface Lattice extends Grid {
  readonly sizes: readonly number[];
  readonly pointCount: number;
  readonly strides: readonly number[];
  /** For each set of axes, the step from a cell's lowest corner to its highest. */
  readonly steps: readonly number[];
}

/** A complex on a lattice: for each point, one bit for each set of axes whose cell is present. */
export type Kinds = Uint8Array | Uint16Array;

/** A cell as one number is its point times this, plus its axes. */
export const AXIS_SETS = 16;

export function stridesOf(sizes: readonly number[]): number[] {
  return sizes.map((_, axis) => product(sizes.slice(axis + 1)));
}

function stepsOf(strides: readonly number[]): number[] {
  return strides.reduce((steps, stride) => [...steps, ...steps.map((step) => step + stride)], [0]);
}

export function latticeOf(grid: Grid): Lattice {
  const { shape, spacing, affine, connectivity } = grid;
  const sizes = shape.map((size) => size + (connectivity === "vertex" ? 1 : 0));
  const strides = stridesOf(sizes);
  return { shape, spacing, affine, connectivity, sizes, pointCount: product(sizes), strides, steps: stepsOf(strides) };
}

/** A point's place along an axis. The point must fit in 32 bits, which makes the division an integer one. */
export function indexAlong(
  { sizes, strides }: Pick<Lattice, "sizes" | "strides">,
  point: number,
  axis: number,
): number {
  return ((point / strides[axis]) | 0) % sizes[axis];
}

/** The least and the greatest place of some points along each axis. */
export function boxOf(
  lattice: Pick<Lattice, "sizes" | "strides">,
  points: ArrayLike<number>,
): { lows: number[]; highs: number[] } {
  const lows = [...lattice.sizes];
  const highs = lows.map(() => -1);
  for (let axis = 0; axis < lows.length; axis++) {
    for (let i = 0; i < points.length; i++) {
      const index = indexAlong(lattice, points[i], axis);
      if (index < lows[axis]) lows[axis] = index;
      if (index > highs[axis]) highs[axis] = index;
    }
  }
  return { lows, highs };
}

/** A voxel's lowest corner, or with `face` the voxel itself. */
export function pointOfVoxel({ shape, strides }: Lattice, voxel: number): number {
  const voxels = { sizes: shape, strides: stridesOf(shape) };
  return strides.reduce((point, stride, axis) => point + stride * indexAlong(voxels, voxel, axis), 0);
}

/** A complex with no cells yet. Memory that is never written costs nothing, so a sparse one is cheap. */
export function emptyKinds({ shape, pointCount }: Lattice): Kinds {
  if (pointCount >= 2 ** 31)
    throw new InputError(`the image ${shape.join("×")} can be counted but not measured; crop or downsample it`);
  return shape.length > 3 ? new Uint16Array(pointCount) : new Uint8Array(pointCount);
}

/** The complex of a mask. */
export function kindsOf(mask: Mask): Kinds {
  const lattice = latticeOf(mask);
  const kinds = emptyKinds(lattice);
  const width = lattice.sizes.at(-1)!;
  const allKinds = (1 << lattice.steps.length) - 1;
  forEachRow(mask, (row, planes) => {
    for (let word = 0; word < planes[0].length; word++) {
      const first = row * width + 32 * word;
      // Most points lie deep in the shape and have every kind of cell, which the top cell implies.
      const deep = planes[planes.length - 1][word];
      for (let rest = deep; rest !== 0; rest &= rest - 1) kinds[first + lowestOne(rest)] = allKinds;
      for (let rest = planes[0][word] & ~deep; rest !== 0; rest &= rest - 1) {
        const bit = lowestOne(rest);
        let present = 0;
        for (let axes = 0; axes < planes.length; axes++) present |= ((planes[axes][word] >>> bit) & 1) << axes;
        kinds[first + bit] = present;
      }
    }
  });
  return kinds;
}

/** The cells of a complex whose corners are all among some of its vertices. */
export function inducedKinds(lattice: Lattice, kinds: Kinds, points: Int32Array): Kinds {
  const { steps } = lattice;
  const induced = emptyKinds(lattice);
  for (const point of points) induced[point] = 1;
  // A cell has all its corners if its two ends along one axis have theirs, and those are cells with a lower number.
  for (let axes = 1; axes < steps.length; axes++) {
    const along = axes & -axes;
    for (const point of points) {
      if ((kinds[point] >> axes) & 1)
        induced[point] |= (((induced[point] & induced[point + steps[along]]) >> (axes ^ along)) & 1) << axes;
    }
  }
  return induced;
}

const knownCounts = new WeakMap<Mask, number[]>();

/** The number of cells of each dimension in a mask's complex, 32 at a time. Computed once. */
export function maskCellCounts(mask: Mask): number[] {
  let counts = knownCounts.get(mask);
  if (!counts) {
    const sums = new Float64Array(mask.shape.length + 1);
    forEachRow(mask, (_, planes) => {
      for (let axes = 0; axes < planes.length; axes++) sums[countOnes(axes)] += onesIn(planes[axes]);
    });
    counts = Array.from(sums);
    knownCounts.set(mask, counts);
  }
  return [...counts];
}

function onesIn(words: Int32Array): number {
  let ones = 0;
  for (let i = 0; i < words.length; i++) ones += countOnes(words[i]);
  return ones;
}

/**
 * Visits each row of lattice points along the last axis. `planes[axes]` has a bit for each point where that cell is
 * present: with closed cubes if any voxel around it is kept, and with `face` if all its corners are.
 */
function forEachRow(mask: Mask, visit: (row: number, planes: readonly Int32Array[]) => void): void {
  const { shape, bits } = mask;
  const isClosed = mask.connectivity === "vertex";
  const words = rowWords(mask);
  const rowSizes = latticeOf(mask).sizes.slice(0, -1);
  const rowStrides = stridesOf(shape.slice(0, -1));
  const rowSteps = stepsOf(rowStrides);
  const lastAxis = rowSteps.length;
  const planes = Array.from({ length: 2 * lastAxis }, () => new Int32Array(words));
  const index = rowSizes.map(() => 0);
  const rowCount = product(rowSizes);

  for (let row = 0; row < rowCount; row++) {
    let voxelRow = 0;
    let atStart = 0;
    let atEnd = 0;
    for (let axis = 0; axis < index.length; axis++) {
      voxelRow += index[axis] * rowStrides[axis];
      if (index[axis] === 0) atStart |= 1 << axis;
      if (index[axis] === rowSizes[axis] - 1) atEnd |= 1 << axis;
    }
    for (let axes = 0; axes < lastAxis; axes++) {
      // First the rows of voxels across the other axes are combined, and then neighbours within the row.
      const combined = planes[isClosed ? axes + lastAxis : axes];
      const initial = isClosed || axes & atEnd ? 0 : -1;
      for (let i = 0; i < words; i++) combined[i] = initial;
      for (let moved = 0; moved < lastAxis; moved++) {
        if (isClosed && !(moved & (axes | atStart)) && !(atEnd & ~moved)) {
          const from = (voxelRow - rowSteps[moved]) * words;
          for (let i = 0; i < words; i++) combined[i] |= bits[from + i];
        } else if (initial !== 0 && !(moved & ~axes)) {
          const from = (voxelRow + rowSteps[moved]) * words;
          for (let i = 0; i < words; i++) combined[i] &= bits[from + i];
        }
      }
      if (isClosed) withEitherSide(combined, planes[axes]);
      else withBothEnds(combined, planes[axes + lastAxis]);
    }
    visit(row, planes);
    for (let axis = index.length - 1; axis >= 0 && ++index[axis] === rowSizes[axis]; axis--) index[axis] = 0;
  }
}

/** Bit i of the result is bit i or bit i - 1. */
function withEitherSide(words: Int32Array, result: Int32Array): void {
  let carry = 0;
  for (let i = 0; i < words.length; i++) {
    result[i] = words[i] | (words[i] << 1) | carry;
    carry = words[i] >>> 31;
  }
}

/** Bit i of the result is bit i and bit i + 1. */
function withBothEnds(words: Int32Array, result: Int32Array): void {
  let carry = 0;
  for (let i = words.length - 1; i >= 0; i--) {
    result[i] = words[i] & ((words[i] >>> 1) | carry);
    carry = words[i] << 31;
  }
}

/** A voxel's place among the values of its image. */
export const voxelNumber = ({ shape }: Pick<Grid, "shape">, index: readonly number[]): number =>
  index.reduce((at, i, axis) => at * shape[axis] + i, 0);
