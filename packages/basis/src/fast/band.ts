import { BallSearch, ListsBuilder, MinHeap, range, type EdgeGraph } from "@hq/complex/internal";
import { ROUNDING } from "./center-queue.js";
import { touchesSupport } from "./centers.js";
import type { Quotient } from "./quotient.js";

/** Narrowing ends once a pass keeps this share of the band. */
const STEADY = 0.7;

/** A part of a graph. Its vertex i is `vertices[i]` of the whole. */
export interface Band {
  readonly graph: EdgeGraph;
  readonly vertices: Int32Array;
}

export function longestEdgeOf({ lengths }: EdgeGraph): number {
  return lengths!.reduce((a, b) => Math.max(a, b), 0);
}

/** The part of a graph that holds every closed walk of an unsealed class that meets some sources and is below a length. */
export function bandOf(
  { graph, vertices }: Band,
  quotient: Quotient,
  sources: readonly number[],
  length: number,
  report: () => void,
): Band {
  const kept = bandAround(graph, quotient, sources, length, report);
  return { graph: subgraph(graph, kept), vertices: kept.map((place) => vertices[place]) };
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
    const { graph, vertices } = band;
    before = vertices.length;
    const sources = [...vertices.keys()].filter(
      (place) => isSource(vertices[place]) && touchesSupport(graph, quotient, place),
    );
    band = bandOf(band, quotient, sources, (2 * radius + longestEdgeOf(graph)) * ROUNDING, report);
  }
  return band;
}

/** The vertices that may lie on a closed walk of an unsealed class that meets one of some sources and is below a length. */
function bandAround(
  graph: EdgeGraph,
  { hashes, vectorOf }: Quotient,
  sources: readonly number[],
  length: number,
  report: () => void,
): Int32Array {
  const { offsets, targets, edges, lengths } = graph;
  const search = new BallSearch(graph);
  const { distance, via } = search;
  const paths = new Int32Array(2 * graph.vertexCount);
  const lastSource = new Int32Array(graph.vertexCount);
  const homeFrom = new Int32Array(graph.vertexCount);
  const heap = new MinHeap();
  for (const source of sources) {
    report();
    const ball = search.start(source).grow(length / 2);
    const offer = (v: number, home: number): void => {
      if (distance[v] + home < length) heap.push(home, v);
    };
    // Such a walk has an edge whose two tree paths disagree. The heap holds the lengths of the ways home across one.
    for (let i = 0; i < ball.length; i++) {
      const u = ball[i];
      let up = offsets[u];
      while (i > 0 && edges[up] !== via[u]) up++;
      const low = (paths[2 * u] = i === 0 ? 0 : paths[2 * targets[up]] ^ hashes[2 * vectorOf[via[u]]]);
      const high = (paths[2 * u + 1] = i === 0 ? 0 : paths[2 * targets[up] + 1] ^ hashes[2 * vectorOf[via[u]] + 1]);
      lastSource[u] = source + 1;
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = targets[arc];
        if (lastSource[v] !== source + 1) continue;
        const at = 2 * vectorOf[edges[arc]];
        if ((low ^ hashes[at]) === paths[2 * v] && (high ^ hashes[at + 1]) === paths[2 * v + 1]) continue;
        offer(v, distance[u] + lengths![arc]);
        offer(u, distance[v] + lengths![arc]);
      }
    }
    while (heap.size > 0) {
      const home = heap.leastKey;
      const u = heap.pop();
      if (homeFrom[u] === source + 1) continue;
      homeFrom[u] = source + 1;
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
        if (homeFrom[targets[arc]] !== source + 1) offer(targets[arc], home + lengths![arc]);
    }
  }
  return range(graph.vertexCount).filter((v) => homeFrom[v] > 0);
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
