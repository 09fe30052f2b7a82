// Localizing a class together with its place in the optimal basis, within one time limit.
import { optimalBasis, type Basis, type BasisObjective } from "@hq/basis";
import { chainOf, defaultMetric, InputError, type CellComplex, type Chain } from "@hq/complex";
import { requireCycle } from "@hq/complex/internal";
import { Deadline } from "./deadline.js";
import { expressInBasis } from "./homology.js";
import { DEFAULT_TIME_LIMIT, localize } from "./localize.js";
import { requireOwnBasis } from "./own-basis.js";
import type { Localization, LocalizeOptions } from "./types.js";

/** A sum of classes of the optimal basis, which are numbered from 1, largest first. */
export interface Rows {
  readonly rows: readonly number[];
  readonly dimension?: number;
  /** Which basis: that of least radii (the default), or of shortest loops. */
  readonly table?: BasisObjective;
}

/** The share of the time that the basis may take, when it only serves to name the class. */
const BASIS_SHARE = 0.5;

/** The best cycle of a class, and the rows that sum to it. They are unknown if the basis was not found in time. */
export async function localizeWithRows(
  complex: CellComplex,
  given: Chain | Rows,
  options: LocalizeOptions,
): Promise<Localization & { readonly rows?: readonly number[]; readonly table?: BasisObjective }> {
  const { metric = defaultMetric(complex), onProgress, signal } = options;
  const { dimension } = given;
  const deadline = new Deadline(options.timeLimit ?? DEFAULT_TIME_LIMIT, options);
  let { basis } = options;
  let cycle: Chain;
  if ("rows" in given) {
    // The rows mean nothing without the basis, so no limit can cut this short.
    basis ??= optimalBasis(complex, { dimension, metric, objective: given.table, onProgress, signal });
    requireOwnBasis(complex, basis, basis?.dimension);
    cycle = sumOfRows(basis, given.rows);
  } else {
    cycle = given;
    requireCycle(complex, cycle);
    // A partial basis need not span the class.
    if (basis?.remaining) basis = undefined;
    basis ??= deadline.share(BASIS_SHARE).attempt((work) => optimalBasis(complex, { ...work, dimension, metric }));
  }
  const found = await localize(complex, cycle, { ...options, basis, timeLimit: deadline.secondsLeft() });
  if (!basis) return { ...found, rows: found.trivial ? [] : undefined };
  const cycles = basis.classes.map((each) => each.cycle);
  const rows = expressInBasis(complex, cycle, cycles).map((place) => cycles.length - place);
  return { ...found, rows: rows.reverse(), table: basis.objective };
}

function sumOfRows({ classes, dimension }: Basis, rows: readonly number[]): Chain {
  const missing = rows.find((row) => !classes[classes.length - row]);
  if (missing !== undefined)
    throw new InputError(
      `there is no row ${missing}: dimension ${dimension} has ${classes.length} ${classes.length === 1 ? "class" : "classes"}, numbered from 1`,
    );
  return chainOf(
    dimension,
    rows.flatMap((row) => Array.from(classes[classes.length - row].cycle.cells)),
  );
}
