import { lesser, runningSums } from "../lists.js";

// Each pass is a function of its own, so that the compiler has seen all of it run when it optimises its loop.

/**
 * Numbers the unordered pairs {a[i], b[i]} of integers below a bound, in the order in which they first appear. Each b[i]
 * is replaced by its pair's number. Returns how many different pairs there are.
 *
 * A counting sort brings together the pairs with one lesser member. No step waits for the memory of the one before, as
 * a walk along a hash chain does, so the order of the pairs matters little.
 */
export function numberPairs(a: Int32Array, b: Int32Array, bound: number): number {
  const starts = runningSums(countByLesser(a, b, bound));
  const sorted = sortByLesser(a, b, starts);
  findFirstPlaces(sorted, starts, b);
  return numberFirstPlaces(b);
}

function countByLesser(a: Int32Array, b: Int32Array, bound: number): Int32Array {
  const counts = new Int32Array(bound + 2);
  for (let i = 0; i < a.length; i++) counts[lesser(a[i], b[i]) + 2]++;
  return counts;
}

/** Gives the places of the pairs, and leaves the greater member of each in b. */
function sortByLesser(a: Int32Array, b: Int32Array, starts: Int32Array): Int32Array {
  const sorted = new Int32Array(a.length);
  for (let i = 0; i < a.length; i++) {
    const least = lesser(a[i], b[i]);
    b[i] ^= a[i] ^ least;
    sorted[starts[least + 1]++] = i;
  }
  return sorted;
}

/** Replaces each greater member by the first place of its pair. */
function findFirstPlaces(sorted: Int32Array, starts: Int32Array, greater: Int32Array): void {
  // For each greater member, one more than where it first came up in the last run of `sorted` that had it.
  const seenAt = new Int32Array(starts.length);
  for (let least = 0; least + 2 < starts.length; least++) {
    const start = starts[least];
    for (let at = start, end = starts[least + 1]; at < end; at++) {
      const place = sorted[at];
      const member = greater[place];
      const earlier = seenAt[member];
      // All ones if that was in an earlier run. A branch here would keep the next pair waiting for this one's memory.
      const isNew = (earlier - start - 1) >> 31;
      const first = (at & isNew) | ((earlier - 1) & ~isNew);
      seenAt[member] = first + 1;
      greater[place] = sorted[first];
    }
  }
}

function numberFirstPlaces(firsts: Int32Array): number {
  let count = 0;
  for (let i = 0; i < firsts.length; i++) {
    const first = firsts[i];
    firsts[i] = count;
    firsts[i] = firsts[first];
    count += +(first === i);
  }
  return count;
}
