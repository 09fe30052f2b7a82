import { fitsSingle, range } from "@hq/complex/internal";

/** A digit's bits. With more, a pass would write to more places than the cache holds. */
const DIGIT = 11;
const DIGIT_MASK = (1 << DIGIT) - 1;
const SIGN = 1 << 31;

/** The places of the values from least to greatest, with ties in their own order. A radix sort on their bits in single precision. */
export function sortedOrder(values: ArrayLike<number>): Int32Array {
  let order = range(values.length);
  if (values.length < 4096) return order.sort(byValue(values));
  const areWhole = fitsSingle(values);
  let keys = orderedKeys(values);
  let spareOrder: Int32Array = new Int32Array(order.length);
  let spareKeys: Int32Array = new Int32Array(order.length);
  for (let shift = 0; shift < 32; shift += DIGIT) {
    if (!distribute(keys, order, shift, spareKeys, spareOrder)) continue;
    [keys, spareKeys] = [spareKeys, keys];
    [order, spareOrder] = [spareOrder, order];
  }
  // Few values share so many bits, so sorting those runs costs less than three more passes.
  for (let start = 0, end = 1; !areWhole && start < keys.length; start = end++) {
    while (end < keys.length && keys[end] === keys[start]) end++;
    if (end - start > 1) sortRun(values, order, start, end);
  }
  return order;
}

/** Insertion is quick for a short run, and for a long one of equal values. Any other gets a general sort. */
function sortRun(values: ArrayLike<number>, order: Int32Array, start: number, end: number): void {
  for (let i = start + 1, moves = 0; i < end; i++) {
    const place = order[i];
    let j = i;
    for (; j > start && values[order[j - 1]] > values[place]; j--) order[j] = order[j - 1];
    order[j] = place;
    moves += i - j;
    if (moves > 8 * (end - start)) return void order.subarray(start, end).sort(byValue(values));
  }
}

const byValue =
  (values: ArrayLike<number>) =>
  (a: number, b: number): number =>
    values[a] < values[b] ? -1 : values[a] > values[b] ? 1 : a - b;

/** Copies keys and places in the order of one digit. Returns false, and copies nothing, if all have the same digit. */
function distribute(
  keys: Int32Array,
  order: Int32Array,
  shift: number,
  newKeys: Int32Array,
  newOrder: Int32Array,
): boolean {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < keys.length; i++) starts[((keys[i] >>> shift) & DIGIT_MASK) + 1]++;
  if (starts.includes(keys.length)) return false;
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  for (let i = 0; i < keys.length; i++) {
    const to = starts[(keys[i] >>> shift) & DIGIT_MASK]++;
    newKeys[to] = keys[i];
    newOrder[to] = order[i];
  }
  return true;
}

/** Each value rounded to single precision, as a word whose order without a sign is the values'. Rounding keeps that order. */
function orderedKeys(values: ArrayLike<number>): Int32Array {
  const singles = new Float32Array(values);
  const keys = new Int32Array(singles.buffer);
  for (let i = 0; i < keys.length; i++) {
    // A negative value has all its bits turned. Any other, and so minus zero too, has its sign set.
    const turn = 0 - +(singles[i] < 0);
    keys[i] = (keys[i] ^ turn) | (SIGN & ~turn);
  }
  return keys;
}
