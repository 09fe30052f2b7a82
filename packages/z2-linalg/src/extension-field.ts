// The field of 2^48 elements, as polynomials in x modulo x^3 + x + 1 over the field of 2^16 elements.
// That cubic has no root there, because 3 does not divide 16.

export const FIELD_SIZE = 2 ** 48;

/** A vector over the field. Addition is XOR, so a matrix over Z2 acts on each of the two arrays alone. */
export interface FieldVector {
  /** The coefficients of 1 and x, 16 bits each. */
  readonly low: Int32Array;
  /** The coefficient of x^2. */
  readonly high: Int32Array;
}

const UNITS = 0xffff;
/** x^16 + x^12 + x^3 + x + 1, which is primitive. */
const MODULUS = 0x1100b;

// Zero's logarithm is so large that any sum with it finds a zero in `powers`. That saves a branch in every product.
const logs = new Int32Array(UNITS + 1);
const powers = new Uint16Array(4 * UNITS + 1);

export function zeros(length: number): FieldVector {
  if (powers[0] === 0) {
    logs[0] = 2 * UNITS;
    for (let i = 0, power = 1; i < UNITS; i++, power = (power << 1) ^ (power >> 15 ? MODULUS : 0)) {
      powers[i] = powers[i + UNITS] = power;
      logs[power] = i;
    }
  }
  return { low: new Int32Array(length), high: new Int32Array(length) };
}

export function randomVector(length: number, next: () => number): FieldVector {
  const { low, high } = zeros(length);
  return { low: low.map(next), high: high.map(() => next() >>> 16) };
}

/**
 * The one loop of the field: out[o + k oStep] += a[i + k iStep] b[j + k jStep], for k below `count`.
 * A step of 0 in `out` makes it a dot product, and one in `a` a product with a scalar.
 */
export function addProducts(
  out: FieldVector,
  o: number,
  oStep: number,
  a: FieldVector,
  i: number,
  iStep: number,
  b: FieldVector,
  j: number,
  jStep: number,
  count: number,
): void {
  const log = logs,
    power = powers;
  const { low: aLow, high: aHigh } = a;
  const { low: bLow, high: bHigh } = b;
  const { low, high } = out;
  for (; count > 0; count--, o += oStep, i += iStep, j += jStep) {
    const a0 = log[aLow[i] & UNITS],
      a1 = log[aLow[i] >>> 16],
      a2 = log[aHigh[i]];
    const b0 = log[bLow[j] & UNITS],
      b1 = log[bLow[j] >>> 16],
      b2 = log[bHigh[j]];
    const cubic = power[a1 + b2] ^ power[a2 + b1];
    const quartic = power[a2 + b2];
    low[o] ^= (power[a0 + b0] ^ cubic) | ((power[a0 + b1] ^ power[a1 + b0] ^ cubic ^ quartic) << 16);
    high[o] ^= power[a0 + b2] ^ power[a1 + b1] ^ power[a2 + b0] ^ quartic;
  }
}

/** Sets `out` to the entrywise product of two vectors. */
export function multiplyEntries(out: FieldVector, a: FieldVector, b: FieldVector): FieldVector {
  out.low.fill(0);
  out.high.fill(0);
  addProducts(out, 0, 1, a, 0, 1, b, 0, 1, out.low.length);
  return out;
}

/** The inverse of a scalar that is not zero: its power 2^48 - 2, the product of its 47 repeated squares. */
export function invert(scalar: FieldVector): FieldVector {
  const steps = zeros(96);
  steps.low[0] = scalar.low[0];
  steps.high[0] = scalar.high[0];
  addProducts(steps, 1, 1, steps, 0, 1, steps, 0, 1, 47);
  steps.low[48] = 1;
  addProducts(steps, 49, 1, steps, 48, 1, steps, 1, 1, 47);
  return { low: steps.low.subarray(95), high: steps.high.subarray(95) };
}
