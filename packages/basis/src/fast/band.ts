import { range, type EdgeGraph } from "@hq/complex/internal";
import { ROUNDING } from "../rounding.js";
import { BandSearch, type Band } from "./band-search.js";
import { touchesSupport } from "./centers.js";
import { LoopProbe } from "./loop-probe.js";
import type { Quotient } from "./quotient.js";

/** Narrowing ends once a pass keeps this share of the band. */
const STEADY = 0.7;

function longestEdgeOf({ lengths }: EdgeGraph): number {
  return lengths!.reduce((a, b) => Math.max(a, b), 0);
}

/** The part of a band that holds every closed walk of an unsealed class that meets a source and is below a length. */
export function bandWithin(
  band: Band,
  quotient: Quotient,
  isSource: (vertex: number) => boolean,
  length: number,
  report: () => void,
): Band {
  const { graph, vertices } = band;
  const inner = new BandSearch(graph, quotient, report).around(sourcesIn(band, quotient, isSource), length);
  return { ...inner, vertices: inner.vertices.map((place) => vertices[place]) };
}

/** The closed walks of the balls that are still wanted. Each meets a source, and exceeds twice `radius` by one edge at most. */
export interface Walks {
  readonly quotient: Quotient;
  readonly isSource: (vertex: number) => boolean;
  readonly radius: number;
  /** No longer edge closes such a ball. */
  readonly longestEdge: number;
  readonly report: () => void;
}

/** The closing edge is one of the band's own. */
function lengthIn({ graph }: Band, { radius, longestEdge }: Walks): number {
  return (2 * radius + Math.min(longestEdge, longestEdgeOf(graph))) * ROUNDING;
}

/** Shrinks a band that holds the walks. A thinner band has a shorter longest edge, and that makes it thinner again. */
export function narrowed(band: Band, walks: Walks): Band {
  for (let before = Infinity; band.vertices.length < STEADY * before;) {
    before = band.vertices.length;
    band = bandWithin(band, walks.quotient, walks.isSource, lengthIn(band, walks), walks.report);
  }
  return band;
}

function sourcesIn({ graph, vertices }: Band, quotient: Quotient, isSource: (vertex: number) => boolean): number[] {
  return [...vertices.keys()].filter((place) => isSource(vertices[place]) && touchesSupport(graph, quotient, place));
}

/** Reads radii within a band. Its paths are no shorter than in the whole, and for the balls that it holds they are the same. */
export function probeWithin({ graph }: Pick<Band, "graph">, quotient: Quotient): LoopProbe {
  const annotated = range(graph.vertexCount).filter((place) => touchesSupport(graph, quotient, place));
  return new LoopProbe(graph, quotient, false, annotated);
}
