import { layer } from "@hq/complex";
import { checkpoint, cofaces, DisjointSets, restrict } from "@hq/complex/internal";
import { ColumnReducer, sparseVector } from "@hq/z2-linalg/internal";
import { barcodeOf, type Bar, type Barcode, type BarcodeOptions } from "./bars.js";
import { requireFiltration, type Filtration } from "./filtration.js";
import { inverse, sortedOrder } from "./sorted-order.js";

/**
 * The persistence of any filtration: union-find in dimension 0, and above it cohomology with clearing, which skips the
 * cells that killed a class one dimension down. Cells whose value is Infinity never enter.
 */
export function barcode(filtration: Filtration, options: BarcodeOptions = {}): Barcode {
  requireFiltration(filtration);
  const { complex, values } = filtration;
  const top = Math.min(options.maxDimension ?? Infinity, complex.cells.length - (complex.truncated ? 2 : 1));
  const orderOf = (d: number): Int32Array => sortedOrder(values[d] ?? new Float64Array(0));
  const bars: Bar[] = [];
  const cocycles = new Map<Bar, () => number[]>();
  let order = orderOf(1);
  let cleared = componentBars(filtration, order, bars);

  for (let dimension = 1; dimension <= top; dimension++) {
    const above = orderOf(dimension + 1).reverse();
    // Rows count from the last cell to enter, so that a column's pivot is its first coface.
    const rowOf = inverse(above);
    const { offsets, items } = cofaces(complex, dimension);
    const reducer = new ColumnReducer();
    const keptCells = new Int32Array(order.length);
    const killers = new Uint8Array(above.length);
    for (let i = order.length - 1; i >= 0; i--) {
      if (i % 16384 === 0) checkpoint(options, `reducing dimension ${dimension}`, order.length - i, order.length);
      const cell = order[i];
      if (cleared[cell]) continue;
      const rows: number[] = [];
      for (let j = offsets[cell]; j < offsets[cell + 1]; j++) rows.push(rowOf[items[j]]);
      const pivot = reducer.reduce(sparseVector(rows));
      const kept = pivot < 0 ? -1 : reducer.keep();
      if (pivot >= 0) {
        keptCells[kept] = cell;
        killers[above[pivot]] = 1;
      }
      const birth = values[dimension][cell];
      const death = pivot < 0 ? Infinity : values[dimension + 1][above[pivot]];
      if (birth === death) continue;
      const bar = { dimension, birth, death };
      const essential = pivot < 0 ? reducer.combination() : undefined;
      bars.push(bar);
      cocycles.set(bar, () => [cell, ...(essential ?? reducer.combination(kept)).map((k) => keptCells[k])]);
    }
    order = above.reverse();
    cleared = killers;
  }
  return barcodeOf(bars, ({ dimension, birth }) => {
    const born = restrict(
      complex,
      values
        .slice(0, dimension + 2)
        .map((times) => new Uint8Array(times.length).map((_, cell) => (times[cell] <= birth ? 1 : 0))),
    );
    return {
      complex: born.complex,
      cocycleOf: (bar) => cocycles.get(bar)!().map((cell) => born.numbers[dimension][cell]),
    };
  });
}

/** Adds the bars of dimension 0, and marks the edges that end one. */
function componentBars({ complex, values }: Filtration, edgeOrder: Int32Array, bars: Bar[]): Uint8Array {
  const order = sortedOrder(values[0]);
  const age = inverse(order);
  const ends = layer(complex, 1).vertices.items;
  const components = new DisjointSets(order.length);
  const deaths = new Float64Array(order.length).fill(Infinity);
  const killers = new Uint8Array(edgeOrder.length);
  for (const edge of edgeOrder) {
    const younger = components.merge(age[ends[2 * edge]], age[ends[2 * edge + 1]]);
    if (younger < 0) continue;
    deaths[younger] = values[1][edge];
    killers[edge] = 1;
  }
  order.forEach((vertex, i) => {
    if (values[0][vertex] < deaths[i]) bars.push({ dimension: 0, birth: values[0][vertex], death: deaths[i] });
  });
  return killers;
}
