// What a flood that takes the deepest voxels first is made of.
import { GrowingArray } from "../lists.js";

/**
 * Lowers each entry above 1 to one more than the least of its neighbours along the axes, so that depths count steps
 * across faces. It leaves `margin` entries at each end, and no such entry between them may lack a neighbour in the array. One pass each way carries the depths along every staircase.
 */
export function settleDepths(depths: Uint8Array, strides: readonly number[], margin = 0): void {
  const [x, y = x, z = x] = strides;
  for (let at = margin; at < depths.length - margin; at++)
    if (depths[at] > 1) depths[at] = 1 + Math.min(depths[at] - 1, depths[at - x], depths[at - y], depths[at - z]);
  for (let at = depths.length - margin - 1; at >= margin; at--)
    if (depths[at] > 1) depths[at] = 1 + Math.min(depths[at] - 1, depths[at + x], depths[at + y], depths[at + z]);
}

/** A priority queue for priorities of one byte: the highest first, and among equals the earliest. */
export class BucketQueue {
  private readonly buckets = Array.from({ length: 256 }, () => new GrowingArray(Int32Array));
  private readonly heads = new Int32Array(256);
  private top = -1;

  push(priority: number, item: number): void {
    this.buckets[priority].push(item);
    if (priority > this.top) this.top = priority;
  }

  /** -1 if it is empty. */
  pop(): number {
    for (const { buckets, heads } = this; this.top >= 0; this.top--) {
      const bucket = buckets[this.top];
      if (heads[this.top] < bucket.length) return bucket.data[heads[this.top]++];
      heads[this.top] = bucket.length = 0;
    }
    return -1;
  }
}
