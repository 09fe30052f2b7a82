import { optimalBasis, type Basis, type BasisObjective } from "@hq/basis";
import {
  chainFromLabels,
  findVertex,
  InputError,
  labelledCells,
  type CellComplex,
  type Chain,
  type Label,
  type Metric,
} from "@hq/complex";
import { inputError, option, refuse, requireComplex, soleDimension } from "@hq/complex/internal";
import type { LocalizeObjective, LocalizeOptions } from "@hq/localize";
import { localizeWithRows, type Rows } from "@hq/localize/internal";
import { QUESTIONS } from "../options/question-table.js";
import { rankedComponents } from "./components.js";
import {
  countsOf,
  enclosedBy,
  header,
  metricFor,
  placeOf,
  resultOptions,
  geometryOfCycle,
  type Counts,
  type Dimensions,
  type Header,
  type Place,
  type ResultOptions,
  type CycleGeometry,
} from "./fields.js";

/** A class as a user gives it: the cells of a cycle, a closed walk, or a sum of rows of the `hq basis` table. */
export type GivenClass =
  | { readonly cycle: readonly (readonly Label[])[]; readonly dimension?: number }
  | { readonly loop: readonly Label[] }
  | { readonly rows: readonly number[]; readonly dimension?: number; readonly table?: BasisObjective };

/** What `hq localize --json` prints. */
export interface LocalizationResult extends Header<"localize">, Counts, Partial<Place>, CycleGeometry {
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
  /** The objective of that table. */
  readonly table?: BasisObjective;
  readonly cycle: readonly (readonly Label[])[];
}

function walk(complex: CellComplex, labels: readonly Label[]): Chain {
  const missing = labels.find((label) => findVertex(complex, label) < 0);
  if (missing !== undefined) throw new InputError(`the complex has no vertex ${JSON.stringify(missing)}`);
  const typed = labels.map((label) => complex.labels?.[findVertex(complex, label)] ?? Number(label));
  const edges = typed.map((v, i) => [v, typed[(i + 1) % typed.length]]).filter(([u, v]) => u !== v);
  return chainFromLabels(complex, edges, 1);
}

/** The class with its dimension, where either it or the options state one. */
function withDimension(given: GivenClass, options: Dimensions): GivenClass {
  if (!["rows", "loop", "cycle"].some((key) => Array.isArray(Object(given)[key])))
    refuse("the class", "{ rows }, { loop } or { cycle }", given);
  const dimension = soleDimension(options);
  if (!("loop" in given)) return { ...given, dimension: dimension ?? soleDimension(given) };
  if (dimension !== undefined && dimension !== 1)
    throw inputError("conflicting-options")`a ${option("loop")} has dimension 1, not ${dimension}`;
  return given;
}

/** A list of cells does not state its dimension, but in a Rips complex each cell is a simplex. */
export function dimensionOf(given: GivenClass, options: Dimensions): number {
  const own = withDimension(given, options);
  if ("loop" in own) return 1;
  return own.dimension ?? ("cycle" in own && own.cycle.length > 0 ? own.cycle[0].length - 1 : 1);
}

function classIn(complex: CellComplex, given: GivenClass): Chain | Rows {
  if ("rows" in given) return given;
  return "loop" in given ? walk(complex, given.loop) : chainFromLabels(complex, given.cycle, given.dimension);
}

/** The basis of dimension 0 in the order of its table, so that a row means the same component in both commands. */
function componentTable(complex: CellComplex, wanted: Chain | Rows, options: LocalizeOptions & ResultOptions): Basis {
  const { metric, onProgress, signal, input } = options;
  const objective = "rows" in wanted ? wanted.table : undefined;
  const basis = optimalBasis(complex, { dimension: 0, metric, objective, onProgress, signal });
  return { ...basis, classes: rankedComponents(complex, complex, basis.classes, input) };
}

/** The best cycle of a class, as plain data that is ready to store. */
export async function localizationResult(
  complex: CellComplex,
  given: GivenClass,
  asked: LocalizeOptions & ResultOptions & Dimensions = {},
): Promise<LocalizationResult> {
  requireComplex(complex);
  const known = resultOptions(asked, QUESTIONS.localize);
  const options = { ...known, metric: metricFor(known.metric, known.input) };
  const wanted = classIn(complex, withDimension(given, options));
  const basis = options.basis ?? (wanted.dimension === 0 ? componentTable(complex, wanted, options) : undefined);
  const found = await localizeWithRows(complex, wanted, { ...options, basis });
  const finite = (value: number): number | null => (value < Infinity ? value : null);
  return {
    ...header("localize", options.input),
    ...countsOf(complex, options),
    metric: found.metric,
    objective: found.objective,
    dimension: found.cycle.dimension,
    value: finite(found.value),
    lowerBound: finite(found.lowerBound),
    optimal: found.optimal,
    trivial: found.trivial,
    rows: found.rows ?? null,
    ...(found.table && { table: found.table }),
    ...(found.center !== undefined && placeOf(complex, found.center)),
    cycle: labelledCells(complex, found.cycle),
    ...geometryOfCycle(complex, found.cycle, enclosedBy(complex, complex, found.cycle, options.input), options.input),
  };
}
