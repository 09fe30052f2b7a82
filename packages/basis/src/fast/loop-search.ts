import type { Found } from "../findings.js";
import { ROUNDING } from "../rounding.js";
import type { Located } from "../types.js";
import { BandQueue } from "./band-queue.js";
import type { CenterQueue } from "./center-queue.js";
import { centerQueue, supportVertices } from "./centers.js";
import { ClosingEdges } from "./closing-edges.js";
import { LoopProbe } from "./loop-probe.js";
import { reachFor, type Probe } from "./probe.js";
import { ShortestLoops } from "./shortest-loops.js";
import { smallestBall } from "./smallest-ball.js";
import type { SearchContext } from "./task.js";

/** A band is thin enough to help once the ball's radius is this many of the longest edge. */
const THIN_BAND = 3;

/** A thicker band costs each source a search of the whole graph, which pays only for so few. */
const FEW_SOURCES = 8;

/** A round turns to bands only once its probes have visited this share of all vertices. */
const COSTLY = 0.25;

/** Finding and searching one band costs about as much as this many probes. */
const PROBES_A_BAND = 4;

/** Holes count as of one size if each is within this factor of the one before. */
const SAME_SIZE = 1.002;

/** Sources share a search for their band if they are within either of these of one another. */
const DETOUR_IN_EDGES = 1 / 2;
const DETOUR_IN_RADII = 1 / 16;

/** The rounds of dimension 1. A `size` is what the objective makes of a class, and for a ball that is its radius. See docs/search.md. */
export class LoopSearch {
  private readonly loops: ShortestLoops;
  /** With lengths and the radius, any vertex may be the centre. */
  private readonly balls?: { queue: CenterQueue; probe: Probe; closing: ClosingEdges };
  private bands?: BandQueue;
  /** The radius of the last ball that took bands, and how many were searched for the holes of that size. */
  private searched = { radius: -Infinity, bandCount: 0 };

  constructor(private readonly context: SearchContext) {
    const { complex, graph, quotient, objective, findings } = context;
    const { below } = findings;
    if (objective === "length") this.loops = new ShortestLoops(context, below / 2);
    else if (!graph.lengths) this.loops = new ShortestLoops(context, Math.ceil(below));
    else {
      const closing = new ClosingEdges(context);
      this.loops = new ShortestLoops(context, (below + closing.longest) * ROUNDING);
      this.balls = {
        queue: centerQueue(complex, graph, quotient),
        probe: new LoopProbe(graph, quotient, false, supportVertices(complex, graph, quotient), reachFor(below)),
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

  /** Ends its helper threads. */
  stop(): void {
    this.bands?.stop();
  }

  /**
   * A ball of radius r that carries a class has a closed walk of it through its centre, no longer than 2r plus one edge.
   * So once probing everywhere gets costly, the search keeps to the band of vertices that lie on so short a walk.
   */
  private smallestRadius({ queue, probe, closing }: NonNullable<LoopSearch["balls"]>): Found | undefined {
    const { factor, findings } = this.context;
    const needed = (radius: number): number => radius / factor;
    let best = smallestBall(queue, probe, { limit: findings.below, needed, stop: this.costWatch(closing) });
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
    best = this.searchBands(best, longestEdge, needed);
    return { ...best, lowerBound: needed(best.size) };
  }

  /** Hears the best radius and the work before each probe of a round, and tells when bands would be cheaper. */
  private costWatch(closing: ClosingEdges): (radius: number, work: number) => boolean {
    const { graph, report } = this.context;
    let probeCount = 0;
    let sourceCount: number | undefined;
    return (radius, work) => {
      report();
      probeCount++;
      if (radius === Infinity || work <= COSTLY * graph.vertexCount) return false;
      // The queue keeps its bounds, but a band serves one round. Many holes of one size would each search the bands of
      // all, so the queue first gets as much work as those have cost so far.
      if (probeCount <= PROBES_A_BAND * this.bandCountAt(radius)) return false;
      if (radius > THIN_BAND * closing.usual) return true;
      sourceCount ??= this.loops.sourceCount();
      return sourceCount <= FEW_SOURCES;
    };
  }

  private bandCountAt(radius: number): number {
    return radius < this.searched.radius * SAME_SIZE ? this.searched.bandCount : 0;
  }

  private searchBands(known: Located, longestEdge: number, needed: (radius: number) => number): Located {
    const { queue, probe } = this.balls!;
    const length = (2 * needed(known.size) + longestEdge) * ROUNDING;
    const detour = Math.max(DETOUR_IN_EDGES * longestEdge, DETOUR_IN_RADII * known.size);
    const groups = this.loops.groupsBelow(length, detour);
    this.bands ??= new BandQueue(this.context, queue.bounds, this.loops.probe);
    const center = this.bands.bestCenter(groups, { radius: known.size, length, detour });
    // Only a centre comes back from a band, since another thread may have searched it.
    const best = center < 0 ? known : { size: probe.run(center).radius, center, cycle: probe.cycle() };
    this.searched = { radius: best.size, bandCount: this.bandCountAt(best.size) + groups.length };
    return best;
  }
}
