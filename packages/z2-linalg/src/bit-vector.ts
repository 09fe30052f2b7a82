import {
  requireBit,
  requireIndex,
  requireIterable,
  requireLength,
  requireList,
  requireSize,
  type Bit,
} from "./shapes.js";

export function countOnes(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A vector over Z2. Only `set`, `flip` and `addInPlace` change it. */
export class BitVector {
  /** Entry i is bit i % 32 of word i / 32. The bits past the length are zero. */
  readonly words: Int32Array;

  /** The zero vector of a length. */
  constructor(readonly length: number) {
    this.words = new Int32Array(Math.ceil(requireSize(length, "a vector's length") / 32));
  }

  /** From entries, such as [1, 0, 1] or "101". */
  static from(bits: VectorLike): BitVector {
    if (bits instanceof BitVector) return bits.clone();
    if (typeof bits?.length !== "number" || typeof bits === "function")
      throw new RangeError('a vector must be a BitVector, an array of bits or a text such as "0110"');
    const vector = new BitVector(bits.length);
    for (let i = 0; i < bits.length; i++)
      vector.set(i, typeof bits === "string" ? Number.parseInt(bits[i], 10) : bits[i]);
    return vector;
  }

  /** From the positions of its ones. A position given twice cancels. */
  static fromIndices(length: number, indices: Iterable<number>): BitVector {
    const vector = new BitVector(length);
    for (const index of requireIterable(indices, "the indices")) vector.flip(index);
    return vector;
  }

  get(index: number): number {
    return (this.words[requireIndex(index, this.length, "entry") >>> 5] >>> index) & 1;
  }

  set(index: number, bit: Bit): this {
    return this.get(index) === requireBit(bit) ? this : this.flip(index);
  }

  flip(index: number): this {
    this.words[requireIndex(index, this.length, "entry") >>> 5] ^= 1 << index;
    return this;
  }

  add(other: VectorLike): BitVector {
    return this.clone().addInPlace(other);
  }

  addInPlace(given: VectorLike): this {
    const other = asVector(given);
    requireLength(other.length, this.length, "the vector to add");
    for (let w = 0; w < this.words.length; w++) this.words[w] ^= other.words[w];
    return this;
  }

  dot(given: VectorLike): number {
    const other = asVector(given);
    requireLength(other.length, this.length, "the other vector of a dot product");
    return countOnes(this.words.reduce((sum, word, w) => sum ^ (word & other.words[w]), 0)) & 1;
  }

  /** The number of ones. */
  weight(): number {
    return this.words.reduce((sum, word) => sum + countOnes(word), 0);
  }

  isZero(): boolean {
    return this.words.every((word) => word === 0);
  }

  equals(given: VectorLike): boolean {
    const other = asVector(given);
    return this.length === other.length && this.words.every((word, w) => word === other.words[w]);
  }

  /** The positions of the ones, in increasing order. */
  indices(): number[] {
    const ones: number[] = [];
    this.words.forEach((word, w) => {
      for (; word !== 0; word &= word - 1) ones.push(32 * w + 31 - Math.clz32(word & -word));
    });
    return ones;
  }

  clone(): BitVector {
    const copy = new BitVector(this.length);
    copy.words.set(this.words);
    return copy;
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (let i = 0; i < this.length; i++) yield this.get(i);
  }

  toArray(): number[] {
    return Array.from({ length: this.length }, (_, i) => this.get(i));
  }

  toString(): string {
    return this.toArray().join("");
  }
}

/** A vector, or its entries. */
export type VectorLike = BitVector | ArrayLike<Bit> | string;

export function asVector(vector: VectorLike): BitVector {
  return vector instanceof BitVector ? vector : BitVector.from(vector);
}

/** Vectors of a given length, or else of the length of the first. */
export function equallyLong(given: readonly VectorLike[], wanted?: number): { vectors: BitVector[]; length: number } {
  const vectors = Array.from(requireList(given, "the vectors"), asVector);
  const length = wanted ?? vectors[0]?.length ?? 0;
  vectors.forEach((vector, i) => requireLength(vector.length, length, `vector ${i}`));
  return { vectors, length };
}
