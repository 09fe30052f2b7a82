// How finely a file's coordinates were stored, as far as their values show it.

/** A few roundings in single and in double precision, as shares of the largest coordinate. */
const SINGLE_NOISE = 2 ** -21;
const DOUBLE_NOISE = 2 ** -40;
/** Printing a single takes at most this many digits, so more show a double. */
const SINGLE_DIGITS = 9;
/** Numbers with fewer digits than this were chosen, and not rounded. */
const LEAST_DIGITS = 5;
const SAMPLES = 256;
/** So many different values must use the digits before those count as a limit. One such value may well be meant. */
const WITNESSES = 8;

export function fitsSingle(values: ArrayLike<number>): boolean {
  for (let i = 0; i < values.length; i++) if (Math.fround(values[i]) !== values[i]) return false;
  return true;
}

/** How far apart rounding alone may have put two copies of one point, in binary or by printing with few digits. */
export function roundingNoise(coordinates: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < coordinates.length; i++) largest = Math.max(largest, Math.abs(coordinates[i]));
  const isSingle = fitsSingle(coordinates);
  const sample = new Set<number>();
  // The step is no multiple of three, so that each axis has its turn.
  for (let i = 0; i < coordinates.length; i += 3 * Math.floor(coordinates.length / SAMPLES / 3) + 1)
    if (Math.abs(coordinates[i]) > SINGLE_NOISE * largest) sample.add(Math.abs(coordinates[i]));
  const values = [...sample];
  const digits = values.map((value) => digitsOf(value, isSingle));
  const most = Math.max(...digits);
  if (!isSingle && most > SINGLE_DIGITS) return DOUBLE_NOISE * largest;
  // One number in ten ends in a zero by chance.
  const witnesses = values.filter((_, i) => digits[i] >= most - 1);
  const isPrinted = most >= LEAST_DIGITS && witnesses.length >= Math.max(WITNESSES, values.length / 4);
  const lastPlace = 10 ** (Math.floor(Math.log10(Math.max(...witnesses))) + 1 - most);
  return Math.max(SINGLE_NOISE * largest, isPrinted ? 2 * lastPlace : 0);
}

/** The significant digits that it takes to print a value, counted up to one more than a single can need. */
function digitsOf(value: number, isSingle: boolean): number {
  for (let digits = 1; digits <= SINGLE_DIGITS; digits++) {
    const printed = Number(value.toPrecision(digits));
    if ((isSingle ? Math.fround(printed) : printed) === value) return digits;
  }
  return SINGLE_DIGITS + 1;
}
