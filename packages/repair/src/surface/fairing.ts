// Fairing a patch: its inner points take the places of least bending, with the rim and its tangents fixed (Liepa, 2003).
import { norm, type Vector } from "@hq/complex/internal";
import { areaVector, cotangent } from "../places.js";

/** Cotangents are kept within these, so that a sliver cannot rule the solution. */
const WEIGHTS = { least: 0.01, most: 20 };
const TOLERANCE = 1e-6;

/**
 * Minimises the squared Laplacians of the `judged` points over those that are `free`, by conjugate gradients. The
 * triangles must hold the whole fan of each judged point. Returns all the points.
 */
export function faired(
  points: readonly Vector[],
  triangles: readonly number[][],
  judged: readonly number[],
  free: readonly number[],
): Vector[] {
  const rows = points.map(() => new Map<number, number>());
  const areas = new Float64Array(points.length);
  for (const corners of triangles) {
    corners.forEach((apex, k) => {
      const [i, j] = [corners[(k + 1) % 3], corners[(k + 2) % 3]];
      const weight = Math.min(WEIGHTS.most, Math.max(WEIGHTS.least, cotangent(points[i], points[apex], points[j])));
      for (const [u, v] of [
        [i, j],
        [j, i],
      ])
        rows[u].set(v, (rows[u].get(v) ?? 0) + weight).set(u, (rows[u].get(u) ?? 0) - weight);
      areas[apex] += norm(areaVector(corners.map((corner) => points[corner])));
    });
  }
  const entries = judged.flatMap((u, row) =>
    Array.from(rows[u], ([v, weight]) => [row, v, weight / Math.sqrt(areas[u] || 1)]),
  );
  const [rowOf, columnOf] = [0, 1].map((k) => Int32Array.from(entries, (entry) => entry[k]));
  const weights = Float64Array.from(entries, (entry) => entry[2]);
  const isFree = new Uint8Array(points.length);
  for (const point of free) isFree[point] = 1;
  const laplacians = new Float64Array(judged.length);
  /** Half the gradient of the energy, in the free points. */
  const gradientOf = (x: Float64Array, gradient: Float64Array): Float64Array => {
    laplacians.fill(0);
    gradient.fill(0);
    for (let e = 0; e < weights.length; e++) laplacians[rowOf[e]] += weights[e] * x[columnOf[e]];
    for (let e = 0; e < weights.length; e++)
      gradient[columnOf[e]] += isFree[columnOf[e]] * weights[e] * laplacians[rowOf[e]];
    return gradient;
  };
  const shifts = [0, 1, 2].map((k) => {
    const residual = gradientOf(
      Float64Array.from(points, (point) => points[0][k] - point[k]),
      new Float64Array(points.length),
    );
    return solved(gradientOf, residual, 2 * free.length + 20);
  });
  return points.map((point, i) => point.map((x, k) => x + shifts[k][i]));
}

function solved(
  apply: (x: Float64Array, into: Float64Array) => Float64Array,
  residual: Float64Array,
  mostSteps: number,
): Float64Array {
  const [x, direction, image] = [
    new Float64Array(residual.length),
    residual.slice(),
    new Float64Array(residual.length),
  ];
  const inner = (a: Float64Array, b: Float64Array): number => {
    let sum = 0;
    for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
    return sum;
  };
  let squared = inner(residual, residual);
  for (let step = 0, goal = TOLERANCE ** 2 * squared; step < mostSteps && squared > goal; step++) {
    const length = squared / inner(direction, apply(direction, image));
    for (let i = 0; i < x.length; i++) {
      x[i] += length * direction[i];
      residual[i] -= length * image[i];
    }
    const next = inner(residual, residual);
    for (let i = 0; i < x.length; i++) direction[i] = residual[i] + (next / squared) * direction[i];
    squared = next;
  }
  return x;
}
