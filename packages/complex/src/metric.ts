import { requireComplex } from "./arguments.js";
import type { CellComplex, Points } from "./cell-complex.js";
import { layer, stars } from "./cells.js";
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

/** The length of each edge. */
export function edgeLengths(complex: CellComplex, metric: Metric): Float64Array {
  requireComplex(complex);
  const { count, vertices } = layer(complex, 1);
  const { points, weights } = complex;
  const lengths = new Float64Array(count);
  if (metric === "hops") return lengths.fill(1);
  if (metric === "weights") {
    if (!weights) throw new InputError("the metric weights needs edge lengths, and this input has none; use hops");
    lengths.set(weights);
  } else if (metric === "euclidean") {
    if (!points) throw new InputError("the metric euclidean needs coordinates, and this input has none; use hops");
    for (let e = 0; e < count; e++)
      lengths[e] = distanceBetween(points, vertices.items[2 * e], vertices.items[2 * e + 1]);
  } else throw new InputError(`the metric must be hops, euclidean or weights, not ${String(metric)}`);
  for (let e = 0; e < count; e++) {
    if (!(lengths[e] >= 0 && lengths[e] < 1e290))
      throw new InputError(`edge ${e} has length ${lengths[e]}; lengths must be finite and not negative`);
  }
  return lengths;
}

/** The edges as arcs, one from each end. The arcs from vertex v are offsets[v] .. offsets[v + 1]. */
export interface EdgeGraph {
  readonly vertexCount: number;
  readonly offsets: Int32Array;
  /** Each arc's far end, edge and length. There are no lengths under hops. */
  readonly targets: Int32Array;
  readonly edges: Int32Array;
  readonly lengths?: Float64Array;
}

const graphs = new WeakMap<CellComplex, Partial<Record<Metric, EdgeGraph>>>();

/** The 1-skeleton under a metric. Computed once. */
export function edgeGraph(complex: CellComplex, metric: Metric): EdgeGraph {
  if (!graphs.has(complex)) graphs.set(complex, {});
  return (graphs.get(complex)![metric] ??= metric === "hops" ? hopGraph(complex) : measuredGraph(complex, metric));
}

function hopGraph(complex: CellComplex): EdgeGraph {
  const { offsets, items: edges } = stars(complex, 1);
  const ends = layer(complex, 1).vertices.items;
  const vertexCount = layer(complex, 0).count;
  const targets = new Int32Array(edges.length);
  for (let v = 0; v < vertexCount; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++)
      targets[arc] = ends[2 * edges[arc]] ^ ends[2 * edges[arc] + 1] ^ v;
  }
  return { vertexCount, offsets, targets, edges };
}

function measuredGraph(complex: CellComplex, metric: Metric): EdgeGraph {
  const ofEdge = edgeLengths(complex, metric);
  const graph = edgeGraph(complex, "hops");
  const lengths = new Float64Array(graph.edges.length);
  for (let arc = 0; arc < lengths.length; arc++) lengths[arc] = ofEdge[graph.edges[arc]];
  return { ...graph, lengths };
}
