import { chainOf, type Chain } from "@hq/complex";
import { MinHeap, type EdgeGraph } from "@hq/complex/internal";
import type { Probe, Reading } from "./probe.js";
import type { Quotient } from "./quotient.js";

/** A vertex's record in `state`: its run's stamp, the hash of its tree path in two words, and its place in the ball. */
const STAMP = 0,
  LOW = 1,
  HIGH = 2,
  PLACE = 3;

/**
 * The probe of dimension 1. It grows a shortest-path tree that carries the hash of the annotations along each path.
 * An edge whose two paths disagree closes a loop of an unsealed class.
 * This is the hot loop of hq, so the search and the test share one pass over the arcs, in place of a BallSearch.
 */
export class LoopProbe implements Probe {
  private readonly state: Int32Array;
  private stamp = 0;
  /** For each arc, where its hash stands in the quotient's `hashes`. */
  private readonly hashAt: Int32Array;
  private readonly vertices: Int32Array;
  private readonly distances: Float64Array;
  /** By vertex: the arc that reached it, where that arc starts, and (with lengths) the best distance so far. */
  private readonly viaArc: Int32Array;
  private readonly parent: Int32Array;
  private readonly tentative: Float64Array;
  private readonly heap = new MinHeap();
  private closingArc = -1;
  private closingFrom = -1;

  /** With `halfLoop`, the radius read is half the shortest loop through the centre. Hops always read that. */
  constructor(
    private readonly graph: EdgeGraph,
    private readonly quotient: Quotient,
    private readonly halfLoop: boolean,
  ) {
    const n = graph.vertexCount;
    this.state = new Int32Array(4 * n);
    this.hashAt = new Int32Array(graph.edges.length);
    for (let arc = 0; arc < graph.edges.length; arc++) this.hashAt[arc] = 2 * quotient.vectorOf[graph.edges[arc]];
    this.vertices = new Int32Array(n);
    this.distances = new Float64Array(n);
    this.viaArc = new Int32Array(n);
    this.parent = new Int32Array(n);
    this.tentative = new Float64Array(graph.lengths ? n : 0);
  }

  run(center: number): Reading {
    this.state[4 * center + STAMP] = ++this.stamp;
    this.state[4 * center + LOW] = this.state[4 * center + HIGH] = this.state[4 * center + PLACE] = 0;
    this.parent[center] = -1;
    return this.graph.lengths ? this.dijkstra(center, this.graph.lengths) : this.breadthFirst(center);
  }

  cycle(): Chain {
    const { edges, targets } = this.graph;
    const loop = [edges[this.closingArc]];
    for (const end of [this.closingFrom, targets[this.closingArc]]) {
      for (let v = end; this.parent[v] >= 0; v = this.parent[v]) loop.push(edges[this.viaArc[v]]);
    }
    return chainOf(1, loop);
  }

  private reading(radius: number, size: number): Reading {
    return { radius, vertices: this.vertices.subarray(0, size), distances: this.distances.subarray(0, size) };
  }

  private breadthFirst(center: number): Reading {
    const { offsets, targets } = this.graph;
    const { state, stamp, hashAt, vertices, viaArc, parent } = this;
    const { hashes } = this.quotient;
    let shortest = 0x7fffffff;
    let head = 0;
    let tail = 1;
    vertices[0] = center;
    // A level closes loops of 2 level + 1 or 2 level + 2 edges, so the first level that closes any is the last.
    for (let level = 0; head < tail && shortest === 0x7fffffff; level++) {
      const levelEnd = tail;
      this.distances.fill(level, head, levelEnd);
      for (; head < levelEnd; head++) {
        const u = vertices[head];
        const low = state[4 * u + LOW];
        const high = state[4 * u + HIGH];
        for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
          const v = targets[arc];
          const at = hashAt[arc];
          if (state[4 * v + STAMP] !== stamp) {
            state[4 * v + STAMP] = stamp;
            state[4 * v + LOW] = low ^ hashes[at];
            state[4 * v + HIGH] = high ^ hashes[at + 1];
            state[4 * v + PLACE] = tail;
            viaArc[v] = arc;
            parent[v] = u;
            vertices[tail++] = v;
          } else if (((low ^ hashes[at] ^ state[4 * v + LOW]) | (high ^ hashes[at + 1] ^ state[4 * v + HIGH])) !== 0) {
            const length = 2 * level + (state[4 * v + PLACE] < levelEnd ? 1 : 2);
            if (length >= shortest) continue;
            shortest = length;
            this.closingArc = arc;
            this.closingFrom = u;
          }
        }
      }
    }
    return this.reading(shortest === 0x7fffffff ? Infinity : shortest / 2, head);
  }

  private dijkstra(center: number, lengths: Float64Array): Reading {
    const { offsets, targets } = this.graph;
    const { state, stamp, hashAt, vertices, distances, viaArc, parent, tentative, heap, halfLoop } = this;
    const { hashes } = this.quotient;
    let shortest = Infinity;
    let radius = Infinity;
    let size = 0;
    heap.clear();
    heap.push((tentative[center] = 0), center);
    state[4 * center + PLACE] = -1;
    // A loop through a vertex not yet settled is at least twice as long as that vertex's distance.
    while (heap.leastKey < radius) {
      const u = heap.pop();
      if (state[4 * u + PLACE] >= 0) continue;
      const base = tentative[u];
      const low = state[4 * u + LOW];
      const high = state[4 * u + HIGH];
      state[4 * u + PLACE] = size;
      vertices[size] = u;
      distances[size++] = base;
      for (let arc = offsets[u], end = offsets[u + 1]; arc < end; arc++) {
        const v = targets[arc];
        const at = hashAt[arc];
        const d = base + lengths[arc];
        const seen = state[4 * v + STAMP] === stamp;
        if (!seen || d < tentative[v]) {
          state[4 * v + STAMP] = stamp;
          state[4 * v + LOW] = low ^ hashes[at];
          state[4 * v + HIGH] = high ^ hashes[at + 1];
          state[4 * v + PLACE] = -1;
          viaArc[v] = arc;
          parent[v] = u;
          heap.push((tentative[v] = d), v);
        } else if (((low ^ hashes[at] ^ state[4 * v + LOW]) | (high ^ hashes[at + 1] ^ state[4 * v + HIGH])) !== 0) {
          if (state[4 * v + PLACE] < 0 || d + tentative[v] >= shortest) continue;
          shortest = d + tentative[v];
          radius = halfLoop ? shortest / 2 : base;
          this.closingArc = arc;
          this.closingFrom = u;
        }
      }
    }
    return this.reading(radius, size);
  }
}
