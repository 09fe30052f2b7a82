import { MinHeap } from "@hq/complex/internal";
import type { Reading } from "./probe.js";

/** Sums of the same lengths in another order differ in their last bits. Radii this close count as equal. */
export const ROUNDING = 1 + 1e-12;

/** Centres by a lower bound on their radius. Bounds only rise, so a stale key is safe, and is mended when it comes up. */
export class CenterQueue {
  private readonly bounds: Float64Array;
  private readonly heap = new MinHeap();

  constructor(vertexCount: number) {
    this.bounds = new Float64Array(vertexCount);
  }

  add(center: number, bound: number): void {
    this.bounds[center] = Math.max(this.bounds[center], bound);
    if (this.bounds[center] < Infinity) this.heap.push(this.bounds[center], center);
  }

  /** The least bound of any centre, or Infinity if none is left. */
  leastBound(): number {
    const { heap, bounds } = this;
    while (heap.size > 0 && heap.leastKey < bounds[heap.leastItem]) this.add(heap.pop(), 0);
    return heap.leastKey;
  }

  /** The centre with the bound that `leastBound` just gave. */
  get leastCenter(): number {
    return this.heap.leastItem;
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
