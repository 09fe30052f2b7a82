import { ROUNDING } from "../rounding.js";
import type { Located } from "../types.js";
import { probeWithin, sourcesIn, type Band } from "./band.js";
import { CenterQueue } from "./center-queue.js";
import type { Quotient } from "./quotient.js";
import { radiusBounds } from "./radius-bounds.js";
import { smallestBall } from "./smallest-ball.js";
import { SourceWalks } from "./source-walks.js";
import { Subgraphs } from "./subgraphs.js";

/** The balls that are still wanted. Vertices have the numbers of the whole graph. */
export interface Wanted {
  readonly quotient: Quotient;
  /** Each has a closed walk below this length that meets a source. */
  readonly length: number;
  readonly isSource: (vertex: number) => boolean;
  /** A lower bound on the radius at a centre. */
  readonly boundOf: (vertex: number) => number;
  /** The radius that a ball must be below, given the best so far. */
  readonly needed: (best: number) => number;
  readonly report: () => void;
}

/** Improves on a ball within a band that holds the wanted walks. Each source's corridor is searched by itself. */
export function searchCorridors(band: Band, known: Located, wanted: Wanted): Located {
  const { quotient, length, isSource, boundOf, needed, report } = wanted;
  const walks = new SourceWalks(band.graph, quotient);
  const subgraphs = new Subgraphs(band.graph);
  let best = known;
  for (const source of sourcesIn(band, quotient, isSource)) {
    report();
    const limit = needed(best.size) / ROUNDING;
    const corridor = walks.corridor(source, length);
    const bounds = radiusBounds(walks, corridor, limit);
    if (bounds.every((bound) => bound >= limit)) continue;
    const vertices = corridor.map((place) => band.vertices[place]);
    const queue = new CenterQueue(corridor.length);
    bounds.forEach((bound, place) => queue.add(place, Math.max(bound, boundOf(vertices[place]))));
    const probe = probeWithin(subgraphs.on(corridor), quotient);
    const found = smallestBall(queue, probe, { known: best, needed, stop: report })!;
    if (found !== best) best = { ...found, center: vertices[found.center] };
  }
  return best;
}
