import type { SparseVector } from "@hq/z2-linalg";
import { addSparse } from "@hq/z2-linalg/internal";

/** Sparse vectors by number, where 0 is the zero vector. Most cells hold zero or share a vector, so most sums are free. */
export class VectorPool {
  readonly vectors: SparseVector[] = [[]];
  private readonly terms: number[] = [];
  private termCount = 0;

  add(vector: SparseVector): number {
    return vector.length === 0 ? 0 : this.vectors.push(vector) - 1;
  }

  /** Adds the vector with a number to the sum in hand. */
  include(id: number): void {
    if (id === 0) return;
    for (let i = 0; i < this.termCount; i++) {
      if (this.terms[i] !== id) continue;
      this.terms[i] = this.terms[--this.termCount];
      return;
    }
    this.terms[this.termCount++] = id;
  }

  /** Ends the sum in hand and returns it. */
  takeVector(): SparseVector {
    let sum = this.vectors[this.termCount === 0 ? 0 : this.terms[0]];
    for (let i = 1; i < this.termCount; i++) sum = addSparse(sum, this.vectors[this.terms[i]]);
    this.termCount = 0;
    return sum;
  }

  /** Ends the sum in hand and returns its number. */
  take(): number {
    if (this.termCount > 1) return this.add(this.takeVector());
    const id = this.termCount === 0 ? 0 : this.terms[0];
    this.termCount = 0;
    return id;
  }

  clear(): void {
    this.vectors.length = 1;
  }
}
