import { gathered, ListsBuilder, renumberItems, type EdgeGraph } from "@hq/complex/internal";

/** Takes parts out of one graph, each at the cost of that part. */
export class Subgraphs {
  /** Each vertex's place in the part in hand, or -1. */
  private readonly places: Int32Array;

  constructor(private readonly graph: EdgeGraph) {
    this.places = new Int32Array(graph.vertexCount).fill(-1);
  }

  /** The graph on some vertices, which are numbered by their places. Edges keep their numbers. */
  on(vertices: Int32Array): EdgeGraph {
    const { places } = this;
    const { offsets, targets, edges, lengths } = this.graph;
    vertices.forEach((v, place) => (places[v] = place));
    const kept = new ListsBuilder(vertices.length, 6 * vertices.length);
    for (const v of vertices) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (places[targets[arc]] >= 0) kept.push(arc);
      kept.close();
    }
    const arcs = kept.build();
    const part = {
      vertexCount: vertices.length,
      offsets: arcs.offsets,
      targets: renumberItems(gathered(targets, arcs.items), places),
      edges: gathered(edges, arcs.items),
      lengths: lengths && gathered(lengths, arcs.items),
    };
    for (const v of vertices) places[v] = -1;
    return part;
  }
}
