import { BallSearch, type EdgeGraph } from "@hq/complex/internal";
import type { EdgeHashes } from "./loop-probe.js";

/** The short closed walks of unsealed classes through one source at a time. A search costs its ball, and not the graph. */
export class SourceWalks {
  /** Each vertex's distance from the source, along the tree of shortest paths. */
  readonly out: Float64Array;
  /** Each vertex's shortest way back to the source over an edge whose two tree paths disagree. */
  readonly back: Float64Array;
  private readonly search: BallSearch;
  private readonly home: BallSearch;
  /** For each vertex of the ball, the hash of its tree path in two words. */
  private readonly paths: Int32Array;
  /** The number of the last ball that held each vertex. */
  private readonly heldBy: Int32Array;
  private ball = 0;
  /** For each vertex of the ball, the first on its tree path that is at some distance from the source, or -1. */
  private readonly branch: Int32Array;
  private length = 0;

  constructor(
    readonly graph: EdgeGraph,
    private readonly quotient: EdgeHashes,
  ) {
    this.search = new BallSearch(graph);
    this.home = new BallSearch(graph);
    this.out = this.search.distance;
    this.back = this.home.distance;
    this.paths = new Int32Array(2 * graph.vertexCount);
    this.heldBy = new Int32Array(graph.vertexCount);
    this.branch = new Int32Array(graph.vertexCount);
  }

  /** The vertices on the source's walks below a length, nearest first. `out` and `back` are then right for those. */
  corridor(source: number, length: number): Int32Array {
    this.length = length;
    const held = this.search.start(source).grow(length / 2);
    this.findCrossings(held);
    this.home.growThrough((vertex) => this.holds(vertex));
    return held.filter((vertex) => this.holds(vertex));
  }

  /** Whether a vertex is in the last corridor. */
  holds(vertex: number): boolean {
    return this.out[vertex] + this.back[vertex] < this.length;
  }

  /** Whether the tree paths to two vertices share a stretch, so that no shortest path between them meets the source. */
  leaveTogether(u: number, v: number): boolean {
    return this.branch[u] >= 0 && this.branch[u] === this.branch[v];
  }

  /** Whether an arc from u closes a loop of an unsealed class with the tree paths to its ends. */
  disagrees(u: number, arc: number): boolean {
    const { paths } = this;
    const { hashes, vectorOf } = this.quotient;
    const v = this.graph.targets[arc];
    const at = 2 * vectorOf[this.graph.edges[arc]];
    return (paths[2 * u] ^ hashes[at]) !== paths[2 * v] || (paths[2 * u + 1] ^ hashes[at + 1]) !== paths[2 * v + 1];
  }

  /** Each such walk has an edge that disagrees. Each end of one gets the way home across it. */
  private findCrossings(held: Int32Array): void {
    const { offsets, targets, edges, lengths } = this.graph;
    const { hashes, vectorOf } = this.quotient;
    const { paths, heldBy, branch, out, home } = this;
    const { via } = this.search;
    const ball = ++this.ball;
    home.start([]);
    for (let i = 0; i < held.length; i++) {
      const u = held[i];
      let up = offsets[u];
      while (i > 0 && edges[up] !== via[u]) up++;
      const parent = targets[up];
      paths[2 * u] = i === 0 ? 0 : paths[2 * parent] ^ hashes[2 * vectorOf[via[u]]];
      paths[2 * u + 1] = i === 0 ? 0 : paths[2 * parent + 1] ^ hashes[2 * vectorOf[via[u]] + 1];
      if (out[u] === 0) branch[u] = -1;
      else branch[u] = branch[parent] < 0 ? u : branch[parent];
      heldBy[u] = ball;
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const v = targets[arc];
        if (heldBy[v] !== ball || !this.disagrees(u, arc)) continue;
        home.offer(v, out[u] + lengths![arc]);
        home.offer(u, out[v] + lengths![arc]);
      }
    }
  }
}
