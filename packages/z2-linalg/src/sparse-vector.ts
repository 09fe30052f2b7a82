/** A vector over Z2 as the positions of its ones, in increasing order. */
export type SparseVector = readonly number[];

/** The sum of two sparse vectors: the positions that exactly one of them has. */
export function addSparse(a: SparseVector, b: SparseVector): number[] {
  const sum: number[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    if (a[i] < b[j]) sum.push(a[i++]);
    else if (a[i] > b[j]) sum.push(b[j++]);
    else {
      i++;
      j++;
    }
  }
  while (i < a.length) sum.push(a[i++]);
  while (j < b.length) sum.push(b[j++]);
  return sum;
}

/** The sparse vector with a one at each position that the list holds an odd number of times. */
export function sparseVector(positions: ArrayLike<number>): number[] {
  const sorted = positions.length > 16 ? Int32Array.from(positions).sort() : insertionSort(positions);
  const ones: number[] = [];
  for (let i = 0; i < sorted.length; i++) {
    if (i + 1 < sorted.length && sorted[i] === sorted[i + 1]) i++;
    else ones.push(sorted[i]);
  }
  return ones;
}

function insertionSort(values: ArrayLike<number>): number[] {
  const sorted: number[] = [];
  for (let i = 0; i < values.length; i++) {
    let at = i;
    for (; at > 0 && sorted[at - 1] > values[i]; at--) sorted[at] = sorted[at - 1];
    sorted[at] = values[i];
  }
  return sorted;
}
