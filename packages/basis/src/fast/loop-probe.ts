import { chainOf, type Chain } from "@hq/complex";
import { Frontier, hasShortEdge, longEdgeLength, type EdgeGraph } from "@hq/complex/internal";
import type { Probe, Reading } from "./probe.js";
import type { Quotient } from "./quotient.js";

/** Each edge's vector, by its hash. */
export type EdgeHashes = Pick<Quotient, "hashes" | "vectorOf">;

// A vertex's record in `state` is one quarter of a cache line: its visit's number, the hash of its tree path in two
// words, and four times its first arc, plus two marks.
const VISIT = 0,
  LOW = 1,
  HIGH = 2,
  ARCS = 3;
/** The marks of a vertex that has an annotated edge, and of one that has a short edge. */
const ANNOTATED = 1,
  SHORT = 2;

/**
 * The probe of dimension 1. It grows a shortest-path tree that carries the hash of the annotations along each path.
 * An edge whose two paths disagree closes a loop of an unsealed class.
 * This is the hot loop of hq, so the search and the test share one pass over the arcs, in place of a BallSearch.
 */
export class LoopProbe implements Probe {
  private readonly state: Int32Array;
  /** Visits are numbered across runs. Those of this run start here, and the excess is the vertex's slot. */
  private firstVisit = 1;
  private slots = 0;
  /** By slot: the vertex, the arc that reached it, the slot where that arc starts, and its distance so far. */
  private readonly found: Int32Array;
  private readonly viaArc: Int32Array;
  private readonly parent: Int32Array;
  private readonly reach: Float64Array;
  /** With lengths: the settled vertices, their distances, and a mark for each settled slot. */
  private readonly vertices: Int32Array;
  private readonly distances: Float64Array;
  private readonly settled: Uint8Array;
  private readonly frontier = new Frontier();
  private readonly long: number = 1;
  /** What is added to the length of each edge. A large one ranks loops by their hops first. */
  surcharge = 0;
  private closingArc = -1;
  private closingSlot = -1;

  /** With `halfLoop`, the radius read is half the shortest loop through the centre. Hops always read that. */
  constructor(
    private readonly graph: EdgeGraph,
    private readonly quotient: EdgeHashes,
    private readonly halfLoop: boolean,
    annotated: Iterable<number>,
    private readonly farthest = Infinity,
  ) {
    const n = graph.vertexCount;
    this.state = new Int32Array(4 * n + 4);
    for (let v = 0; v <= n; v++) this.state[4 * v + ARCS] = 4 * graph.offsets[v];
    for (const v of annotated) this.state[4 * v + ARCS] |= ANNOTATED;
    if (graph.lengths) {
      this.long = longEdgeLength(graph);
      for (let v = 0; v < n; v++) if (hasShortEdge(graph, v, this.long)) this.state[4 * v + ARCS] |= SHORT;
    }
    [this.found, this.viaArc, this.parent, this.vertices] = [n, n, n, graph.lengths ? n : 0].map(
      (length) => new Int32Array(length),
    );
    [this.reach, this.distances] = [n, graph.lengths ? n : 0].map((length) => new Float64Array(length));
    this.settled = new Uint8Array(this.vertices.length);
  }

  run(center: number): Reading {
    const { state } = this;
    this.firstVisit += this.slots;
    if (this.firstVisit > 2 ** 29) {
      for (let at = VISIT; at < state.length; at += 4) state[at] = 0;
      this.firstVisit = 1;
    }
    state[4 * center + VISIT] = this.firstVisit;
    state[4 * center + LOW] = state[4 * center + HIGH] = this.reach[0] = 0;
    this.found[0] = center;
    return this.graph.lengths ? this.dijkstra(this.graph.lengths) : this.breadthFirst();
  }

  cycle(): Chain {
    const { edges } = this.graph;
    const loop = [edges[this.closingArc]];
    for (const end of [this.closingSlot, this.farSlot()]) {
      for (let slot = end; slot > 0; slot = this.parent[slot]) loop.push(edges[this.viaArc[slot]]);
    }
    return chainOf(1, loop);
  }

  /** The vertices of the closed walk that the last run found. The ends of its closing edge come first and last. */
  walk(): number[] {
    const homeFrom = (end: number): number[] => {
      const path = [this.found[end]];
      for (let slot = end; slot > 0; slot = this.parent[slot]) path.push(this.found[this.parent[slot]]);
      return path;
    };
    return [...homeFrom(this.closingSlot), ...homeFrom(this.farSlot()).reverse().slice(1)];
  }

  private farSlot(): number {
    return this.state[4 * this.graph.targets[this.closingArc] + VISIT] - this.firstVisit;
  }

