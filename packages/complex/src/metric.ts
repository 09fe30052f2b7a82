import { requireComplex } from "./arguments.js";
import type { CellComplex, Points } from "./cell-complex.js";
import { layer } from "./cells.js";
import { InputError } from "./errors.js";
import type { Mask } from "./grid/grid.js";
import { isMask, requireShape } from "./grid/mask.js";

export const METRICS = ["hops", "euclidean", "weights"] as const;

/** How long an edge is: 1, the distance between its ends' coordinates, or the complex's `weights`. */
export type Metric = (typeof METRICS)[number];

/** `weights` if the complex has them, and otherwise `hops`. */
export function defaultMetric(complex: CellComplex | Mask): Metric {
  requireShape(complex);
  return !isMask(complex) && complex.weights ? "weights" : "hops";
}

export function distanceBetween({ dimension, values }: Points, u: number, v: number): number {
  let sum = 0;
  for (let i = 0; i < dimension; i++) {
    const step = values[u * dimension + i] - values[v * dimension + i];
    sum += step * step;
  }
  return Math.sqrt(sum);
}

/** Refuses a metric that a complex lacks. */
export function requireMetric({ points, weights }: CellComplex, metric: Metric): void {
  if (!METRICS.includes(metric))
    throw new InputError(`the metric must be hops, euclidean or weights, not ${String(metric)}`);
  if (metric === "weights" && !weights)
    throw new InputError("the metric weights needs edge lengths, and this input has none; use hops");
  if (metric === "euclidean" && !points)
    throw new InputError("the metric euclidean needs coordinates, and this input has none; use hops");
}

/** With coordinates below this, no distance overflows. */
const SAFE_COORDINATE = 1e140;

/** The same, and refuses what `edgeLengths` would. Among ordinary coordinates, no edge need be measured for that. */
export function requireLengths(complex: CellComplex, metric: Metric): void {
  requireMetric(complex, metric);
  if (metric === "weights" || (metric === "euclidean" && !areOrdinary(complex.points!))) edgeLengths(complex, metric);
}

function areOrdinary({ values }: Points): boolean {
  for (let i = 0; i < values.length; i++) if (!(Math.abs(values[i]) < SAFE_COORDINATE)) return false;
  return true;
}

/** The length of each edge. */
export function edgeLengths(complex: CellComplex, metric: Metric): Float64Array {
  requireComplex(complex);
  requireMetric(complex, metric);
  const { count, vertices } = layer(complex, 1);
  const { points, weights } = complex;
  const lengths = new Float64Array(count);
  if (metric === "hops") return lengths.fill(1);
  for (let e = 0; e < count; e++) {
    const length =
      metric === "weights" ? weights![e] : distanceBetween(points!, vertices.items[2 * e], vertices.items[2 * e + 1]);
    if (!(length >= 0 && length < 1e290))
      throw new InputError(`edge ${e} has length ${length}; lengths must be finite and not negative`);
    lengths[e] = length;
  }
  return lengths;
}
