import { cross, dot, mean, minus, norm, plus, unit, type Vector } from "@hq/complex/internal";
import { areaVector } from "../places.js";
import type { HalfEdges } from "../surface/half-edges.js";

/** A gap's rim, and the disk that it roughly spans. */
export interface Outline {
  readonly ring: readonly number[];
  readonly points: readonly Vector[];
  readonly middle: Vector;
  readonly normal: Vector;
  readonly area: number;
  readonly radius: number;
}

export function outlineOf(mesh: HalfEdges, gap: number): Outline {
  const ring = mesh.ring(mesh.first[gap]);
  const points = ring.map((halfEdge) => mesh.position(mesh.from[halfEdge]));
  const [middle, doubled] = [mean(points), areaVector(points)];
  const radius = points.reduce((most, point) => Math.max(most, norm(minus(point, middle))), 0);
  return { ring, points, middle, normal: unit(doubled), area: norm(doubled) / 2, radius };
}

/** How far a rim's farthest corner is from the plane of a rim. */
export function heightAbove({ points }: Outline, { middle, normal }: Outline): number {
  return points.reduce((most, point) => Math.max(most, Math.abs(dot(minus(point, middle), normal))), 0);
}

/** Whether one rim lies within another as seen along that one's normal, judged by up to 16 of its corners. */
export function liesWithin(inner: Outline, { points, normal }: Outline): boolean {
  const flat = (vector: Vector): Vector => plus(vector, normal, -dot(vector, normal));
  const step = Math.ceil(inner.points.length / 16);
  return inner.points.every((point, i) => {
    if (i % step !== 0) return true;
    const spokes = points.map((corner) => flat(minus(corner, point)));
    const angle = spokes.reduce(
      (sum, spoke, j) => sum + Math.atan2(dot(cross(spokes.at(j - 1)!, spoke), normal), dot(spokes.at(j - 1)!, spoke)),
      0,
    );
    return angle > Math.PI;
  });
}
