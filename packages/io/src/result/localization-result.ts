import { optimalBasis, type Basis } from "@hq/basis";
import {
  chainFromLabels,
  chainOf,
  defaultMetric,
  findVertex,
  InputError,
  labelledCells,
  type CellComplex,
  type Chain,
  type Label,
  type Metric,
} from "@hq/complex";
import { requireCycle } from "@hq/complex/internal";
import { expressInBasis, localize, type LocalizeOptions, type LocalizeObjective } from "@hq/localize";
import { Deadline, DEFAULT_TIME_LIMIT } from "@hq/localize/internal";
import { counted } from "../words.js";
import { countsOf, header, placeOf, type Counts, type Header, type Place, type ResultOptions } from "./fields.js";

/** A class as a user gives it: the cells of a cycle, a closed walk, or a sum of rows of the `hq basis` table. */
export type GivenClass =
  | { readonly cycle: readonly (readonly Label[])[]; readonly dimension?: number }
  | { readonly loop: readonly Label[] }
  | { readonly rows: readonly number[]; readonly dimension?: number };

/** What `hq localize --json` prints. */
export interface LocalizationResult extends Header<"localize">, Counts, Partial<Place> {
  readonly metric: Metric;
  readonly objective: LocalizeObjective;
  readonly dimension: number;
  /** null stands for infinity: the class spans components. */
  readonly value: number | null;
  readonly lowerBound: number | null;
  readonly optimal: boolean;
  readonly trivial: boolean;
  /** The rows of the `hq basis` table that sum to the class, or null if that basis was not found in time. */
  readonly rows: readonly number[] | null;

  readonly cycle: readonly (readonly Label[])[];
}

function walk(complex: CellComplex, labels: readonly Label[]): Chain {
  const missing = labels.find((label) => findVertex(complex, label) < 0);
  if (missing !== undefined) throw new InputError(`the complex has no vertex ${JSON.stringify(missing)}`);
  const typed = labels.map((label) => complex.labels?.[findVertex(complex, label)] ?? Number(label));
  return chainFromLabels(
    complex,
    typed.map((v, i) => [v, typed[(i + 1) % typed.length]]).filter(([u, v]) => u !== v),
    1,
  );
}

function sumOfRows({ classes, dimension }: Basis, rows: readonly number[]): Chain {
  const missing = rows.find((row) => !classes[classes.length - row]);
  if (missing !== undefined)
    throw new InputError(
      `there is no row ${missing}: dimension ${dimension} has ${counted(classes.length, "class", "classes")}, numbered from 1`,
    );
  return chainOf(
    dimension,
    rows.flatMap((row) => Array.from(classes[classes.length - row].cycle.cells)),
  );
}

/** The best cycle of a class, as plain data that is ready to store. */
export async function localizationResult(
  complex: CellComplex,
  given: GivenClass,
  options: LocalizeOptions & ResultOptions = {},
): Promise<LocalizationResult> {
  const { metric = defaultMetric(complex), onProgress, signal } = options;
  const deadline = new Deadline(options.timeLimit ?? DEFAULT_TIME_LIMIT, options);
  let { basis } = options;
  let cycle: Chain;
  if ("rows" in given) {
    // The rows mean nothing without the basis, so no limit can cut this short.
    basis ??= optimalBasis(complex, { dimension: given.dimension, metric, onProgress, signal });
    cycle = sumOfRows(basis, given.rows);
  } else {
    cycle = "loop" in given ? walk(complex, given.loop) : chainFromLabels(complex, given.cycle, given.dimension);
    requireCycle(complex, cycle);
    // A partial basis need not span the class.
    if (basis?.remaining) basis = undefined;
    basis ??= deadline
      .share(0.5)
      .attempt((work) => optimalBasis(complex, { ...work, dimension: cycle.dimension, metric }));
  }
  const counts = countsOf(complex, options);
  const found = await localize(complex, cycle, {
    ...options,
    basis,
    timeLimit: Math.max(0, deadline.secondsLeft),
  });
  const cycles = basis?.classes.map((each) => each.cycle);
  const finite = (value: number): number | null => (value < Infinity ? value : null);
  return {
    ...header("localize", options.input),
    ...counts,
    metric,
    objective: found.objective,
    dimension: cycle.dimension,
    value: finite(found.value),
    lowerBound: finite(found.lowerBound),
    optimal: found.optimal,
    trivial: found.trivial,
    rows: cycles
      ? expressInBasis(complex, cycle, cycles)
          .map((place) => cycles.length - place)
          .reverse()
      : found.trivial
        ? []
        : null,
    ...(found.center !== undefined && placeOf(complex, found.center)),
    cycle: labelledCells(complex, found.cycle),
  };
}
