import { labelOf, layer, type CellComplex, type Label } from "@hq/complex";
import { gathered, inverse, checkpoint, DisjointSets, restrict, transpose } from "@hq/complex/internal";
import { ColumnReducer } from "@hq/z2-linalg/internal";
import { barcodeOf, requireBarcodeOptions, type Barcode, type BarcodeOptions } from "./bars.js";
import { requireFiltration, type Filtration } from "./filtration.js";
import { PersistencePairs } from "./persistence-pairs.js";
import { sortedOrder } from "./sorted-order.js";

/**
 * The persistence of any filtration: union-find in dimension 0, and above it cohomology with clearing, which skips the
 * cells that killed a class one dimension down. Cells whose value is Infinity never enter.
 */
export function barcode(filtration: Filtration, options: BarcodeOptions = {}): Barcode {
  requireFiltration(filtration);
  requireBarcodeOptions(options);
  return soundBarcode(filtration, options);
}

/** The same for a filtration that is known to be one. A bar that is shorter than `rounding` times its death is none. */
export function soundBarcode(filtration: Filtration, options: BarcodeOptions, rounding = 0): Barcode {
  const { complex, values } = filtration;
  const top = Math.min(options.maxDimension ?? Infinity, complex.cells.length - (complex.truncated ? 2 : 1));
  const orderOf = (d: number): Int32Array => sortedOrder(values[d] ?? new Float64Array(0));
  const pairs = new PersistencePairs();
  /** Notes the bars of a dimension, in the order of their cells, which is that of memory. */
  const addPairs = (dimension: number, deathCells: Int32Array, cleared?: Uint8Array): void => {
    for (let cell = 0; cell < deathCells.length; cell++) {
      if (cleared?.[cell]) continue;
      const birth = values[dimension][cell];
      const death = deathCells[cell] < 0 ? Infinity : values[dimension + 1][deathCells[cell]];
      if (birth < death && (death === Infinity || death - birth > rounding * Math.abs(death)))
        pairs.add(dimension, birth, death, cell, deathCells[cell]);
    }
  };
  let order = orderOf(1);
  let deathCells = componentDeaths(filtration, order);
  addPairs(0, deathCells);
  const cocycles: ((cell: number) => number[])[] = [];
  for (let dimension = 1; dimension <= top; dimension++) {
    const cleared = new Uint8Array(order.length);
    for (let i = 0; i < deathCells.length; i++) if (deathCells[i] >= 0) cleared[deathCells[i]] = 1;
    const above = orderOf(dimension + 1);
    const columns = { cells: order.filter((cell) => !cleared[cell]), above };
    let reduced: ReturnType<typeof reduceDimension> | undefined;
    const reduction = (work: BarcodeOptions): NonNullable<typeof reduced> =>
      (reduced ??= reduceDimension(complex, dimension, columns, work));
    // A cocycle is asked for after this call has ended, when its signal and listeners no longer count.
    cocycles[dimension] = (cell) => reduction({}).cocycleOf(cell);
    deathCells = dualDeaths(complex, dimension, columns) ?? reduction(options).deathCells;
    addPairs(dimension, deathCells, cleared);
    order = above;
  }
  const pointsOf = (cell: number, dimension: number): Label[] => {
    const { offsets, items } = complex.cells[dimension].vertices;
    const points = new Array<Label>(offsets[cell + 1] - offsets[cell]);
    for (let i = 0; i < points.length; i++) points[i] = labelOf(complex, items[offsets[cell] + i]);
    return points;
  };
  return barcodeOf(
    pairs,
    ({ dimension, birth }) => {
      const marks = values
        .slice(0, dimension + 2)
        .map((times) => new Uint8Array(times.length).map((_, cell) => Number(times[cell] <= birth)));
      const born = restrict(complex, marks);
      return {
        complex: born.complex,
        cocycleOf: (_, birthCell) => cocycles[dimension](birthCell).map((cell) => born.numbers[dimension][cell]),
      };
    },
    pointsOf,
  );
}

/**
 * If no cell has more than two cofaces, reducing the coboundaries is union-find on those cofaces, backwards in time. Node 0
 * stands for a missing coface. That gives the same pairs as the reduction, but no cocycles.
 */
