import { verifyBasis, type HomologyClass, type VerifyOptions } from "@hq/basis";
import { cellCounts, InputError, type CellComplex } from "@hq/complex";
import { requireComplex, requireOptions } from "@hq/complex/internal";
import { annotate } from "@hq/persistence";
import { requireBasisResult, type BasisResult, type ResultClass } from "./basis-result.js";
import { COMPONENT_MEASURES, componentMeasure, measureComponents } from "./components.js";
import { placeOf, type Header } from "./fields.js";
import { remainingIn, restoreClass } from "./restore.js";

/** What `hq verify --json` prints. */
export interface VerificationResult extends Header<"verify"> {
  readonly holds: boolean;
  /** Whether it was also proven that no basis is smaller. */
  readonly optimal: boolean;
  /** The first fault, if the result does not hold. */
  readonly fault?: string;
}

/** The first fault of a stored result, in words, or undefined if it holds for the complex. */
export function verifyResult(
  complex: CellComplex,
  result: BasisResult,
  options: VerifyOptions = {},
): string | undefined {
  requireComplex(complex);
  requireBasisResult(result);
  requireOptions(options);
  // The counts come from the listed cells, and not by the shortcuts for a mask.
  const ranks = complex.cells
    .slice(0, complex.truncated ? -1 : undefined)
    .map((_, d) => annotate(complex, d, options).rank);
  const actual = { cells: cellCounts(complex), betti: ranks };
  if (String(actual.cells) !== String(result.cells))
    return `cells: the result has ${result.cells.join(", ")}, but the file has ${actual.cells.join(", ")}`;
  if (String(actual.betti) !== String(result.betti))
    return `betti: the result has ${result.betti.join(", ")}, but the file has ${actual.betti.join(", ")}`;
  const stray = result.classes.findIndex(
    ({ dimension }, i) => !result.dimensions.includes(dimension) || dimension < result.classes[i - 1]?.dimension,
  );
  if (stray >= 0) return `classes[${stray}]: its dimension is out of order, or not among the result's dimensions`;

  for (const dimension of result.dimensions) {
    const first = result.classes.findIndex((stored) => stored.dimension === dimension);
    const classes = [];
    for (const stored of result.classes.filter((each) => each.dimension === dimension)) {
      try {
        classes.push(faithful(complex, stored));
      } catch (error) {
        if (error instanceof InputError) return `classes[${first + classes.length}]: ${error.message}`;
        throw error;
      }
    }
    const fault = verifyBasis(
      complex,
      { ...result, dimension, classes, remaining: remainingIn(result, dimension) },
      options,
    );
    if (fault) return fault.index === undefined ? fault.reason : `classes[${first + fault.index}]: ${fault.reason}`;
    const mismeasured = dimension === 0 ? componentFault(complex, result, classes) : undefined;
    if (mismeasured) return mismeasured;
  }
  const overstated = result.classes.findIndex(
    ({ size, lowerBound }) => lowerBound > size || (result.optimal && lowerBound < size),
  );
  return overstated < 0
    ? undefined
    : `classes[${overstated}]: its lower bound is above its size, or below it in a result that claims to be optimal`;
}

/** The first component whose stored measure is not the file's. Components come first among a result's classes. */
function componentFault(
  complex: CellComplex,
  result: BasisResult,
  classes: readonly HomologyClass[],
): string | undefined {
  if (!result.classes.some(componentMeasure)) return undefined;
  const centers = classes.map(({ center }) => center);
  for (const [i, actual] of measureComponents(complex, complex, centers, result.input).entries()) {
    for (const name of COMPONENT_MEASURES) {
      const stored = result.classes[i][name];
      // An area or a volume is a sum of rounded terms.
      if (stored !== undefined && !(Math.abs(stored - (actual[name] ?? NaN)) <= 1e-10 * stored))
        return `classes[${i}]: its ${name} is ${actual[name] ?? "not defined"} in the file, not ${stored}`;
    }
  }
  return undefined;
}

function faithful(complex: CellComplex, stored: ResultClass): HomologyClass {
  const located = restoreClass(complex, stored);
  if (located.cycle.cells.length !== stored.cycle.length) throw new InputError("its cycle lists a cell twice");
  const { position = [] } = placeOf(complex, located.center);
  const scale = 1e-6 * Math.max(...position.map(Math.abs));
  if (
    stored.position &&
    (stored.position.length !== position.length || stored.position.some((x, i) => Math.abs(x - position[i]) > scale))
  ) {
    throw new InputError(`its centre lies at [${position.join(", ")}], not at [${stored.position.join(", ")}]`);
  }
  return located;
}
