import { layer } from "@hq/complex";
import type { Located } from "../types.js";
import { BandSearch, type Band } from "./band.js";
import { CenterQueue } from "./center-queue.js";
import { coverEdges, supportVertices, touchesSupport } from "./centers.js";
import { LoopProbe } from "./loop-probe.js";
import { reachFor } from "./probe.js";
import { smallestBall } from "./smallest-ball.js";
import type { SearchContext } from "./task.js";
import { MAX_WINDING_RANK, provesNoLoopBelow } from "./winding.js";

/** A round that has visited this many times all the vertices is on a plateau, and a proof by winding is worth a try. */
const PLATEAU_WORK = 12;

/** A closed walk of an unsealed class through a source. The bounds on centres are radii, so lengths go by halves. */
export interface Loop extends Omit<Located, "size"> {
  readonly halfLength: number;
  /** No loop of an unsealed class has a smaller half length. */
  readonly leastHalfLength: number;
}

/** Some sources that lie near one of them. */
export interface SourceGroup {
  readonly leader: number;
  readonly members: ReadonlySet<number>;
}

/** Finds the shortest loop of an unsealed class, round after round. */
export class ShortestLoops {
  /** Every loop of an unsealed class meets a source. Their queue bounds half the shortest such loop through each. */
  private readonly sources: number[];
  private readonly isSource: Uint8Array;
  private readonly queue: CenterQueue;
  readonly probe: LoopProbe;
  private bands?: BandSearch;

  /** Loops whose half length is `limit` or more are not wanted. */
  constructor(
    private readonly context: SearchContext,
    private readonly limit: number,
  ) {
    const { complex, graph, quotient } = context;
    this.sources = coverEdges(complex, (edge) => quotient.vectorOf[edge] !== 0).map((v) => graph.places[v]);
    this.queue = new CenterQueue(layer(complex, 0).count);
    this.isSource = new Uint8Array(layer(complex, 0).count);
    for (const source of this.sources) {
      this.queue.add(source, 0);
      this.isSource[source] = 1;
    }
    this.probe = new LoopProbe(graph, quotient, true, supportVertices(complex, graph, quotient), reachFor(limit));
  }

  /** `needed` gives the bound that all sources must reach, for the best half length so far. */
  shortest(needed: (halfLength: number) => number): Loop | undefined {
    const { graph, quotient, report } = this.context;
    const prove = this.prover();
    let proven = 0;
    const isProven = (halfLength: number, work: number): boolean => {
      report();
      if (halfLength < Infinity && prove(2 * needed(halfLength), work)) proven = needed(halfLength);
      return proven > 0;
    };
    const best = smallestBall(this.queue, this.probe, {
      limit: this.limit,
      needed,
      isUseful: (source) => touchesSupport(graph, quotient, source),
      stop: isProven,
    });
    if (!best) return undefined;
    const leastHalfLength = Math.max(proven, this.queue.leastBound());
    return { center: best.center, cycle: best.cycle, halfLength: best.size, leastHalfLength };
  }

  /** Whether every unsealed closed walk through a vertex has a length at least. */
  hasNoLoopBelow(vertex: number, length: number): boolean {
    if (this.queue.boundOf(vertex) < length / 2) this.queue.raise(this.probe.run(vertex));
    return this.queue.boundOf(vertex) >= length / 2 && !this.isDropped(vertex);
  }

  /** A source that was dropped has an infinite bound, which says nothing of the loops through it. */
  private isDropped(vertex: number): boolean {
    return this.isSource[vertex] === 1 && this.queue.boundOf(vertex) === Infinity;
  }

  /** Whether a vertex is a source that may lie on an unsealed loop that is shorter than a length. */
  isOpen(vertex: number, length: number): boolean {
    return this.isSource[vertex] === 1 && this.queue.boundOf(vertex) < length / 2;
  }

  /** How many sources still have an edge that is not sealed. */
  sourceCount(): number {
    const { graph, quotient } = this.context;
    return this.sources.filter((source) => touchesSupport(graph, quotient, source)).length;
  }

  /**
   * A band that holds every unsealed closed walk below a length that meets the groups of some leaders. A walk through a
   * member can be led through its leader, there and back, so one search serves a group.
   */
  bandBelow(leaders: readonly number[], length: number, detour: number): Band {
    const { graph, report } = this.context;
    this.bands ??= new BandSearch(graph, this.probe, report);
    return this.bands.around(leaders, length + 2 * detour);
  }

  /** The sources that may lie on an unsealed loop below a length, each within `detour` of its group's leader. */
  groupsBelow(length: number, detour: number): SourceGroup[] {
    const { graph, quotient, report } = this.context;
    const groups: { leader: number; members: Set<number> }[] = [];
    const served = new Set<number>();
    const isWaiting = (vertex: number): boolean =>
      this.isOpen(vertex, length) && !served.has(vertex) && touchesSupport(graph, quotient, vertex);
    for (const leader of this.sources) {
      if (!isWaiting(leader)) continue;
      report();
      const reading = this.probe.run(leader);
      this.queue.raise(reading);
      if (reading.radius >= length / 2) continue;
      const members = new Set<number>();
      for (let i = 0; i < reading.vertices.length; i++) {
        if (reading.distances[i] > detour) continue;
        if (isWaiting(reading.vertices[i])) members.add(reading.vertices[i]);
        served.add(reading.vertices[i]);
      }
      groups.push({ leader, members });
    }
    // Later probes may have ruled out members of earlier groups.
    for (const { members } of groups)
      for (const member of members) if (!this.isOpen(member, length)) members.delete(member);
    return groups;
  }

  /** Tries the proof by winding, at ever longer intervals of work, and only for a shorter length than the last that failed. */
  private prover(): (length: number, work: number) => boolean {
    const { complex, graph, quotient } = this.context;
    let due = PLATEAU_WORK * graph.vertexCount;
    let failed = Infinity;
    return (length, work) => {
      if (work < due || length >= failed || quotient.rank - quotient.sealed.length > MAX_WINDING_RANK) return false;
      due = 3 * work;
      failed = length;
      return provesNoLoopBelow(complex, graph, quotient, length);
    };
  }
}
