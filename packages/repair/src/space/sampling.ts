import { minus, plus, type Vector } from "@hq/complex/internal";
import { areaOf, pointsOf, type Triangles } from "./triangles.js";

export interface Sample {
  readonly triangle: number;
  readonly point: Vector;
}

/** The steps of the R2 sequence (Roberts, 2018), which covers a square evenly with any number of points. */
const STEPS = [0.7548776662466927, 0.5698402909980532];

/** Point i of an even cover of a triangle. Point 0 is its centroid. */
export function pointIn([a, b, c]: readonly Vector[], i: number): Vector {
  const [u, v] = STEPS.map((step) => (1 / 3 + i * step) % 1);
  // The square's other half is turned onto the triangle.
  const [alongB, alongC] = u + v > 1 ? [1 - u, 1 - v] : [u, v];
  return plus(plus(a, minus(b, a), alongB), minus(c, a), alongC);
}

/** Points on some triangles, each of which stands for the same area. They are the same in every run. */
export function samplesOf(triangles: Triangles, chosen: ArrayLike<number>, count: number): Sample[] {
  const areas = Float64Array.from(chosen, (triangle) => areaOf(triangles, triangle));
  const step = areas.reduce((sum, area) => sum + area, 0) / count;
  const samples: Sample[] = [];
  for (let i = 0, passed = 0; i < areas.length; i++) {
    passed += areas[i];
    while ((samples.length + 0.5) * step < passed)
      samples.push({ triangle: chosen[i], point: pointIn(pointsOf(triangles, chosen[i]), samples.length) });
  }
  return samples;
}
