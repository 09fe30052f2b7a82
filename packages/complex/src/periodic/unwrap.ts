// A cycle of a complex in a cell that repeats. Each edge is the shortest way between its ends.
import type { Points } from "../cell-complex.js";
import { pointAt } from "../cells.js";
import type { UnitCell } from "./unit-cell.js";

/** The copies of some simplices' vertices at which they hang together. Where they go round the cell, they stay open. */
export function unwrapped(
  points: Points,
  cell: UnitCell,
  simplices: readonly (readonly number[])[],
): Map<number, number[]> {
  const neighbours = new Map<number, number[]>(simplices.flat().map((vertex) => [vertex, []]));
  for (const simplex of simplices) for (const vertex of simplex) neighbours.get(vertex)!.push(...simplex);
  const places = new Map<number, number[]>();
  for (const seed of neighbours.keys()) {
    if (places.has(seed)) continue;
    places.set(seed, pointAt(points, seed));
    const queue = [seed];
    for (const vertex of queue) {
      for (const next of neighbours.get(vertex)!) {
        if (places.has(next)) continue;
        places.set(next, nearestCopy(cell, places.get(vertex)!, pointAt(points, next)));
        queue.push(next);
      }
    }
  }
  return places;
}

/** The copy of a point that lies nearest to another. */
export function nearestCopy(cell: UnitCell, from: readonly number[], point: readonly number[]): number[] {
  const cells = cell.vectors.map((_, axis) => cellsBetween(cell, axis, from, point));
  return point.map((x, k) => cells.reduce((moved, count, axis) => moved - count * cell.vectors[axis][k], x));
}

function cellsBetween(cell: UnitCell, axis: number, from: readonly number[], to: readonly number[]): number {
  return Math.round(
    cell.fraction(
      axis,
      [0, 1, 2].map((k) => (to[k] ?? 0) - (from[k] ?? 0)),
    ),
  );
}

/**
 * Whether a cycle's class goes round the cell. The edges that pass through one wall form a cocycle, and the cup products
 * of those span the cohomology of the cell itself. So the class wraps if one of those products is odd on it.
 */
export function wrapsRound(points: Points, cell: UnitCell, simplices: readonly (readonly number[])[]): boolean {
  const sorted = simplices.map((simplex) => simplex.toSorted((a, b) => a - b).map((vertex) => pointAt(points, vertex)));
  const dimension = (sorted[0]?.length ?? 1) - 1;
  const choices = cell.vectors.reduce<number[][]>(
    (sets, _, axis) => sets.flatMap((set) => [set, [...set, axis]]),
    [[]],
  );
  const isOdd = (axes: readonly number[]): boolean =>
    sorted.filter((corners) => axes.every((axis, i) => cellsBetween(cell, axis, corners[i], corners[i + 1]) % 2 !== 0))
      .length %
      2 ===
    1;
  return dimension > 0 && choices.some((axes) => axes.length === dimension && isOdd(axes));
}
