import { chainOf, type Chain } from "@hq/complex";
import { Frontier, hasShortEdge, longEdgeLength, type EdgeGraph } from "@hq/complex/internal";
import type { Probe, Reading } from "./probe.js";
import type { Quotient } from "./quotient.js";

/** Each edge's vector, by its hash. */
export type EdgeHashes = Pick<Quotient, "hashes" | "vectorOf">;

type OnClosing = (from: number, arc: number) => void;

// A vertex's record in `state` is one quarter of a cache line: its visit's number, the hash of its tree path in two
// words, and eight times its first arc, plus three marks.
const VISIT = 0,
  LOW = 1,
  HIGH = 2,
  ARCS = 3;
/** The marks of a vertex that has an annotated edge, whose lengths have been looked at, and that has a short edge. */
const ANNOTATED = 1,
  MEASURED = 2,
  SHORT = 4;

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
  private readonly frontier: Frontier;
  private readonly long: number;
  /** What is added to the length of each edge. A large one ranks loops by their hops first. */
  surcharge = 0;
  private settledCount = 0;
  /**
   * Reads that need no other's value wait for memory together, so each batch first reads its arcs into the cache. Their sum
   * goes here only so that the compiler keeps them.
   */
  protected readAhead = 0;
  private onClosing?: OnClosing;
  /** The best loop of this run: its radius, its length, and the arc that closes it, with the slot where that starts. */
  private radius = Infinity;
  private shortest = Infinity;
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
    for (let v = 0; v <= n; v++) this.state[4 * v + ARCS] = 8 * graph.offsets[v];
    for (const v of annotated) this.state[4 * v + ARCS] |= ANNOTATED;
    this.long = graph.lengths ? longEdgeLength(graph) : Infinity;
    [this.found, this.viaArc, this.parent, this.vertices] = [n, n, n, graph.lengths ? n : 0].map(
      (length) => new Int32Array(length),
    );
    [this.reach, this.distances] = [n, graph.lengths ? n : 0].map((length) => new Float64Array(length));
    this.frontier = new Frontier(this.reach);
    this.settled = new Uint8Array(this.vertices.length);
  }

  run(center: number): Reading {
    this.start(center);
    return this.graph.lengths ? this.dijkstra(this.graph.lengths, this.farthest) : this.breadthFirst();
  }

  /**
   * With lengths: grows the tree over all vertices nearer than a limit, whatever loops close on the way. `onClosing` hears
   * of each edge that closes one, by one of its arcs and that arc's start. The reading has each vertex after its parent.
   */
  explore(center: number, limit: number, onClosing: OnClosing): Reading {
    this.start(center);
    return this.dijkstra(this.graph.lengths!, limit, onClosing);
  }

  /** The vertex before one on its path in the last tree. */
  parentOf(vertex: number): number {
    return this.found[this.parent[this.slotOf(vertex)]];
  }

  /** Whether an arc from u closes a loop of an unsealed class with the last tree's paths to its ends. */
  disagrees(u: number, arc: number): boolean {
    const { state } = this;
    const { hashes, vectorOf } = this.quotient;
    const v = this.graph.targets[arc];
    const at = 2 * vectorOf[this.graph.edges[arc]];
    return (
      (state[4 * u + LOW] ^ hashes[at]) !== state[4 * v + LOW] ||
      (state[4 * u + HIGH] ^ hashes[at + 1]) !== state[4 * v + HIGH]
    );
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

  private start(center: number): void {
    const { state } = this;
    this.firstVisit += this.slots;
    if (this.firstVisit > 2 ** 29) {
      for (let at = VISIT; at < state.length; at += 4) state[at] = 0;
      this.firstVisit = 1;
    }
    state[4 * center + VISIT] = this.firstVisit;
    state[4 * center + LOW] = state[4 * center + HIGH] = this.reach[0] = 0;
    this.found[0] = center;
  }

  private slotOf(vertex: number): number {
    return this.state[4 * vertex + VISIT] - this.firstVisit;
  }

  private farSlot(): number {
    return this.slotOf(this.graph.targets[this.closingArc]);
  }

  private measure(vertex: number): void {
    this.graph.measure?.(vertex);
    this.state[4 * vertex + ARCS] |= hasShortEdge(this.graph, vertex, this.long) ? MEASURED | SHORT : MEASURED;
  }

  private breadthFirst(): Reading {
    let head = 0;
    let level = 0;
    this.slots = 1;
    this.shortest = Infinity;
    // A level closes loops of 2 level + 1 or 2 level + 2 edges, so the first level that closes any is the last.
    for (; head < this.slots && this.shortest === Infinity && level < this.farthest; level++) {
      const levelEnd = this.slots;
      this.spreadLevel(head, levelEnd, level);
      head = levelEnd;
    }
    return {
      radius: this.shortest === Infinity && head < this.slots ? level : this.shortest / 2,
      vertices: this.found.subarray(0, head),
      distances: this.reach.subarray(0, head),
    };
  }

  private spreadLevel(start: number, end: number, level: number): void {
    const { targets, edges } = this.graph;
    const { state, firstVisit, found, viaArc, parent, reach } = this;
    const { hashes, vectorOf } = this.quotient;
    let ahead = 0;
    for (let head = start; head < end; head++) ahead ^= targets[state[4 * found[head] + ARCS] >> 3];
    this.readAhead = ahead;
    let tail = end;
    for (let head = start; head < end; head++) {
      const u = 4 * found[head];
      const arcs = state[u + ARCS];
      const pathLow = state[u + LOW];
      const pathHigh = state[u + HIGH];
      reach[head] = level;
      for (let arc = arcs >> 3, lastArc = state[u + 4 + ARCS] >> 3; arc < lastArc; arc++) {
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
          const length = 2 * level + (slot < end ? 1 : 2);
          if (length >= this.shortest) continue;
          this.shortest = length;
          this.closingArc = arc;
          this.closingSlot = head;
        }
      }
    }
    this.slots = tail;
  }

  private dijkstra(lengths: Float64Array, farthest: number, onClosing?: OnClosing): Reading {
    const { frontier } = this;
    this.onClosing = onClosing;
    this.radius = onClosing ? farthest : Infinity;
    this.shortest = Infinity;
    this.slots = 1;
    this.settledCount = this.settled[0] = 0;
    this.measure(this.found[0]);
    frontier.start(this.long + this.surcharge);
    frontier.push(0, false);
    // A loop through a vertex not yet settled is at least twice as long as that vertex's distance.
    for (let count = frontier.take(farthest); count > 0; count = frontier.take(Math.min(farthest, this.radius)))
      this.settle(count, lengths);
    return {
      radius: Math.min(this.radius, frontier.floor),
      vertices: this.vertices.subarray(0, this.settledCount),
      distances: this.distances.subarray(0, this.settledCount),
    };
  }

  /** Settles the frontier's batch. */
  private settle(count: number, lengths: Float64Array): void {
    const { targets, edges } = this.graph;
    const { state, firstVisit, found, viaArc, parent, reach, settled, frontier } = this;
    const { hashes, vectorOf } = this.quotient;
    const { batch } = frontier;
    let ahead = 0;
    for (let i = 0; i < count; i++) {
      const arc = state[4 * found[batch[i]] + ARCS] >> 3;
      ahead ^= targets[arc] ^ +(lengths[arc] > 0);
    }
    this.readAhead = ahead;
    for (let i = 0; i < count; i++) {
      const own = batch[i];
      if (settled[own] === 1 || reach[own] >= this.radius) continue;
      settled[own] = 1;
      this.distances[this.settledCount] = reach[own];
      this.vertices[this.settledCount++] = found[own];
      const start = reach[own] + this.surcharge;
      const u = 4 * found[own];
      const arcs = state[u + ARCS];
      const pathLow = state[u + LOW];
      const pathHigh = state[u + HIGH];
      for (let arc = arcs >> 3, lastArc = state[u + 4 + ARCS] >> 3; arc < lastArc; arc++) {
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
          slot = this.slots++;
          state[v + VISIT] = firstVisit + slot;
          found[slot] = v >> 2;
          settled[slot] = 0;
          if ((state[v + ARCS] & MEASURED) === 0) this.measure(v >> 2);
        } else if (d >= reach[slot] || settled[slot] === 1) {
          if (((low ^ state[v + LOW]) | (high ^ state[v + HIGH])) !== 0 && settled[slot] === 1)
            this.close(own, arc, slot);
          continue;
        }
        state[v + LOW] = low;
        state[v + HIGH] = high;
        viaArc[slot] = arc;
        parent[slot] = own;
        reach[slot] = d;
        frontier.push(slot, (state[v + ARCS] & SHORT) !== 0);
      }
    }
  }

  /** An arc between two settled slots closes a loop. Of those that give the least radius, the shortest is kept. */
  private close(own: number, arc: number, other: number): void {
    if (this.onClosing) return this.onClosing(this.found[own], arc);
    const { reach } = this;
    const length = reach[own] + this.surcharge + this.graph.lengths![arc] + reach[other];
    const radius = this.halfLoop ? length / 2 : Math.max(reach[own], reach[other]);
    if (radius > this.radius || (radius === this.radius && length >= this.shortest)) return;
    this.shortest = length;
    this.radius = radius;
    this.closingArc = arc;
    this.closingSlot = own;
  }
}
