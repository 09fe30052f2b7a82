import { cellVolumes, defaultMetric, InputError, type CellComplex } from "@hq/complex";
import { edgeGraph, requireChoice } from "@hq/complex/internal";
import { annotate, homologyBasis } from "@hq/persistence";
import { ROUNDING } from "./fast/center-queue.js";
import { fastSearch } from "./fast/fast-search.js";
import { requireAffordable } from "./paper/cost.js";
import { measureAll } from "./paper/measure.js";
import { BASIS_ALGORITHMS, BASIS_OBJECTIVES, type Basis, type BasisOptions, type Located } from "./types.js";

/** The basis of a homology group whose classes' sizes have the least sum, each with a centre and a tight cycle. */
export function optimalBasis(complex: CellComplex, options: BasisOptions = {}): Basis {
  const {
    dimension = 1,
    metric = defaultMetric(complex),
    objective = "radius",
    algorithm = "fast",
    tolerance = 0,
  } = options;
  requireChoice("objective", objective, BASIS_OBJECTIVES);
  requireChoice("algorithm", algorithm, BASIS_ALGORITHMS);
  if (objective === "length" && dimension !== 1)
    throw new InputError(`the objective length is for dimension 1, not ${dimension}; use radius`);
  if (objective === "length" && algorithm !== "fast")
    throw new InputError("the paper's algorithms minimise the radius; the objective length needs the algorithm fast");
  if (!(tolerance >= 0 && tolerance < Infinity))
    throw new InputError(`the tolerance must be a number from 0, not ${tolerance}`);
  options.signal?.throwIfAborted();
  edgeGraph(complex, metric); // refuses a metric that the complex lacks, even where there is no class to measure
  const annotation = annotate(complex, dimension, options);

  let found: (Located & { lowerBound?: number })[];
  if (annotation.rank === 0) found = [];
  else if (dimension === 0)
    found = homologyBasis(complex, 0).map((cycle) => ({ size: 0, center: cycle.cells[0], cycle }));
  else if (algorithm === "fast") found = fastSearch(complex, annotation, { ...options, metric, objective });
  else {
    if (!options.force) requireAffordable(complex, dimension, annotation.rank, algorithm);
    found = measureAll(complex, { ...options, algorithm });
  }

  const volumeOf = cellVolumes(complex, dimension, metric);
  const measured = found
    .map((located) => {
      const volume = located.cycle.cells.reduce((sum, cell) => sum + volumeOf(cell), 0);
      return { ...located, size: objective === "length" ? volume : located.size, volume };
    })
    .sort((a, b) => a.size - b.size);
  // Of any i classes of an optimal basis, one is still unsealed in round i. So the i-th bound holds for the i-th size.
  const bounds = found.map(({ size, lowerBound = size }) => Math.min(size, lowerBound)).sort((a, b) => a - b);
  const classes = measured.map((each, i) => ({
    ...each,
    lowerBound: tolerance === 0 || bounds[i] * ROUNDING >= each.size ? each.size : bounds[i],
  }));
  return {
    dimension,
    metric,
    objective,
    algorithm,
    tolerance,
    optimal: classes.every(({ size, lowerBound }) => size === lowerBound),
    classes,
  };
}
