import { AXIS_SETS } from "@hq/complex/internal";
import { BandSearch, probeWithin, sourcesIn } from "../fast/band.js";
import { CenterQueue } from "../fast/center-queue.js";
import { Corridors } from "../fast/corridor-search.js";
import type { EdgeHashes, LoopProbe } from "../fast/loop-probe.js";
import { ShortestLoops } from "../fast/shortest-loops.js";
import { smallestBall } from "../fast/smallest-ball.js";
import type { SearchContext } from "../fast/task.js";
import { throatsOf } from "../fast/throats.js";
import type { Found } from "../findings.js";
import { ROUNDING } from "../rounding.js";
import type { Located } from "../types.js";
import type { GridClass } from "./grid-class.js";
import type { LatticeBand, PeeledGrid } from "./peeled-grid.js";

/** How far a window reaches past half the shortest loop, in longest edges. Wider windows are fewer, and have thicker bands. */
const WINDOW = 0.1;
/** A common unit of the edges' lengths is looked for down to this share of the shortest. */
const FINEST_UNIT = 32;
/** Up to this radius, in shortest edges, a probe at each centre costs less than a corridor through each throat. */
const SMALL_RADIUS = 10;

/** The balls of one band that are still wanted. */
interface Window {
  readonly band: LatticeBand;
  readonly vectors: EdgeHashes;
  readonly longestEdge: number;
  /** Radii from this on belong to later windows. */
  readonly limit: number;
  /** A lower bound on the radius of a ball whose walk meets a place. */
  readonly boundOf: (place: number) => number;
}

/** Gives the smallest open ball of a window, with a bound on those to come. The caller seals it. */
type NextBall = () => Found | undefined;

/**
 * The basis of loops by their radii, on a lattice whose edges have a few similar lengths. The context is its core's.
 *
 * A ball that carries a class has a closed walk of it through its centre, and its radius is at most half an edge short of
 * half that walk. So the shortest loop tells where the next radii lie, and one band of short walks holds all balls
 * in that window.
 */
export function searchByWindows(context: SearchContext, grid: PeeledGrid, add: (found: GridClass) => void): void {
  const { complex, graph, quotient, factor, findings, report } = context;
  const { spacing } = grid.core.lattice;
  const longestEdge = Math.max(...spacing);
  const roundUp = roundingTo(spacing);
  const loops = new ShortestLoops(context, (findings.below + longestEdge) * ROUNDING);
  const isDone = (): boolean => quotient.sealed.length === quotient.rank;
  let coreProbe: LoopProbe | undefined;
  for (let limit = 0; limit < findings.below && !isDone();) {
    const shortest = loops.shortest((half) => half);
    if (!shortest) return;
    const lowerBound = Math.max(limit, shortest.halfLength - longestEdge / 2);
    // Under a tolerance, a ball on the shortest loop itself may be near enough. Peeling keeps the core's distances.
    if (shortest.halfLength <= factor * lowerBound && factor > 1 && shortest.halfLength * ROUNDING < findings.below) {
      coreProbe ??= probeWithin(graph, quotient);
      const found = {
        size: coreProbe.run(shortest.center).radius,
        lowerBound,
        center: graph.vertices[shortest.center],
        cycle: coreProbe.cycle(),
      };
      quotient.seal(quotient.classOf(found.cycle));
      findings.addSmallest(found);
      continue;
    }
    limit = Math.min(findings.below, shortest.halfLength + WINDOW * longestEdge);
    const length = (2 * limit + longestEdge) * ROUNDING;
    const detour = longestEdge / 2;
    const leaders = loops.groupsBelow(length, detour).map(({ leader }) => leader);
    const wide = loops.bandBelow(leaders, length, detour);
    const sources = sourcesIn(wide, quotient, (vertex) => loops.isOpen(vertex, length));
    const { vertices, walks } = new BandSearch(wide.graph, probeWithin(wide.graph, quotient), report).around(
      sources,
      length,
    );
    const band = grid.bandAround(
      Array.from(vertices, (place) => complex.labels![graph.vertices[wide.vertices[place]]] as number),
      walks,
      length,
    );
    const boundOf = (place: number): number => roundUp((band.walks[place] - longestEdge) / 2);
    const window = { band, vectors: { hashes: quotient.hashes, vectorOf: band.vectorOf }, longestEdge, limit, boundOf };
    const next = (limit < SMALL_RADIUS * Math.min(...spacing) ? byCenters : byThroats)(window, context);
    for (let ball = next(); ball; ball = isDone() ? undefined : next()) {
      quotient.seal(quotient.classOf(ball.cycle, band.vectorOf));
      const cellOf = (edge: number): number =>
        band.points[Math.floor(edge / spacing.length)] * AXIS_SETS + (1 << (edge % spacing.length));
      add({
        size: ball.size,
        lowerBound: ball.lowerBound,
        center: band.points[ball.center],
        cells: Array.from(ball.cycle.cells, cellOf),
      });
    }
  }
}

function byCenters({ band, vectors, limit, boundOf }: Window, { factor, report }: SearchContext): NextBall {
  const probe = probeWithin(band.graph, vectors);
  const queue = new CenterQueue(band.points.length);
  for (const place of band.points.keys()) queue.add(place, boundOf(place));
  return () => {
    const ball = smallestBall(queue, probe, { limit, needed: (radius) => radius / factor, stop: report });
    return ball && { ...ball, lowerBound: queue.leastBound() };
  };
}

/** Every wanted walk meets a throat, so the throats take the centres' place in the queue. Each keeps its best ball. */
function byThroats(
  { band, vectors, longestEdge, limit, boundOf }: Window,
  { quotient, factor, report }: SearchContext,
): NextBall {
  const lengthFor = (radius: number): number => (2 * radius + longestEdge) * ROUNDING;
  const needed = (radius: number): number => radius / factor;
  const corridors = new Corridors(band.graph, vectors, report);
  const queue = new CenterQueue(band.points.length);
  for (const throat of throatsOf(band.graph, vectors, lengthFor(limit), report)) queue.add(throat, boundOf(throat));
  let found: Located[] = [];
  return () => {
    found = found.filter(({ cycle }) => quotient.classOf(cycle, band.vectorOf).length > 0);
    let best = found.reduce<Located | undefined>(
      (least, ball) => (least && least.size <= ball.size ? least : ball),
      undefined,
    );
    for (let goal = best ? needed(best.size) : limit; queue.leastBound() * ROUNDING < goal;) {
      const throat = queue.leastCenter;
      const ball = corridors.smallestThrough(throat, lengthFor(goal), goal, needed, boundOf);
      if (ball) {
        found.push(ball);
        best = ball;
        goal = needed(ball.size);
      }
      queue.raise({ radius: goal, vertices: Int32Array.of(throat), distances: Float64Array.of(0) });
    }
    return best && { ...best, lowerBound: queue.leastBound() };
  };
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
