// The shortest loop that does not separate the surface, again and again while the surface is cut.
// The basis search cannot serve: its complex is fixed, and building one for each cut would cost far more than all of this.
import { MinHeap, widened } from "@hq/complex/internal";
import type { HalfEdges } from "./half-edges.js";
import { assignHashes } from "./hashes.js";

export interface Loop {
  readonly halfEdges: readonly number[];
  readonly length: number;
}

/** Lengths that differ by less than this factor count as equal, so that rounding cannot keep a loop waiting. */
const ROUNDING = 1 + 1e-9;

export class HandleSearch {
  /** The number of handles. Whoever cuts one calls `noteCut`. */
  genus = 0;
  /** Every loop that counts passes an edge with a hash, so one end of each such edge is a source. Keyed by their bounds. */
  private readonly sources = new MinHeap();
  /** No closed walk through a vertex that counts is shorter than its bound. Cuts only take such walks away. */
  private bounds = new Float64Array(0);
  private distances = new Float64Array(0);
  private sums = new Int32Array(0);
  private parents = new Int32Array(0);
  private readonly frontier = new MinHeap();
  private genusWhenHashed = 0;
  /** The vertices that probes have settled since then. */
  private work = 0;
  private seed = 1;

  constructor(
    private readonly mesh: HalfEdges,
    private readonly isEuclidean: boolean,
  ) {
    this.hashAnew();
  }

  /** The shortest loop, if it is shorter than a limit. */
  shortest(limit: number): Loop | undefined {
    const { sources } = this;
    this.fitArrays();
    while (this.genus > 0) {
      // Hashes that are left over from cut handles make needless sources. New ones cost a few visits of each vertex.
      if (sources.size === 0 || (this.genus < this.genusWhenHashed && this.work > 4 * this.mesh.vertexCount))
        this.hashAnew();
      const bound = sources.leastKey;
      if (bound >= limit) return undefined;
      const source = sources.pop();
      const loop =
        this.bounds[source] > bound
          ? undefined
          : this.probe(source, Math.min(limit, 2 * bound + this.firstReach(source)));
      sources.push(this.bounds[source], source);
      if (loop && loop.length < limit && loop.length <= sources.leastKey * ROUNDING) return loop;
    }
    return undefined;
  }

  /** The copies of a loop's vertices take over the bounds of their originals, and are sources in case those were. */
  noteCut(originals: readonly number[], copies: readonly number[]): void {
    this.genus--;
    this.fitArrays();
    copies.forEach((copy, i) => {
      this.bounds[copy] = this.bounds[originals[i]];
      this.sources.push(this.bounds[copy], copy);
    });
  }

  private hashAnew(): void {
    const { mesh } = this;
    this.genus = assignHashes(mesh, () => this.random());
    this.genusWhenHashed = this.genus;
    this.work = 0;
    this.fitArrays();
    this.sources.clear();
    const isSource = new Uint8Array(mesh.vertexCount);
    for (let halfEdge = 0; halfEdge < mesh.halfEdgeCount; halfEdge++) {
      if (mesh.hash[halfEdge] === 0) continue;
      const vertex = mesh.from[halfEdge];
      if (isSource[vertex] || isSource[mesh.to(halfEdge)]) continue;
      isSource[vertex] = 1;
      this.sources.push(this.bounds[vertex], vertex);
    }
  }

  /** A counter, scrambled by multiplying. Shifts alone are linear, so that sums of a few would vanish by rule. */
  private random(): number {
    let bits = Math.imul(this.seed++, 0x9e3779b1);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return bits ^ (bits >>> 15);
  }

  private fitArrays(): void {
    const { length } = this.mesh.leaving;
    if (this.bounds.length >= length) return;
    this.bounds = widened(this.bounds, length);
    this.distances = new Float64Array(length).fill(Infinity);
    this.sums = new Int32Array(length);
    this.parents = new Int32Array(length);
  }

  private firstReach(source: number): number {
    const { mesh } = this;
    return this.isEuclidean ? 8 * mesh.distance(source, mesh.to(mesh.leaving[source])) : 8;
  }

  /** The shortest closed walk through a source, if it is no longer than `reach`. It raises the bounds of all that it visits. */
  private probe(source: number, reach: number): Loop | undefined {
    const { mesh, frontier, distances, sums, parents, bounds, isEuclidean } = this;
    const { leaving, next, twin, from, hash } = mesh;
    const reached = [source];
    let length = Infinity;
    let closing = -1;
    distances[source] = 0;
    sums[source] = 0;
    frontier.clear();
    frontier.push(0, source);
    // A walk is found once both ends of its middle edge are settled, so none that is left is below twice the least key.
    while (frontier.size > 0 && 2 * frontier.leastKey < length && 2 * frontier.leastKey <= reach) {
      const distance = frontier.leastKey;
      const vertex = frontier.pop();
      if (distance > distances[vertex]) continue;
      let halfEdge = leaving[vertex];
      do {
        const back = twin[halfEdge];
        const other = from[back];
        const through = distance + (isEuclidean ? mesh.distance(vertex, other) : 1);
        const sum = sums[vertex] ^ hash[halfEdge];
        const isSettled = distances[other] <= distance;
        if (isSettled && sum !== sums[other] && through + distances[other] < length) {
          length = through + distances[other];
          closing = halfEdge;
        } else if (through < distances[other]) {
          if (distances[other] === Infinity) reached.push(other);
          distances[other] = through;
          sums[other] = sum;
          parents[other] = halfEdge;
          frontier.push(through, other);
        }
        halfEdge = next[back];
      } while (halfEdge !== leaving[vertex]);
    }
    const bound = Math.min(length, this.leastUnseen());
    for (const vertex of reached) {
      bounds[vertex] = Math.max(bounds[vertex], bound - 2 * distances[vertex]);
      distances[vertex] = Infinity;
    }
    this.work += reached.length;
    return length === bound && closing >= 0 ? this.loopThrough(source, closing) : undefined;
  }

  private leastUnseen(): number {
    return this.frontier.size > 0 ? 2 * this.frontier.leastKey : Infinity;
  }

  /** The two paths to the ends of an edge, without the start that they share. */
  private loopThrough(source: number, closing: number): Loop {
    const { mesh, parents } = this;
    const pathBack = (end: number): number[] => {
      const path: number[] = [];
      for (let vertex = end; vertex !== source; vertex = mesh.from[parents[vertex]]) path.push(parents[vertex]);
      return path;
    };
    const [out, back] = [pathBack(mesh.from[closing]), pathBack(mesh.to(closing))];
    while (out.length > 0 && out.at(-1) === back.at(-1)) {
      out.pop();
      back.pop();
    }
    const halfEdges = [...out.reverse(), closing, ...back.map((halfEdge) => mesh.twin[halfEdge])];
    return { halfEdges, length: lengthOf(mesh, halfEdges, this.isEuclidean) };
  }
}

export function lengthOf(mesh: HalfEdges, halfEdges: readonly number[], isEuclidean: boolean): number {
  if (!isEuclidean) return halfEdges.length;
  return halfEdges.reduce((sum, halfEdge) => sum + mesh.distance(mesh.from[halfEdge], mesh.to(halfEdge)), 0);
}
