// The affine transforms that place a scene's meshes.
import { cross, dot } from "@hq/complex/internal";

/** The most vertices and faces that the copies of a scene's meshes may have together. */
export const MAX_INSTANCED = 2 ** 26;

/** Sixteen numbers, by columns. */
export type Matrix = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function times(a: Matrix, b: Matrix): Matrix {
  return a.map((_, i) => [0, 1, 2, 3].reduce((sum, k) => sum + a[4 * k + (i & 3)] * b[(i & 12) + k], 0));
}

/** Whether it reverses orientation, and so would turn a solid inside out. */
export function isMirroring(matrix: Matrix): boolean {
  return dot(cross(matrix.slice(0, 3), matrix.slice(4, 7)), matrix.slice(8, 11)) < 0;
}

/** The images of some points, three numbers each. The identity keeps every bit, even the sign of a zero. */
export function transformed(points: Float64Array, matrix: Matrix): Float64Array {
  if (matrix.every((entry, i) => entry === IDENTITY[i])) return points;
  const images = new Float64Array(points.length);
  for (let at = 0; at < points.length; at += 3)
    for (let k = 0; k < 3; k++)
      images[at + k] =
        matrix[k] * points[at] + matrix[4 + k] * points[at + 1] + matrix[8 + k] * points[at + 2] + matrix[12 + k];
  return images;
}
