import { addChains, chainOf, InputError, type CellComplex, type Chain } from "@hq/complex";
import { refuse, requireCycle } from "@hq/complex/internal";
import { annotate, classOf, type Annotation } from "@hq/persistence";
import type { SparseVector } from "@hq/z2-linalg";
import { ColumnReducer } from "@hq/z2-linalg/internal";

/** Whether two cycles differ by a boundary. */
export function areHomologous(complex: CellComplex, a: Chain, b: Chain): boolean {
  requireCycle(complex, a);
  requireCycle(complex, b);
  return classOf(annotate(complex, a.dimension), addChains(a, b)).length === 0;
}

/** Writes classes in a basis: from the annotation's coordinates to places in `cycles`. It throws outside their span. */
export function changeOfBasis(annotation: Annotation, cycles: readonly Chain[]): (vector: SparseVector) => number[] {
  const span = new ColumnReducer();
  for (const cycle of cycles) {
    if (cycle.dimension !== annotation.dimension)
      throw new InputError(`the basis has dimension ${cycle.dimension}, and the cycle ${annotation.dimension}`);
    if (span.add(classOf(annotation, cycle)) < 0) throw new InputError("the basis's cycles are not independent");
  }
  return (vector) => {
    if (span.reduce(vector) >= 0) throw new InputError("the class is not a sum of the given cycles");
    return span.combination();
  };
}

/** The places in `basis` of the cycles whose sum is homologous to a cycle. */
export function expressInBasis(complex: CellComplex, cycle: Chain, basis: readonly Chain[]): number[] {
  if (!Array.isArray(basis))
    refuse("the basis", "an array of cycles, such as basis.classes.map(({ cycle }) => cycle)", basis);
  for (const each of basis) requireCycle(complex, each);
  requireCycle(complex, cycle);
  const annotation = annotate(complex, cycle.dimension);
  return changeOfBasis(annotation, basis)(classOf(annotation, cycle));
}

export function sumOf(dimension: number, chains: readonly Chain[]): Chain {
  return chainOf(
    dimension,
    chains.flatMap(({ cells }) => Array.from(cells)),
  );
}
