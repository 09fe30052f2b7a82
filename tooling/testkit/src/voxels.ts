import { seeded } from "./random.js";
import type { Shape } from "./shapes.js";

export interface Voxels {
  readonly shape: number[];
  readonly values: number[];
  readonly spacing?: number[];
}

function indicesOf(shape: readonly number[]): number[][] {
  return shape.reduce<number[][]>(
    (indices, size) => indices.flatMap((index) => Array.from({ length: size }, (_, i) => [...index, i])),
    [[]],
  );
}

export function voxels(shape: number[], valueAt: (...index: number[]) => number | boolean): Voxels {
  return { shape, values: indicesOf(shape).map((index) => Number(valueAt(...index))) };
}

/**
 * A seeded mask of boxes, each within the one before and of the other phase, so that voids hold islands and islands hold
 * voids. Boxes may touch the walls and each other. A share of the voxels is then flipped.
 */
export function nestedBoxes(seed: number, shape: number[], flipped: number): Voxels {
  const random = seeded(seed);
  const boxes: number[][][] = [];
  for (let box = shape.map((size) => [0, size]); box.every(([low, high]) => low < high);) {
    boxes.push(box);
    const margin = (): number => [1, 1, 1, 1, 1, 1, 2, 2, 3, 0][Math.floor(10 * random())];
    box = box.map(([low, high]) => [low + margin(), high - margin()]);
  }
  return voxels(shape, (...index) => {
    const depth = boxes.filter((box) => box.every(([low, high], axis) => index[axis] >= low && index[axis] < high));
    return (depth.length % 2 === 1) !== random() < flipped;
  });
}

/** Seeded noise from 0 to 1, averaged over the neighbours along the axes some number of times. */
export function blurredNoise(seed: number, shape: number[], blurs: number): Voxels {
  const random = seeded(seed);
  const indices = indicesOf(shape);
  let values = indices.map(() => random());
  for (let pass = 0; pass < blurs * shape.length; pass++) {
    const axis = pass % shape.length;
    const stride = shape.slice(axis + 1).reduce((a, b) => a * b, 1);
    const before = values;
    values = indices.map((index, i) => {
      const [down, up] = [index[axis] > 0 ? stride : 0, index[axis] + 1 < shape[axis] ? stride : 0];
      return (before[i - down] + before[i] + before[i + up]) / 3;
    });
  }
  return { shape, values };
}

/** The cubes of the voxels that are not zero, by the definition, with vertices numbered over the whole lattice. */
export function cubesOf({ shape, values, spacing }: Voxels, connectivity: "vertex" | "face"): Required<Shape> {
  const isClosed = connectivity === "vertex";
  const sizes = shape.map((size) => size + (isClosed ? 1 : 0));
  const numberOf = (index: number[]): number => index.reduce((sum, i, axis) => sum * sizes[axis] + i, 0);
  const cornersOf = (index: number[], extents: number[]): number[][] =>
    indicesOf(extents.map((extent) => extent + 1)).map((offset) => offset.map((step, axis) => index[axis] + step));
  const isKept = (index: number[]): boolean => index.every((i, axis) => i < shape[axis]) && !!values[numberOf(index)];
  const allExtents = indicesOf(shape.map(() => 2));
  const cells = indicesOf(shape).flatMap((index, voxel) => {
    if (isClosed) return values[voxel] ? [cornersOf(index, allExtents.at(-1)!)] : [];
    return allExtents.map((extents) => cornersOf(index, extents)).filter((corners) => corners.every(isKept));
  });
  return {
    cells: cells.map((corners) => corners.map(numberOf)),
    points: indicesOf(sizes).map((index) =>
      index.map((i, axis) => (i - (isClosed ? 0.5 : 0)) * (spacing?.[axis] ?? 1)),
    ),
  };
}
