import type { Chain } from "@hq/complex";
import type { Annotation } from "@hq/persistence";
import type { SparseVector } from "@hq/z2-linalg";
import { randomBits } from "@hq/z2-linalg/internal";
import { DenseStore, SparseStore, type VectorStore } from "./vector-stores.js";

const LEAST_EXCESS = 10_000;
const MOST_DENSE_BYTES = 2 ** 29;

/**
 * The annotation modulo the classes chosen so far: the paper's sealing, done in algebra.
 * Coordinates keep their numbers, and each division empties one of them.
 */
export class Quotient implements Annotation {
  readonly dimension: number;
  readonly rank: number;
  readonly vectorOf: Int32Array;
  /**
   * A linear 64-bit hash of each vector, in two words. Up to rank 64 it is the vector itself. Above that its keys are
   * random, so a sum that is not zero hashes to zero with probability 2^-64. A hash that is not zero is never wrong.
   */
  readonly hashes: Int32Array;
  /** The classes sealed so far, as they were given. */
  readonly sealed: SparseVector[] = [];
  private readonly keys: Int32Array;
  private store: VectorStore;
  /** How much more the sparse vectors have cost of late than dense ones would have. */
  private excess = 0;

  constructor(annotation: Annotation) {
    ({ dimension: this.dimension, rank: this.rank, vectorOf: this.vectorOf } = annotation);
    this.store = new SparseStore(annotation.vectors, this.rank);
    this.keys = new Int32Array(2 * this.rank);
    if (this.rank > 64) this.keys = this.keys.map(randomBits(2008));
    else for (let c = 0; c < this.rank; c++) this.keys[2 * c + (c >> 5)] = 1 << (c & 31);
    this.hashes = new Int32Array(2 * this.vectors.length);
    this.vectors.forEach((vector, id) => this.hashes.set(this.hash(vector), 2 * id));
  }

  /** Once the vectors are dense, this lists them anew after each seal. `classOf` and the hashes do not. */
  get vectors(): readonly SparseVector[] {
    return this.store.all();
  }

  /** A part of the complex may number its cells its own way, and pass its own `vectorOf`. */
  classOf({ cells }: Chain, vectorOf = this.vectorOf): SparseVector {
    return this.store.sumOf(cells.map((cell) => vectorOf[cell]).filter(Boolean));
  }

  /** Makes a class zero. */
  seal(sealed: SparseVector): void {
    const { hashes, store } = this;
    const [low, high] = this.hash(sealed);
    this.sealed.push(sealed);
    store.divide(sealed, (id) => {
      hashes[2 * id] ^= low;
      hashes[2 * id + 1] ^= high;
    });
    // In a network with no geometry the vectors fill in. Higher dimensions read them all in each round, so they stay sparse.
    if (!(store instanceof SparseStore) || this.dimension !== 1) return;
    const denseBytes = ((this.rank - this.sealed.length) * hashes.length) / 16;
    this.excess = Math.max(0, this.excess + store.work - denseBytes / 64);
    if (this.excess > denseBytes / 4 + LEAST_EXCESS && denseBytes < MOST_DENSE_BYTES)
      this.store = new DenseStore(store.all());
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
