import {
  maskBasis,
  optimalBasis,
  type BasisAlgorithm,
  type BasisObjective,
  type BasisOptions,
  type HomologyClass,
  type MaskBasis,
  type Remaining,
} from "@hq/basis";
import {
  defaultMetric,
  isMask,
  labelledCells,
  type CellComplex,
  type Label,
  type Mask,
  type Metric,
  type WorkOptions,
} from "@hq/complex";
import {
  checkpoint,
  countdown,
  inputError,
  maskBehind,
  option,
  product,
  refuse,
  requireDimension,
  requireMemory,
  requireNumbers,
  requireShape,
} from "@hq/complex/internal";
import { Clearance, lengthOfStrands, tautStrands, widthsOf } from "@hq/localize/internal";
import { QUESTIONS } from "../options/question-table.js";
import { rankedComponents, type ComponentMeasures } from "./components.js";
import {
  countsOf,
  dimensionsIn,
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

/** A class, with its vertices named as the file names them. */
export interface ResultClass extends Place, CycleGeometry, ComponentMeasures {
  readonly dimension: number;
  readonly size: number;
  /** The class at this place in an optimal basis is no smaller. Without a tolerance, this is the size. */
  readonly lowerBound: number;
  readonly volume: number;
  readonly cycle: readonly (readonly Label[])[];
  /** With the option `width`, in the file's units: the largest ball that passes through a loop or fits in a cavity. */
  readonly width?: number;
  readonly widthCenter?: readonly number[];
  /** With the option `width`: a loop's length when pulled taut, and the corners of each of its closed strands. */
  readonly girth?: number;
  readonly taut?: readonly (readonly (readonly number[])[])[];
}

/** What `hq basis --json` prints. */
export interface BasisResult extends Header<"basis">, Counts {
  readonly metric: Metric;
  readonly objective: BasisObjective;
  readonly algorithm: BasisAlgorithm;
  readonly tolerance: number;
  /** Whether every size meets its lower bound. */
  readonly optimal: boolean;
  /** The dimensions that were measured. */
  readonly dimensions: readonly number[];
  /** By dimension, then smallest first. Components all have size 0, and go by their voxels, area, volume or vertices. */
  readonly classes: readonly ResultClass[];
  /** Only if larger classes were left out: `remaining` then has an entry for each dimension that lacks some. */
  readonly partial?: boolean;
  readonly remaining?: readonly (Remaining & { readonly dimension: number })[];
}

export interface BasisResultOptions extends ResultOptions, Omit<BasisOptions, keyof Dimensions>, Dimensions {
  /** Adds the width of each of a mask's classes, and the girth of each loop. */
  readonly width?: boolean;
}

const WIDTH_BYTES_PER_VOXEL = 13;

/** The optimal bases of some dimensions, as plain data that is ready to store. By default, of dimension 1. */
export function basisResult(complex: CellComplex | Mask, given: BasisResultOptions = {}): BasisResult {
  requireShape(complex);
  const options = resultOptions(given, QUESTIONS.basis);
  const mask = isMask(complex) ? complex : maskBehind(complex);
  if (options.width && mask?.shape.length !== 2 && mask?.shape.length !== 3)
    throw inputError(
      "irrelevant-option",
    )`${option("width")} is for masks of two or three axes, since it needs the empty voxels that a ball would pass through`;
  const asked = dimensionsIn(options) ?? [1];
  const { objective = "radius", algorithm = "fast", tolerance = 0 } = options;
  const metric = metricFor(options.metric, options.input) ?? defaultMetric(complex);
  const secondsLeft = countdown(options.timeLimit);
  const counts = countsOf(complex, options);
  const dimensions = asked === "all" ? counts.betti.map((_, d) => d) : [...new Set(asked)].sort((a, b) => a - b);
  const bases = dimensions.map((dimension): MaskBasis => {
    const own = { ...options, metric, dimension, dimensions: undefined, timeLimit: secondsLeft() };
    return isMask(complex) ? maskBasis(complex, own) : { ...optimalBasis(complex, own), complex };
  });
  const named = bases.flatMap((basis) => namedClasses(complex, basis, options));
  const classes = options.width
    ? withWidths(mask!, named, options).map((each) => withGirth(mask!, each, options))
    : named;
  const remaining = bases.flatMap(({ dimension, remaining }) => (remaining ? [{ dimension, ...remaining }] : []));
  const optimal = classes.every(({ size, lowerBound }) => size === lowerBound);
  return {
    ...header("basis", options.input),
    ...counts,
    metric,
    objective,
    algorithm,
    tolerance,
    optimal,
    ...(remaining.length > 0 && { partial: true, remaining }),
    dimensions,
    classes,
  };
}

function namedClasses(
  shape: CellComplex | Mask,
  { complex, dimension, classes }: MaskBasis,
  { input }: ResultOptions,
): ResultClass[] {
  const ranked: readonly (HomologyClass & { measures?: ComponentMeasures })[] =
    dimension === 0 ? rankedComponents(shape, complex, classes, input) : classes;
  return ranked.map(({ size, lowerBound, measures, center, volume, cycle }) => ({
    dimension,
    size,
    lowerBound,
    ...measures,
    ...placeOf(complex, center, shape),
    volume,
    cycle: labelledCells(complex, cycle),
    ...geometryOfCycle(complex, cycle, enclosedBy(shape, complex, cycle, input), input),
  }));
}

export function withWidths<Class extends Pick<ResultClass, "dimension" | "cycle" | "centroid">>(
  mask: Mask,
  classes: readonly Class[],
  options: WorkOptions,
): Class[] {
  const report = (): void => checkpoint(options, "measuring widths", 0, 1);
  let clearance: Clearance | undefined;
  return [...new Set(classes.map(({ dimension }) => dimension))].flatMap((dimension) => {
    const own = classes.filter((each) => each.dimension === dimension);
    if (dimension === 0) return own;
    requireMemory(WIDTH_BYTES_PER_VOXEL * product(mask.shape), "measuring widths", options);
    clearance ??= new Clearance(mask);
    const cycles = own.map(({ cycle }) => cycle);
    const balls = widthsOf(clearance, dimension, cycles, report);
    // A hole whose voxels touch only at corners lets no ball through.
    return own.map((each, i) => ({
      ...each,
      width: balls[i]?.width ?? 0,
      widthCenter: balls[i]?.center ?? each.centroid,
    }));
  });
}

function withGirth(mask: Mask, found: ResultClass, work: WorkOptions): ResultClass {
  if (found.dimension !== 1) return found;
  checkpoint(work, "measuring widths", 0, 1);
  const taut = tautStrands(mask, found.cycle);
  return { ...found, girth: lengthOfStrands(taut), taut };
}

export function requireBasisResult(result: BasisResult): void {
  if (!Array.isArray(result?.classes) || !result.classes.every((each) => each?.cycle))
    refuse("the result", "what basisResult or readResult gave for a basis", result);
  for (const name of ["cells", "betti", "dimensions"] as const) requireNumbers(`the result's ${name}`, result[name]);
}

/** A dimension's classes as people see them, largest first. Row n of a table is entry n - 1. */
export function rankedClasses(result: BasisResult, dimension: number): ResultClass[] {
  requireBasisResult(result);
  requireDimension(dimension);
  return result.classes.filter((found) => found.dimension === dimension).reverse();
}
