import { fitsSingle, radixSort, range } from "@hq/complex/internal";

const SIGN = 1 << 31;

/** The places of the values from least to greatest, with ties in their own order. A radix sort on their bits in single precision. */
export function sortedOrder(values: ArrayLike<number>): Int32Array {
  if (values.length < 4096) return range(values.length).sort(byValue(values));
  const areWhole = fitsSingle(values);
  const { keys, order } = radixSort(orderedKeys(values));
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
