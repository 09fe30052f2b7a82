// The alpha complex's determinants in whole numbers, for the few cases that rounding could decide wrongly.
import { dyadic } from "../rationals.js";

/**
 * Some weighted points as seen from the first: each other one as x, y, z and its squared distance less the difference of
 * the weights. Lengths are whole multiples of 2 to the `exponent`. A point is given as x, y, z and its radius.
 */
export function liftedRows(points: readonly (readonly number[])[]): { rows: bigint[][]; exponent: number } {
  const parts = points.map((point) => point.map(dyadic));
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
