import { range } from "@hq/complex/internal";

/** A digit's bits. With more, a pass would write to more places than the cache holds. */
const DIGIT = 11;
const DIGIT_MASK = (1 << DIGIT) - 1;
const SIGN = 1 << 31;

/** The places of the values from least to greatest, with ties in their own order. A radix sort on the values' bits. */
export function sortedOrder(values: ArrayLike<number>): Int32Array {
  let order = range(values.length);
  if (values.length < 4096)
    return order.sort((a, b) => (values[a] < values[b] ? -1 : values[a] > values[b] ? 1 : a - b));
  const words = orderedWords(values);
  const wordsPerValue = words.length / values.length;
  let spareOrder: Int32Array = new Int32Array(order.length);
  let spareKeys: Int32Array = new Int32Array(order.length);
  let keys = wordsPerValue === 1 ? words : new Int32Array(order.length);
  for (let word = 0; word < wordsPerValue; word++) {
    if (wordsPerValue > 1) for (let i = 0; i < keys.length; i++) keys[i] = words[wordsPerValue * order[i] + word];
    for (let shift = 0; shift < 32; shift += DIGIT) {
      if (!distribute(keys, order, shift, spareKeys, spareOrder)) continue;
      [keys, spareKeys] = [spareKeys, keys];
      [order, spareOrder] = [spareOrder, order];
    }
  }
  return order;
}

/** Copies keys and places in the order of one digit. Returns false, and copies nothing, if all have the same digit. */
function distribute(
  keys: Int32Array,
  order: Int32Array,
  shift: number,
  newKeys: Int32Array,
  newOrder: Int32Array,
): boolean {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < keys.length; i++) starts[((keys[i] >>> shift) & DIGIT_MASK) + 1]++;
  if (starts.includes(keys.length)) return false;
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  for (let i = 0; i < keys.length; i++) {
    const to = starts[(keys[i] >>> shift) & DIGIT_MASK]++;
    newKeys[to] = keys[i];
    newOrder[to] = order[i];
  }
  return true;
}

/** Each value as words, lowest first, whose order without a sign is the values'. Single precision needs only one. */
function orderedWords(values: ArrayLike<number>): Int32Array {
  let isSingle = true;
  for (let i = 0; i < values.length && isSingle; i++) isSingle = Math.fround(values[i]) === values[i];
  const copy = isSingle ? new Float32Array(values) : new Float64Array(values);
  const words = new Int32Array(copy.buffer);
  const width = isSingle ? 1 : 2;
  for (let i = 0; i < copy.length; i++) {
    // A negative value has all its bits turned. Any other, and so minus zero too, has its sign set.
    const turn = 0 - +(copy[i] < 0);
    const last = width * i + width - 1;
    if (!isSingle) words[last - 1] ^= turn;
    words[last] = (words[last] ^ turn) | (SIGN & ~turn);
  }
  return words;
}

/** Each item's place in an order. */
export function inverse(order: Int32Array): Int32Array {
  const places = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) places[order[i]] = i;
  return places;
}
