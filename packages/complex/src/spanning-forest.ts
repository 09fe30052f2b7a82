import type { CellComplex } from "./cell-complex.js";
import { mortonGraph, type RenumberedGraph } from "./edge-graph.js";

/** A breadth-first tree of each component, from its least vertex. */
export interface SpanningForest {
  readonly componentCount: number;
  /** For each vertex, the number of its component, from 1 and in the order of their least vertices. */
  readonly componentOf: Int32Array;
  /** Marks the trees' edges. */
  readonly isInForest: Uint8Array;
}

const forests = new WeakMap<CellComplex, SpanningForest>();

/** Computed once. */
export function breadthFirstForest(complex: CellComplex): SpanningForest {
  if (!forests.has(complex)) forests.set(complex, growForest(mortonGraph(complex, "hops")));
  return forests.get(complex)!;
}

function growForest(graph: RenumberedGraph): SpanningForest {
  const { vertexCount, offsets, targets, edges, vertices, places } = graph;
  const componentOf = new Int32Array(vertexCount);
  const isInForest = new Uint8Array(edges.length / 2);
  const isSeen = new Uint8Array(vertexCount);
  // The vertices in the order reached, and the arc that reached each.
  const queue = new Int32Array(vertexCount + 1);
  const arcs = new Int32Array(vertexCount + 1);
  let componentCount = 0;
  for (let root = 0, head = 0, tail = 0; tail < vertexCount; root++) {
    if (isSeen[places[root]] === 1) continue;
    const first = tail;
    isSeen[places[root]] = 1;
    for (queue[tail++] = places[root]; head < tail; head++) {
      for (let arc = offsets[queue[head]], end = offsets[queue[head] + 1]; arc < end; arc++) {
        // Every target is written, and only a new one is kept. A branch would be guessed wrong too often.
        queue[tail] = targets[arc];
        arcs[tail] = arc;
        tail += isSeen[targets[arc]] ^ 1;
        isSeen[targets[arc]] = 1;
      }
    }
    componentOf[root] = ++componentCount;
    for (let i = first + 1; i < tail; i++) {
      componentOf[vertices[queue[i]]] = componentCount;
      isInForest[edges[arcs[i]]] = 1;
    }
  }
  return { componentCount, componentOf, isInForest };
}
