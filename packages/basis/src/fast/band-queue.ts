// The bands of one round do not depend on each other, so any thread can search any of them.
import type { EdgeGraph } from "@hq/complex/internal";
import { BATCH, WorkQueue, type Handler } from "../threads/work-queue.js";
import { BandSearch } from "./band.js";
import { searchCorridors } from "./corridor-search.js";
import { supportVertices } from "./centers.js";
import { LoopProbe, type EdgeHashes } from "./loop-probe.js";
import type { SourceGroup } from "./shortest-loops.js";
import type { SearchContext } from "./task.js";

/** A helper has much code to compile. Started sooner than this, it took more from the search than it gave. */
const BAND_WARM_UP_MS = 1500;

export interface BandingData {
  readonly kind: "banding";
  readonly graph: EdgeGraph;
  readonly annotated: Int32Array;
  readonly factor: number;
  /** These three change between rounds. */
  readonly vectors: EdgeHashes;
  /** For each centre, a lower bound on its radius. */
  readonly bounds: Float64Array;
  /** For each source of this round, its group's leader. For any other vertex, -1. */
  readonly leaders: Int32Array;
}

/** The balls that a round still wants: below a radius, with a walk below a length that passes within a detour of a leader. */
export interface Round {
  readonly radius: number;
  readonly length: number;
  readonly detour: number;
}

/** Asks a leader and a round. Answers the best centre in the leader's band or -1, and its radius there. */
export function banding(data: BandingData, report: () => void, probe?: LoopProbe): Handler {
  const { graph, vectors, annotated, factor, bounds, leaders } = data;
  const bands = new BandSearch(graph, probe ?? new LoopProbe(graph, vectors, true, annotated), report);
  return (items, at) => {
    const [leader, radius, length, detour] = items.subarray(at, at + 4);
    const found = searchCorridors(bands.around([leader], length + 2 * detour), radius, {
      vectors,
      length,
      isSource: (vertex) => leaders[vertex] === leader,
      boundOf: (vertex) => bounds[vertex],
      needed: (best) => best / factor,
      report,
    });
    items.set([found?.center ?? -1, found?.size ?? radius], at);
  };
}

export class BandQueue {
  private readonly data: BandingData;
  private readonly queue: WorkQueue<BandingData>;

  /** `bounds` is read at each round. The probe is borrowed between its other runs. */
  constructor(context: SearchContext, bounds: Float64Array, probe: LoopProbe) {
    const { complex, graph, quotient, factor, threads, report } = context;
    const { vertexCount, offsets, targets, edges, lengths } = graph;
    this.data = {
      kind: "banding",
      graph: { vertexCount, offsets, targets, edges, lengths },
      annotated: supportVertices(complex, graph, quotient),
      factor,
      vectors: { hashes: quotient.hashes, vectorOf: quotient.vectorOf },
      bounds,
      leaders: new Int32Array(vertexCount),
    };
    this.queue = new WorkQueue(banding(this.data, report, probe), this.data, threads, report, BAND_WARM_UP_MS);
  }

  /** The centre of the smallest ball in some groups' bands, or -1 if none is wanted. The batches never depend on the threads. */
  bestCenter(groups: readonly SourceGroup[], { radius, length, detour }: Round): number {
    const { data, queue } = this;
    data.leaders.fill(-1);
    for (const { leader, members } of groups) for (const member of members) data.leaders[member] = leader;
    queue.shared?.leaders.set(data.leaders);
    queue.shared?.bounds.set(data.bounds);
    queue.shared?.vectors.hashes.set(data.vectors.hashes);
    let best = { center: -1, radius };
    // A better radius narrows the search of later bands, and mostly turns up early. So the batches start small.
    for (let done = 0; done < groups.length;) {
      const size = Math.min(BATCH, 1 + (done >> 1));
      const batch = groups.slice(done, done + size).map(({ leader }) => [leader, best.radius, length, detour]);
      done += size;
      for (const [center, own] of queue.run(batch)) if (own < best.radius) best = { center, radius: own };
    }
    return best.center;
  }

  stop(): void {
    this.queue.stop();
  }
}
