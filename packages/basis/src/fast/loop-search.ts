import { layer } from "@hq/complex";
import { range } from "@hq/complex/internal";
import type { BasisObjective, Located } from "../types.js";
import { bandOf, longestEdgeOf, narrowed } from "./band.js";
import { CenterQueue, ROUNDING } from "./center-queue.js";
import { centerQueue, coverEdges, supportVertices, touchesSupport } from "./centers.js";
import { LoopProbe } from "./loop-probe.js";
import type { Probe } from "./probe.js";
import type { Found, SearchContext } from "./round.js";
import { smallestBall } from "./smallest-ball.js";
import { MAX_WINDING_RANK, provesNoLoopBelow } from "./winding.js";

/** A round that has visited this many times all the vertices is on a plateau, and a proof by winding is worth a try. */
const PLATEAU_WORK = 12;
/** A band is thin enough to help once the ball's radius is this many of the longest edge. */
const THIN_BAND = 3;

/** How far apart, in longest edges, sources may be and still share a search for the band. */
const DETOUR = 0.5;

/** The rounds of dimension 1. */
export class LoopSearch {
  /** Every loop of an unsealed class meets a source. Their queue bounds half the shortest such loop through each. */
  private readonly sources: number[];
  private readonly sourceQueue: CenterQueue;
  private readonly loopProbe: Probe;
  /** With lengths and the radius, any vertex may be the centre. */
  private readonly balls?: { queue: CenterQueue; probe: Probe; longestEdge: number };

  constructor(
    private readonly context: SearchContext,
    private readonly objective: BasisObjective,
  ) {
    const { complex, graph, quotient, team } = context;
    const annotated = supportVertices(complex, quotient);
    this.sources = coverEdges(complex, (edge) => quotient.vectorOf[edge] !== 0);
    this.sourceQueue = new CenterQueue(layer(complex, 0).count);
    for (const source of this.sources) this.sourceQueue.add(source, 0);
    this.loopProbe = team.probe({ kind: "loop", annotated });
    if (graph.lengths && objective === "radius") {
      const longestEdge = longestEdgeOf(graph);
      this.balls = {
        queue: centerQueue(complex, graph, quotient),
        probe: team.probe({ kind: "radius", annotated }),
        longestEdge,
      };
    }
  }

  next(): Found {
    const { factor } = this.context;
    if (this.balls) return this.smallestRadius(this.balls);
    // Under hops r(p) is half the shortest loop through p, rounded down, so the shortest loops serve both objectives.
    const isRadius = this.objective === "radius";
    const found = this.shortestLoop((half) =>
      isRadius && factor > 1 ? Math.ceil(Math.floor(half) / factor) : half / factor,
    );
    const sizeOf = isRadius ? Math.floor : (half: number): number => 2 * half;
    return { ...found, size: sizeOf(found.size), lowerBound: sizeOf(found.lowerBound) };
  }

  /** Sizes here are half lengths. */
  private shortestLoop(needed: (half: number) => number): Found {
    const { graph, quotient, report } = this.context;
    const prove = this.prover();
    let proven = 0;
    const best = smallestBall(this.sourceQueue, this.loopProbe, {
      needed,
      isUseful: (source) => touchesSupport(graph, quotient, source),
      stop: (half, work) => (report(), (proven = prove(2 * needed(half), work) ? needed(half) : 0) > 0),
    })!;
    return { ...best, lowerBound: Math.max(proven, this.sourceQueue.leastBound()) };
  }

  /** Tries the proof by winding, at ever longer intervals of work, and only for a shorter length than the last that failed. */
  private prover(): (length: number, work: number) => boolean {
    const { complex, graph, quotient } = this.context;
    let [due, failed] = [PLATEAU_WORK * graph.vertexCount, Infinity];
    return (length, work) => {
      if (work < due || length >= failed || quotient.rank - quotient.sealed.length > MAX_WINDING_RANK) return false;
      [due, failed] = [3 * work, length];
      return provesNoLoopBelow(complex, graph, quotient, length);
    };
  }

  /**
   * A ball of radius r that carries a class has a closed walk of it through its centre, no longer than 2r plus one edge.
   * So once probing everywhere gets costly, the search keeps to the band of vertices that lie on so short a walk.
   */
  private smallestRadius({ queue, probe, longestEdge }: NonNullable<LoopSearch["balls"]>): Found {
    const { graph, factor, report } = this.context;
    const needed = (radius: number): number => radius / factor;
    const isCostly = (radius: number, work: number): boolean =>
      radius < Infinity && radius > THIN_BAND * longestEdge && work > graph.vertexCount;
    let best = smallestBall(queue, probe, { needed, stop: (radius, work) => (report(), isCostly(radius, work)) })!;
    if (queue.leastBound() * ROUNDING >= needed(best.size)) return { ...best, lowerBound: queue.leastBound() };

    // A quarter of the tolerance goes to the loop, and the rest is left for the one edge. An exact search must go on to
    // the band in any case, so it needs only a good start.
    const loop = this.shortestLoop((half) => half / (1 + (factor - 1) / 4) - (factor > 1 ? 0 : longestEdge / 4));
    const { radius } = probe.run(loop.center);
    if (radius < best.size) best = { size: radius, center: loop.center, cycle: probe.cycle() };
    const lowerBound = loop.lowerBound - longestEdge / 2;
    if (lowerBound >= needed(best.size)) return { ...best, lowerBound };
    best = this.searchBand(best, (2 * needed(best.size) + longestEdge) * ROUNDING, needed);
    return { ...best, lowerBound: needed(best.size) };
  }

  private searchBand(known: Located, length: number, needed: (radius: number) => number): Located {
    const { graph, quotient, report } = this.context;
    const { sourceQueue, loopProbe } = this;
    // A walk through a source that is close to another can be led through that one, so a few searches serve them all.
    const detour = DETOUR * (length - 2 * needed(known.size));
    const near: number[] = [];
    const served = new Set<number>();
    for (const source of this.sources) {
      if (served.has(source) || sourceQueue.boundOf(source) >= length / 2 || !touchesSupport(graph, quotient, source))
        continue;
      report();
      const reading = loopProbe.run(source);
      sourceQueue.raise(reading);
      if (reading.radius >= length / 2) continue;
      near.push(source);
      for (let i = 0; reading.distances[i] <= detour; i++) served.add(reading.vertices[i]);
    }
    const wide = bandOf({ graph, vertices: range(graph.vertexCount) }, quotient, near, length + 2 * detour, report);
    const open = new Set(this.sources.filter((source) => sourceQueue.boundOf(source) < length / 2));
    const { graph: within, vertices: band } = narrowed(wide, quotient, (v) => open.has(v), needed(known.size), report);
    const places = range(band.length);
    const probe = new LoopProbe(
      within,
      quotient,
      false,
      places.filter((place) => touchesSupport(within, quotient, place)),
    );
    const queue = new CenterQueue(band.length);
    for (const place of places) queue.add(place, this.balls!.queue.boundOf(band[place]));
    // Paths within the band are no shorter than in the whole, and for a better centre they are the same.
    const found = smallestBall(queue, probe, { known, needed, stop: report })!;
    return found === known ? known : { ...found, center: band[found.center] };
  }
}
