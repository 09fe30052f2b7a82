import type { EdgeGraph } from "./edge-graph.js";
import { lowestOne } from "./grid/bits.js";
import { MinHeap } from "./heap.js";
import { samplePlaces, widened } from "./lists.js";

/** The buckets ahead of the one in hand. A key beyond them goes into the heap. */
const RING = 256;
/** The share of the edges that may be shorter than a bucket is wide. Their ends then need the heap. */
const SHORT_SHARE = 0.02;
const SAMPLED_VERTICES = 256;
/** A bucket is narrower than the edges that count as long by this much, which is far more than rounding. */
const MARGIN = 0.999;

/** The length from which on a graph's edges count as long. */
export function longEdgeLength({ vertexCount, offsets, lengths, measure }: EdgeGraph): number {
  const sample: number[] = [];
  for (const vertex of samplePlaces(vertexCount, SAMPLED_VERTICES)) {
    measure?.(vertex);
    // Its arcs take turns, since the first may always run the same way.
    const degree = offsets[vertex + 1] - offsets[vertex];
    if (degree > 0) sample.push(lengths![offsets[vertex] + (sample.length % degree)]);
  }
  const proper = Float64Array.from(sample.filter((length) => length > 0 && length < Infinity)).sort();
  return proper[Math.floor(SHORT_SHARE * proper.length)] ?? 1;
}

/** Whether a vertex has an edge that is not long. */
export function hasShortEdge({ offsets, lengths }: EdgeGraph, vertex: number, long: number): boolean {
  for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) if (lengths![arc] < long) return true;
  return false;
}

/**
 * The queue of Dijkstra's search, in buckets that are narrower than a long edge. A vertex whose edges are
 * all long can neither improve another of its bucket nor be improved by one, so such vertices may come out in any order.
 * The others wait in a heap. Each distance is then final when its vertex first comes out, as with the heap alone.
 */
export class Frontier {
  /** Where the bucket in hand starts. No key is less, but for rounding. */
  floor = Infinity;
  /** The items that `take` gave. One that was pushed again with a lower key comes out twice. */
  batch: Int32Array = new Int32Array(64);
  private width = Infinity;
  private perWidth = Infinity;
  private current = 0;
  /** Each bucket is a list of entries, linked from its head and ended by 0. An entry is an item, and then the next entry. */
  private readonly heads = new Int32Array(RING);
  private entries: Int32Array = new Int32Array(64);
  private nextEntry = 2;
  /** A bit for each bucket that has an item. */
  private readonly used = new Int32Array(RING / 32);
  private readonly heap = new MinHeap();

  /** An item's key is read from here. A number passed to a call that is not inlined would be allocated. */
  constructor(private readonly keys: Float64Array) {}

  /** Empties it, for a search in which edges of some length or more count as long. */
  start(long: number): void {
    this.width = MARGIN * long;
    this.perWidth = 1 / this.width;
    this.floor = this.current = 0;
    this.nextEntry = 2;
    this.heads.fill(0);
    this.used.fill(0);
    this.heap.clear();
  }

  /** `isOrdered` is for an item that has a short edge. */
  push(item: number, isOrdered: boolean): void {
    const ahead = (this.keys[item] - this.floor) * this.perWidth;
    if (isOrdered || !(ahead < RING)) return this.pushOnHeap(item);
    const entry = this.nextEntry;
    if (entry === this.entries.length) this.grow();
    const bucket = (this.current + (ahead | 0)) & (RING - 1);
    this.entries[entry] = item;
    this.entries[entry + 1] = this.heads[bucket];
    this.heads[bucket] = entry;
    this.nextEntry = entry + 2;
    this.used[bucket >> 5] |= 1 << bucket;
  }

  /**
   * Puts some items of the least bucket into `batch`, and returns how many. They may be settled in any order. Gives 0
   * once `floor` has reached a limit.
   */
  take(limit: number): number {
    const { heads, heap } = this;
    while (this.floor < limit) {
      if (heads[this.current] !== 0) return this.takeBucket();
      const heapAhead = (heap.leastKey - this.floor) * this.perWidth;
      if (!(heapAhead >= 1) && heap.size > 0) {
        this.batch[0] = heap.pop();
        return 1;
      }
      const ringAhead = this.bucketsToNext();
      if (ringAhead === RING) this.floor = heap.leastKey;
      else {
        const steps = heapAhead < ringAhead ? heapAhead | 0 : ringAhead;
        this.floor += steps * this.width;
        this.current = (this.current + steps) & (RING - 1);
      }
    }
    return 0;
  }

  private pushOnHeap(item: number): void {
    this.heap.push(this.keys[item], item);
  }

  /** One bucket may hold all entries. */
  private grow(): void {
    this.entries = widened(this.entries, 2 * this.entries.length);
    this.batch = widened(this.batch, this.entries.length / 2);
  }

  private takeBucket(): number {
    const { batch, entries, heads, current } = this;
    let count = 0;
    for (let entry = heads[current]; entry !== 0; entry = entries[entry + 1]) batch[count++] = entries[entry];
    heads[current] = 0;
    this.used[current >> 5] &= ~(1 << current);
    return count;
  }

  /** How far the next bucket with an item lies from the one in hand, which is empty. `RING` if there is none. */
  private bucketsToNext(): number {
    const { used, current } = this;
    for (let ahead = 0; ahead < RING;) {
      const bucket = (current + ahead) & (RING - 1);
      const bits = used[bucket >> 5] >>> bucket;
      if (bits !== 0) return ahead + lowestOne(bits);
      ahead += 32 - (bucket & 31);
    }
    return RING;
  }
}
