// A box of an image as a grid of its own.
import type { Label } from "../cell-complex.js";
import { range } from "../lists.js";
import type { Connectivity, Grid, Image, Mask } from "./grid.js";
import { indexAlong, latticeOf, stridesOf, type Lattice } from "./lattice.js";
import { affineOf, forEachRun, gridOf, packRow, rowWords } from "./mask.js";

/** The least and the greatest index along each axis. */
export interface Box {
  readonly lows: readonly number[];
  readonly highs: readonly number[];
}

export function enclosingBox(boxes: readonly Box[]): Box {
  return {
    lows: boxes[0].lows.map((_, axis) => Math.min(...boxes.map(({ lows }) => lows[axis]))),
    highs: boxes[0].highs.map((_, axis) => Math.max(...boxes.map(({ highs }) => highs[axis]))),
  };
}

/** The number in the whole image of the first voxel of each of a box's rows. */
export function rowsOfBox(shape: readonly number[], { lows, highs }: Box): number[] {
  const strides = stridesOf(shape);
  let rows = [lows.at(-1)!];
  for (let axis = 0; axis + 1 < shape.length; axis++)
    rows = rows.flatMap((row) =>
      Array.from(range(highs[axis] - lows[axis] + 1), (i) => row + (lows[axis] + i) * strides[axis]),
    );
  return rows;
}

/** A box's voxels lie where they do in the whole. */
function gridOfBox(whole: Grid, { lows, highs }: Box): Grid {
  const shape = lows.map((low, axis) => highs[axis] - low + 1);
  const origin = positionOfIndex(whole, lows);
  return { ...whole, shape, affine: affineOf(whole).map((row, k) => row.with(-1, origin[k])) };
}

/** The voxels within a box of an image that `keep` accepts. */
export function maskIn(image: Image, box: Box, keep: (value: number) => boolean, connectivity?: Connectivity): Mask {
  const grid = gridOfBox(gridOf(image, connectivity), box);
  const rows = rowsOfBox(image.shape, box);
  const words = rowWords(grid);
  const bits = new Int32Array(rows.length * words);
  rows.forEach((first, row) => packRow(image.values, first, grid.shape.at(-1)!, keep, bits, row * words));
  return { ...grid, bits };
}

/** The part of a mask that lies within a box. */
export function cropped(mask: Mask, box: Box): Mask {
  const grid = gridOfBox(mask, box);
  const [width, wholeWidth] = [grid, mask].map(({ shape }) => shape.at(-1)!);
  const [words, wholeWords] = [grid, mask].map(rowWords);
  const start = box.lows.at(-1)!;
  const shift = start & 31;
  const rows = rowsOfBox(mask.shape, box);
  const bits = new Int32Array(rows.length * words);
  rows.forEach((first, row) => {
    const from = Math.floor(first / wholeWidth) * wholeWords + (start >> 5);
    for (let word = 0; word < words; word++) {
      const next = shift === 0 ? 0 : mask.bits[from + word + 1] << (32 - shift);
      bits[row * words + word] = (mask.bits[from + word] >>> shift) | next;
    }
    bits[(row + 1) * words - 1] &= ~(-1 << (width & 31));
  });
  return { ...grid, bits };
}

/** From a point of a box's lattice to the same point of the whole image's. */
export function pointsOfBox(part: Grid, shape: readonly number[], { lows }: Box): (point: Label) => number {
  const lattice = latticeOf(part);
  const { strides } = latticeOf({ ...part, shape });
  return (point) =>
    strides.reduce((sum, stride, axis) => sum + stride * (lows[axis] + indexAlong(lattice, point as number, axis)), 0);
}

/** A point's place along each axis. */
export function indexOfPoint(lattice: Pick<Lattice, "sizes" | "strides">, point: Label): number[] {
  return lattice.sizes.map((_, axis) => indexAlong(lattice, point as number, axis));
}

/** The box around a mask's voxels, of which there must be some. */
export function boxOfMask(mask: Mask): Box {
  const sizes = mask.shape.slice(0, -1);
  const rows = { sizes, strides: stridesOf(sizes) };
  const [lows, highs] = [[...mask.shape], mask.shape.map(() => 0)];
  forEachRun(mask, (row, start, end) => {
    for (let axis = 0; axis < lows.length; axis++) {
      lows[axis] = Math.min(lows[axis], axis < sizes.length ? indexAlong(rows, row, axis) : start);
      highs[axis] = Math.max(highs[axis], axis < sizes.length ? indexAlong(rows, row, axis) : end - 1);
    }
  });
  return { lows, highs };
}

/** Where an index lies, which may have fractions. */
export function positionOfIndex(grid: Pick<Grid, "spacing" | "affine">, index: readonly number[]): number[] {
  return affineOf(grid).map((row) => index.reduce((x, i, axis) => x + i * row[axis], row.at(-1)!));
}

/** The indices of the image's voxels that have a point of the lattice for a corner, or with `face` of the one that it is. */
export function voxelsAtPoint(lattice: Lattice, point: Label): number[][] {
  let indices = [indexOfPoint(lattice, point)];
  if (lattice.connectivity === "face") return indices;
  for (const axis of lattice.shape.keys())
    indices = indices.flatMap((index) => [index, index.with(axis, index[axis] - 1)]);
  return indices.filter((index) => index.every((i, axis) => i >= 0 && i < lattice.shape[axis]));
}
