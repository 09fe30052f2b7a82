// Places on a surface.
import { cross, dot, mean, minus, norm, plus, ZERO, type Vector } from "@hq/complex/internal";

/** The mean as a place to report. What is left of coordinates that cancel is their rounding, and becomes zero. */
export function placeOf(points: readonly Vector[]): Vector {
  const middle = mean(points);
  const reach = points.reduce((most, point) => Math.max(most, norm(minus(point, middle))), 0);
  return middle.map((x) => (Math.abs(x) < 1e-7 * reach ? 0 : x));
}

/** A polygon's normal, as long as twice its area. */
export function areaVector(ring: readonly Vector[]): Vector {
  let sum = ZERO;
  for (let i = 2; i < ring.length; i++) sum = plus(sum, cross(minus(ring[i - 1], ring[0]), minus(ring[i], ring[0])));
  return sum;
}

export function positionIn(positions: Float64Array, vertex: number): Vector {
  return [positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]];
}

/** Of the angle at `apex`. */
export function cotangent(a: Vector, apex: Vector, b: Vector): number {
  const [u, v] = [minus(a, apex), minus(b, apex)];
  return dot(u, v) / (norm(cross(u, v)) || Number.MIN_VALUE);
}
