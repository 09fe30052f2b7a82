import { chainOf, layer, type CellComplex, type Chain, type WorkOptions } from "@hq/complex";
import { requireDimension, requireComplex, checkpoint } from "@hq/complex/internal";
import { annotate } from "./annotation.js";
import { ClassSweep } from "./class-sweep.js";

/** Cycles whose classes are a basis, found by taking the vertices in their own order. Nothing about them is least. */
export function homologyBasis(complex: CellComplex, dimension: number, options: WorkOptions = {}): Chain[] {
  requireComplex(complex);
  requireDimension(dimension);
  const annotation = annotate(complex, dimension, options);
  const { rank, vectorOf, vectors } = annotation;
  if (rank === 0) return [];
  if (dimension === 0) {
    const firsts: Chain[] = [];
    vectorOf.forEach((id, vertex) => (firsts[vectors[id][0]] ??= chainOf(0, [vertex])));
    return firsts;
  }
  const sweep = new ClassSweep(complex, annotation);
  for (let vertex = 0; vertex < layer(complex, 0).count; vertex++) sweep.add(vertex);
  return [...sweep.classes].map((vector, index) => {
    checkpoint(options, "tracing cycles", index, rank);
    return sweep.cycleOf(vector);
  });
}
