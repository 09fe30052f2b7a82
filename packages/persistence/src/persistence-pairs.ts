import { gathered, GrowingArray, range } from "@hq/complex/internal";
import { sortedOrder } from "./sorted-order.js";

/** The life of a class. `death` is Infinity for an essential class. */
export interface Bar {
  readonly dimension: number;
  readonly birth: number;
  readonly death: number;
}

/** Bars as they are found, each with the cells that start and end it. There may be millions, so they lie in flat arrays. */
export class PersistencePairs {
  private readonly dimensions = new GrowingArray(Int32Array);
  /** Two for each: the birth and the death, and their cells as the algorithm names them. */
  private readonly times = new GrowingArray(Float64Array);
  private readonly cells = new GrowingArray(Int32Array);

  /** Returns the new one's number. */
  add(dimension: number, birth: number, death: number, birthCell: number, deathCell: number): number {
    this.dimensions.push(dimension);
    this.times.push(birth);
    this.times.push(death);
    this.cells.push(birthCell);
    this.cells.push(deathCell);
    return this.dimensions.length - 1;
  }

  /** In a barcode's order: by dimension, then longest first, then oldest first. `numbers` are those that `add` gave. */
  sorted(): { bars: Bar[]; numbers: Int32Array; birthCells: Int32Array; deathCells: Int32Array } {
    const [dimensions, times, cells] = [this.dimensions.view(), this.times.data, this.cells.data];
    const keys = new Float64Array(dimensions.length);
    let numbers = range(keys.length);
    // Each sort keeps the order of ties, so the last key counts most.
    for (const keyOf of [
      (i: number) => times[2 * i],
      (i: number) => times[2 * i] - times[2 * i + 1],
      (i: number) => dimensions[i],
    ]) {
      const before = numbers;
      for (let i = 0; i < keys.length; i++) keys[i] = keyOf(before[i]);
      numbers = gathered(before, sortedOrder(keys));
    }
    // Gathering first lets the reads overlap, which they cannot while objects are made between them.
    const [births, deaths] = [gathered(times, numbers, 2), gathered(times, numbers, 2, 1)];
    const ownDimensions = gathered(dimensions, numbers);
    const bars = new Array<Bar>(keys.length);
    for (let i = 0; i < bars.length; i++) bars[i] = { dimension: ownDimensions[i], birth: births[i], death: deaths[i] };
    return { bars, numbers, birthCells: gathered(cells, numbers, 2), deathCells: gathered(cells, numbers, 2, 1) };
  }
}
