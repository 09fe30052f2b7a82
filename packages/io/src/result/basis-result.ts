import { optimalBasis, type BasisAlgorithm, type BasisObjective, type BasisOptions } from "@hq/basis";
import {
  cellCounts,
  defaultMetric,
  labelledCells,
  labelOf,
  pointAt,
  type CellComplex,
  type Label,
  type Metric,
  type WorkOptions,
} from "@hq/complex";
import { bettiNumbers } from "@hq/persistence";

import type { ReadSettings } from "../read/source.js";

export const SCHEMA_VERSION = 1;

/** What `hq betti --json` prints, and what every result about a complex starts with. */
export interface BettiResult {
  readonly schemaVersion: typeof SCHEMA_VERSION;
  /** The number of cells of each dimension. */
  readonly cells: readonly number[];
  readonly betti: readonly number[];
  /** The settings that the file was read with, if there were any. */
  readonly input?: ReadSettings;
}

/** A class, with its vertices named as the file names them. */
export interface ResultClass {
  readonly dimension: number;
  readonly size: number;
  /** The class at this place in an optimal basis is no smaller. Without a tolerance, this is the size. */
  readonly lowerBound: number;
  readonly center: Label;
  /** The centre's coordinates. */
  readonly position?: readonly number[];
  readonly volume: number;
  readonly cycle: readonly (readonly Label[])[];
}

/** What `hq basis --json` prints. */
export interface BasisResult extends BettiResult {
  readonly metric: Metric;
  readonly objective: BasisObjective;
  readonly algorithm: BasisAlgorithm;
  readonly tolerance: number;
  /** Whether every size meets its lower bound. */
  readonly optimal: boolean;
  /** The dimensions that were measured. */
  readonly dimensions: readonly number[];
  /** By dimension, then smallest first. */
  readonly classes: readonly ResultClass[];
}

export interface ResultOptions extends WorkOptions {
  /** The settings to store with the result, as `toComplex` gives them. */
  readonly input?: ReadSettings;
}

export interface BasisResultOptions extends ResultOptions, Omit<BasisOptions, "dimension"> {
  /** Default [1]. */
  readonly dimensions?: readonly number[] | "all";
}

export function storedInput({ input = {} }: ResultOptions): Pick<BettiResult, "input"> {
  return Object.keys(input).length > 0 ? { input } : {};
}

export function bettiResult(complex: CellComplex, options: ResultOptions = {}): BettiResult {
  return {
    schemaVersion: SCHEMA_VERSION,
    cells: cellCounts(complex),
    betti: bettiNumbers(complex, options),
    ...storedInput(options),
  };
}

/** A vertex as a result names and places it. */
export function placeOf(complex: CellComplex, vertex: number): Pick<ResultClass, "center" | "position"> {
  return { center: labelOf(complex, vertex), ...(complex.points && { position: pointAt(complex.points, vertex) }) };
}

/** The optimal bases of some dimensions, as plain data that is ready to store. */
export function basisResult(complex: CellComplex, options: BasisResultOptions = {}): BasisResult {
  const {
    metric = defaultMetric(complex),
    objective = "radius",
    algorithm = "fast",
    tolerance = 0,
    dimensions: asked = [1],
  } = options;
  const counts = bettiResult(complex, options);
  const dimensions = asked === "all" ? counts.betti.map((_, d) => d) : [...new Set(asked)].sort((a, b) => a - b);
  const classes = dimensions.flatMap((dimension) =>
    optimalBasis(complex, { ...options, dimension }).classes.map(({ size, lowerBound, center, volume, cycle }) => ({
      dimension,
      size,
      lowerBound,
      ...placeOf(complex, center),
      volume,
      cycle: labelledCells(complex, cycle),
    })),
  );
  const optimal = classes.every(({ size, lowerBound }) => size === lowerBound);
  return { ...counts, metric, objective, algorithm, tolerance, optimal, dimensions, classes };
}

/** A dimension's classes as people see them, largest first. Row n of a table is entry n - 1. */
export function rankedClasses(result: BasisResult, dimension: number): ResultClass[] {
  return result.classes.filter((found) => found.dimension === dimension).reverse();
}
