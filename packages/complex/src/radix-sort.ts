import { range, runningSums } from "./lists.js";

/** A digit's bits. With more, a pass would write to more places than the cache holds. */
const DIGIT = 11;
const DIGIT_MASK = (1 << DIGIT) - 1;

/** Some keys, and the place that each had at first. */
export interface SortedKeys {
  readonly keys: Int32Array;
  readonly order: Int32Array;
}

/** Sorts words as numbers without a sign, with ties in their own order. The given array may be overwritten. */
export function radixSort(keys: Int32Array): SortedKeys {
  let sorted: SortedKeys = { keys, order: range(keys.length) };
  let spare: SortedKeys = { keys: new Int32Array(keys.length), order: new Int32Array(keys.length) };
  for (let shift = 0; shift < 32; shift += DIGIT) {
    const counts = digitCounts(sorted.keys, shift);
    // A digit that all keys share changes nothing.
    if (counts.includes(keys.length)) continue;
    distribute(sorted, shift, runningSums(counts), spare);
    [sorted, spare] = [spare, sorted];
  }
  return sorted;
}

/** Entry d + 1 counts the keys with the digit d. */
function digitCounts(keys: Int32Array, shift: number): Int32Array {
  const counts = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < keys.length; i++) counts[((keys[i] >>> shift) & DIGIT_MASK) + 1]++;
  return counts;
}

function distribute({ keys, order }: SortedKeys, shift: number, starts: Int32Array, into: SortedKeys): void {
  for (let i = 0; i < keys.length; i++) {
    const place = starts[(keys[i] >>> shift) & DIGIT_MASK]++;
    into.keys[place] = keys[i];
    into.order[place] = order[i];
  }
}
