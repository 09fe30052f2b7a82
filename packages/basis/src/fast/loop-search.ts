import type { Found } from "../findings.js";
import type { Located } from "../types.js";
import { narrowed, probeWithin } from "./band.js";
import { ROUNDING } from "../rounding.js";
import { CenterQueue } from "./center-queue.js";
import { centerQueue, supportVertices } from "./centers.js";
import { ClosingEdges } from "./closing-edges.js";
import { partsOf } from "./corridors.js";
import { reachFor, type Probe } from "./probe.js";
import type { SearchContext } from "./task.js";
import { ShortestLoops } from "./shortest-loops.js";
import { smallestBall } from "./smallest-ball.js";

/** A band is thin enough to help once the ball's radius is this many of the longest edge. */
const THIN_BAND = 3;

/** Finding a band costs about as much as probes that visit this share of all vertices. */
const COSTLY = 0.25;

/** Holes count as of one size if each is within this factor of the one before. */
const SAME_SIZE = 1.002;

/** How far apart, in longest edges, sources may be and still share a search for the band. */
const DETOUR = 0.5;

/** The rounds of dimension 1. A `size` is what the objective makes of a class, and for a ball that is its radius. See docs/search.md. */
export class LoopSearch {
  private readonly loops: ShortestLoops;
  /** With lengths and the radius, any vertex may be the centre. */
  private readonly balls?: { queue: CenterQueue; probe: Probe; closing: ClosingEdges };
  /** The radius of the last ball that took a band, and the work that a round near that radius does before it takes another. */
  private lastBand = { radius: -Infinity, patience: 0 };

  constructor(private readonly context: SearchContext) {
    const { complex, graph, quotient, team, objective, findings } = context;
    const { below } = findings;
    if (objective === "length") this.loops = new ShortestLoops(context, below / 2);
    else if (!graph.lengths) this.loops = new ShortestLoops(context, Math.ceil(below));
    else {
      const closing = new ClosingEdges(context);
      this.loops = new ShortestLoops(context, (below + closing.longest) * ROUNDING);
      this.balls = {
        queue: centerQueue(complex, graph, quotient),
        probe: team.probe({ kind: "radius", annotated: supportVertices(complex, quotient), reach: reachFor(below) }),
        closing,
      };
    }
  }

  /** The smallest unsealed class, unless it is not wanted. */
  next(): Found | undefined {
    const { factor, objective } = this.context;
    if (this.balls) return this.smallestRadius(this.balls);
    // Under hops r(p) is half the shortest loop through p, rounded down, so the shortest loops serve both objectives.
    const isRadius = objective === "radius";
    const loop = this.loops.shortest((halfLength) =>
      isRadius && factor > 1 ? Math.ceil(Math.floor(halfLength) / factor) : halfLength / factor,
    );
    const sizeOf = isRadius ? Math.floor : (halfLength: number): number => 2 * halfLength;
    if (!loop) return undefined;
    const { center, cycle, halfLength, leastHalfLength } = loop;
    return { center, cycle, size: sizeOf(halfLength), lowerBound: sizeOf(leastHalfLength) };
  }

  /**
   * A ball of radius r that carries a class has a closed walk of it through its centre, no longer than 2r plus one edge.
   * So once probing everywhere gets costly, the search keeps to the band of vertices that lie on so short a walk.
   */
  private smallestRadius({ queue, probe, closing }: NonNullable<LoopSearch["balls"]>): Found | undefined {
    const { graph, factor, findings, report } = this.context;
    const needed = (radius: number): number => radius / factor;
    // The queue keeps its bounds, but a band serves one round. Many holes of one size would each search the bands of all,
    // so each band at that size doubles the work that the queue gets first.
    const patienceAt = (radius: number): number =>
      radius < this.lastBand.radius * SAME_SIZE ? this.lastBand.patience : COSTLY * graph.vertexCount;
    const isCostly = (radius: number, work: number): boolean => {
      report();
      return radius < Infinity && radius > THIN_BAND * closing.usual && work > patienceAt(radius);
    };
    let best = smallestBall(queue, probe, { limit: findings.below, needed, stop: isCostly });
    if (!best) return undefined;
    if (queue.leastBound() * ROUNDING >= needed(best.size)) return { ...best, lowerBound: queue.leastBound() };

    // A quarter of the tolerance goes to the loop, and the rest is left for the one edge. An exact search must go on to
    // the band in any case, so it needs only a good start.
    const loop = this.loops.shortest(
      (halfLength) => halfLength / (1 + (factor - 1) / 4) - (factor > 1 ? 0 : closing.usual / 4),
    )!;
    const { radius } = probe.run(loop.center);
    if (radius < best.size) best = { size: radius, center: loop.center, cycle: probe.cycle() };
    const longestEdge = closing.longestBelow(needed(best.size), (vertex, length) =>
      this.loops.hasNoLoopBelow(vertex, length),
    );
    // A ball that a longer edge closes is only known to reach the needed radius.
    const lowerBound = Math.min(
      loop.leastHalfLength - longestEdge / 2,
      longestEdge < closing.longest ? needed(best.size) : Infinity,
    );
    if (lowerBound >= needed(best.size)) return { ...best, lowerBound };
    best = this.searchBand(best, longestEdge, needed);
    this.lastBand = { radius: best.size, patience: 2 * patienceAt(best.size) };
    return { ...best, lowerBound: needed(best.size) };
  }

  private searchBand(known: Located, longestEdge: number, needed: (radius: number) => number): Located {
    const { quotient, report } = this.context;
    const length = (2 * needed(known.size) + longestEdge) * ROUNDING;
    const wide = this.loops.bandBelow(length, DETOUR * longestEdge);
    const isSource = (vertex: number): boolean => this.loops.isOpen(vertex, length);
    const walks = { quotient, isSource, radius: needed(known.size), longestEdge, report };
    let best = known;
    for (const part of partsOf(narrowed(wide, walks))) {
      const queue = new CenterQueue(part.vertices.length);
      for (const place of part.centers) queue.add(place, this.balls!.queue.boundOf(part.vertices[place]));
      const found = smallestBall(queue, probeWithin(part, quotient), { known: best, needed, stop: report })!;
      if (found !== best) best = { ...found, center: part.vertices[found.center] };
    }
    return best;
  }
}
