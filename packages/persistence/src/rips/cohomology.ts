import { ColumnHeap } from "@hq/complex/internal";
import type { FlagComplex } from "./flag-complex.js";

/**
 * Visits the simplices of a dimension that are in no apparent pair, latest first. A simplex is apparent as a birth if a
 * vertex below its last place extends it, and as a death if its last place is the first that extends its face.
 */
export function forEachCritical(
  flag: FlagComplex,
  dimension: number,
  onEdge: (edge: number) => void,
  visit: (key: number) => void,
): void {
  const lists = Array.from({ length: dimension - 1 }, () => new Int32Array(flag.base));
  const descend = (edge: number, key: number, depth: number, count: number): void => {
    const places = lists[depth];
    const isLast = depth === dimension - 2;
    for (let i = count - 1; i > 0; i--) {
      let kept = 0;
      for (let j = 0; j < i && !(isLast && kept > 0); j++) {
        if (!flag.joined(edge, places[i], places[j])) continue;
        if (!isLast) lists[depth + 1][kept] = places[j];
        kept++;
      }
      if (!isLast) descend(edge, key * flag.base + places[i], depth + 1, kept);
      else if (kept === 0) visit(key * flag.base + places[i]);
    }
  };
  for (let edge = flag.edgeCount - 1; edge >= 0; edge--) {
    onEdge(edge);
    if (dimension > 1) descend(edge, edge, 0, flag.lens(edge, lists[0]));
    else if (!flag.hasApex(edge, 1, flag.base)) visit(edge);
  }
}

/** Reduces coboundary columns that are never stored: a column is the list of the simplices whose coboundaries it sums. */
export class CoboundaryReducer {
  /** The reduced columns, by pivot. */
  readonly columns = new Map<number, number[]>();
  private readonly heap = new ColumnHeap();
  private readonly push = (key: number): void => this.heap.push(key, 0);

  constructor(
    private readonly flag: FlagComplex,
    private readonly dimension: number,
  ) {}

  /**
   * Returns the simplex that kills a simplex's class, or Infinity, and the class's cocycle.
   * Nearly all cofaces come long after the pivot, so only those within a window of edge ranks enter the heap.
   * The window doubles whenever the column is empty within it.
   */
  reduce(simplex: number): { pivot: number; cocycle: number[] } {
    const { flag, dimension, heap } = this;
    const cocycle = new Set([simplex]);
    let from = flag.edgeOf(simplex, dimension);
    heap.clear();
    for (let width = 16 + (flag.edgeCount >> 9); from < flag.edgeCount; from += width, width *= 2) {
      const to = Math.min(flag.edgeCount, from + width);
      for (const key of cocycle) flag.cofaces(key, dimension, from, to, this.push);
      for (let pivot = heap.takePivot(); pivot < Infinity; pivot = heap.takePivot()) {
        const column = this.columnWith(pivot);
        if (!column) {
          this.columns.set(pivot, [...cocycle]);
          return { pivot, cocycle: this.columns.get(pivot)! };
        }
        this.push(pivot);
        // What that column has before its pivot cancels within it.
        const start = flag.edgeOf(pivot, dimension + 1);
        for (const key of column) {
          if (!cocycle.delete(key)) cocycle.add(key);
          flag.cofaces(key, dimension, start, to, this.push);
        }
      }
    }
    return { pivot: Infinity, cocycle: [...cocycle] };
  }

  private columnWith(pivot: number): number[] | undefined {
    const lastPlace = pivot % this.flag.base;
    const face = (pivot - lastPlace) / this.flag.base;
    return this.flag.hasApex(face, this.dimension, lastPlace) ? this.columns.get(pivot) : [face];
  }
}
