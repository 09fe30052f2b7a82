export type Vector = readonly number[];

export const plus = (a: Vector, b: Vector, scale = 1): Vector => [
  a[0] + scale * b[0],
  a[1] + scale * b[1],
  a[2] + scale * b[2],
];
export const minus = (a: Vector, b: Vector): Vector => plus(a, b, -1);
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const ZERO: Vector = [0, 0, 0];

/** The same direction at length 1, or zero for zero. */
export function unit(a: Vector): Vector {
  return plus(ZERO, a, 1 / (norm(a) || 1));
}

export function mean(points: readonly Vector[]): Vector {
  return points.reduce((sum, point) => plus(sum, point, 1 / points.length), ZERO);
}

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
