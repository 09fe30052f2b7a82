// Whether two triangles meet anywhere but in the corners and the edge that they share. Every test is exact.
import type { Vector } from "@hq/complex/internal";
import { orient2d, orient3d } from "robust-predicates";

export interface Triangle {
  readonly vertices: readonly number[];
  readonly points: readonly Vector[];
}

/** Two vertices in one place would be joined by welding, which is far worse than a crossing. */
export const COINCIDENCE = 1e6;

const scratch = new Float64Array(18);

/**
 * 0 if a triangle keeps clear of that on the vertices p, q and r, 1 if they cross, and `COINCIDENCE` if they do so at
 * a corner of each.
 */
export function clash(
  { vertices, points }: Triangle,
  positions: Float64Array,
  p: number,
  q: number,
  r: number,
): number {
  for (let k = 0; k < 3; k++) {
    for (let i = 0; i < 3; i++) scratch[3 * i + k] = points[i][k];
    scratch[9 + k] = positions[3 * p + k];
    scratch[12 + k] = positions[3 * q + k];
    scratch[15 + k] = positions[3 * r + k];
  }
  const first = numberIn(vertices, p, 3);
  const second = numberIn(vertices, q, 4);
  const third = numberIn(vertices, r, 5);
  if (first < 0 || second < 0 || third < 0) return COINCIDENCE;
  return Number(trianglesCross(scratch, 0, 1, 2, first, second, third));
}

/** The place of a vertex among three, or else its own in `scratch`, or -1 if it lies on one of those without being it. */
function numberIn(vertices: readonly number[], vertex: number, own: number): number {
  const place = vertices.indexOf(vertex);
  if (place >= 0) return place;
  for (let i = 0; i < 9; i += 3)
    if (
      scratch[i] === scratch[3 * own] &&
      scratch[i + 1] === scratch[3 * own + 1] &&
      scratch[i + 2] === scratch[3 * own + 2]
    )
      return -1;
  return own;
}

/** The triangles a, b, c and p, q, r, by the numbers of their corners in some positions. */
export function trianglesCross(
  at: Float64Array,
  a: number,
  b: number,
  c: number,
  p: number,
  q: number,
  r: number,
): boolean {
  const sharesA = a === p || a === q || a === r;
  const sharesB = b === p || b === q || b === r;
  const sharesC = c === p || c === q || c === r;
  if (sharesA && sharesB && sharesC) return true;
  // The corners are turned until the shared ones come first.
  if ((sharesB || sharesC) && (!sharesA || sharesC)) return trianglesCross(at, b, c, a, p, q, r);
  if (sharesA && sharesB) return areFolded(at, a, b, c, p + q + r - a - b);
  if (sharesA && p !== a) return trianglesCross(at, a, b, c, q, r, p);
  const axis = steepestAxis(at, a, b, c);
  if (
    sharesA
      ? isBeyond(at, axis, a, b, c, q, r) || isBeyond(at, axis, a, q, r, b, c)
      : areSeenApart(at, axis, a, b, c, p, q, r)
  )
    return false;
  const sideQ = side(at, a, b, c, q);
  const sideR = side(at, a, b, c, r);
  if (sideQ * sideR > 0 && (sharesA || side(at, a, b, c, p) === sideQ)) return false;
  if (segmentMeets(at, b, c, p, q, r) || segmentMeets(at, q, r, a, b, c)) return true;
  if (sharesA) return false;
  return (
    segmentMeets(at, a, b, p, q, r) ||
    segmentMeets(at, c, a, p, q, r) ||
    segmentMeets(at, p, q, a, b, c) ||
    segmentMeets(at, r, p, a, b, c)
  );
}

/** Whether a triangle's corners lie on one line. */
export function hasNoArea(at: Float64Array, a: number, b: number, c: number): boolean {
  return axisAcross(at, a, b, c) < 0;
}

/** Which side of the plane through a, b and c the point d is on, or 0 if it is in that plane. */
// prettier-ignore
export function side(at: Float64Array, a: number, b: number, c: number, d: number): number {
  // The faces of a CAD part are often square to an axis, and the exact test is at its slowest for points in one plane.
  for (let k = 0; k < 3; k++) {
    const x = at[3 * d + k];
    if (at[3 * a + k] === x && at[3 * b + k] === x && at[3 * c + k] === x) return 0;
  }
  return Math.sign(orient3d(
    at[3 * a], at[3 * a + 1], at[3 * a + 2], at[3 * b], at[3 * b + 1], at[3 * b + 2],
    at[3 * c], at[3 * c + 1], at[3 * c + 2], at[3 * d], at[3 * d + 1], at[3 * d + 2],
  ));
}

