import type { Lists } from "@hq/complex";
import { BallSearch, ListsBuilder, type EdgeGraph } from "@hq/complex/internal";
import type { Quotient } from "./quotient.js";
import { Subgraphs } from "./subgraphs.js";

/** Corridors that hold each vertex of their band this many times over are of no use, and are not kept. */
const MOST_OVERLAP = 32;

/** A part of a graph. Its vertex i is `vertices[i]` of the whole, and lies on no wanted walk below `walks[i]`. */
export interface Band {
  readonly graph: EdgeGraph;
  readonly vertices: Int32Array;
  readonly walks: Float64Array;
  /** For each source, the places of the vertices on its own walks, unless those overlap too much. */
  readonly corridors?: Lists;
  /** The most vertices in the ball of any source, which is what a probe may cost. */
  readonly ballSize: number;
}

/** Finds the vertices on short closed walks of unsealed classes. A search costs its balls, and not the graph. */
export class BandSearch {
  private readonly search: BallSearch;
  /** For each vertex of the ball, the hash of its tree path in two words. */
  private readonly paths: Int32Array;
  /** The number of the last ball that held each vertex. */
  private readonly heldBy: Int32Array;
  private ball = 0;
  /** For each vertex of the band in hand, its shortest walk so far. For any other, Infinity. */
  private readonly walks: Float64Array;
  private readonly subgraphs: Subgraphs;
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
    this.walks = new Float64Array(graph.vertexCount).fill(Infinity);
    this.subgraphs = new Subgraphs(graph);
  }

  /** The band of the walks that meet one of some sources and are below a length. */
  around(sources: readonly number[], length: number): Band {
    const { walks, search, home } = this;
    const found: number[] = [];
    let corridors: ListsBuilder | undefined = new ListsBuilder();
    let held = 0;
    let ballSize = 0;
    for (const source of sources) {
      this.report();
      this.findCrossings(source, length);
      ballSize = Math.max(ballSize, search.size);
      home.growThrough((vertex, back) => {
        const walk = search.distance[vertex] + back;
        if (walk >= length) return false;
        if (walks[vertex] === Infinity) found.push(vertex);
        walks[vertex] = Math.min(walks[vertex], walk);
        corridors?.push(vertex);
        held++;
        return true;
      });
      corridors?.close();
      if (held > MOST_OVERLAP * found.length) corridors = undefined;
    }
    const vertices = Int32Array.from(found).sort();
    const band = {
      graph: this.subgraphs.on(vertices),
      vertices,
      walks: Float64Array.from(vertices, (v) => walks[v]),
      corridors: corridors && byPlaces(corridors.build(), vertices),
      ballSize,
    };
    for (const v of vertices) walks[v] = Infinity;
    return band;
  }

  /** Such a walk has an edge whose two tree paths disagree. Each end of one gets the way home across it. */
  private findCrossings(source: number, length: number): void {
    const { offsets, targets, edges, lengths } = this.graph;
    const { hashes, vectorOf } = this.quotient;
    this.ball++;
    this.home.start([]);
    const { paths, heldBy, ball } = this;
    const { distance, via } = this.search;
    const held = this.search.start(source).grow(length / 2);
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
}

function byPlaces({ offsets, items }: Lists, vertices: Int32Array): Lists {
  const places = new Map(Array.from(vertices, (v, place) => [v, place]));
  return { offsets, items: items.map((v) => places.get(v)!) };
}
