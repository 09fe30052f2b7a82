import { refuse, requireComplex, requireNumbers, requireOptions } from "../arguments.js";
import type { CellComplex } from "../cell-complex.js";
import { InputError, requireChoice } from "../errors.js";
import { countOnes, lowestOne } from "./bits.js";
import { CONNECTIVITIES, type Affine, type Connectivity, type Grid, type Image, type Mask } from "./grid.js";

export function isMask(shape: object): shape is Mask {
  return typeof shape === "object" && shape !== null && "bits" in shape;
}

export function requireShape(shape: CellComplex | Mask): void {
  if (isMask(shape)) requireMask(shape);
  else requireComplex(shape);
}

export function requireMask(mask: Mask): void {
  const isSound =
    isMask(mask) &&
    mask.bits instanceof Int32Array &&
    Array.isArray(mask.shape) &&
    mask.bits.length === rowWords(mask) * product(mask.shape.slice(0, -1));
  if (!isSound) refuse("the mask", "one that maskOf or toMask gave", mask);
  requireNumbers("the mask's spacing", mask.spacing, mask.shape.length);
  requireChoice("connectivity", mask.connectivity, CONNECTIVITIES);
}

export function product(sizes: readonly number[]): number {
  return sizes.reduce((a, b) => a * b, 1);
}

/** The words of one row. There is always a spare bit, since n voxels have n + 1 corners. */
export function rowWords({ shape }: Pick<Grid, "shape">): number {
  return (shape[shape.length - 1] >> 5) + 1;
}

/** The grid of an image, which is checked on the way. */
export function gridOf(image: Image, connectivity: Connectivity = "vertex"): Grid {
  if (!Array.isArray(image?.shape) || !image.shape.every((size) => Number.isInteger(size) && size >= 0))
    refuse("the image", "{ shape, values }, with whole sizes and the values in one flat array", image);
  if (!(Array.isArray(image.values) && typeof image.values[0] === "boolean"))
    requireNumbers("the image's values", image.values);
  const { shape, values, affine } = image;
  if (affine && !affine.every((row) => row.length === shape.length + 1 && row.every(Number.isFinite)))
    throw new InputError(`each row of the affine must be ${shape.length + 1} finite numbers`);
  const spacing = affine ? stepLengths(affine) : (image.spacing ?? shape.map(() => 1));
  requireNumbers("the spacing", spacing);
  requireChoice("connectivity", connectivity, CONNECTIVITIES);
  if (shape.length < 1 || shape.length > 4) throw new InputError(`an image has 1 to 4 axes, not ${shape.length}`);
  if (product(shape) !== values.length)
    throw new InputError(`an image of shape ${shape.join("×")} cannot have ${values.length} values`);
  if (spacing.length !== shape.length || !spacing.every((size) => size > 0 && size < Infinity))
    throw new InputError(`the spacing must be ${shape.length} positive numbers, not ${spacing.join(",")}`);
  return { shape: [...shape], spacing: [...spacing], connectivity, ...(affine && { affine }) };
}

/** The length of a step along each axis. */
export function stepLengths(affine: Affine): number[] {
  return (affine[0] ?? []).slice(0, -1).map((_, axis) => Math.hypot(...affine.map((row) => row[axis])));
}

/** A grid's own affine, or else the one that only scales by its spacing. */
export function affineOf({ spacing, affine }: Pick<Grid, "spacing" | "affine">): Affine {
  return affine ?? spacing.map((size, row) => [...spacing.map((_, axis) => (axis === row ? size : 0)), 0]);
}

/** The voxels whose values `keep` accepts. */
export function maskOf(
  image: Image,
  keep: (value: number) => boolean,
  options: { readonly connectivity?: Connectivity } = {},
): Mask {
  requireOptions(options);
  const grid = gridOf(image, options.connectivity);
  if (typeof keep !== "function") refuse("keep", "a function, such as (value) => value >= 100", keep);
  const width = grid.shape.at(-1)!;
  const words = rowWords(grid);
  const rows = product(grid.shape.slice(0, -1));
  const bits = new Int32Array(rows * words);
  for (let row = 0; row < rows; row++) packRow(image.values, row * width, width, keep, bits, row * words);
  return { ...grid, bits };
}

export function packRow(
  values: ArrayLike<number>,
  from: number,
  width: number,
  keep: (value: number) => boolean,
  bits: Int32Array,
  to: number,
): void {
  for (let x = 0; x < width; x += 32) {
    const count = Math.min(32, width - x);
    let word = 0;
    // A scan's voxels cannot be predicted, so arithmetic sets each bit and no branch does.
    for (let bit = 0; bit < count; bit++) word |= +!!keep(values[from + x + bit]) << bit;
    bits[to + (x >> 5)] = word;
  }
}

/** 1 if a mask holds the voxel at a place in a row, and otherwise 0. Rows run along the last axis. */
export function bitAt(mask: Mask, row: number, x: number): number {
  return (mask.bits[row * rowWords(mask) + (x >> 5)] >>> (x & 31)) & 1;
}

function rowOf({ shape }: Mask, index: readonly number[]): number {
  let row = 0;
  for (let axis = 0; axis + 1 < index.length; axis++) row = row * shape[axis] + index[axis];
  return row;
}

/** Whether a mask holds the voxel with an index. */
export function holdsVoxel(mask: Mask, index: readonly number[]): boolean {
  return bitAt(mask, rowOf(mask, index), index[index.length - 1]) === 1;
}

/** A mask that differs from another in the voxels with some indices. */
export function withFlipped(mask: Mask, indices: Iterable<readonly number[]>): Mask {
  const bits = mask.bits.slice();
  for (const index of indices) bits[rowOf(mask, index) * rowWords(mask) + (index.at(-1)! >> 5)] ^= 1 << index.at(-1)!;
  return { ...mask, bits };
}

/** The mask whose words come from those of two masks on one grid, as their union or their difference. */
export function combined(a: Mask, b: Mask, word: (first: number, second: number) => number): Mask {
  return { ...a, bits: a.bits.map((first, i) => word(first, b.bits[i])) };
}

export function voxelsIn({ bits }: Mask): number {
  let count = 0;
  for (let i = 0; i < bits.length; i++) count += countOnes(bits[i]);
  return count;
}

/** Visits the runs of a mask's voxels, each as its row and the places from `start` up to `end`. */
export function forEachRun(mask: Mask, visit: (row: number, start: number, end: number) => void): void {
  const { bits } = mask;
  const words = rowWords(mask);
  for (let row = 0, at = 0; at < bits.length; row++) {
    for (let x = 0, carry = 0, start = 0; x < 32 * words; x += 32) {
      const word = bits[at++];
      for (let changes = word ^ ((word << 1) | carry); changes !== 0; changes &= changes - 1) {
        const bit = lowestOne(changes);
        if ((word >>> bit) & 1) start = x + bit;
        else visit(row, start, x + bit);
      }
      carry = word >>> 31;
    }
  }
}
