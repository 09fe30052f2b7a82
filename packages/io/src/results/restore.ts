import type { Basis, HomologyClass, Remaining } from "@hq/basis";
import { chainFromLabels, findVertex, InputError, type CellComplex } from "@hq/complex";
import type { ReadOptions } from "../bytes/source.js";
import { settingsOf } from "../datasets/settings.js";
import type { BasisResult, ResultClass } from "./basis-result.js";

/** The options under which a result's file gives the same complex again. */
export function restoreOptions({ input = {}, cells, betti }: BasisResult): ReadOptions {
  return { ...settingsOf(input), maxDimension: cells.length === betti.length ? Infinity : betti.length - 1 };
}

/** A stored class in the complex's own numbers. Throws if the complex lacks its centre or one of its cells. */
export function restoreClass(complex: CellComplex, stored: ResultClass): HomologyClass {
  const { size, lowerBound, volume } = stored;
  const center = findVertex(complex, stored.center);
  if (center < 0) throw new InputError(`the complex has no vertex ${JSON.stringify(stored.center)}`);
  return { size, lowerBound, volume, center, cycle: chainFromLabels(complex, stored.cycle, stored.dimension) };
}

/** One dimension of a stored result, as `optimalBasis` gave it. It trusts the result: `verifyResult` checks one. */
export function restoreBasis(complex: CellComplex, result: BasisResult, dimension: number): Basis {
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
