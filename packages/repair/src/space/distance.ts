// Distances and lines of sight to triangles, in plain floating point. They measure a repair, and decide no topology.
import { cross, dot, minus, type Vector } from "@hq/complex/internal";
import type { BoxTree } from "./box-tree.js";
import { pointsOf } from "./triangles.js";

/** The distance from a point to the nearest triangle, or just some distance up to `enough` if the least is no greater. */
export function distanceTo(tree: BoxTree, point: Vector, enough = 0): number {
  let least = Infinity;
  tree.search(
    (boxes, at) => {
      let sum = 0;
      for (let k = 0; k < 3; k++) {
        const gap = Math.max(0, boxes[at + k] - point[k], point[k] - boxes[at + 3 + k]);
        sum += gap * gap;
      }
      return sum;
    },
    (triangle) => {
      least = Math.min(least, squaredDistance(point, pointsOf(tree.triangles, triangle)));
      return least <= enough * enough ? 0 : least;
    },
  );
  return Math.sqrt(least);
}

/** The nearest point is on a side that the point lies beyond, and if there is none, right under it. */
function squaredDistance(point: Vector, ring: readonly Vector[]): number {
  const normal = cross(minus(ring[1], ring[0]), minus(ring[2], ring[0]));
  let least = Infinity;
  for (let i = 0; i < 3; i++) {
    const side = minus(ring[(i + 1) % 3], ring[i]);
    const offset = minus(point, ring[i]);
    if (dot(cross(side, offset), normal) > 0) continue;
    const share = Math.min(1, Math.max(0, dot(offset, side) / dot(side, side) || 0));
    const rest = [offset[0] - share * side[0], offset[1] - share * side[1], offset[2] - share * side[2]];
    least = Math.min(least, dot(rest, rest));
  }
  return least < Infinity ? least : dot(minus(point, ring[0]), normal) ** 2 / dot(normal, normal);
}

/** Whether a ray meets a triangle farther than `near` from its start. No coordinate of its direction may be zero. */
export function isBlocked(tree: BoxTree, start: Vector, direction: Vector, near: number): boolean {
  let isHit = false;
  tree.search(
    (boxes, at) => {
      let entry = 0;
      let exit = Infinity;
      for (let k = 0; k < 3; k++) {
        const low = direction[k] > 0 ? 0 : 3;
        entry = Math.max(entry, (boxes[at + low + k] - start[k]) / direction[k]);
        exit = Math.min(exit, (boxes[at + 3 - low + k] - start[k]) / direction[k]);
      }
      return entry <= exit ? entry : Infinity;
    },
    (triangle) => {
      // Cramer's rule for the two barycentric coordinates and the way along the ray.
      const [a, b, c] = pointsOf(tree.triangles, triangle);
      const [toB, toC, toStart] = [minus(b, a), minus(c, a), minus(start, a)];
      const [acrossC, acrossB] = [cross(direction, toC), cross(toStart, toB)];
      const determinant = dot(toB, acrossC);
      const [u, v] = [dot(toStart, acrossC) / determinant, dot(direction, acrossB) / determinant];
      isHit = u >= 0 && v >= 0 && u + v <= 1 && dot(toC, acrossB) / determinant > near;
      return isHit ? 0 : Infinity;
    },
  );
  return isHit;
}
