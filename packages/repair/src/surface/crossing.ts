// Whether two triangles meet anywhere but in the corners and the edge that they share.
import { orient2d, orient3d } from "robust-predicates";
import { areaVector, dot, unit, type Vector } from "../vectors.js";

export interface Triangle {
  readonly vertices: readonly number[];
  readonly points: readonly Vector[];
}

/** Two faces whose normals have a smaller cosine than this are folded onto each other. */
export const FOLDED = -0.98;

/** Two vertices in one place would be joined by welding, which is far worse than a crossing. */
export const COINCIDENCE = 1e6;

/** 0 if two triangles keep clear of each other, 1 if they cross, and `COINCIDENCE` if they do so at a corner of each. */
export function clash(a: Triangle, b: Triangle): number {
  if (areApart(a.points, b.points)) return 0;
  const coincide = a.points.some((p, i) =>
    b.points.some((q, j) => p[0] === q[0] && p[1] === q[1] && p[2] === q[2] && a.vertices[i] !== b.vertices[j]),
  );
  return coincide ? COINCIDENCE : Number(trianglesCross(a, b));
}

function areApart([a, b, c]: readonly Vector[], [p, q, r]: readonly Vector[]): boolean {
  for (let k = 0; k < 3; k++)
    if (
      Math.min(a[k], b[k], c[k]) > Math.max(p[k], q[k], r[k]) ||
      Math.max(a[k], b[k], c[k]) < Math.min(p[k], q[k], r[k])
    )
      return true;
  return false;
}

function trianglesCross(a: Triangle, b: Triangle): boolean {
  const ownA = a.points.filter((_, i) => !b.vertices.includes(a.vertices[i]));
  const ownB = b.points.filter((_, i) => !a.vertices.includes(b.vertices[i]));
  if (ownA.length === 0) return true;
  if (ownA.length === 1) return dot(unit(areaVector(a.points)), unit(areaVector(b.points))) < FOLDED;
  if (ownA.length === 2) return segmentMeets(ownA[0], ownA[1], b.points) || segmentMeets(ownB[0], ownB[1], a.points);
  return [0, 1, 2].some(
    (i) => segmentMeets(ownA[i], ownA[(i + 1) % 3], b.points) || segmentMeets(ownB[i], ownB[(i + 1) % 3], a.points),
  );
}

function side(a: Vector, b: Vector, c: Vector, d: Vector): number {
  return Math.sign(orient3d(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2], d[0], d[1], d[2]));
}

const agree = (signs: number[]): boolean => !(signs.includes(1) && signs.includes(-1));

function segmentMeets(p: Vector, q: Vector, triangle: readonly Vector[]): boolean {
  const [a, b, c] = triangle;
  const [atP, atQ] = [side(a, b, c, p), side(a, b, c, q)];
  if (atP === 0 && atQ === 0) return meetsInPlane(p, q, triangle);
  return atP !== atQ && agree([side(p, q, a, b), side(p, q, b, c), side(p, q, c, a)]);
}

/** They miss each other if the segment's line or a line of the triangle lies between them. */
function meetsInPlane(p: Vector, q: Vector, triangle: readonly Vector[]): boolean {
  const normal = areaVector(triangle).map(Math.abs);
  const axis = normal.indexOf(Math.max(...normal));
  const [x, y] = [(axis + 1) % 3, (axis + 2) % 3];
  const turn = (u: Vector, v: Vector, w: Vector): number => Math.sign(orient2d(u[x], u[y], v[x], v[y], w[x], w[y]));
  const inward = turn(triangle[0], triangle[1], triangle[2]);
  if (inward === 0 || Math.abs(triangle.reduce((sum, corner) => sum + turn(p, q, corner), 0)) === 3) return false;
  return !triangle.some((u, i) => [p, q].every((end) => turn(u, triangle[(i + 1) % 3], end) === -inward));
}
