import { BallSearch, placesWhere, renumberItems, type EdgeGraph } from "@hq/complex/internal";
import type { LoopProbe } from "./loop-probe.js";

/** The short closed walks of unsealed classes through one source at a time. A search costs its ball, and not the graph. */
export class SourceWalks {
  /** Each vertex's distance from the source, along the tree of shortest paths. Infinity beyond the last ball. */
  readonly out: Float64Array;
  /** Each vertex's shortest way back to the source over an edge whose two tree paths disagree. */
  readonly back: Float64Array;
  private readonly home: BallSearch;
  /** The vertices of the last ball, each after its parent. */
  private held: Int32Array = new Int32Array(0);
  private branch?: Int32Array;
  private length = -Infinity;

  /** The probe must be one of this graph, and must not run again while a corridor is in use. */
  constructor(
    readonly graph: EdgeGraph,
    private readonly probe: LoopProbe,
  ) {
    this.home = new BallSearch(graph);
    this.out = new Float64Array(graph.vertexCount).fill(Infinity);
    this.back = this.home.distance;
  }

  /** The vertices on the source's walks below a length. `out` and `back` are then right for those. */
  corridor(source: number, length: number): Int32Array {
    const { targets, lengths } = this.graph;
    const { out, home } = this;
    this.length = length;
    for (let i = 0; i < this.held.length; i++) out[this.held[i]] = Infinity;
    const crossings: number[] = [];
    const { vertices, distances } = this.probe.explore(source, length / 2, (u, arc) => void crossings.push(u, arc));
    this.held = vertices.slice();
    for (let i = 0; i < vertices.length; i++) out[vertices[i]] = distances[i];
    // Each such walk has an edge that disagrees. Each end of one gets the way home across it.
    home.start([]);
    for (let i = 0; i < crossings.length; i += 2) {
      const [u, arc] = [crossings[i], crossings[i + 1]];
      home.offer(targets[arc], out[u] + lengths![arc]);
      home.offer(u, out[targets[arc]] + lengths![arc]);
    }
    home.growThrough((vertex) => this.holds(vertex));
    return renumberItems(
      placesWhere(vertices.length, (i) => this.holds(vertices[i])),
      vertices,
    );
  }

  /** Whether a vertex is in the last corridor. */
  holds(vertex: number): boolean {
    return this.out[vertex] + this.back[vertex] < this.length;
  }

  /** Whether an arc from u closes a loop of an unsealed class with the tree paths to its ends. */
  disagrees(u: number, arc: number): boolean {
    return this.probe.disagrees(u, arc);
  }

  /**
   * For each vertex of the last ball, the first on its tree path that is at some distance from the source, or -1. No
   * shortest path between two vertices of one branch meets the source.
   */
  branches(): Int32Array {
    const { held, out, probe } = this;
    const branch = (this.branch ??= new Int32Array(this.graph.vertexCount));
    for (let i = 0; i < held.length; i++) {
      const u = held[i];
      const above = out[u] === 0 ? -1 : branch[probe.parentOf(u)];
      branch[u] = above < 0 && out[u] > 0 ? u : above;
    }
    return branch;
  }
}
