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
  const starts = startsByKey(items, itemCount);
  const owners = new Int32Array(items.length);
  for (let list = 0; list + 1 < offsets.length; list++) {
    for (let i = offsets[list]; i < offsets[list + 1]; i++) owners[starts[items[i] + 1]++] = list;
  }
  return { offsets: starts.subarray(0, itemCount + 1), items: owners };
}

/**
 * The first half of a counting sort of keys below a bound: entry k + 1 is where the run of key k starts. Once it has been
 * raised for each item that was placed, entry k is.
 */
export function startsByKey(keys: Int32Array, bound: number): Int32Array {
  const counts = new Int32Array(bound + 2);
  for (let i = 0; i < keys.length; i++) counts[keys[i] + 2]++;
  return runningSums(counts);
}

/** Replaces each count by the sum up to it. */
export function runningSums(counts: Int32Array): Int32Array {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts;
}

/** The lesser of two integers from 0, by arithmetic. Math.min takes a branch, which is guessed wrong half the time. */
export const lesser = (a: number, b: number): number => b + ((a - b) & ((a - b) >> 31));
export const greater = (a: number, b: number): number => a ^ b ^ lesser(a, b);

/** All lists but some, whose numbers are in increasing order. If there are none, the same lists and no copy. */
export function withoutLists(lists: Lists, omitted: readonly number[]): Lists {
  if (omitted.length === 0) return lists;
  const { offsets, items } = lists;
  const kept = new ListsBuilder(offsets.length, items.length);
  for (let list = 0, next = 0; list + 1 < offsets.length; list++) {
    if (next < omitted.length && list === omitted[next]) next++;
    else {
      for (let i = offsets[list]; i < offsets[list + 1]; i++) kept.push(items[i]);
      kept.close();
    }
  }
  return kept.build();
}

/** Each item's place in an order. Of the items below `count`, those that it lacks get 0. */
export function inverse(order: Int32Array, count = order.length): Int32Array {
  const places = new Int32Array(count);
  for (let i = 0; i < order.length; i++) places[order[i]] = i;
  return places;
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Some of the integers below a count, or all if they are few. An even stride could fall in step with the rows of a regular mesh. */
export function samplePlaces(count: number, most: number): Int32Array {
  return count <= most ? range(count) : range(most).map((i) => Math.floor(count * ((i * GOLDEN_RATIO) % 1)));
}

/** The values at `step * place + shift`, for some places. */
export function gathered<T extends Int32Array | Float64Array>(values: T, places: Int32Array, step = 1, shift = 0): T {
  const chosen = new (values.constructor as new (length: number) => T)(places.length);
  for (let i = 0; i < places.length; i++) chosen[i] = values[step * places[i] + shift];
  return chosen;
}

/** Replaces each item by its new number. */
export function renumberItems(items: Int32Array, numbers: Int32Array): Int32Array {
  for (let i = 0; i < items.length; i++) items[i] = numbers[items[i]];
  return items;
}

/** The integers below a count that pass a test. A typed array's `filter` takes several times as long. */
export function placesWhere(count: number, passes: (place: number) => boolean): Int32Array {
  const places = new GrowingArray(Int32Array);
  for (let place = 0; place < count; place++) if (passes(place)) places.push(place);
  return places.view();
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
export class GrowingArray<T extends Uint8Array | Int32Array | Float64Array> {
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

  append(values: ArrayLike<number>): void {
    if (this.length + values.length > this.data.length) this.reserve(2 * this.length + values.length);
    this.data.set(values, this.length);
    this.length += values.length;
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
