const MINUS = 45,
  POINT = 46,
  ZERO = 48;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, i) => Number(`1e${i}`));

/** A number as people and old programs write it, with a decimal comma, a typeset minus or Fortran's D. Otherwise NaN. */
export function parseNumber(text: string): number {
  const plain = text
    .replaceAll("\u2212", "-")
    .replace(",", ".")
    .replace(/(?<=[\d.])d(?=[-+]?\d)/i, "e");
  if (/^[-+]?inf(inity)?$/i.test(plain)) return plain[0] === "-" ? -Infinity : Infinity;
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

/** Stores a plain decimal such as -12.5 in values[slot], and returns where it ends. Returns `start` if there is none. */
export function readDecimal(bytes: Uint8Array, start: number, values: Float64Array, slot: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let at = first;
  let digits = 0;
  for (; isDigit(bytes[at]); at++) digits = digits * 10 + (bytes[at] - ZERO);
  const point = at;
  if (bytes[at] === POINT) for (at++; isDigit(bytes[at]); at++) digits = digits * 10 + (bytes[at] - ZERO);
  // With both of these exact as doubles, their quotient is rounded just as Number() would round it.
  if (point === first || at - point > 22 || digits >= 2 ** 53) return start;
  const value = at === point ? digits : digits / POWERS_OF_TEN[at - point - 1];
  values[slot] = first > start ? -value : value;
  return at;
}
