import { BallSearch, ListsBuilder, MinHeap, range, type EdgeGraph } from "@hq/complex/internal";
import { ROUNDING } from "./center-queue.js";
import { touchesSupport } from "./centers.js";
import { LoopProbe } from "./loop-probe.js";
import type { Quotient } from "./quotient.js";

/** Narrowing ends once a pass keeps this share of the band. */
const STEADY = 0.7;

/** A part of a graph. Its vertex i is `vertices[i]` of the whole, and lies on no wanted walk below `walks[i]`. */
export interface Band {
  readonly graph: EdgeGraph;
  readonly vertices: Int32Array;
  readonly walks: Float64Array;
}

export function longestEdgeOf({ lengths }: EdgeGraph): number {
  return lengths!.reduce((a, b) => Math.max(a, b), 0);
}

/** The part of a band that holds every closed walk of an unsealed class that meets a source and is below a length. */
export function bandWithin(
  { graph, vertices }: Band,
  quotient: Quotient,
  isSource: (vertex: number) => boolean,
  length: number,
  report: () => void,
): Band {
  const sources = [...vertices.keys()].filter(
    (place) => isSource(vertices[place]) && touchesSupport(graph, quotient, place),
  );
  const inner = new BandSearch(graph, quotient, report).around(sources, length);
  return { ...inner, vertices: inner.vertices.map((place) => vertices[place]) };
}

/**
 * Shrinks a band that holds the walks of all balls below a radius. Each such walk exceeds twice the radius by one of
 * the band's own edges at most, so a thinner band has a shorter longest edge, and that makes it thinner again.
 */
export function narrowed(
  band: Band,
  quotient: Quotient,
  isSource: (vertex: number) => boolean,
  radius: number,
  report: () => void,
): Band {
  for (let before = Infinity; band.vertices.length < STEADY * before;) {
    before = band.vertices.length;
    band = bandWithin(band, quotient, isSource, (2 * radius + longestEdgeOf(band.graph)) * ROUNDING, report);
  }
  return band;
}

/** Reads radii within a band. Its paths are no shorter than in the whole, and for the balls that it holds they are the same. */
export function probeWithin({ graph }: Band, quotient: Quotient): LoopProbe {
  const annotated = range(graph.vertexCount).filter((place) => touchesSupport(graph, quotient, place));
  return new LoopProbe(graph, quotient, false, annotated);
}

/** Finds the vertices on short closed walks of unsealed classes. A search costs its balls, and not the graph. */
export class BandSearch {
  private readonly search: BallSearch;
  /** For each vertex of the ball, the hash of its tree path in two words. */
  private readonly paths: Int32Array;
  /** The number of the last ball that held each vertex, and of the last in which its way home was found. */
  private readonly heldBy: Int32Array;
  private readonly homeIn: Int32Array;
  private ball = 0;
  /** The lengths of the ways home across a disagreeing edge. */
  private readonly heap = new MinHeap();

  constructor(
    private readonly graph: EdgeGraph,
    private readonly quotient: Quotient,
    private readonly report: () => void,
  ) {
    this.search = new BallSearch(graph);
    this.paths = new Int32Array(2 * graph.vertexCount);
    this.heldBy = new Int32Array(graph.vertexCount);
    this.homeIn = new Int32Array(graph.vertexCount);
  }

  /** The band of the walks that meet one of some sources and are below a length. */
  around(sources: readonly number[], length: number): Band {
    const walks = new Map<number, number>();
    for (const source of sources) {
      this.report();
      this.ball++;
      this.findCrossings(source, length);
      this.walkHome(length, walks);
    }
    const vertices = Int32Array.from(walks.keys()).sort();
    return {
      graph: subgraph(this.graph, vertices),
      vertices,
      walks: Float64Array.from(vertices, (v) => walks.get(v)!),
    };
  }

  /** Such a walk has an edge whose two tree paths disagree. Each end of one gets the way home across it. */
  private findCrossings(source: number, length: number): void {
    const { offsets, targets, edges, lengths } = this.graph;
    const { hashes, vectorOf } = this.quotient;
    const { paths, heldBy, ball } = this;
    const { distance, via } = this.search;
    const held = this.search.start(source).grow(length / 2);
    for (let i = 0; i < held.length; i++) {
      const u = held[i];
      let up = offsets[u];
      while (i > 0 && edges[up] !== via[u]) up++;
      const low = (paths[2 * u] = i === 0 ? 0 : paths[2 * targets[up]] ^ hashes[2 * vectorOf[via[u]]]);
      const high = (paths[2 * u + 1] = i === 0 ? 0 : paths[2 * targets[up] + 1] ^ hashes[2 * vectorOf[via[u]] + 1]);
      heldBy[u] = ball;
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = targets[arc];
        if (heldBy[v] !== ball) continue;
        const at = 2 * vectorOf[edges[arc]];
        if ((low ^ hashes[at]) === paths[2 * v] && (high ^ hashes[at + 1]) === paths[2 * v + 1]) continue;
        this.offer(v, distance[u] + lengths![arc], length);
        this.offer(u, distance[v] + lengths![arc], length);
      }
    }
  }

  private walkHome(length: number, walks: Map<number, number>): void {
    const { offsets, targets, lengths } = this.graph;
    const { heap, homeIn, ball } = this;
    while (heap.size > 0) {
      const home = heap.leastKey;
      const u = heap.pop();
      if (homeIn[u] === ball) continue;
      homeIn[u] = ball;
      walks.set(u, Math.min(walks.get(u) ?? Infinity, this.search.distance[u] + home));
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
        if (homeIn[targets[arc]] !== ball) this.offer(targets[arc], home + lengths![arc], length);
    }
  }

  private offer(vertex: number, home: number, length: number): void {
    if (this.search.distance[vertex] + home < length) this.heap.push(home, vertex);
  }
}

/** The graph on some vertices, which are numbered by their places. Edges keep their numbers. */
function subgraph({ offsets, targets, edges, lengths }: EdgeGraph, vertices: Int32Array): EdgeGraph {
  const places = new Map(Array.from(vertices, (v, place) => [v, place]));
  const kept = new ListsBuilder();
  for (const v of vertices) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (places.has(targets[arc])) kept.push(arc);
    kept.close();
  }
  const arcs = kept.build();
  return {
    vertexCount: vertices.length,
    offsets: arcs.offsets,
    targets: arcs.items.map((arc) => places.get(targets[arc])!),
    edges: arcs.items.map((arc) => edges[arc]),
    lengths: lengths && Float64Array.from(arcs.items, (arc) => lengths[arc]),
  };
}
