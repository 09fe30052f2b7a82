// Between doubles and exact fractions.
const bits = new DataView(new ArrayBuffer(8));

/** A double as a whole number times a power of two. */
export function dyadic(value: number): { digits: bigint; exponent: number } {
  bits.setFloat64(0, value);
  const stored = (bits.getUint16(0) >> 4) & 0x7ff;
  const digits = (bits.getBigUint64(0) & (2n ** 52n - 1n)) | (stored > 0 ? 2n ** 52n : 0n);
  return { digits: value < 0 ? -digits : digits, exponent: Math.max(1, stored) - 1075 };
}

/** The double nearest to a fraction times a power of two. Equal fractions give the same double, in whatever terms. */
export function quotient(numerator: bigint, denominator: bigint, exponent: number): number {
  if (denominator === 0n) return Infinity;
  const shift = 64 + 4 * (denominator.toString(16).length - numerator.toString(16).length);
  const dividend = shift > 0 ? numerator << BigInt(shift) : numerator;
  const divisor = shift > 0 ? denominator : denominator << BigInt(-shift);
  const whole = dividend / divisor;
  // A remainder sets the last bit, so that what lies just past a tie is not rounded as one.
  const isRounded = whole * divisor !== dividend && (whole & 1n) === 0n;
  const digits = isRounded ? whole + (whole < 0n ? -1n : 1n) : whole;
  const half = (exponent - shift) >> 1;
  return Number(digits) * 2 ** half * 2 ** (exponent - shift - half);
}
