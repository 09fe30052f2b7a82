import { verifyBasis, type HomologyClass, type VerifyOptions } from "@hq/basis";
import { chainFromLabels, findVertex, InputError, type CellComplex } from "@hq/complex";
import { bettiResult, placeOf, type BasisResult, type ResultClass } from "./basis-result.js";

/** A stored class in the complex's own numbers. Throws if the complex lacks its centre or one of its cells. */
export function locateClass(complex: CellComplex, stored: ResultClass): Omit<HomologyClass, "lowerBound"> {
  const center = findVertex(complex, stored.center);
  if (center < 0) throw new InputError(`the complex has no vertex ${JSON.stringify(stored.center)}`);
  return {
    size: stored.size,
    volume: stored.volume,
    center,
    cycle: chainFromLabels(complex, stored.cycle, stored.dimension),
  };
}

/** The first fault of a stored result, in words, or undefined if it holds for the complex. */
export function verifyResult(
  complex: CellComplex,
  result: BasisResult,
  options: VerifyOptions = {},
): string | undefined {
  const actual = bettiResult(complex, options);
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
    const fault = verifyBasis(complex, { ...result, dimension, classes }, options);
    if (fault) return fault.index === undefined ? fault.reason : `classes[${first + fault.index}]: ${fault.reason}`;
  }
  return undefined;
}

function faithful(complex: CellComplex, stored: ResultClass): ReturnType<typeof locateClass> {
  const located = locateClass(complex, stored);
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
