import { asVector, BitVector, type VectorLike } from "./bit-vector.js";
import { addProducts, invert, multiplyEntries, zeros, type FieldVector } from "./extension-field.js";

/** The coefficients c of a shortest recurrence over the extension field. Their number is one more than its order. */
export function shortestRecurrence(sequence: FieldVector): FieldVector {
  const n = sequence.low.length;
  const current = zeros(n + 1);
  const miss = zeros(1);
  const factor = zeros(1);
  const copy = (length: number): FieldVector => ({
    low: current.low.slice(0, length),
    high: current.high.slice(0, length),
  });
  current.low[0] = 1;
  // The recurrence before the order last grew, the inverse of the amount that it missed by, and the term where it did.
  let previous = copy(1);
  let previousInverse = copy(1);
  let previousAt = -1;
  let order = 0;
  for (let i = 0; i < n; i++) {
    miss.low[0] = miss.high[0] = 0;
    addProducts(miss, 0, 0, current, 0, 1, sequence, i, -1, order + 1);
    if (miss.low[0] === 0 && miss.high[0] === 0) continue;
    const outgrown = 2 * order <= i ? copy(order + 1) : undefined;
    addProducts(
      current,
      i - previousAt,
      1,
      multiplyEntries(factor, miss, previousInverse),
      0,
      0,
      previous,
      0,
      1,
      previous.low.length,
    );
    if (!outgrown) continue;
    [previous, previousInverse, previousAt, order] = [outgrown, invert(miss), i, i + 1 - order];
  }
  return copy(order + 1);
}

/**
 * The shortest linear recurrence of a bit sequence s, as coefficients c with c[0] = 1 and
 * s[i] = c[1] s[i-1] + ... + c[L] s[i-L] for every i >= L. The order L is c.length - 1.
 */
export function berlekampMassey(sequence: VectorLike): BitVector {
  const bits = asVector(sequence).toArray();
  const terms = zeros(bits.length);
  terms.low.set(bits);
  return BitVector.from(shortestRecurrence(terms).low);
}
