import { verifyBasis, type VerifyOptions } from "@hq/basis";
import { cellCounts, InputError, type CellComplex } from "@hq/complex";
import { requireComplex, requireOptions } from "@hq/complex/internal";
import { annotate } from "@hq/persistence";
import type { Dataset } from "../dataset.js";
import { requireBasisResult, type BasisResult } from "./basis-result.js";
import type { Header } from "./fields.js";
import { remainingIn, restoreClass } from "./restore.js";
import { measureFault } from "./verify-measures.js";

/** What `hq verify --json` prints. */
export interface VerificationResult extends Header<"verify"> {
  readonly holds: boolean;
  /** Whether it was also proven that no basis is smaller. */
  readonly optimal: boolean;
  /** The first fault, if the result does not hold. */
  readonly fault?: string;
  /** Stored fields that were taken on trust, if there are any. */
  readonly unchecked?: readonly string[];
}

/** The first fault in a result's header. A field that is left out is none, nor is a name that the file lacks. */
export function headerFault(dataset: Dataset, { label, name, lengthUnit, input }: BasisResult): string | undefined {
  const segment = dataset.kind === "image" ? dataset.segments?.find((each) => each.label === label) : undefined;
  const fields = {
    label: [label, input?.label],
    name: [name, segment?.name ?? name],
    lengthUnit: [lengthUnit, dataset.unit],
  };
  for (const [field, [stored, actual = "none"]] of Object.entries(fields))
    if (stored !== undefined && String(stored) !== String(actual))
      return `${field}: the result has ${stored}, but ${field === "label" ? "its input" : "the file"} has ${actual}`;
  return undefined;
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
        const located = restoreClass(complex, stored);
        if (located.cycle.cells.length !== stored.cycle.length) throw new InputError("its cycle lists a cell twice");
        classes.push(located);
      } catch (error) {
        if (error instanceof InputError) return `classes[${first + classes.length}]: ${error.message}`;
        throw error;
      }
    }
    const claim = { ...result, dimension, classes, remaining: remainingIn(result, dimension) };
    const fault = verifyBasis(complex, claim, options);
    if (fault) return fault.index === undefined ? fault.reason : `classes[${first + fault.index}]: ${fault.reason}`;
  }
  const overstated = result.classes.findIndex(
    ({ size, lowerBound }) => lowerBound > size || (result.optimal && lowerBound < size),
  );
  return overstated < 0
    ? measureFault(complex, result, options)
    : `classes[${overstated}]: its lower bound is above its size, or below it in a result that claims to be optimal`;
}
