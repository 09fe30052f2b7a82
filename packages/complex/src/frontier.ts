import type { EdgeGraph } from "./edge-graph.js";
import { MinHeap } from "./heap.js";
import { samplePlaces } from "./lists.js";

/** The buckets ahead of the one in hand. A key beyond them goes into the heap. */
const RING = 256;
/** The share of the edges that may be shorter than a bucket is wide. Their ends then need the heap. */
const SHORT_SHARE = 0.02;
const SAMPLED_ARCS = 256;
/** A bucket is narrower than the edges that count as long by this much, which is far more than rounding. */
const MARGIN = 0.999;

/** The length from which on a graph's edges count as long. */
export function longEdgeLength({ lengths }: EdgeGraph): number {
  const sample = Float64Array.from(samplePlaces(lengths!.length, SAMPLED_ARCS), (arc) => lengths![arc]);
  const proper = sample.filter((length) => length > 0 && length < Infinity).sort();
  return proper[Math.floor(SHORT_SHARE * proper.length)] ?? 1;
}

/** Whether a vertex has an edge that is not long. */
export function hasShortEdge({ offsets, lengths }: EdgeGraph, vertex: number, long: number): boolean {
  for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) if (lengths![arc] < long) return true;
  return false;
}

/**
 * The queue of Dijkstra's search, in buckets that are narrower than a long edge (Dinitz, 1978). A vertex whose edges are
 * all long can neither improve another of its bucket nor be improved by one, so such vertices may come out in any order.
 * The others wait in a heap. Each distance is then final when its vertex first comes out, as with the heap alone.
 */
export class Frontier {
  /** Where the bucket in hand starts. No key is less, but for rounding. */
  floor = 0;
  private width = 1;
  private perWidth = 1;
  private current = 0;
  private readonly buckets = Array.from({ length: RING }, (): number[] => []);
  private readonly sizes = new Int32Array(RING);
  /** A bit for each bucket that may hold an item. */
  private readonly used = new Int32Array(RING / 32);
  private readonly heap = new MinHeap();

  /** Empties it, for a search in which edges of some length or more count as long. */
  start(long: number): void {
    this.width = MARGIN * long;
    this.perWidth = 1 / this.width;
    this.floor = this.current = 0;
    this.sizes.fill(0);
    this.used.fill(0);
    this.heap.clear();
  }

  /** `isOrdered` is for an item that has a short edge. */
  push(key: number, item: number, isOrdered: boolean): void {
    const ahead = (key - this.floor) * this.perWidth;
    if (isOrdered || !(ahead < RING)) return this.heap.push(key, item);
    const bucket = (this.current + (ahead | 0)) & (RING - 1);
    this.buckets[bucket][this.sizes[bucket]++] = item;
    this.used[bucket >> 5] |= 1 << bucket;
  }

  /** An item of the least bucket, or -1 if none is left whose key may be below a limit. `floor` is then at least that. */
  pop(limit: number): number {
    const { sizes, heap } = this;
    while (this.floor < limit) {
      if (sizes[this.current] > 0) return this.buckets[this.current][--sizes[this.current]];
      const heapAhead = (heap.leastKey - this.floor) * this.perWidth;
      if (!(heapAhead >= 1) && heap.size > 0) return heap.pop();
      const ringAhead = this.bucketsToNext();
      if (ringAhead === RING) this.floor = heap.leastKey;
      else {
        const steps = heapAhead < ringAhead ? heapAhead | 0 : ringAhead;
        this.floor += steps * this.width;
        this.current = (this.current + steps) & (RING - 1);
      }
    }
    return -1;
  }

  /** How far the next bucket with an item lies from the one in hand, which is empty. `RING` if there is none. */
  private bucketsToNext(): number {
    const { used, current } = this;
    used[current >> 5] &= ~(1 << current);
    for (let ahead = 0; ahead < RING;) {
      const bucket = (current + ahead) & (RING - 1);
      const bits = used[bucket >> 5] >>> bucket;
      if (bits !== 0) return ahead + 31 - Math.clz32(bits & -bits);
      ahead += 32 - (bucket & 31);
    }
    return RING;
  }
}
