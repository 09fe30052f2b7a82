import type { Basis } from "@hq/basis";
import { InputError, layer, type CellComplex } from "@hq/complex";
import { BallSearch, chainVertices, edgeGraph, farthest, refuse, requireCycle } from "@hq/complex/internal";
import { annotate } from "@hq/persistence";

const checked = new WeakMap<Basis, CellComplex>();

/** A basis's sizes serve as proven bounds, so one of another complex would make a wrong answer look optimal. */
export function requireOwnBasis(complex: CellComplex, basis: Basis, dimension: number): void {
  if (!Array.isArray(basis?.classes)) refuse("the basis", "what optimalBasis gave for this complex", basis);
  if (basis.dimension !== dimension)
    throw new InputError(`the basis has dimension ${basis.dimension}, and the cycle ${dimension}`);
  if (checked.get(basis) === complex) return;
  try {
    requireFit(complex, basis);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`the basis is not of this complex: ${error.message}; pass its own, or none`);
  }
  checked.set(basis, complex);
}

function requireFit(complex: CellComplex, { classes, dimension, remaining, metric, objective, optimal }: Basis): void {
  const { rank } = annotate(complex, dimension);
  if (classes.length + (remaining?.count ?? 0) !== rank)
    throw new InputError(`it has ${classes.length} classes, and the complex ${rank}`);
  const search = new BallSearch(edgeGraph(complex, metric));
  for (const { cycle, center, size } of classes) {
    requireCycle(complex, cycle);
    if (objective !== "radius" || !optimal) continue;
    const far =
      center < layer(complex, 0).count ? farthest(search, center, new Set(chainVertices(complex, cycle))) : -1;
    if (far < 0 || Math.abs(search.distance[far] - size) > 1e-9 * size)
      throw new InputError(`its class of size ${size} has another radius here`);
  }
}
