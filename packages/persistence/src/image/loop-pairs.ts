import { ColumnHeap, GrowingArray } from "@hq/complex/internal";
import { ABSENT, ownerOf, type Direction, type Gradient } from "./gradient.js";
import { CRITICAL } from "./star-pairing.js";

/**
 * The pairs of critical cells that make the bars of loops, by column reduction. It runs in the direction that is cohomology
 * for the image's own complex, so that a column's cells are a cocycle there.
 *
 * Union-find has paired the other critical cells. Those give no column, and no row that could be a pivot. Nor do the
 * rows whose partner is no column. A row whose partner is one needs no stored column: that partner's own will do.
 */
export class LoopPairs {
  /** The critical cell of each column, and its pivot. */
  readonly columns: number[];
  readonly pivots: number[] = [];
  private readonly direction: Direction;
  private readonly columnDimension: number;
  /** Column k after its pivot is rows[starts[k] .. starts[k + 1]). */
  private readonly rows = new GrowingArray(Float64Array);
  private readonly starts = [0];
  private readonly columnWithPivot = new Map<number, number>();
  private readonly heap = new ColumnHeap();
  private readonly found = new Float64Array(4);

  constructor(
    private readonly gradient: Gradient,
    private readonly merged: ReadonlySet<number>,
    report: (done: number, total: number) => void,
  ) {
    this.direction = gradient.isDual ? -1 : 1;
    this.columnDimension = gradient.isDual ? gradient.criticals.length - 2 : 1;
    this.columns = gradient.criticals[this.columnDimension].filter((cell) => !merged.has(cell));
    if (!gradient.isDual) this.columns.reverse();
    for (let column = 0; column < this.columns.length; column++) {
      report(column, this.columns.length);
      const pivot = this.reduce(column);
      for (let row = this.takeRow(); row !== ABSENT; row = this.takeRow()) this.rows.push(row);
      this.starts.push(this.rows.length);
      this.pivots.push(pivot);
      this.columnWithPivot.set(pivot, column);
    }
  }

  /** The cells whose sum a critical cell's reduced column is. Few are ever asked for, so their reductions are run again. */
  cocycleOf(critical: number): Set<number> {
    const column = this.columns.indexOf(critical);
    const cells = new Set<number>();
    const isDue = new Uint8Array(column + 1);
    isDue[column] = 1;
    const onCell = (cell: number): void => void (cells.delete(cell) || cells.add(cell));
    // Only earlier columns are added to a column, so its parity is final once all later ones are done.
    for (let due = column; due >= 0; due--)
      if (isDue[due]) this.reduce(due, { onCell, onColumn: (added) => (isDue[added] ^= 1) });
    return cells;
  }

  /** Returns a column's pivot, and leaves its other rows in the heap. The whole image has no loop, so there is a pivot. */
  private reduce(column: number, trace?: { onCell(cell: number): void; onColumn(column: number): void }): number {
    this.heap.clear();
    trace?.onCell(this.columns[column]);
    this.addRowsOf(this.columns[column], ABSENT);
    for (;;) {
      const row = this.takeRow();
      const partner = this.gradient.partnerOf(row);
      if (partner !== CRITICAL) {
        trace?.onCell(partner);
        this.addRowsOf(partner, row);
        continue;
      }
      const earlier = this.columnWithPivot.get(row) ?? column;
      if (earlier === column) return row;
      trace?.onColumn(earlier);
      for (let i = this.starts[earlier]; i < this.starts[earlier + 1]; i++) this.push(this.rows.data[i]);
    }
  }

  private addRowsOf(cell: number, except: number): void {
    const { gradient, found } = this;
    const count = gradient.neighbours(cell, this.direction, found);
    for (let i = 0; i < count; i++) {
      const row = found[i];
      if (row === ABSENT || row === except) continue;
      const partner = gradient.partnerOf(row);
      const canBePivot =
        partner === CRITICAL ? !this.merged.has(row) : gradient.dimensionOf(partner) === this.columnDimension;
      if (canBePivot) this.push(row);
    }
  }

  private push(row: number): void {
    this.heap.push(this.direction * this.gradient.keyOf(row), ownerOf(row));
  }

  /** Takes out the first row that the heap holds an odd number of times, or ABSENT. */
  private takeRow(): number {
    const key = this.heap.takePivot();
    return key === Infinity ? ABSENT : this.gradient.cellWithKey(this.heap.pivotItem, this.direction * key);
  }
}
