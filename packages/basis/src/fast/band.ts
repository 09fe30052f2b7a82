import { gathered, placesWhere, type EdgeGraph } from "@hq/complex/internal";
import { touchesSupport } from "./centers.js";
import { LoopProbe, type EdgeHashes } from "./loop-probe.js";
import { SourceWalks } from "./source-walks.js";
import { Subgraphs } from "./subgraphs.js";

/** A part of a graph. Its vertex i is `vertices[i]` of the whole, and lies on no wanted walk below `walks[i]`. */
export interface Band {
  readonly graph: EdgeGraph;
  readonly vertices: Int32Array;
  readonly walks: Float64Array;
}

/** Finds the vertices on short closed walks of unsealed classes. */
export class BandSearch {
  private readonly search: SourceWalks;
  /** For each vertex of the band in hand, its shortest walk so far. For any other, Infinity. */
  private readonly walks: Float64Array;
  private readonly subgraphs: Subgraphs;

  constructor(
    graph: EdgeGraph,
    probe: LoopProbe,
    private readonly report: () => void,
  ) {
    this.search = new SourceWalks(graph, probe);
    this.walks = new Float64Array(graph.vertexCount).fill(Infinity);
    this.subgraphs = new Subgraphs(graph);
  }

  /** The band of the walks that meet one of some sources and are below a length. */
  around(sources: readonly number[], length: number): Band {
    const { search, walks } = this;
    const found: number[] = [];
    for (const source of sources) {
      this.report();
      for (const vertex of search.corridor(source, length)) {
        if (walks[vertex] === Infinity) found.push(vertex);
        walks[vertex] = Math.min(walks[vertex], search.out[vertex] + search.back[vertex]);
      }
    }
    const vertices = Int32Array.from(found).sort();
    const band = { graph: this.subgraphs.on(vertices), vertices, walks: gathered(walks, vertices) };
    for (const v of vertices) walks[v] = Infinity;
    return band;
  }
}

/** The places in a band of the sources whose edges there are not all sealed. */
export function sourcesIn(
  { graph, vertices }: Band,
  quotient: EdgeHashes,
  isSource: (vertex: number) => boolean,
): number[] {
  return [
    ...placesWhere(vertices.length, (place) => isSource(vertices[place]) && touchesSupport(graph, quotient, place)),
  ];
}

/** Reads radii within a band. Its paths are no shorter than in the whole, and for the balls that it holds they are the same. */
export function probeWithin(graph: EdgeGraph, quotient: EdgeHashes): LoopProbe {
  const annotated = placesWhere(graph.vertexCount, (place) => touchesSupport(graph, quotient, place));
  return new LoopProbe(graph, quotient, false, annotated);
}
