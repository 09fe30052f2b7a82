import { asVector, BitVector, type VectorLike } from "./bit-vector.js";
import { requireLength, requireSize } from "./shapes.js";

/** The span of vectors added one at a time. They are numbered from 0 as they come, whether or not they enlarge it. */
export class IncrementalBasis {
  /** Each has a one at its pivot, where all later ones have a zero. `parts` marks the members whose originals it sums. */
  private readonly members: { pivot: number; vector: BitVector; parts: BitVector; number: number }[] = [];
  private added = 0;

  constructor(readonly length: number) {
    requireSize(length, "the vectors' length");
  }

  get rank(): number {
    return this.members.length;
  }

  /** Returns whether the vector was independent of those before it. */
  add(given: VectorLike): boolean {
    const { vector, parts } = this.reduce(given);
    const number = this.added++;
    if (vector.isZero()) return false;
    this.members.push({ pivot: vector.indices()[0], vector, parts: parts.flip(this.rank), number });
    return true;
  }

  has(vector: VectorLike): boolean {
    return this.reduce(vector).vector.isZero();
  }

  /** The numbers of added vectors that sum to this one, or null if it lies outside their span. */
  express(given: VectorLike): number[] | null {
    const { vector, parts } = this.reduce(given);
    return vector.isZero() ? parts.indices().map((k) => this.members[k].number) : null;
  }

  private reduce(given: VectorLike): { vector: BitVector; parts: BitVector } {
    const vector = asVector(given).clone();
    requireLength(vector.length, this.length, "a vector of this basis");
    const parts = new BitVector(this.length);
    for (const member of this.members) {
      if (!vector.get(member.pivot)) continue;
      vector.addInPlace(member.vector);
      parts.addInPlace(member.parts);
    }
    return { vector, parts };
  }
}
