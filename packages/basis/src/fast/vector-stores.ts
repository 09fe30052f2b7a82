// Two ways to hold the annotation's vectors while classes are divided out of them.
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse, sparseVector } from "@hq/z2-linalg/internal";

export interface VectorStore {
  /** Every vector, by its number. */
  all(): readonly SparseVector[];
  sumOf(ids: ArrayLike<number>): SparseVector;
  /** Empties one coordinate of a class, by adding the class to each vector that has it. `changed` hears of those. */
  divide(sealed: SparseVector, changed: (id: number) => void): void;
}

export class SparseStore implements VectorStore {
  /** The entries that the last division went through. */
  work = 0;
  private readonly vectors: SparseVector[];
  /** For each coordinate, the vectors that have it. Entries may be stale or repeated. */
  private readonly holders: number[][];

  constructor(vectors: readonly SparseVector[], rank: number) {
    this.vectors = [...vectors];
    this.holders = Array.from({ length: rank }, () => []);
    vectors.forEach((vector, id) => vector.forEach((coordinate) => this.holders[coordinate].push(id)));
  }

  all(): readonly SparseVector[] {
    return this.vectors;
  }

  sumOf(ids: ArrayLike<number>): SparseVector {
    const ones: number[] = [];
    for (let i = 0; i < ids.length; i++) for (const coordinate of this.vectors[ids[i]]) ones.push(coordinate);
    return sparseVector(ones);
  }

  /** The rarest coordinate keeps the vectors sparse. */
  divide(sealed: SparseVector, changed: (id: number) => void): void {
    const { holders, vectors } = this;
    const pivot = sealed.reduce((best, c) => (holders[c].length < holders[best].length ? c : best));
    this.work = 0;
    for (const id of holders[pivot].splice(0)) {
      this.work += vectors[id].length;
      if (!vectors[id].includes(pivot)) continue;
      this.work += sealed.length;
      vectors[id] = addSparse(vectors[id], sealed);
      changed(id);
      for (const coordinate of sealed) if (coordinate !== pivot) holders[coordinate].push(id);
    }
  }
}

/** For each coordinate that is left, a row with one bit for each vector. */
export class DenseStore implements VectorStore {
  /** In increasing order of the coordinates. */
  private readonly rows = new Map<number, Int32Array>();
  private readonly count: number;
  private listed?: readonly SparseVector[];

  constructor(vectors: readonly SparseVector[]) {
    this.count = vectors.length;
    const coordinates = new Set<number>();
    for (const vector of vectors) for (const coordinate of vector) coordinates.add(coordinate);
    for (const coordinate of Int32Array.from(coordinates).sort())
      this.rows.set(coordinate, new Int32Array((this.count >> 5) + 1));
    vectors.forEach((vector, id) => vector.forEach((coordinate) => (this.rows.get(coordinate)![id >> 5] |= 1 << id)));
  }

  all(): readonly SparseVector[] {
    return (this.listed ??= Array.from({ length: this.count }, (_, id) => this.sumOf([id])));
  }

  sumOf(ids: ArrayLike<number>): SparseVector {
    const ones: number[] = [];
    this.rows.forEach((row, coordinate) => {
      let bits = 0;
      for (let i = 0; i < ids.length; i++) bits ^= row[ids[i] >> 5] >>> ids[i];
      if (bits & 1) ones.push(coordinate);
    });
    return ones;
  }

  divide([pivot, ...others]: SparseVector, changed: (id: number) => void): void {
    const holders = this.rows.get(pivot)!;
    this.rows.delete(pivot);
    this.listed = undefined;
    for (const coordinate of others) {
      const row = this.rows.get(coordinate)!;
      for (let word = 0; word < row.length; word++) row[word] ^= holders[word];
    }
    for (let word = 0; word < holders.length; word++)
      for (let bits = holders[word]; bits !== 0; bits &= bits - 1) changed(32 * word + 31 - Math.clz32(bits & -bits));
  }
}