function dualDeaths(
  complex: CellComplex,
  dimension: number,
  { cells, above }: { cells: Int32Array; above: Int32Array },
): Int32Array | undefined {
  const { count } = complex.cells[dimension];
  const { offsets, items } = layer(complex, dimension + 1).faces;
  if (items.length > 2 * count) return undefined;
  const places = inverse(above);
  const nodes = new Int32Array(2 * count);
  for (let coface = 0; coface < above.length; coface++) {
    for (let i = offsets[coface]; i < offsets[coface + 1]; i++) {
      if (nodes[2 * items[i] + 1] !== 0) return undefined;
      nodes[2 * items[i] + Number(nodes[2 * items[i]] !== 0)] = above.length - places[coface];
    }
  }
  const [firsts, seconds] = [gathered(nodes, cells, 2), gathered(nodes, cells, 2, 1)];
  const joined = new DisjointSets(above.length + 1);
  const deathCells = new Int32Array(count).fill(-1);
  for (let i = cells.length - 1; i >= 0; i--) {
    const younger = joined.merge(firsts[i], seconds[i]);
    if (younger > 0) deathCells[cells[i]] = above[above.length - younger];
  }
  return deathCells;
}

/** Reduces the coboundaries of some cells, which are given in the order in which they enter, as are those `above`. */
function reduceDimension(
  complex: CellComplex,
  dimension: number,
  { cells, above }: { cells: Int32Array; above: Int32Array },
  options: BarcodeOptions,
): { deathCells: Int32Array; cocycleOf: (cell: number) => number[] } {
  const { count } = complex.cells[dimension];
  // Rows count from the last cell to enter, so that a column's pivot is its first coface.
  const cellAt = above.toReversed();
  const { offsets, items: cofaces } = transpose(layer(complex, dimension + 1).faces, count);
  const rows = gathered(inverse(cellAt), cofaces);
  const [starts, ends] = [gathered(offsets, cells), gathered(offsets, cells, 1, 1)];
  const reducer = new ColumnReducer();
  const pivots = new Int32Array(cells.length);
  // A column that is not kept is forgotten at the next one, so its combination is noted.
  const essentials = new Map<number, number[]>();
  const byLength: Int32Array[] = [];
  for (let i = cells.length - 1; i >= 0; i--) {
    if (i % 16384 === 0) checkpoint(options, `reducing dimension ${dimension}`, cells.length - i, cells.length);
    const column = (byLength[ends[i] - starts[i]] ??= new Int32Array(ends[i] - starts[i]));
    pivots[i] = reducer.reduce(sortedInto(column, rows, starts[i]));
    if (pivots[i] >= 0) reducer.keep();
    else essentials.set(cells[i], reducer.combination());
  }
  const deathCells = new Int32Array(count).fill(-1);
  for (let i = 0; i < cells.length; i++) if (pivots[i] >= 0) deathCells[cells[i]] = cellAt[pivots[i]];
  return {
    deathCells,
    cocycleOf: cocyclesOf(reducer, cells.filter((_, i) => pivots[i] >= 0).reverse(), essentials, count),
  };
}

function cocyclesOf(
  reducer: ColumnReducer,
  keptCells: Int32Array,
  essentials: ReadonlyMap<number, number[]>,
  count: number,
): (cell: number) => number[] {
  let columnOf: Int32Array | undefined;
  return (cell) => {
    if (!columnOf) {
      columnOf = new Int32Array(count);
      keptCells.forEach((kept, column) => (columnOf![kept] = column));
    }
    return [cell, ...(essentials.get(cell) ?? reducer.combination(columnOf[cell])).map((column) => keptCells[column])];
  };
}

/** Fills a column with the rows from `start` on. Most cells have a few cofaces, which are sorted as they come. */
function sortedInto(column: Int32Array, rows: Int32Array, start: number): Int32Array {
  const isShort = column.length <= 32;
  for (let i = 0; i < column.length; i++) {
    const row = rows[start + i];
    let j = i;
    for (; isShort && j > 0 && column[j - 1] > row; j--) column[j] = column[j - 1];
    column[j] = row;
  }
  return isShort ? column : column.sort();
}

/** For each vertex, the edge that ends its component, or -1. */
function componentDeaths({ complex, values }: Filtration, edgeOrder: Int32Array): Int32Array {
  const order = sortedOrder(values[0]);
  const ages = gathered(inverse(order), layer(complex, 1).vertices.items);
  const [firsts, seconds] = [gathered(ages, edgeOrder, 2), gathered(ages, edgeOrder, 2, 1)];
  const components = new DisjointSets(order.length);
  const deathCells = new Int32Array(order.length).fill(-1);
  for (let i = 0; i < edgeOrder.length; i++) {
    const younger = components.merge(firsts[i], seconds[i]);
    if (younger >= 0) deathCells[order[younger]] = edgeOrder[i];
  }
  return deathCells;
}