/** 1 if three points run counterclockwise as seen from the positive end of an axis, -1 if clockwise, and 0 on a line. */
export function turn(at: Float64Array, axis: number, a: number, b: number, c: number): number {
  const x = (axis + 1) % 3;
  const y = (axis + 2) % 3;
  // The library takes its second axis to point down, so the two are exchanged.
  return Math.sign(orient2d(at[3 * a + y], at[3 * a + x], at[3 * b + y], at[3 * b + x], at[3 * c + y], at[3 * c + x]));
}

/** An axis along which a triangle shows an area, or -1. */
function axisAcross(at: Float64Array, a: number, b: number, c: number): number {
  for (let axis = 0; axis < 3; axis++) if (turn(at, axis, a, b, c) !== 0) return axis;
  return -1;
}

/** The axis nearest to a triangle's normal. It only picks a view, so rounding does no harm. */
function steepestAxis(at: Float64Array, a: number, b: number, c: number): number {
  const ux = at[3 * b] - at[3 * a];
  const uy = at[3 * b + 1] - at[3 * a + 1];
  const uz = at[3 * b + 2] - at[3 * a + 2];
  const vx = at[3 * c] - at[3 * a];
  const vy = at[3 * c + 1] - at[3 * a + 1];
  const vz = at[3 * c + 2] - at[3 * a + 2];
  const x = Math.abs(uy * vz - uz * vy);
  const y = Math.abs(uz * vx - ux * vz);
  const z = Math.abs(ux * vy - uy * vx);
  return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
}

/** Faces near each other lie nearly in one plane, where tests in space settle little. Most are parted by a line in some view. */
// prettier-ignore
function areSeenApart(at: Float64Array, axis: number, a: number, b: number, c: number, p: number, q: number, r: number): boolean {
  return isOutside(at, axis, a, b, c, p, q, r) || isOutside(at, axis, p, q, r, a, b, c);
}

/** Whether p, q and r are all seen outside one side of the triangle a, b, c. */
// prettier-ignore
function isOutside(at: Float64Array, axis: number, a: number, b: number, c: number, p: number, q: number, r: number): boolean {
  const outward = -turn(at, axis, a, b, c);
  const parts = (u: number, v: number): boolean =>
    turn(at, axis, u, v, p) === outward && turn(at, axis, u, v, q) === outward && turn(at, axis, u, v, r) === outward;
  return outward !== 0 && (parts(a, b) || parts(b, c) || parts(c, a));
}

/** Whether q and r are both seen outside one of the triangle's two sides at a. */
function isBeyond(at: Float64Array, axis: number, a: number, b: number, c: number, q: number, r: number): boolean {
  const inward = turn(at, axis, a, b, c);
  if (inward === 0) return false;
  return (
    (turn(at, axis, a, b, q) === -inward && turn(at, axis, a, b, r) === -inward) ||
    (turn(at, axis, a, c, q) === inward && turn(at, axis, a, c, r) === inward)
  );
}

/** Two triangles on the edge from a to b overlap only if they lie in one plane, on one side of it. */
function areFolded(at: Float64Array, a: number, b: number, c: number, d: number): boolean {
  if (side(at, a, b, c, d) !== 0) return false;
  const axis = axisAcross(at, a, b, c);
  return axis >= 0 && turn(at, axis, a, b, c) === turn(at, axis, a, b, d);
}

function segmentMeets(at: Float64Array, p: number, q: number, a: number, b: number, c: number): boolean {
  const sideP = side(at, a, b, c, p);
  const sideQ = side(at, a, b, c, q);
  if (sideP === sideQ) return sideP === 0 && meetsInPlane(at, p, q, a, b, c);
  const first = side(at, p, q, a, b);
  const second = side(at, p, q, b, c);
  const third = side(at, p, q, c, a);
  return Math.max(first, second, third) - Math.min(first, second, third) < 2;
}

/** They miss each other if the segment's line or a line of the triangle lies between them. */
function meetsInPlane(at: Float64Array, p: number, q: number, a: number, b: number, c: number): boolean {
  const axis = axisAcross(at, a, b, c);
  if (axis < 0 || Math.abs(turn(at, axis, p, q, a) + turn(at, axis, p, q, b) + turn(at, axis, p, q, c)) === 3)
    return false;
  const outward = -turn(at, axis, a, b, c);
  const parts = (u: number, v: number): boolean =>
    turn(at, axis, u, v, p) === outward && turn(at, axis, u, v, q) === outward;
  return !parts(a, b) && !parts(b, c) && !parts(c, a);
}
