import { boundary, layer, type CellComplex, type Chain } from "@hq/complex";
import { DisjointSets } from "@hq/complex/internal";
import { ColumnReducer } from "@hq/z2-linalg/internal";

/**
 * Splits a chain at its singular faces. Two cells lie in one patch if they alone share a face.
 * A cycle within the chain holds either of such cells only with the other, so it is a union of patches.
 */
export function patches(complex: CellComplex, { dimension, cells }: Chain): Chain[] {
  const { offsets, items } = layer(complex, dimension).faces;
  // Sorting (face, place) as one number brings the cells at each face together.
  const incidences: number[] = [];
  cells.forEach((cell, place) => {
    for (let i = offsets[cell]; i < offsets[cell + 1]; i++) incidences.push(items[i] * cells.length + place);
  });
  const sorted = Float64Array.from(incidences).sort();
  const faceAt = (i: number): number => Math.floor(sorted[i] / cells.length);
  const sets = new DisjointSets(cells.length);
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (faceAt(end) === faceAt(start)) end++;
    if (end - start === 2) sets.merge(sorted[start] % cells.length, sorted[start + 1] % cells.length);
  }
  const members = new Map<number, number[]>();
  cells.forEach((cell, place) => {
    if (!members.get(sets.root(place))?.push(cell)) members.set(sets.root(place), [cell]);
  });
  return Array.from(members.values(), (patch) => ({ dimension, cells: Int32Array.from(patch) }));
}

/** A basis of the cycles within a chain, none with a proper sub-cycle. If the chain is a cycle, they sum to it. */
export function circuits(complex: CellComplex, cycle: Chain): Chain[] {
  const reducer = new ColumnReducer();
  const kept: Chain[] = [];
  const found: Chain[] = [];
  for (const patch of patches(complex, cycle)) {
    if (reducer.add(Array.from(boundary(complex, patch).cells)) >= 0) kept.push(patch);
    else {
      const parts = [patch, ...reducer.combination().map((k) => kept[k])];
      found.push({
        dimension: cycle.dimension,
        cells: Int32Array.from(parts.flatMap(({ cells }) => Array.from(cells))).sort(),
      });
    }
  }
  return found;
}
