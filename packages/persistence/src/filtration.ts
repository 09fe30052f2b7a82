import { InputError, layer, type CellComplex } from "@hq/complex";
import { range } from "@hq/complex/internal";

/** A complex with the time at which each cell enters: values[dimension][cell]. No cell enters before its faces. */
export interface Filtration {
  readonly complex: CellComplex;
  readonly values: readonly Float64Array[];
}

/** Each cell enters with its last vertex: the sublevel sets of a function on the vertices. */
export function lowerStarFiltration(complex: CellComplex, vertexValues: ArrayLike<number>): Filtration {
  if (vertexValues.length !== layer(complex, 0).count) {
    throw new InputError(`${layer(complex, 0).count} vertices have ${vertexValues.length} values`);
  }
  const values = complex.cells.map(({ count, vertices: { offsets, items } }) => {
    const times = new Float64Array(count).fill(-Infinity);
    for (let cell = 0; cell < count; cell++) {
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++)
        times[cell] = Math.max(times[cell], vertexValues[items[i]]);
    }
    return times;
  });
  return { complex, values };
}

export function requireFiltration({ complex, values }: Filtration): void {
  complex.cells.forEach(({ count, faces: { offsets, items } }, d) => {
    if (values[d]?.length !== count)
      throw new InputError(`dimension ${d} has ${count} cells and ${values[d]?.length ?? 0} values`);
    for (let cell = 0; cell < count; cell++) {
      if (Number.isNaN(values[d][cell])) throw new InputError(`cell ${cell} of dimension ${d} has the value NaN`);
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++) {
        if (values[d - 1][items[i]] > values[d][cell])
          throw new InputError(`cell ${cell} of dimension ${d} enters before its face ${items[i]}`);
      }
    }
  });
}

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
