/** Many lists of integers in two arrays: list i is items[offsets[i] .. offsets[i + 1]). */
export interface Lists {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

/** List i, as a view. */
export function listAt({ offsets, items }: Lists, i: number): Int32Array {
  return items.subarray(offsets[i], offsets[i + 1]);
}

/** For each item from 0 to `itemCount`, the lists that hold it, in increasing order. */
export function transpose({ offsets, items }: Lists, itemCount: number): Lists {
  const starts = new Int32Array(itemCount + 2);
  for (let i = 0; i < items.length; i++) starts[items[i] + 2]++;
  for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
  const owners = new Int32Array(items.length);
  for (let list = 0; list + 1 < offsets.length; list++) {
    for (let i = offsets[list]; i < offsets[list + 1]; i++) owners[starts[items[i] + 1]++] = list;
  }
  return { offsets: starts.subarray(0, itemCount + 1), items: owners };
}

/** The integers from 0 to `count`, each times `step`. */
export function range(count: number, step = 1): Int32Array {
  const values = new Int32Array(count);
  for (let i = 0; i < count; i++) values[i] = i * step;
  return values;
}

/** The integers that a list holds an odd number of times, in increasing order: its sum over Z2. */
export function oddOnes(values: ArrayLike<number>): Int32Array {
  const sorted = new Int32Array(values).sort();
  let count = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (sorted[i] === sorted[i + 1]) i++;
    else sorted[count++] = sorted[i];
  }
  return sorted.slice(0, count);
}

/** A typed array that grows at its end. */
export class GrowingArray<T extends Int32Array | Float64Array> {
  length = 0;
  /** The store: longer than `length`, and replaced as it grows. */
  data: T;

  constructor(type: new (length: number) => T, capacity = 64) {
    this.data = new type(Math.max(capacity, 16));
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(2 * this.length);
    this.data[this.length++] = value;
  }

  /** The values so far, as a view. */
  view(): T {
    return this.data.subarray(0, this.length) as T;
  }

  /** Makes room for a length at once, which saves the copies on the way there. */
  reserve(capacity: number): void {
    this.data = widened(this.data, capacity);
  }
}

/** Makes `Lists`, one list after another. */
export class ListsBuilder {
  offsets: Int32Array;
  items: Int32Array;
  count = 0;
  private size = 0;

  constructor(lists = 16, items = 64) {
    this.offsets = new Int32Array(lists + 2);
    this.items = new Int32Array(items + 1);
  }

  /** Makes room for so many lists and items in all. */
  reserve(lists: number, items: number): void {
    this.offsets = widened(this.offsets, lists + 2);
    this.items = widened(this.items, items + 1);
  }

  /** Adds an item to the open list. */
  push(item: number): void {
    if (this.size === this.items.length) this.items = widened(this.items, 2 * this.size);
    this.items[this.size++] = item;
  }

  /** Ends the open list and returns its number. */
  close(): number {
    if (this.count + 1 === this.offsets.length) this.offsets = widened(this.offsets, 2 * this.offsets.length);
    this.offsets[++this.count] = this.size;
    return this.count - 1;
  }

  add(list: ArrayLike<number>): number {
    for (let i = 0; i < list.length; i++) this.push(list[i]);
    return this.close();
  }

  build(): Lists {
    return { offsets: this.offsets.subarray(0, this.count + 1), items: this.items.subarray(0, this.size) };
  }
}

/** The array itself if it is long enough, and otherwise a longer copy that ends in zeros. */
export function widened<T extends Int8Array | Uint8Array | Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/** The first place in a sorted list whose value is above a floor. */
export function firstAbove(sorted: Float64Array, floor: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] > floor) high = middle;
    else low = middle + 1;
  }
  return low;
}
