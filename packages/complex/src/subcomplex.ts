import { isList, refuse, requireComplex, requireIndex } from "./arguments.js";
import type { CellComplex } from "./cell-complex.js";
import { labelOf, layer, selectPoints } from "./cells.js";
import { requireChain, type Chain } from "./chain.js";
import { ListsBuilder, range, type Lists } from "./lists.js";

/** Some cells of a complex with all their faces: marks[dimension][cell] is 1 for those that it holds. */
export type Subcomplex = readonly Uint8Array[];

/** Every cell whose vertices all lie in a set. With a ball's vertices, this is the ball. */
export function inducedSubcomplex(complex: CellComplex, vertices: Iterable<number>): Subcomplex {
  requireComplex(complex);
  if (typeof vertices !== "object" || !(Symbol.iterator in Object(vertices)))
    refuse("the vertices", "a list of numbers", vertices);
  const inside = new Uint8Array(layer(complex, 0).count);
  for (const v of vertices) {
    requireIndex("a vertex", v, inside.length);
    inside[v] = 1;
  }
  return complex.cells.map(({ count, vertices: { offsets, items } }) => {
    const marks = new Uint8Array(count).fill(1);
    for (let cell = 0; cell < count; cell++)
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++) marks[cell] &= inside[items[i]];
    return marks;
  });
}

/** A chain's cells with all their faces, as one list for each dimension up to the chain's. */
export function closureCells(complex: CellComplex, { dimension, cells }: Chain): number[][] {
  const lists = [Array.from(cells)];
  for (let d = dimension; d > 0; d--) {
    const { offsets, items } = layer(complex, d).faces;
    lists.unshift([
      ...new Set(lists[0].flatMap((cell) => Array.from(items.subarray(offsets[cell], offsets[cell + 1])))),
    ]);
  }
  return lists;
}

/** The smallest subcomplex that holds a chain. */
export function closure(complex: CellComplex, chain: Chain): Subcomplex {
  requireComplex(complex);
  requireChain(chain, complex);
  const marks = complex.cells.map(({ count }) => new Uint8Array(count));
  closureCells(complex, chain).forEach((cells, d) => cells.forEach((cell) => (marks[d][cell] = 1)));
  return marks;
}

/** A subcomplex as a complex of its own, with its vertices' labels. `numbers` gives each old cell's new number, or -1. */
export function restrict(
  complex: CellComplex,
  subcomplex: Subcomplex,
): { complex: CellComplex; numbers: Int32Array[] } {
  const kept = subcomplex.map((marks) => range(marks.length).filter((cell) => marks[cell]));
  const numbers = kept.map((cells, d) => {
    const renumbered = new Int32Array(subcomplex[d].length).fill(-1);
    cells.forEach((cell, i) => (renumbered[cell] = i));
    return renumbered;
  });
  const select = ({ offsets, items }: Lists, cells: Int32Array, renumbered: Int32Array): Lists => {
    const lists = new ListsBuilder(cells.length);
    for (const cell of cells) {
      for (let i = offsets[cell]; i < offsets[cell + 1]; i++) lists.push(renumbered[items[i]]);
      lists.close();
    }
    return lists.build();
  };
  const cells = kept.map((own, d) => {
    const { vertices, faces } = complex.cells[d];
    return {
      count: own.length,
      vertices: select(vertices, own, numbers[0]),
      faces: select(faces, own, numbers[d - 1]),
    };
  });
  const { points, weights } = complex;
  const labels = Array.from(kept[0], (v) => labelOf(complex, v));
  return {
    numbers,
    complex: {
      cells,
      labels,
      points: points && selectPoints(points, kept[0]),
      weights: weights && Float64Array.from(kept[1] ?? [], (edge) => weights[edge]),
    },
  };
}

/** Marks may stop short, as those of the empty subcomplex do, or those made before a cycle was sealed. */
export function requireSubcomplex(complex: CellComplex, subcomplex: Subcomplex): void {
  requireComplex(complex);
  const fits = (marks: unknown, d: number): boolean =>
    isList(marks) && !["string", "object"].includes(typeof marks[0]) && marks.length <= layer(complex, d).count;
  if (!Array.isArray(subcomplex) || !subcomplex.every(fits))
    refuse("the subcomplex", "one of this complex, as inducedSubcomplex or closure gives it", subcomplex);
}
