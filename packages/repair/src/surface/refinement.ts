// Refining a patch to the density of its rim, after Liepa, "Filling Holes in Meshes" (2003).
import { mean, minus, norm, type Vector } from "@hq/complex/internal";
import { areaVector, cotangent } from "../places.js";
import type { Rim } from "./triangulation.js";

/** A triangle is split while its middle is farther from its corners than their scale over this. */
const DENSITY = Math.SQRT2;
/** A wide gap gets about so many new vertices at most, since fairing takes time in their square. */
const MOST_VERTICES = 1200;
const MOST_SWEEPS = 20;

/** The patch with new points inside, which follow the rim's in `points`. No new edge joins two corners that the surface joins. */
export function refined(rim: Rim, given: readonly number[][]): { triangles: number[][]; points: Vector[] } {
  const points = [...rim.points];
  const triangles = given.map((corners) => [...corners]);
  const count = points.length;
  const distance = (i: number, j: number): number => norm(minus(points[i], points[j]));
  const area = triangles.reduce((sum, corners) => sum + norm(areaVector(corners.map((i) => points[i]))) / 2, 0);
  const scales = points.map((_, i) =>
    Math.max(
      (distance(i, (i + 1) % count) + distance(i, (i + count - 1) % count)) / 2,
      Math.sqrt(area / MOST_VERTICES),
    ),
  );
  /** The triangle on the left of each directed edge. */
  const owners = new Map<number, number>();
  const keyOf = (i: number, j: number): number => i * 2 ** 24 + j;
  const put = (t: number, corners: number[]): void => {
    triangles[t] = corners;
    corners.forEach((i, k) => owners.set(keyOf(i, corners[(k + 1) % 3]), t));
  };
  triangles.forEach((corners, t) => put(t, corners));

  /** Flips an inner edge if the angles that face it sum to more than half a turn. */
  const relax = (i: number, j: number): boolean => {
    const [left, right] = [owners.get(keyOf(i, j)), owners.get(keyOf(j, i))];
    if (left === undefined || right === undefined) return false;
    const [p, q] = [left, right].map((t) => triangles[t].find((corner) => corner !== i && corner !== j)!);
    const isTaken =
      p === q || owners.has(keyOf(p, q)) || owners.has(keyOf(q, p)) || (p < count && q < count && rim.isJoined(p, q));
    if (isTaken || cotangent(points[i], points[p], points[j]) + cotangent(points[i], points[q], points[j]) > -1e-9)
      return false;
    owners.delete(keyOf(i, j));
    owners.delete(keyOf(j, i));
    put(left, [p, i, q]);
    put(right, [q, j, p]);
    return true;
  };
  const relaxAll = (): boolean =>
    triangles.filter((corners) => corners.some((i, k) => relax(i, corners[(k + 1) % 3]))).length > 0;

  for (
    let round = 0, before = 0;
    round < MOST_SWEEPS && points.length > before && points.length < count + 2 * MOST_VERTICES;
    round++
  ) {
    before = points.length;
    for (let t = 0, end = triangles.length; t < end; t++) {
      const [i, j, k] = triangles[t];
      const middle = mean([points[i], points[j], points[k]]);
      const scale = (scales[i] + scales[j] + scales[k]) / 3;
      if ([i, j, k].some((corner) => DENSITY * norm(minus(middle, points[corner])) <= Math.max(scale, scales[corner])))
        continue;
      const m = points.push(middle) - 1;
      scales.push(scale);
      put(t, [i, j, m]);
      put(triangles.length, [j, k, m]);
      put(triangles.length, [k, i, m]);
      for (const [u, v] of [
        [i, j],
        [j, k],
        [k, i],
      ])
        relax(u, v);
    }
    for (let sweep = 0; sweep < MOST_SWEEPS && relaxAll();) sweep++;
  }
  return { triangles, points };
}
