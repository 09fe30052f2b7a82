// Faces that lie against each other but for rounding. Exact arithmetic would find a crack between them, so they are
// moved into each other first.
import { cross, dot, minus, norm, plus, unit, ZERO, type Vector } from "@hq/complex/internal";
import { positionIn } from "../places.js";
import type { TriangleTree } from "../space/box-tree.js";
import { side } from "../space/crossing.js";
import { normalOf, pointsOf, type Triangles } from "../space/triangles.js";

/** Faces in contact have normals whose cosine is below this. It is lenient, since a sliver's normal is uncertain. */
const OPPOSITE = -0.9;
/** At a sharp corner a vertex would have to go far to move all its faces. It goes at most so many times their distance. */
const LONGEST_STEP = 3;

/** The pairs of triangles that face each other within a tolerance. Those that share its plane exactly need no help, and are left out. */
export function contactsOf(tree: TriangleTree, tolerance: number): number[][] {
  const { triangles } = tree;
  const { positions, corners } = triangles;
  const normals = new Float64Array(corners.length);
  for (let t = 0; 3 * t < corners.length; t++) normals.set(unit(normalOf(triangles, t)), 3 * t);
  const contacts: number[][] = [];
  tree.forEachPair((s, t) => {
    const cosine =
      normals[3 * s] * normals[3 * t] +
      normals[3 * s + 1] * normals[3 * t + 1] +
      normals[3 * s + 2] * normals[3 * t + 2];
    if (cosine > OPPOSITE) return;
    const isInPlane = (k: number): boolean =>
      side(positions, corners[3 * s], corners[3 * s + 1], corners[3 * s + 2], corners[3 * t + k]) === 0;
    // Most such pairs are the two sides of a wall, which one look along the normal tells apart.
    const heightOf = (k: number): number => {
      let height = 0;
      for (let x = 0; x < 3; x++)
        height += normals[3 * s + x] * (positions[3 * corners[3 * t + k] + x] - positions[3 * corners[3 * s] + x]);
      return height;
    };
    const heights = [heightOf(0), heightOf(1), heightOf(2)];
    if (Math.min(...heights) > tolerance || Math.max(...heights) < -tolerance) return;
    if (isInPlane(0) && isInPlane(1) && isInPlane(2)) return;
    if (liesAgainst(pointsOf(triangles, s), pointsOf(triangles, t), tolerance)) contacts.push([s, t]);
  }, tolerance);
  return contacts;
}

/** Whether a triangle covers some of the inside of another, as seen along that one's normal, and is close to it all over that part. */
function liesAgainst(base: readonly Vector[], other: readonly Vector[], tolerance: number): boolean {
  const normal = unit(cross(minus(base[1], base[0]), minus(base[2], base[0])));
  const heightOf = (point: Vector): number => dot(minus(point, base[0]), normal);
  let part = other;
  base.forEach((start, i) => {
    const inward = unit(cross(normal, minus(base[(i + 1) % 3], start)));
    part = clipped(part, (point) => dot(minus(point, start), inward) - 2 * tolerance);
  });
  return part.length > 0 && part.every((point) => Math.abs(heightOf(point)) <= tolerance);
}

/** The part of a convex polygon where a linear function is positive. */
function clipped(polygon: readonly Vector[], valueAt: (point: Vector) => number): Vector[] {
  const values = polygon.map(valueAt);
  return polygon.flatMap((point, i) => {
    const next = (i + 1) % polygon.length;
    const kept = values[i] > 0 ? [point] : [];
    if (values[i] > 0 === values[next] > 0) return kept;
    return [...kept, plus(point, minus(polygon[next], point), values[i] / (values[i] - values[next]))];
  });
}

/** New positions for the corners of some triangles, at which each of those has moved forward by a distance. */
export function offsetCorners(triangles: Triangles, chosen: Iterable<number>, distance: number): Map<number, Vector> {
  const normalsAt = new Map<number, Vector[]>();
  for (const triangle of chosen) {
    const normal = unit(normalOf(triangles, triangle));
    for (const corner of triangles.corners.subarray(3 * triangle, 3 * triangle + 3))
      (normalsAt.get(corner) ?? normalsAt.set(corner, []).get(corner)!).push(normal);
  }
  const targets = new Map<number, Vector>();
  for (const [vertex, normals] of normalsAt) {
    // Projecting onto each half-space in turn comes close to a step that serves them all.
    let step = ZERO;
    for (const normal of [...normals, ...normals]) step = plus(step, normal, Math.max(0, 1 - dot(step, normal)));
    const scale = distance * Math.min(1, LONGEST_STEP / norm(step));
    targets.set(vertex, plus(positionIn(triangles.positions, vertex), step, scale));
  }
  return targets;
}
