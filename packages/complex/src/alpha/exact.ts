// Whole-number arithmetic on doubles, for the few cases that rounding could decide wrongly.
const bits = new DataView(new ArrayBuffer(8));

/** A double as a whole number times a power of two. */
function split(value: number): { digits: bigint; exponent: number } {
  bits.setFloat64(0, value);
  const stored = (bits.getUint16(0) >> 4) & 0x7ff;
  const digits = (bits.getBigUint64(0) & (2n ** 52n - 1n)) | (stored > 0 ? 2n ** 52n : 0n);
  return { digits: value < 0 ? -digits : digits, exponent: Math.max(1, stored) - 1075 };
}

/**
 * Some weighted points as seen from the first: each other one as x, y, z and its squared distance less the difference of
 * the weights. Lengths are whole multiples of 2 to the `exponent`. A point is given as x, y, z and its radius.
 */
export function liftedRows(points: readonly (readonly number[])[]): { rows: bigint[][]; exponent: number } {
  const parts = points.map((point) => point.map(split));
  const exponent = Math.min(0, ...parts.flat().flatMap((part) => (part.digits === 0n ? [] : [part.exponent])));
  const [origin, ...others] = parts.map((point) =>
    point.map((part) => part.digits << BigInt(part.exponent - exponent)),
  );
  const rows = others.map((point) => {
    const [x, y, z] = [0, 1, 2].map((k) => point[k] - origin[k]);
    return [x, y, z, x * x + y * y + z * z - point[3] ** 2n + origin[3] ** 2n];
  });
  return { rows, exponent };
}

/** The determinant of three columns of three rows. */
export function minor([a, b, c]: readonly bigint[][], i: number, j: number, k: number): bigint {
  return a[i] * (b[j] * c[k] - b[k] * c[j]) - a[j] * (b[i] * c[k] - b[k] * c[i]) + a[k] * (b[i] * c[j] - b[j] * c[i]);
}

/** A fraction times a power of two, to double precision. */
export function quotient(numerator: bigint, denominator: bigint, exponent: number): number {
  if (denominator === 0n) return Infinity;
  const shift = 64 + 4 * (denominator.toString(16).length - numerator.toString(16).length);
  const half = (exponent - shift) >> 1;
  return Number((numerator << BigInt(shift)) / denominator) * 2 ** half * 2 ** (exponent - shift - half);
}
