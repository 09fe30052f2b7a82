import { range } from "@hq/complex/internal";

/** The places of the values from least to greatest, with ties in their own order. A radix sort on the doubles' bits. */
export function sortedOrder(values: Float64Array): Int32Array {
  let order = range(values.length);
  if (values.length < 4096)
    return order.sort((a, b) => (values[a] < values[b] ? -1 : values[a] > values[b] ? 1 : a - b));
  const digits = new Uint16Array(values.map((value) => value + 0).buffer);
  for (let i = 0; i < digits.length; i += 4) {
    if (digits[i + 3] < 0x8000) digits[i + 3] ^= 0x8000;
    else for (let j = i; j < i + 4; j++) digits[j] = ~digits[j];
  }
  let spare: Int32Array = new Int32Array(order.length);
  for (let pass = 0; pass < 4; pass++) {
    const starts = new Int32Array(0x10001);
    for (let i = pass; i < digits.length; i += 4) starts[digits[i] + 1]++;
    if (starts.includes(order.length)) continue;
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    for (let i = 0; i < order.length; i++) spare[starts[digits[4 * order[i] + pass]]++] = order[i];
    [order, spare] = [spare, order];
  }
  return order;
}
