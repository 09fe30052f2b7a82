// Triangles that span a rim, after Liepa, "Filling Holes in Meshes" (2003). Here area, shape and bending are summed, where
// he ranks them, so that a flat rim gets a flat patch of exactly its own area.
import { cross, dot, minus, norm, unit, ZERO, type Vector } from "@hq/complex/internal";
import { areaVector } from "../places.js";

/** A rim, by the places of its corners from 0. Triangles list such places in the rim's own direction. */
export interface Rim {
  readonly points: readonly Vector[];
  /** The normal of the face beyond the side that starts at each corner, or zero if there is none. */
  readonly beyond: readonly Vector[];
  /** Whether the surface has an edge between two corners already. */
  isJoined(i: number, j: number): boolean;
}

/** Two faces whose normals have a smaller cosine than this are nearly folded onto each other, which a patch avoids. */
const FOLDED = -0.98;
/** The best triangulation takes time in the cube of the corners, so a longer rim first loses ears. */
const MOST_CORNERS = 120;
/** The weights of the squared sides and of bending, against area. */
const SHAPE = 0.02;
const BENDING = 0.1;
/** A triangle is flat if its area is below this share of its squared sides. */
const FLAT = 1e-7;

/** The cheapest triangles, or undefined if each choice repeats an edge. `shunned` ones, by their corners joined with commas, are taken only at need. */
export function triangulate(rim: Rim, shunned?: ReadonlySet<string>): number[][] | undefined {
  const corners = [...rim.points.keys()];
  const beyond = [...rim.beyond];
  const ears = clipEars(rim, corners, beyond);
  const rest = ears && cheapest(rim, corners, beyond, shunned);
  return rest && [...ears, ...rest];
}

/** Takes corners off, each time the one with the shortest cut that is convex and hides no other, as seen along the normal. */
function clipEars({ points, isJoined }: Rim, corners: number[], beyond: Vector[]): number[][] | undefined {
  const ears: number[][] = [];
  const normal = unit(areaVector(points));
  const turn = (a: number, b: number, c: number): number =>
    dot(cross(minus(points[b], points[a]), minus(points[c], points[a])), normal);
  const earAt = (place: number): number[] => [-1, 0, 1].map((step) => corners.at((place + step) % corners.length)!);
  const costAt = (place: number): number => {
    const [a, b, c] = earAt(place);
    if (isJoined(a, c)) return Infinity;
    const length = norm(minus(points[a], points[c]));
    const hides = (p: number): boolean =>
      p !== a && p !== b && p !== c && turn(c, a, p) >= 0 && turn(a, b, p) >= 0 && turn(b, c, p) >= 0;
    return turn(a, b, c) > FLAT * length ** 2 && !corners.some(hides) ? length : 1e9 * length;
  };
  const costs = corners.length > MOST_CORNERS ? corners.map(costAt) : [];
  while (corners.length > MOST_CORNERS) {
    const place = costs.reduce((best, cost, i) => (cost < costs[best] ? i : best), 0);
    if (costs[place] === Infinity) return undefined;
    const ear = earAt(place);
    ears.push(ear);
    beyond[ear[0]] = unit(areaVector(ear.map((corner) => points[corner])));
    corners.splice(place, 1);
    costs.splice(place, 1);
    for (const near of [place + corners.length - 1, place])
      costs[near % corners.length] = costAt(near % corners.length);
  }
  return ears;
}

