import type { Annotation } from "@hq/persistence";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse, randomBits } from "@hq/z2-linalg/internal";

/**
 * The annotation modulo the classes chosen so far: the paper's sealing, done in algebra.
 * Coordinates keep their numbers, and each division empties one of them.
 */
export class Quotient implements Annotation {
  readonly dimension: number;
  readonly rank: number;
  readonly vectorOf: Int32Array;
  readonly vectors: SparseVector[];
  /**
   * A linear 64-bit hash of each vector, in two words. Up to rank 64 it is the vector itself. Above that its keys are
   * random, so a sum that is not zero hashes to zero with probability 2^-64. A hash that is not zero is never wrong.
   */
  readonly hashes: Int32Array;
  /** The classes sealed so far, as they were given. */
  readonly sealed: SparseVector[] = [];
  private readonly keys: Int32Array;
  /** For each coordinate, the vectors that have it. Entries may be stale or repeated. */
  private readonly holders: number[][];

  constructor(annotation: Annotation) {
    ({ dimension: this.dimension, rank: this.rank, vectorOf: this.vectorOf } = annotation);
    this.vectors = [...annotation.vectors];
    this.keys = new Int32Array(2 * this.rank);
    if (this.rank > 64) this.keys = this.keys.map(randomBits(2008));
    else for (let c = 0; c < this.rank; c++) this.keys[2 * c + (c >> 5)] = 1 << (c & 31);
    this.hashes = new Int32Array(2 * this.vectors.length);
    this.holders = Array.from({ length: this.rank }, () => []);
    this.vectors.forEach((vector, id) => {
      this.hashes.set(this.hash(vector), 2 * id);
      for (const coordinate of vector) this.holders[coordinate].push(id);
    });
  }

  /** Makes a class zero, by adding it to every vector that has one of its coordinates. The rarest keeps them sparse. */
  seal(sealed: SparseVector): void {
    const { holders, vectors, hashes } = this;
    const pivot = sealed.reduce((best, c) => (holders[c].length < holders[best].length ? c : best));
    const [low, high] = this.hash(sealed);
    this.sealed.push(sealed);
    for (const id of holders[pivot].splice(0)) {
      if (!vectors[id].includes(pivot)) continue;
      vectors[id] = addSparse(vectors[id], sealed);
      hashes[2 * id] ^= low;
      hashes[2 * id + 1] ^= high;
      for (const coordinate of sealed) if (coordinate !== pivot) holders[coordinate].push(id);
    }
  }

  private hash(vector: SparseVector): [number, number] {
    let low = 0;
    let high = 0;
    for (const coordinate of vector) {
      low ^= this.keys[2 * coordinate];
      high ^= this.keys[2 * coordinate + 1];
    }
    return [low, high];
  }
}
