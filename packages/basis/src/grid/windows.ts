import { BandSearch, probeWithin, sourcesIn } from "../fast/band.js";
import { ROUNDING } from "../rounding.js";
import { CenterQueue } from "../fast/center-queue.js";
import type { SearchContext } from "../fast/task.js";
import { ShortestLoops } from "../fast/shortest-loops.js";
import { smallestBall } from "../fast/smallest-ball.js";

/** How far a window reaches past half the shortest loop, in longest edges. Wider windows are fewer, and have thicker bands. */
const WINDOW = 0.1;
/** A common unit of the edges' lengths is looked for down to this share of the shortest. */
const FINEST_UNIT = 32;

/**
 * The basis of loops by their radii, on a graph whose edges have a few similar lengths.
 *
 * A ball that carries a class has a closed walk of it through its centre, and its radius is at most half an edge short of
 * half that walk. So the shortest loop tells where the next radii lie, and one band of short walks holds all balls
 * in that window.
 */
export function searchByWindows(context: SearchContext, edgeLengths: readonly number[]): void {
  const { quotient, factor, findings, report } = context;
  const longestEdge = Math.max(...edgeLengths);
  const roundUp = roundingTo(edgeLengths);
  const loops = new ShortestLoops(context, (findings.below + longestEdge) * ROUNDING);
  const isDone = (): boolean => quotient.sealed.length === quotient.rank;
  for (let limit = 0; limit < findings.below && !isDone();) {
    const shortest = loops.shortest((half) => half);
    if (!shortest) return;
    limit = Math.min(findings.below, shortest.halfLength + WINDOW * longestEdge);
    const length = (2 * limit + longestEdge) * ROUNDING;
    const detour = longestEdge / 2;
    const leaders = loops.groupsBelow(length, detour).map(({ leader }) => leader);
    const wide = loops.bandBelow(leaders, length, detour);
    const sources = sourcesIn(wide, quotient, (vertex) => loops.isOpen(vertex, length));
    const band = new BandSearch(wide.graph, quotient, report).around(sources, length);
    const probe = probeWithin(band.graph, quotient);
    const queue = new CenterQueue(band.vertices.length);
    band.walks.forEach((walk, place) => queue.add(place, roundUp((walk - longestEdge) / 2)));
    while (!isDone()) {
      const ball = smallestBall(queue, probe, { limit, needed: (radius) => radius / factor, stop: report });
      if (!ball) break;
      quotient.seal(quotient.classOf(ball.cycle));
      const center = wide.vertices[band.vertices[ball.center]];
      findings.addSmallest({ ...ball, center, lowerBound: queue.leastBound() });
    }
  }
}

/** A radius is a sum of edges. If their lengths have a common unit, a bound on it can be rounded up to that unit. */
function roundingTo(lengths: readonly number[]): (bound: number) => number {
  const isMultiple = (length: number, unit: number): boolean =>
    Math.abs(length / unit - Math.round(length / unit)) < 1e-14 * (length / unit);
  for (let parts = 1; parts <= FINEST_UNIT; parts++) {
    const unit = Math.min(...lengths) / parts;
    if (lengths.every((length) => isMultiple(length, unit))) return (bound) => unit * Math.ceil(bound / unit - 1e-6);
  }
  return (bound) => bound;
}