/** For each stretch from corner i to corner k, finds the best apex over its chord. */
function cheapest(
  rim: Rim,
  corners: readonly number[],
  beyond: readonly Vector[],
  shunned?: ReadonlySet<string>,
): number[][] | undefined {
  const n = corners.length;
  // The inner loop runs for every three corners, so it makes no vectors.
  const at = Float64Array.from(corners.flatMap((corner) => rim.points[corner]));
  const squares = new Float64Array(n * n);
  for (let i = 0; i < n; i++)
    for (let k = i + 1; k < n; k++)
      for (let axis = 0; axis < 3; axis++) squares[i * n + k] += (at[3 * k + axis] - at[3 * i + axis]) ** 2;
  const fault = 100 * n * squares.reduce((a, b) => Math.max(a, b));
  const costs = new Float64Array(n * n).fill(Infinity);
  const apexes = new Int32Array(n * n);
  /** The normal of the triangle over each chord, or of the face beyond a side. That beyond the last side is at 0. */
  const normals = new Float64Array(3 * n * n);
  normals.set(beyond[corners[n - 1]]);
  for (let i = 0; i + 1 < n; i++) {
    costs[i * n + i + 1] = 0;
    normals.set(beyond[corners[i]], 3 * (i * n + i + 1));
  }
  /** That of the triangle in hand. */
  const normal = new Float64Array(3);
  /** Also sets `normal`. */
  const areaOf = (a: number, b: number, c: number): number => {
    for (let x = 0; x < 3; x++) {
      const y = (x + 1) % 3;
      const z = (x + 2) % 3;
      normal[x] =
        (at[3 * b + y] - at[3 * a + y]) * (at[3 * c + z] - at[3 * a + z]) -
        (at[3 * b + z] - at[3 * a + z]) * (at[3 * c + y] - at[3 * a + y]);
    }
    const doubled = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    for (let x = 0; x < 3; x++) normal[x] /= doubled || 1;
    return doubled / 2;
  };
  const bend = (other: number, square: number): number => {
    const cosine =
      normal[0] * normals[3 * other] + normal[1] * normals[3 * other + 1] + normal[2] * normals[3 * other + 2];
    return cosine < FOLDED ? fault : BENDING * square * (1 - cosine) ** 2;
  };
  for (let span = 2; span < n; span++) {
    for (let i = 0, k = span; k < n; i++, k++) {
      const chord = i * n + k;
      if (span < n - 1 && rim.isJoined(corners[i], corners[k])) continue;
      for (let j = i + 1; j < k; j++) {
        const left = i * n + j;
        const right = j * n + k;
        const sides = squares[left] + squares[right] + squares[chord];
        let cost = costs[left] + costs[right] + SHAPE * sides;
        if (cost >= costs[chord]) continue;
        const area = areaOf(i, j, k);
        cost += area + bend(left, squares[left]) + bend(right, squares[right]);
        if (span === n - 1) cost += bend(0, squares[chord]);
        if (cost >= costs[chord]) continue;
        if (area <= FLAT * sides || shunned?.has(`${corners[i]},${corners[j]},${corners[k]}`)) cost += fault;
        if (cost >= costs[chord]) continue;
        costs[chord] = cost;
        apexes[chord] = j;
        for (let x = 0; x < 3; x++) normals[3 * chord + x] = normal[x];
      }
    }
  }
  if (costs[n - 1] === Infinity) return undefined;
  const triangles: number[][] = [];
  const stretches = [[0, n - 1]];
  for (const [i, k] of stretches) {
    if (k - i < 2) continue;
    const j = apexes[i * n + k];
    triangles.push([corners[i], corners[j], corners[k]]);
    stretches.push([i, j], [j, k]);
  }
  return triangles;
}

export function isFlat(points: readonly Vector[]): boolean {
  const sides = points.reduce((sum, point, i) => sum + norm(minus(point, points[(i + 1) % 3])) ** 2, 0);
  return norm(areaVector(points)) / 2 <= FLAT * sides;
}

export const fanOf = (cornerCount: number): number[][] =>
  Array.from({ length: cornerCount - 2 }, (_, i) => [0, i + 1, i + 2]);

/** Whether each triangle of the fan from a polygon's first corner has an area, and faces as the polygon does. */
export function hasSoundFan(points: readonly Vector[]): boolean {
  const normal = areaVector(points);
  return points.slice(2).every((point, i) => {
    const triangle = [points[0], points[i + 1], point];
    return !isFlat(triangle) && dot(areaVector(triangle), normal) > 0;
  });
}

/** Triangles that cover a polygon, by the places of its corners. */
export function trianglesOfPolygon(points: readonly Vector[]): number[][] {
  const fan = fanOf(points.length);
  return hasSoundFan(points)
    ? fan
    : (triangulate({ points, beyond: points.map(() => ZERO), isJoined: () => false }) ?? fan);
}
