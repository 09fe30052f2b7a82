import { DisjointSets } from "@hq/complex/internal";
import { ABSENT, type Direction, type Gradient } from "./gradient.js";

/** A critical cell joins two basins. The younger ends, and the elder goes on. Each is named by its critical cell. */
export interface Merge {
  readonly link: number;
  readonly younger: number;
  /** ABSENT for the basin of the margin, which is the eldest. */
  readonly elder: number;
}

/**
 * The pairs of critical cells that union-find gives: downwards those of vertices and edges, and upwards, by duality,
 * those of top cells and their facets.
 */
export function mergesOf(gradient: Gradient, direction: Direction): Merge[] {
  const { criticals } = gradient;
  const eldestFirst = (steps: number): number[] =>
    direction < 0 ? criticals[steps] : criticals[criticals.length - 1 - steps].toReversed();
  const roots = [ABSENT, ...eldestFirst(0)];
  const basins = new Basins(gradient, direction, roots);
  const sets = new DisjointSets(roots.length);
  const ends = new Float64Array(2);
  const merges: Merge[] = [];
  for (const link of eldestFirst(1)) {
    gradient.neighbours(link, direction, ends);
    const first = basins.basinOf(ends[0]);
    const younger = sets.merge(first, basins.basinOf(ends[1]));
    if (younger >= 0) merges.push({ link, younger: roots[younger], elder: roots[sets.root(first)] });
  }
  return merges;
}

/** Follows the pairs from a vertex or a top cell to a critical one, and remembers the way. */
class Basins {
  /** One more than the basin of each cell that was passed, by the cell's lowest corner. */
  private readonly known: Int32Array;
  private readonly ends = new Float64Array(2);
  private readonly way: number[] = [];

  constructor(
    private readonly gradient: Gradient,
    private readonly direction: Direction,
    roots: readonly number[],
  ) {
    this.known = new Int32Array(gradient.vertexCount);
    for (let basin = 1; basin < roots.length; basin++) this.known[gradient.lowestCorner(roots[basin])] = basin + 1;
  }

  basinOf(start: number): number {
    const { gradient, known, ends, way } = this;
    let cell = start;
    while (cell !== ABSENT && known[gradient.lowestCorner(cell)] === 0) {
      way.push(gradient.lowestCorner(cell));
      gradient.neighbours(gradient.partnerOf(cell), this.direction, ends);
      cell = ends[0] === cell ? ends[1] : ends[0];
    }
    const basin = cell === ABSENT ? 0 : known[gradient.lowestCorner(cell)] - 1;
    while (way.length > 0) known[way.pop()!] = basin + 1;
    return basin;
  }
}