  private breadthFirst(): Reading {
    const { targets, edges } = this.graph;
    const { state, firstVisit, found, viaArc, parent } = this;
    const { hashes, vectorOf } = this.quotient;
    let shortest = 0;
    let head = 0;
    let tail = 1;
    let level = 0;
    // A level closes loops of 2 level + 1 or 2 level + 2 edges, so the first level that closes any is the last.
    for (; head < tail && shortest === 0 && level < this.farthest; level++) {
      const levelEnd = tail;
      this.reach.fill(level, head, levelEnd);
      for (; head < levelEnd; head++) {
        const u = 4 * found[head];
        const arcs = state[u + ARCS];
        const pathLow = state[u + LOW];
        const pathHigh = state[u + HIGH];
        for (let arc = arcs >> 2, end = state[u + 4 + ARCS] >> 2; arc < end; arc++) {
          const v = 4 * targets[arc];
          let low = pathLow;
          let high = pathHigh;
          if (arcs & ANNOTATED) {
            low ^= hashes[2 * vectorOf[edges[arc]]];
            high ^= hashes[2 * vectorOf[edges[arc]] + 1];
          }
          const slot = state[v + VISIT] - firstVisit;
          if (slot < 0) {
            state[v + VISIT] = firstVisit + tail;
            state[v + LOW] = low;
            state[v + HIGH] = high;
            viaArc[tail] = arc;
            parent[tail] = head;
            found[tail++] = v >> 2;
          } else if (low !== state[v + LOW] || high !== state[v + HIGH]) {
            const length = 2 * level + (slot < levelEnd ? 1 : 2);
            if (shortest !== 0 && length >= shortest) continue;
            shortest = length;
            this.closingArc = arc;
            this.closingSlot = head;
          }
        }
      }
    }
    this.slots = tail;
    return {
      radius: shortest / 2 || (head < tail ? level : Infinity),
      vertices: found.subarray(0, head),
      distances: this.reach.subarray(0, head),
    };
  }

  private dijkstra(lengths: Float64Array): Reading {
    const { targets, edges } = this.graph;
    const { state, firstVisit, found, viaArc, parent, reach, vertices, distances, settled, frontier } = this;
    const { hashes, vectorOf } = this.quotient;
    let shortest = Infinity;
    let radius = Infinity;
    let size = 0;
    let slots = 1;
    frontier.start(this.long + this.surcharge);
    settled[0] = 0;
    frontier.push(0, 0, false);
    // A loop through a vertex not yet settled is at least twice as long as that vertex's distance.
    for (let limit = this.farthest, own = frontier.pop(limit); own >= 0; own = frontier.pop(limit)) {
      if (settled[own] || reach[own] >= radius) continue;
      settled[own] = 1;
      const base = reach[own];
      const start = base + this.surcharge;
      distances[size] = base;
      vertices[size++] = found[own];
      const u = 4 * found[own];
      const arcs = state[u + ARCS];
      const pathLow = state[u + LOW];
      const pathHigh = state[u + HIGH];
      for (let arc = arcs >> 2, end = state[u + 4 + ARCS] >> 2; arc < end; arc++) {
        const v = 4 * targets[arc];
        const d = start + lengths[arc];
        let low = pathLow;
        let high = pathHigh;
        if (arcs & ANNOTATED) {
          low ^= hashes[2 * vectorOf[edges[arc]]];
          high ^= hashes[2 * vectorOf[edges[arc]] + 1];
        }
        let slot = state[v + VISIT] - firstVisit;
        if (slot < 0) {
          slot = slots++;
          state[v + VISIT] = firstVisit + slot;
          found[slot] = v >> 2;
          settled[slot] = 0;
        } else if (d >= reach[slot] || settled[slot]) {
          if ((low === state[v + LOW] && high === state[v + HIGH]) || !settled[slot]) continue;
          const length = d + reach[slot];
          const reading = this.halfLoop ? length / 2 : Math.max(base, reach[slot]);
          if (reading > radius || (reading === radius && length >= shortest)) continue;
          shortest = length;
          radius = reading;
          limit = Math.min(limit, radius);
          this.closingArc = arc;
          this.closingSlot = own;
          continue;
        }
        state[v + LOW] = low;
        state[v + HIGH] = high;
        viaArc[slot] = arc;
        parent[slot] = own;
        reach[slot] = d;
        frontier.push(d, slot, (state[v + ARCS] & SHORT) !== 0);
      }
    }
    this.slots = slots;
    radius = Math.min(radius, frontier.floor);
    return { radius, vertices: vertices.subarray(0, size), distances: distances.subarray(0, size) };
  }
}
