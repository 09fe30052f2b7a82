import { refuse, requireComplex, requireNumbers, requireOptions } from "../arguments.js";
import type { CellComplex } from "../cell-complex.js";
import { InputError, requireChoice } from "../errors.js";

/** One row for each coordinate: how far it moves with a step along each axis, and then its value at the first voxel. */
export type Affine = readonly (readonly number[])[];

/** A grid of values with one to four axes. The last axis runs fastest, as in NumPy. */
export interface Image {
  readonly shape: readonly number[];
  readonly values: ArrayLike<number>;
  /** The size of a voxel along each axis, 1 by default. Voxel (i, j, k) has its centre at (i, j, k) times this. */
  readonly spacing?: readonly number[];
  /** Places the voxels' centres in another frame, such as a scanner's. The spacing is then the length of its steps. */
  readonly affine?: Affine;
}

export const CONNECTIVITIES = ["vertex", "face"] as const;

/** `vertex`: voxels are closed cubes, which touch even at a corner. `face`: voxels are vertices, joined across faces. */
export type Connectivity = (typeof CONNECTIVITIES)[number];

/** Where an image's voxels lie, and how they touch. */
export interface Grid {
  readonly shape: readonly number[];
  readonly spacing: readonly number[];
  readonly affine?: Affine;
  readonly connectivity: Connectivity;
}

/** Some voxels of an image. It stands for their cubical complex, at one bit a voxel. */
export interface Mask extends Grid {
  /**
   * Each row along the last axis takes `(width >> 5) + 1` words, lowest bit first. The bits past its end are zero.
   * Never change them: what is computed from a mask is cached.
   */
  readonly bits: Int32Array;
}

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
  return (shape.at(-1)! >> 5) + 1;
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

function packRow(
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
