import { BallSearch, ListsBuilder, range, type EdgeGraph } from "@hq/complex/internal";
import { ROUNDING } from "../rounding.js";
import { touchesSupport } from "./centers.js";
import { LoopProbe } from "./loop-probe.js";
import type { Quotient } from "./quotient.js";

/** Narrowing ends once a pass keeps this share of the band. */
const STEADY = 0.7;

/** A band of fewer vertices is searched whole. */
const WIDE_BAND = 200;

/** A part of a graph. Its vertex i is `vertices[i]` of the whole, and lies on no wanted walk below `walks[i]`. */
export interface Band {
  readonly graph: EdgeGraph;
  readonly vertices: Int32Array;
  readonly walks: Float64Array;
}

function longestEdgeOf({ lengths }: EdgeGraph): number {
  return lengths!.reduce((a, b) => Math.max(a, b), 0);
}

/** The part of a band that holds every closed walk of an unsealed class that meets a source and is below a length. */
export function bandWithin(
  band: Band,
  quotient: Quotient,
  isSource: (vertex: number) => boolean,
  length: number,
  report: () => void,
): Band {
  const { graph, vertices } = band;
  const inner = new BandSearch(graph, quotient, report).around(sourcesIn(band, quotient, isSource), length);
  return { ...inner, vertices: inner.vertices.map((place) => vertices[place]) };
}

/** The closed walks of the balls that are still wanted. Each meets a source, and exceeds twice `radius` by one edge at most. */
export interface Walks {
  readonly quotient: Quotient;
  readonly isSource: (vertex: number) => boolean;
  readonly radius: number;
  /** No longer edge closes such a ball. */
  readonly longestEdge: number;
  readonly report: () => void;
}

/** The closing edge is one of the band's own. */
function lengthIn({ graph }: Band, { radius, longestEdge }: Walks): number {
  return (2 * radius + Math.min(longestEdge, longestEdgeOf(graph))) * ROUNDING;
}

/** Shrinks a band that holds the walks. A thinner band has a shorter longest edge, and that makes it thinner again. */
export function narrowed(band: Band, walks: Walks): Band {
  for (let before = Infinity; band.vertices.length < STEADY * before;) {
    before = band.vertices.length;
    band = bandWithin(band, walks.quotient, walks.isSource, lengthIn(band, walks), walks.report);
  }
  return band;
}

/**
 * Parts of a band, such that each walk lies whole in one: the corridor of each source, or else the band itself.
 * A probe costs up to the part that it runs in. So corridors pay where the band is wide and they overlap little, as on a
 * surface of revolution.
 */
export function corridorsOf(band: Band, walks: Walks): Band[] {
  const { graph, vertices } = band;
  if (vertices.length < WIDE_BAND) return [band];
  const search = new BandSearch(graph, walks.quotient, walks.report);
  const length = lengthIn(band, walks);
  const corridors: Band[] = [];
  let cost = 0;
  for (const source of sourcesIn(band, walks.quotient, walks.isSource)) {
    const corridor = search.around([source], length);
    cost += corridor.vertices.length ** 2;
    if (cost > vertices.length * search.ballSize) return [band];
    corridors.push({ ...corridor, vertices: corridor.vertices.map((place) => vertices[place]) });
  }
  return corridors;
}

function sourcesIn({ graph, vertices }: Band, quotient: Quotient, isSource: (vertex: number) => boolean): number[] {
  return [...vertices.keys()].filter((place) => isSource(vertices[place]) && touchesSupport(graph, quotient, place));
}

/** Reads radii within a band. Its paths are no shorter than in the whole, and for the balls that it holds they are the same. */
export function probeWithin({ graph }: Band, quotient: Quotient): LoopProbe {
  const annotated = range(graph.vertexCount).filter((place) => touchesSupport(graph, quotient, place));
  return new LoopProbe(graph, quotient, false, annotated);
}

/** Finds the vertices on short closed walks of unsealed classes. A search costs its balls, and not the graph. */
export class BandSearch {
  /** The most vertices in the ball of any source so far. */
  ballSize = 0;
  private readonly search: BallSearch;
  /** For each vertex of the ball, the hash of its tree path in two words. */
  private readonly paths: Int32Array;
  /** The number of the last ball that held each vertex. */
  private readonly heldBy: Int32Array;
  private ball = 0;
  /** Its distances are those of the shortest ways back to the source that cross a disagreeing edge. */
  private readonly home: BallSearch;

  constructor(
    private readonly graph: EdgeGraph,
    private readonly quotient: Quotient,
    private readonly report: () => void,
  ) {
    this.search = new BallSearch(graph);
    this.paths = new Int32Array(2 * graph.vertexCount);
    this.heldBy = new Int32Array(graph.vertexCount);
    this.home = new BallSearch(graph);
  }

  /** The band of the walks that meet one of some sources and are below a length. */
  around(sources: readonly number[], length: number): Band {
    const walks = new Map<number, number>();
    for (const source of sources) {
      this.report();
      this.ball++;
      this.home.start([]);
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
    this.ballSize = Math.max(this.ballSize, held.length);
    for (let i = 0; i < held.length; i++) {
      const u = held[i];
      let up = offsets[u];
      while (i > 0 && edges[up] !== via[u]) up++;
      const low = i === 0 ? 0 : paths[2 * targets[up]] ^ hashes[2 * vectorOf[via[u]]];
      const high = i === 0 ? 0 : paths[2 * targets[up] + 1] ^ hashes[2 * vectorOf[via[u]] + 1];
      paths[2 * u] = low;
      paths[2 * u + 1] = high;
      heldBy[u] = ball;
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = targets[arc];
        if (heldBy[v] !== ball) continue;
        const at = 2 * vectorOf[edges[arc]];
        if ((low ^ hashes[at]) === paths[2 * v] && (high ^ hashes[at + 1]) === paths[2 * v + 1]) continue;
        this.home.offer(v, distance[u] + lengths![arc]);
        this.home.offer(u, distance[v] + lengths![arc]);
      }
    }
  }

  private walkHome(length: number, walks: Map<number, number>): void {
    this.home.growThrough((vertex, back) => {
      const walk = this.search.distance[vertex] + back;
      if (walk >= length) return false;
      walks.set(vertex, Math.min(walks.get(vertex) ?? Infinity, walk));
      return true;
    });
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
