import type { Basis, HomologyClass, Remaining } from "@hq/basis";
import { chainFromLabels, chainOf, findVertex, InputError, layer, type CellComplex, type Chain } from "@hq/complex";
import { requireComplex, requireNumbers } from "@hq/complex/internal";
import { settingsOf } from "../options/request.js";
import { isPeriodic, type ReadOptions } from "../settings.js";
import { requireBasisResult, type BasisResult, type ResultClass } from "./basis-result.js";

/** The options under which a result's file gives the same complex again. */
export function restoreOptions(result: BasisResult): ReadOptions {
  requireNumbers("the result's cells", result?.cells);
  requireNumbers("the result's betti", result.betti);
  const { input = {}, cells, betti } = result;
  // A result that states no cell used none, even if its file has one.
  const mayIgnoreCell =
    (input.rips ?? input.alpha) !== undefined &&
    !isPeriodic(input) &&
    (result.classes ?? []).every(({ position }) => position?.length === 3);
  // Nor were any seams closed for one that states none.
  const mayHaveSeams =
    cells.length === 3 && result.surface?.closed !== true && (input.rips ?? input.alpha) === undefined;
  return {
    ...(mayHaveSeams && { seams: 0 }),
    ...settingsOf(input),
    ...(mayIgnoreCell && { periodic: [] }),
    ...(input.multigraph && { edgeCount: cells[1] }),
    maxDimension: cells.length === betti.length ? Infinity : betti.length - 1,
  };
}

/** A stored class in the complex's own numbers. Throws if the complex lacks its centre or one of its cells. */
export function restoreClass(complex: CellComplex, stored: ResultClass): HomologyClass {
  const { size, lowerBound, volume } = stored;
  const center = findVertex(complex, stored.center);
  if (center < 0) throw new InputError(`the complex has no vertex ${JSON.stringify(stored.center)}`);
  return { size, lowerBound, volume, center, cycle: restoreCycle(complex, stored) };
}

/** Rows tell parallel edges apart. They must join the vertices that the cycle names. */
function restoreCycle(
  complex: CellComplex,
  { cycle, dimension, edges }: Pick<ResultClass, "cycle" | "dimension" | "edges">,
): Chain {
  if (!edges) return chainFromLabels(complex, cycle, dimension);
  const ends = layer(complex, 1).vertices.items;
  const wrong = edges.findIndex(
    (edge, i) =>
      String([ends[2 * edge], ends[2 * edge + 1]].sort()) !==
      String(cycle[i]?.map((label) => findVertex(complex, label)).sort()),
  );
  if (wrong >= 0)
    throw new InputError(`the edge in row ${edges[wrong]} does not join ${JSON.stringify(cycle[wrong] ?? [])}`);
  return chainOf(1, edges);
}

/** One dimension of a stored result, as `optimalBasis` gave it. It trusts the result: `verifyResult` checks one. */
export function restoreBasis(complex: CellComplex, result: BasisResult, dimension: number): Basis {
  requireComplex(complex);
  requireBasisResult(result);
  const { metric, objective, algorithm, tolerance, optimal } = result;
  if (!result.dimensions.includes(dimension)) throw new InputError(`the result does not hold dimension ${dimension}`);
  const classes = result.classes
    .filter((each) => each.dimension === dimension)
    .map((each) => restoreClass(complex, each));
  const remaining = remainingIn(result, dimension);
  return { dimension, metric, objective, algorithm, tolerance, optimal, classes, ...(remaining && { remaining }) };
}

/** What a partial result lacks in one dimension. */
export function remainingIn(result: BasisResult, dimension: number): Remaining | undefined {
  const entry = result.partial ? result.remaining?.find((each) => each.dimension === dimension) : undefined;
  return entry && { count: entry.count, atLeast: entry.atLeast, reason: entry.reason };
}
