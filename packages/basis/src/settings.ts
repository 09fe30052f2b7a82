import { InputError, type Metric } from "@hq/complex";
import { knownOptions, requireChoice, soleDimension } from "@hq/complex/internal";
import { BASIS_ALGORITHMS, BASIS_OBJECTIVES, type Basis, type BasisOptions } from "./types.js";

/** The options of a basis, checked and with their defaults. */
export type Settings = BasisOptions &
  Pick<Basis, "dimension" | "metric" | "objective" | "algorithm" | "tolerance"> & {
    readonly below: number;
    /** When the time limit ends, on the clock of `performance.now()`. */
    readonly deadline: number;
  };

// prettier-ignore
const BASIS_OPTIONS = [
  "dimension", "dimensions", "metric", "objective", "algorithm", "tolerance", "below", "timeLimit", "runSearch", "threads",
  "force", "seed",
];

export function settingsOf(given: BasisOptions, defaultMetric: Metric): Settings {
  const options = knownOptions(given, BASIS_OPTIONS);
  const dimension = soleDimension(options) ?? 1;
  const { metric = defaultMetric, objective = "radius", algorithm = "fast", tolerance = 0 } = options;
  const { below = Infinity, timeLimit = Infinity } = options;
  if (!Number.isInteger(dimension) || dimension < 0)
    throw new InputError(`a dimension is a whole number from 0, not ${dimension}`);
  requireChoice("objective", objective, BASIS_OBJECTIVES);
  requireChoice("algorithm", algorithm, BASIS_ALGORITHMS);
  if (objective === "length" && dimension !== 1)
    throw new InputError(`the objective length is for dimension 1, not ${dimension}; use radius`);
  if (objective === "length" && algorithm !== "fast")
    throw new InputError("the paper's algorithms minimise the radius; the objective length needs the algorithm fast");
  if (typeof tolerance !== "number" || !(tolerance >= 0 && tolerance < Infinity))
    throw new InputError(`the tolerance must be a number from 0, not ${JSON.stringify(tolerance)}`);
  if (typeof below !== "number" || !(below >= 0))
    throw new InputError(`below must be a size from 0, not ${JSON.stringify(below)}`);
  if (typeof timeLimit !== "number" || !(timeLimit >= 0))
    throw new InputError(`the time limit must be a number of seconds from 0, not ${JSON.stringify(timeLimit)}`);
  options.signal?.throwIfAborted();
  const deadline = performance.now() + 1000 * timeLimit;
  return { ...options, dimension, metric, objective, algorithm, tolerance, below, deadline };
}
