// A complex's 1-skeleton, laid out for searches along it.
import { requireComplex } from "./arguments.js";
import type { CellComplex, Points } from "./cell-complex.js";
import { layer } from "./cells.js";
import { inverse, range, runningSums, samplePlaces } from "./lists.js";
import { distanceBetween, requireLengths, requireMetric, type Metric } from "./metric.js";
import { LAST_MORTON_CELL, mortonOrder, type MortonGrid } from "./morton.js";

/** The edges as arcs, one from each end. The arcs from vertex v are offsets[v] .. offsets[v + 1]. */
export interface EdgeGraph {
  readonly vertexCount: number;
  readonly offsets: Int32Array;
  /** Each arc's far end, edge and length. There are no lengths under hops. */
  readonly targets: Int32Array;
  readonly edges: Int32Array;
  readonly lengths?: Float64Array;
  /** Only in a graph that is measured on demand: puts in the lengths of a vertex's arcs. */
  readonly measure?: (vertex: number) => void;
}

/** A graph that has its own numbers for its complex's vertices. Edges keep theirs. */
export interface RenumberedGraph extends EdgeGraph {
  /** For each vertex of the graph, the complex's; and for each of the complex, the graph's. */
  readonly vertices: Int32Array;
  readonly places: Int32Array;
}

type Graphs = WeakMap<CellComplex, Partial<Record<Metric, RenumberedGraph>>>;
const plainGraphs: Graphs = new WeakMap();
const mortonGraphs: Graphs = new WeakMap();

/** The 1-skeleton under a metric, with the complex's own numbers. Computed once. */
export function edgeGraph(complex: CellComplex, metric: Metric): RenumberedGraph {
  return graphOnce(plainGraphs, complex, metric, () => {
    const numbers = range(layer(complex, 0).count);
    return hopGraph(complex, numbers, numbers);
  });
}

/** A graph with fewer vertices fits the processor's cache in any order. */
const LEAST_TO_REORDER = 2 ** 13;

/**
 * The same with the vertices of a large complex in Morton order, so that a ball lies in few pages of memory. That halves
 * a search's time even on a scan in its scanner's order. Computed once.
 */
export function mortonGraph(complex: CellComplex, metric: Metric): RenumberedGraph {
  const { points } = complex;
  if (!points || layer(complex, 0).count < LEAST_TO_REORDER) return edgeGraph(complex, metric);
  return graphOnce(mortonGraphs, complex, metric, () => {
    const { order } = mortonOrder(points, gridAround(points));
    return hopGraph(complex, order, inverse(order));
  });
}

function graphOnce(graphs: Graphs, complex: CellComplex, metric: Metric, make: () => RenumberedGraph): RenumberedGraph {
  requireComplex(complex);
  const known = graphs.get(complex) ?? {};
  graphs.set(complex, known);
  known.hops ??= make();
  requireMetric(complex, metric);
  return (known[metric] ??= { ...known.hops, lengths: arcLengths(complex, known.hops, metric) });
}

const SAMPLES = 1000;
/** So many of the sampled points may lie beyond each side. A stray vertex would otherwise crowd all others into one cell. */
const STRAYS = 2;

function gridAround({ dimension, values }: Points): MortonGrid {
  const sample = samplePlaces(values.length / dimension, SAMPLES);
  const spans = Array.from({ length: Math.min(3, dimension) }, (_, axis) => {
    const sorted = Float64Array.from(sample, (point) => values[point * dimension + axis]).sort();
    return [sorted[STRAYS], sorted[sorted.length - 1 - STRAYS]];
  });
  const extent = Math.max(...spans.map(([least, most]) => most - least));
  return { least: spans.map(([least]) => least), scale: LAST_MORTON_CELL / extent };
}

function hopGraph(complex: CellComplex, vertices: Int32Array, places: Int32Array): RenumberedGraph {
  const ends = layer(complex, 1).vertices.items;
  const starts = arcStarts(ends, places);
  const targets = new Int32Array(ends.length);
  const edges = new Int32Array(ends.length);
  for (let end = 0; end < ends.length; end++) {
    const arc = starts[places[ends[end]] + 1]++;
    targets[arc] = places[ends[end ^ 1]];
    edges[arc] = end >> 1;
  }
  return {
    vertexCount: places.length,
    offsets: starts.subarray(0, places.length + 1),
    targets,
    edges,
    vertices,
    places,
  };
}

/** The first half of a counting sort of the ends: entry v + 1 is where the arcs of v start. */
function arcStarts(ends: Int32Array, places: Int32Array): Int32Array {
  const counts = new Int32Array(places.length + 2);
  for (let end = 0; end < ends.length; end++) counts[places[ends[end]] + 2]++;
  return runningSums(counts);
}

/** A graph whose lengths cost time and memory only where a search goes. That search must call `measure`. */
export function measuredOnDemand(complex: CellComplex, graph: RenumberedGraph, metric: Metric): RenumberedGraph {
  requireLengths(complex, metric);
  const lengths = new Float64Array(graph.edges.length);
  return { ...graph, lengths, measure: (vertex) => measureArcs(complex, graph, metric, vertex, lengths) };
}

function arcLengths(complex: CellComplex, graph: RenumberedGraph, metric: Metric): Float64Array {
  requireLengths(complex, metric);
  const lengths = new Float64Array(graph.edges.length);
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) measureArcs(complex, graph, metric, vertex, lengths);
  return lengths;
}

function measureArcs(
  { points, weights }: CellComplex,
  { offsets, targets, edges, vertices }: RenumberedGraph,
  metric: Metric,
  vertex: number,
  lengths: Float64Array,
): void {
  for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
    lengths[arc] =
      metric === "weights" ? weights![edges[arc]] : distanceBetween(points!, vertices[vertex], vertices[targets[arc]]);
  }
}
