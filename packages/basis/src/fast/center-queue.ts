import { MinHeap, type BallSearch } from "@hq/complex/internal";
import type { Reading } from "./probe.js";

/** How many centres are drawn ahead, for other threads to work on. It is fixed, so that the order never depends on them. */
const LOOKAHEAD = 16;

/** How many pending centres are added at a time, so that those drawn ahead are seldom put back. */
const PENDING_BATCH = 1024;

/** Centres by a lower bound on their radius. Bounds only rise, so a stale key is safe, and is mended when it comes up. */
export class CenterQueue {
  private readonly bounds: Float64Array;
  private readonly heap = new MinHeap();
  /** The centres drawn from the heap, least last, each with the bound that it had then. */
  private readonly drawn: { center: number; bound: number }[] = [];

  /** The distance of the last centre that `pending` gave. None that it has yet to give is nearer. */
  private frontier: number;

  /** Each vertex that `pending` reaches is a centre, with its distance as a bound. It grows only as far as is needed. */
  constructor(
    vertexCount: number,
    private readonly pending?: BallSearch,
  ) {
    this.frontier = pending ? 0 : Infinity;
    this.bounds = new Float64Array(vertexCount);
  }

  add(center: number, bound: number): void {
    this.bounds[center] = Math.max(this.bounds[center], bound);
    if (this.bounds[center] < Infinity) this.heap.push(this.keyOf(center), center);
  }

  /** The least bound of any centre, or Infinity if none is left. */
  leastBound(): number {
    let least = this.leastAdded();
    while (this.frontier <= least && this.frontier < Infinity) {
      this.addPending();
      least = this.leastAdded();
    }
    return least;
  }

  private addPending(): void {
    for (let i = 0; i < PENDING_BATCH && this.frontier < Infinity; i++) {
      const center = this.pending!.next();
      this.frontier = center < 0 ? Infinity : this.pending!.distance[center];
      if (center >= 0) this.add(center, this.frontier);
    }
  }

  private leastAdded(): number {
    const { heap, bounds, drawn } = this;
    for (;;) {
      while (drawn.length > 0 && drawn[drawn.length - 1].bound < bounds[this.leastCenter])
        this.add(drawn.pop()!.center, 0);
      if (drawn.length > 0 ? this.keyOf(this.leastCenter) <= heap.leastKey : heap.size === 0)
        return drawn.at(-1)?.bound ?? Infinity;
      for (const { center } of drawn.splice(0)) this.add(center, 0);
      while (drawn.length < LOOKAHEAD && heap.size > 0) {
        const key = heap.leastKey;
        const center = heap.pop();
        if (key < this.keyOf(center)) this.add(center, 0);
        else drawn.unshift({ center, bound: bounds[center] });
      }
    }
  }

  /** The centre with the bound that `leastBound` just gave. */
  get leastCenter(): number {
    return this.drawn[this.drawn.length - 1].center;
  }

  /** The centres after that one whose bounds are below a limit, soonest first. */
  upcoming(limit: number): number[] {
    return this.drawn
      .slice(0, -1)
      .filter(({ center, bound }) => bound === this.bounds[center] && bound < limit)
      .map(({ center }) => center)
      .reverse();
  }

  /** Equal bounds come up in a scattered order, so that centres drawn together seldom raise one another. */
  private keyOf(center: number): number {
    return this.bounds[center] * (1 + (Math.imul(center, 0x9e3779b1) >>> 24) * Number.EPSILON);
  }

  boundOf(center: number): number {
    return this.bounds[center];
  }

  /** Takes a centre out for good. */
  drop(center: number): void {
    this.bounds[center] = Infinity;
  }

  /** A ball at q of radius r lies in the ball at p of radius r + dist(p, q), so r(q) >= r(p) - dist(p, q). */
  raise({ radius, vertices, distances }: Reading): void {
    const { bounds } = this;
    for (let i = 0; i < vertices.length; i++) {
      const bound = radius - distances[i];
      if (bound > bounds[vertices[i]]) bounds[vertices[i]] = bound;
    }
  }
}
