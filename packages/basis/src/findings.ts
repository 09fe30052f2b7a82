import type { Located } from "./types.js";

/** A class's size, and a size that the class which it stands for in an optimal basis is not below. */
export interface Sized {
  readonly size: number;
  readonly lowerBound: number;
}

export interface Found extends Located, Sized {}

/** What a search has proven so far. It is valid at every moment, so the search may be ended anywhere. */
export class Findings<Class extends Sized = Found> {
  private readonly found: Class[] = [];
  /** Every class that is not a sum of those found is at least this large. */
  floor = 0;

  /** `rank` is the number of classes in a whole basis. Only those that are smaller than `below` are wanted. */
  constructor(
    readonly rank: number,
    readonly below: number,
  ) {}

  get count(): number {
    return this.found.length;
  }

  add(found: Class): void {
    this.found.push(found);
  }

  /** Adds the outcome of a greedy round, whose bound holds for all later ones. */
  addSmallest(found: Class): void {
    this.raiseFloor(Math.min(found.size, found.lowerBound));
    this.add(found);
  }

  raiseFloor(floor: number): void {
    this.floor = Math.max(this.floor, floor);
  }

  /** The classes that are proven to be the smallest: a search may find larger ones before it has all the small ones. */
  smallest(): Class[] {
    if (this.count === this.rank) return this.found;
    return this.found.filter(({ size, lowerBound }) => Math.min(size, lowerBound) <= this.floor);
  }
}
