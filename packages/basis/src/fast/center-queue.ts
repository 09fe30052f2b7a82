import { MinHeap, type BallSearch } from "@hq/complex/internal";
import type { Reading } from "./probe.js";

/** How many pending centres are added at a time. */
const PENDING_BATCH = 1024;

/** Centres by a lower bound on their radius. Bounds only rise, so a stale key is safe, and is mended when it comes up. */
export class CenterQueue {
  /** Only to be read. */
  readonly bounds: Float64Array;
  private readonly heap = new MinHeap();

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
    const { heap } = this;
    while (heap.size > 0 && heap.leastKey < this.keyOf(heap.leastItem)) this.add(heap.pop(), 0);
    return heap.size > 0 ? this.bounds[heap.leastItem] : Infinity;
  }

  /** The centre with the bound that `leastBound` just gave. */
  get leastCenter(): number {
    return this.heap.leastItem;
  }

  /** Equal bounds come up in a scattered order, so that each probe raises bounds which the last one did not. */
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
