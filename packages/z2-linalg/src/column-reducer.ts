import type { SparseVector } from "./sparse-vector.js";

function withRoom(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = new Int32Array(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/**
 * Sparse Gaussian elimination, one column at a time. A column's pivot is its last one.
 * `reduce` a column, then `keep` it if it should join the basis. Kept columns are numbered from 0.
 */
export class ColumnReducer {
  /** How many entries all additions so far have gone through. */
  entriesAdded = 0;
  /** Kept column k is entries[starts[2k] .. starts[2k + 2]), and history[starts[2k + 1] .. starts[2k + 3]) were added to it. */
  private starts: Int32Array = new Int32Array(64);
  private entries: Int32Array = new Int32Array(64);
  private history: Int32Array = new Int32Array(64);
  /** For each row, one more than the number of the kept column whose pivot it is, or 0. */
  private owners: Int32Array = new Int32Array(64);
  private work: Int32Array = new Int32Array(64);
  private spare: Int32Array = new Int32Array(64);
  private length = 0;
  private additions = 0;
  private kept = 0;

  /** How many columns are kept. */
  get rank(): number {
    return this.kept;
  }

  /** Adds kept columns to `column` until its pivot is new. Returns that pivot, or -1 if the column became zero. */
  reduce(column: SparseVector | Int32Array): number {
    this.work = withRoom(this.work, column.length);
    for (let i = 0; i < column.length; i++) this.work[i] = column[i];
    this.length = column.length;
    this.additions = 0;
    while (this.length > 0) {
      const pivot = this.work[this.length - 1];
      if (pivot >= this.owners.length || this.owners[pivot] === 0) return pivot;
      this.addKept(this.owners[pivot] - 1);
    }
    return -1;
  }

  /** Keeps the column last reduced, which must not be zero, and returns its number. */
  keep(): number {
    if (this.length === 0) throw new RangeError("there is no non-zero reduced column to keep");
    const k = this.kept++;
    const start = this.starts[2 * k];
    const pivot = this.work[this.length - 1];
    this.entries = withRoom(this.entries, start + this.length);
    for (let i = 0; i < this.length; i++) this.entries[start + i] = this.work[i];
    this.starts = withRoom(this.starts, 2 * k + 4);
    this.starts[2 * k + 2] = start + this.length;
    this.starts[2 * k + 3] = this.starts[2 * k + 1] + this.additions;
    this.owners = withRoom(this.owners, pivot + 1);
    this.owners[pivot] = k + 1;
    this.length = this.additions = 0;
    return k;
  }

  /** Reduces a column and keeps it unless it became zero. Returns its pivot, or -1. */
  add(column: SparseVector): number {
    const pivot = this.reduce(column);
    if (pivot >= 0) this.keep();
    return pivot;
  }

  /** Kept column k, as reduced. */
  column(k: number): number[] {
    return Array.from(this.entries.subarray(this.starts[2 * k], this.starts[2 * k + 2]));
  }

  /**
   * The kept columns, as they were given, whose sum was added to kept column k.
   * Without k, the same for the column last reduced and not kept.
   */
  combination(k: number = this.kept): number[] {
    const { starts, history } = this;
    const addedTo = (j: number): Int32Array =>
      history.subarray(starts[2 * j + 1], j === this.kept ? starts[2 * j + 1] + this.additions : starts[2 * j + 3]);
    const reached = new Set(addedTo(k));
    for (const j of reached) for (const i of addedTo(j)) reached.add(i);
    // Only earlier columns are added to a column, so its parity is final once all later ones are expanded.
    const odd = new Set(addedTo(k));
    for (const j of Int32Array.from(reached).sort().reverse()) {
      if (odd.has(j)) for (const i of addedTo(j)) if (!odd.delete(i)) odd.add(i);
    }
    return [...odd].sort((a, b) => a - b);
  }

  /** The pivot of kept column k. */
  pivot(k: number): number {
    return this.entries[this.starts[2 * k + 2] - 1];
  }

  /** Forgets the columns from number `first` on, in time proportional to their number. */
  clear(first = 0): void {
    for (let k = first; k < this.kept; k++) this.owners[this.pivot(k)] = 0;
    this.kept = first;
    this.length = this.additions = 0;
  }

  private addKept(k: number): void {
    const { work, entries, length } = this;
    const end = this.starts[2 * k + 2];
    let j = this.starts[2 * k];
    const sum = withRoom(this.spare, length + end - j);
    this.entriesAdded += length + end - j;
    let i = 0;
    let n = 0;
    while (i < length && j < end) {
      if (work[i] < entries[j]) sum[n++] = work[i++];
      else if (work[i] > entries[j]) sum[n++] = entries[j++];
      else {
        i++;
        j++;
      }
    }
    // Both columns end in the same pivot, so neither has a tail left.
    this.spare = work;
    this.work = sum;
    this.length = n;
    const at = this.starts[2 * this.kept + 1] + this.additions++;
    this.history = withRoom(this.history, at + 1);
    this.history[at] = k;
  }
}
