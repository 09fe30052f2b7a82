import { ListsBuilder, type EdgeGraph } from "@hq/complex/internal";

/** Takes parts out of one graph, each at the cost of that part. */
export class Subgraphs {
  /** One more than each vertex's place in the part in hand, and between parts zero. */
  private readonly places: Int32Array;

  constructor(private readonly graph: EdgeGraph) {
    this.places = new Int32Array(graph.vertexCount);
  }

  /** The graph on some vertices, which are numbered by their places. Edges keep their numbers. */
  on(vertices: Int32Array): EdgeGraph {
    const { places } = this;
    const { offsets, targets, edges, lengths } = this.graph;
    vertices.forEach((v, place) => (places[v] = place + 1));
    const kept = new ListsBuilder(vertices.length, 6 * vertices.length);
    for (const v of vertices) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (places[targets[arc]] > 0) kept.push(arc);
      kept.close();
    }
    const arcs = kept.build();
    const part = {
      vertexCount: vertices.length,
      offsets: arcs.offsets,
      targets: arcs.items.map((arc) => places[targets[arc]] - 1),
      edges: arcs.items.map((arc) => edges[arc]),
      lengths: lengths && new Float64Array(arcs.items.length).map((_, i) => lengths[arcs.items[i]]),
    };
    for (const v of vertices) places[v] = 0;
    return part;
  }
}
