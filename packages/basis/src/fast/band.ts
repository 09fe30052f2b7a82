import { BallSearch, ListsBuilder, MinHeap, type EdgeGraph } from "@hq/complex/internal";
import type { Quotient } from "./quotient.js";

/** The vertices that may lie on a closed walk of an unsealed class that meets one of some sources and is below a length. */
export function bandAround(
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
  const band = new Set<number>();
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
    for (const done = new Set<number>(); heap.size > 0;) {
      const home = heap.leastKey;
      const u = heap.pop();
      if (done.has(u)) continue;
      done.add(u);
      band.add(u);
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
        if (!done.has(targets[arc])) offer(targets[arc], home + lengths![arc]);
    }
  }
  return Int32Array.from(band).sort();
}

/** The graph on some vertices, which are numbered by their places. Edges keep their numbers. */
export function subgraph({ offsets, targets, edges, lengths }: EdgeGraph, vertices: Int32Array): EdgeGraph {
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
