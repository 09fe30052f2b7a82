import { widened } from "./lists.js";

/** A min-heap of integers by a numeric key, with four children a node. It may hold an item more than once. */
export class MinHeap {
  size = 0;
  private keys = new Float64Array(64);
  private items = new Int32Array(64);

  /** The least key, or Infinity if the heap is empty. */
  get leastKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  /** The item that `pop` would give. */
  get leastItem(): number {
    return this.items[0];
  }

  push(key: number, item: number): void {
    if (this.size + 2 === this.keys.length) this.grow();
    const { keys, items } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 2;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      items[at] = items[parent];
      at = parent;
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): number {
    const { keys, items } = this;
    const least = items[0];
    const size = --this.size;
    const key = keys[size];
    keys[size] = keys[size + 1] = keys[size + 2] = Infinity;
    let at = 0;
    for (let first = 1; first < size; first = 4 * at + 1) {
      // Which child is least cannot be predicted, so arithmetic chooses it and no branch does.
      const left = first + +(keys[first + 1] < keys[first]);
      const right = first + 2 + +(keys[first + 3] < keys[first + 2]);
      const child = left + ((right - left) & -(keys[right] < keys[left]));
      const childKey = keys[child];
      if (childKey >= key) break;
      keys[at] = childKey;
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = items[size];
    return least;
  }

  clear(): void {
    this.size = 0;
  }

  private grow(): void {
    this.keys = widened(this.keys, 2 * this.keys.length);
    this.items = widened(this.items, 2 * this.items.length);
  }
}

/** A column over Z2 as a heap of its rows' keys. A row that it holds twice cancels. */
export class ColumnHeap extends MinHeap {
  /** The item of the row that `takePivot` last gave. */
  pivotItem = 0;

  /** Takes out the least key that the heap holds an odd number of times. Infinity if the column is zero. */
  takePivot(): number {
    while (this.size > 0) {
      const key = this.leastKey;
      this.pivotItem = this.pop();
      if (this.leastKey !== key) return key;
      this.pop();
    }
    return Infinity;
  }
}
