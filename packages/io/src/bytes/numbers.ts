const PLUS = 43,
  MINUS = 45,
  POINT = 46,
  ZERO = 48,
  SMALL_E = 101;
/** The bit that makes a capital letter small. */
const SMALL = 32;
/** No program prints a number that is longer. */
const LONGEST_NUMBER = 64;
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

/** Stores a plain decimal such as -12.5 or 1e-05 in values[slot], and returns where it ends. Returns `start` if there is none. */
export function readDecimal(bytes: Uint8Array, start: number, values: Float64Array, slot: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let at = first;
  let digits = 0;
  for (; isDigit(bytes[at]); at++) digits = digits * 10 + (bytes[at] - ZERO);
  const point = at;
  if (point === first) return start;
  if (bytes[at] === POINT) for (at++; isDigit(bytes[at]); at++) digits = digits * 10 + (bytes[at] - ZERO);
  const decimals = at === point ? 0 : at - point - 1;
  if ((bytes[at] | SMALL) === SMALL_E || decimals >= POWERS_OF_TEN.length || digits >= 2 ** 53)
    return readScientific(bytes, start, at, values, slot);
  // With both of these exact as doubles, their quotient is rounded just as Number() would round it.
  const value = at === point ? digits : digits / POWERS_OF_TEN[decimals];
  values[slot] = first > start ? -value : value;
  return at;
}

/** The same for a decimal that has many digits, or may have an exponent after them. */
function readScientific(
  bytes: Uint8Array,
  start: number,
  digitsEnd: number,
  values: Float64Array,
  slot: number,
): number {
  let end = digitsEnd;
  if ((bytes[end] | SMALL) === SMALL_E) {
    end += bytes[end + 1] === PLUS || bytes[end + 1] === MINUS ? 2 : 1;
    while (isDigit(bytes[end])) end++;
  }
  if (end - start > LONGEST_NUMBER) return start;
  const codes = (CODES[end - start] ??= new Array<number>(end - start).fill(0));
  for (let i = 0; i < codes.length; i++) codes[i] = bytes[start + i];
  const value = Number(String.fromCharCode(...codes));
  if (!Number.isFinite(value)) return start;
  values[slot] = value;
  return end;
}

/** A list of each length, so that a number's text is made in one step. */
const CODES: number[][] = [];
