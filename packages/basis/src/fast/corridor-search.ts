import { gathered, type EdgeGraph } from "@hq/complex/internal";
import { sortedOrder } from "@hq/persistence/internal";
import { ROUNDING } from "../rounding.js";
import type { Located } from "../types.js";
import { probeWithin, sourcesIn, type Band } from "./band.js";
import { CenterQueue } from "./center-queue.js";
import type { EdgeHashes } from "./loop-probe.js";
import { radiusBounds } from "./radius-bounds.js";
import { smallestBall } from "./smallest-ball.js";
import { SourceWalks } from "./source-walks.js";
import { Subgraphs } from "./subgraphs.js";

/** The balls that are still wanted. Vertices have the numbers of the whole graph. */
export interface Wanted {
  readonly vectors: EdgeHashes;
  /** Each has a closed walk below this length that meets a source. */
  readonly length: number;
  readonly isSource: (vertex: number) => boolean;
  /** A lower bound on the radius at a centre. */
  readonly boundOf: (vertex: number) => number;
  /** The radius that a ball must be below, given the best so far. */
  readonly needed: (best: number) => number;
  readonly report: () => void;
}

/** A ball that improves on a radius, within a band that holds the wanted walks. Each source's corridor is searched by itself. */
export function searchCorridors(band: Band, radius: number, wanted: Wanted): Located | undefined {
  const { vectors, length, isSource, boundOf, needed, report } = wanted;
  const corridors = new Corridors(band.graph, vectors, report);
  let best: Located | undefined;
  for (const source of sourcesIn(band, vectors, isSource)) {
    const found = corridors.smallestThrough(source, length, needed(best?.size ?? radius), needed, (place) =>
      boundOf(band.vertices[place]),
    );
    if (found) best = { ...found, center: band.vertices[found.center] };
  }
  return best;
}

/** The smallest balls of a graph whose walks meet one source at a time. */
export class Corridors {
  private readonly walks: SourceWalks;
  private readonly subgraphs: Subgraphs;

  constructor(
    graph: EdgeGraph,
    private readonly vectors: EdgeHashes,
    private readonly report: () => void,
  ) {
    this.walks = new SourceWalks(graph, probeWithin(graph, vectors));
    this.subgraphs = new Subgraphs(graph);
  }

  /** A ball below a limit, if one has a walk below a length through the source. `boundOf` bounds the radius at a centre. */
  smallestThrough(
    source: number,
    length: number,
    limit: number,
    needed: Wanted["needed"],
    boundOf: Wanted["boundOf"],
  ): Located | undefined {
    this.report();
    const corridor = nearestFirst(this.walks.corridor(source, length), this.walks.out);
    const bounds = radiusBounds(this.walks, corridor, limit / ROUNDING);
    if (bounds.every((bound) => bound * ROUNDING >= limit)) return undefined;
    const queue = new CenterQueue(corridor.length);
    bounds.forEach((bound, place) => queue.add(place, Math.max(bound, boundOf(corridor[place]))));
    const probe = probeWithin(this.subgraphs.on(corridor), this.vectors);
    const found = smallestBall(queue, probe, { limit, needed, stop: this.report });
    return found && { ...found, center: corridor[found.center] };
  }
}

function nearestFirst(vertices: Int32Array, distances: Float64Array): Int32Array {
  return gathered(vertices, sortedOrder(gathered(distances, vertices)));
}
