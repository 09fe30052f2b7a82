import { countOnes, lowestOne, widened } from "@hq/complex/internal";

/** The most cells at one vertex, rounded up to a power of two. */
export const STAR = 32;

/** The partner of a cell that has none. */
export const CRITICAL = -1;

/**
 * The cells at a vertex of a grid, and how to pair off any set of them that holds its own faces.
 * A cell is named by the place of its far corner in the block of 3 by 3 (by 3) around the vertex.
 */
export class StarPairing {
  /** For each cell, its far corner's offset along each axis: -1, 0 or 1. */
  readonly offsets: number[][];
  readonly dimensions: Uint8Array;
  /** The cell that is the vertex itself. */
  readonly vertex: number;
  /** At STAR * pattern + cell: the cell's partner, and its turn in the star's order. At STAR * pattern + turn: that cell. */
  partners = new Int8Array(STAR * 256);
  turns = new Uint8Array(STAR * 256);
  cellsByTurn = new Uint8Array(STAR * 256);
  /** For each pattern, its critical cells as bits. */
  readonly criticals: number[] = [];
  private readonly patterns = new Map<number, number>();
  /** For each cell, its faces of one dimension less that have the vertex, as bits. */
  private readonly facets: number[];
  private readonly byDimension: number[];
  /** For each axis: how far apart its offsets are numbered, and the cells that do not extend along it. */
  private readonly shifts: Int32Array;
  private readonly flats: Int32Array;

  constructor(axes: number) {
    const shifts = Array.from({ length: axes }, (_, axis) => 3 ** (axes - 1 - axis));
    const cells = Array.from({ length: 3 ** axes }, (_, cell) => cell);
    this.offsets = cells.map((cell) => shifts.map((shift) => (Math.floor(cell / shift) % 3) - 1));
    this.dimensions = Uint8Array.from(this.offsets, (offset) => offset.filter(Boolean).length);
    this.vertex = cells.length >> 1;
    this.facets = cells.map((cell) =>
      this.offsets[cell].reduce((bits, step, axis) => bits | (step ? 1 << (cell - step * shifts[axis]) : 0), 0),
    );
    this.byDimension = cells.toSorted((a, b) => this.dimensions[a] - this.dimensions[b]);
    this.shifts = Int32Array.from(shifts);
    this.flats = this.shifts.map((_, axis) =>
      cells.reduce((bits, cell) => bits | (this.offsets[cell][axis] ? 0 : 1 << cell), 0),
    );
  }

  cellWith(offset: readonly number[]): number {
    return offset.reduce((cell, step, axis) => cell + step * this.shifts[axis], this.vertex);
  }

  /** The pattern of the cells whose corners all lie in a set, which is given as bits. */
  patternOf(corners: number): number {
    const { shifts, flats } = this;
    let cells = corners;
    for (let axis = 0; axis < shifts.length; axis++) {
      const flat = cells & flats[axis];
      cells &= flat | (flat << shifts[axis]) | (flat >> shifts[axis]);
    }
    return this.patterns.get(cells) ?? this.pairOff(cells);
  }

  /**
   * A cell with one unpaired facet takes it, and where there is none the lowest cell is critical (Robins, Wood and
   * Sheppard, 2011). A pair enters at one time, so it makes no bar.
   */
  private pairOff(cells: number): number {
    const pattern = this.patterns.size;
    this.patterns.set(cells, pattern);
    if (STAR * pattern === this.partners.length) this.grow();
    const base = STAR * pattern;
    let left = cells;
    let turn = 0;
    const take = (cell: number, partner: number): void => {
      this.partners[base + cell] = partner;
      this.turns[base + cell] = turn;
      this.cellsByTurn[base + turn++] = cell;
      left ^= 1 << cell;
    };
    this.criticals.push(0);
    while (left !== 0) {
      const free = this.byDimension.find((cell) => (left >> cell) & 1 && countOnes(this.facets[cell] & left) === 1);
      if (free === undefined) {
        const lowest = this.byDimension.find((cell) => (left >> cell) & 1)!;
        this.criticals[pattern] |= 1 << lowest;
        take(lowest, CRITICAL);
      } else {
        const facet = lowestOne(this.facets[free] & left);
        take(facet, free);
        take(free, facet);
      }
    }
    return pattern;
  }

  private grow(): void {
    this.partners = widened(this.partners, 2 * this.partners.length);
    this.turns = widened(this.turns, 2 * this.turns.length);
    this.cellsByTurn = widened(this.cellsByTurn, this.turns.length);
  }
}
