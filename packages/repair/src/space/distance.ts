// Distances and lines of sight to triangles, in plain floating point. They measure a repair, and decide no topology.
import type { Vector } from "@hq/complex/internal";
import type { TriangleTree } from "./box-tree.js";
import type { Triangles } from "./triangles.js";

/** The corners of the triangle in hand, as seen from the point in hand. These tests run too often to make vectors. */
const at = new Float64Array(9);

function load({ positions, corners }: Triangles, triangle: number, point: Vector): void {
  for (let i = 0; i < 3; i++)
    for (let k = 0; k < 3; k++) at[3 * i + k] = positions[3 * corners[3 * triangle + i] + k] - point[k];
}

/** The determinant of two of the corners, by their places in `at`, and a vector. */
const volume = (i: number, j: number, x: number, y: number, z: number): number =>
  x * (at[i + 1] * at[j + 2] - at[i + 2] * at[j + 1]) +
  y * (at[i + 2] * at[j] - at[i] * at[j + 2]) +
  z * (at[i] * at[j + 1] - at[i + 1] * at[j]);

/** The distance from a point to the nearest triangle, or just some distance up to `enough` if the least is no greater. */
export function distanceTo(tree: TriangleTree, point: Vector, enough = 0): number {
  let least = Infinity;
  tree.search(
    (boxes, box) => {
      let sum = 0;
      for (let k = 0; k < 3; k++) {
        const gap = Math.max(0, boxes[box + k] - point[k], point[k] - boxes[box + 3 + k]);
        sum += gap * gap;
      }
      return sum;
    },
    (triangle) => {
      load(tree.triangles, triangle, point);
      least = Math.min(least, squaredDistance());
      return least <= enough * enough ? 0 : least;
    },
  );
  return Math.sqrt(least);
}

/** The nearest point is on a side that the point lies beyond, and if there is none, right under it. */
function squaredDistance(): number {
  const nx = (at[4] - at[1]) * (at[8] - at[2]) - (at[5] - at[2]) * (at[7] - at[1]);
  const ny = (at[5] - at[2]) * (at[6] - at[0]) - (at[3] - at[0]) * (at[8] - at[2]);
  const nz = (at[3] - at[0]) * (at[7] - at[1]) - (at[4] - at[1]) * (at[6] - at[0]);
  let least = Infinity;
  for (let i = 0; i < 9; i += 3) {
    const j = (i + 3) % 9;
    if (volume(i, j, nx, ny, nz) > 0) continue;
    const x = at[j] - at[i];
    const y = at[j + 1] - at[i + 1];
    const z = at[j + 2] - at[i + 2];
    const share = Math.min(1, Math.max(0, -(at[i] * x + at[i + 1] * y + at[i + 2] * z) / (x * x + y * y + z * z) || 0));
    least = Math.min(least, (at[i] + share * x) ** 2 + (at[i + 1] + share * y) ** 2 + (at[i + 2] + share * z) ** 2);
  }
  return least < Infinity ? least : (at[0] * nx + at[1] * ny + at[2] * nz) ** 2 / (nx * nx + ny * ny + nz * nz);
}

/** Whether a ray meets a triangle farther than `near` from its start. No coordinate of its direction may be zero. */
export function isBlocked(tree: TriangleTree, start: Vector, direction: Vector, near: number): boolean {
  const [x, y, z] = direction;
  let isHit = false;
  tree.search(
    (boxes, box) => {
      let entry = 0;
      let exit = Infinity;
      for (let k = 0; k < 3; k++) {
        const low = direction[k] > 0 ? 0 : 3;
        entry = Math.max(entry, (boxes[box + low + k] - start[k]) / direction[k]);
        exit = Math.min(exit, (boxes[box + 3 - low + k] - start[k]) / direction[k]);
      }
      return entry <= exit ? entry : Infinity;
    },
    (triangle) => {
      load(tree.triangles, triangle, start);
      // The line passes through the triangle if it passes all three sides on one hand.
      const u = volume(0, 3, x, y, z);
      const v = volume(3, 6, x, y, z);
      const w = volume(6, 0, x, y, z);
      isHit = u * v >= 0 && v * w >= 0 && w * u >= 0 && volume(0, 3, at[6], at[7], at[8]) / (u + v + w) > near;
      return isHit ? 0 : Infinity;
    },
  );
  return isHit;
}
