import { requireComplex, requireIndex, requireNumber, requireOptions } from "./arguments.js";
import type { CellComplex } from "./cell-complex.js";
import { edgeGraph, type EdgeGraph } from "./edge-graph.js";
import { InputError } from "./errors.js";
import { MinHeap } from "./heap.js";
import { defaultMetric, type Metric } from "./metric.js";

/** A shortest-path search that grows a ball one vertex at a time. A restart costs the last ball, not the graph. */
export class BallSearch {
  /** The ball's vertices, nearest first, are order[0 .. size). */
  readonly order: Int32Array;
  size = 0;
  /** Exact for the ball's vertices. Beyond them it is an upper bound, or Infinity. */
  readonly distance: Float64Array;
  /** The last edge of a shortest path to each vertex of the ball, or -1 for a centre. */
  readonly via: Int32Array;
  /** Every vertex with a finite distance. Under hops this is the queue too. */
  private readonly reached: Int32Array;
  private reachedCount = 0;
  private readonly heap = new MinHeap();

  constructor(readonly graph: EdgeGraph) {
    this.order = new Int32Array(graph.vertexCount);
    this.reached = graph.lengths ? new Int32Array(graph.vertexCount) : this.order;
    this.distance = new Float64Array(graph.vertexCount).fill(Infinity);
    this.via = new Int32Array(graph.vertexCount);
  }

  /** Starts again from one centre, or from several at once. */
  start(centers: number | Iterable<number>): this {
    for (let i = 0; i < this.reachedCount; i++) this.distance[this.reached[i]] = Infinity;
    this.size = this.reachedCount = 0;
    this.heap.clear();
    for (const center of typeof centers === "number" ? [centers] : centers) {
      if (this.distance[center] === undefined) throw new InputError(`the complex has no vertex ${center}`);
      if (this.distance[center] > 0) this.reach(center, 0, -1);
    }
    return this;
  }

  /** Adds a centre that starts at a distance, unless it is nearer already. For a graph with lengths, before it grows. */
  offer(vertex: number, distance: number): void {
    if (distance < this.distance[vertex]) this.reach(vertex, distance, -1);
  }

  /** Takes in the nearest vertex outside the ball and returns it, or -1 if there is none within `limit`. */
  next(limit = Infinity): number {
    const u = this.takeNearest(limit);
    if (u >= 0) this.spreadFrom(u);
    return u;
  }

  /** Grows as far as it can along paths whose vertices `admits` takes. It hears of each vertex once, nearest first. */
  growThrough(admits: (vertex: number, distance: number) => boolean): void {
    for (let u = this.takeNearest(Infinity); u >= 0; u = this.takeNearest(Infinity))
      if (admits(u, this.distance[u])) this.spreadFrom(u);
  }

  /** Grows the ball to a radius and returns its vertices, as a view that the next start overwrites. */
  grow(radius = Infinity): Int32Array {
    while (this.next(radius) >= 0);
    return this.order.subarray(0, this.size);
  }

  /**
   * Right after a start: finds the vertices that are nearer than a limit, and perhaps some more, as a view. Under hops the
   * outermost need not be taken in, since their distances are final once they are reached.
   */
  reachBelow(limit: number): Int32Array {
    if (this.graph.lengths) return this.grow(limit);
    const { offsets, targets, edges } = this.graph;
    const { distance, via, order } = this;
    let { size, reachedCount } = this;
    for (; size < reachedCount && distance[order[size]] + 1 < limit; size++) {
      const d = distance[order[size]] + 1;
      for (let arc = offsets[order[size]], end = offsets[order[size] + 1]; arc < end; arc++) {
        const v = targets[arc];
        if (distance[v] <= d) continue;
        distance[v] = d;
        via[v] = edges[arc];
        order[reachedCount++] = v;
      }
    }
    this.size = size;
    this.reachedCount = reachedCount;
    return order.subarray(0, reachedCount);
  }

  private takeNearest(limit: number): number {
    const { distance, heap } = this;
    const { lengths } = this.graph;
    if (lengths) while (heap.size > 0 && heap.leastKey > distance[heap.leastItem]) heap.pop();
    if (this.size === this.reachedCount) return -1;
    const u = lengths ? heap.leastItem : this.reached[this.size];
    if (distance[u] > limit) return -1;
    if (lengths) heap.pop();
    this.order[this.size++] = u;
    return u;
  }

  private spreadFrom(u: number): void {
    const { distance } = this;
    const { offsets, targets, edges, lengths } = this.graph;
    const base = distance[u];
    for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
      const d = base + (lengths ? lengths[arc] : 1);
      if (d < distance[targets[arc]]) this.reach(targets[arc], d, edges[arc]);
    }
  }

  private reach(v: number, d: number, edge: number): void {
    if (this.distance[v] === Infinity) this.reached[this.reachedCount++] = v;
    this.distance[v] = d;
    this.via[v] = edge;
    if (this.graph.lengths) this.heap.push(d, v);
  }
}

/** The vertices of a geodesic ball, nearest first. The ball holds every cell whose vertices it holds. */
export interface Ball {
  readonly vertices: Int32Array;
  readonly distances: Float64Array;
}

/** The paper's discrete geodesic ball B(center, radius). */
export function geodesicBall(
  complex: CellComplex,
  center: number,
  radius: number,
  options: { readonly metric?: Metric } = {},
): Ball {
  requireComplex(complex);
  requireOptions(options);
  requireIndex("the centre", center, complex.cells[0].count);
  requireNumber("the radius", radius, 0);
  const search = new BallSearch(edgeGraph(complex, options.metric ?? defaultMetric(complex)));
  const vertices = search.start(center).grow(radius).slice();
  return { vertices, distances: Float64Array.from(vertices, (v) => search.distance[v]) };
}
