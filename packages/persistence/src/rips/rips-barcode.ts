import {
  findCell,
  InputError,
  labelOf,
  ripsComplex,
  type CellComplex,
  type Label,
  type MetricSpace,
} from "@hq/complex";
import {
  checkpoint,
  DisjointSets,
  distanceFunction,
  inputError,
  MAX_PAIRS,
  message,
  option,
  pairsWithin,
  pointCount,
  requireSpace,
  TooLarge,
} from "@hq/complex/internal";
import { barcodeOf, requireBarcodeOptions, type Barcode, type BarcodeOptions } from "../bars.js";
import { PersistencePairs } from "../persistence-pairs.js";
import { CoboundaryReducer, forEachCritical } from "./cohomology.js";
import { FlagComplex } from "./flag-complex.js";
import { spanningPairs } from "./spanning-pairs.js";

export interface RipsBarcodeOptions extends BarcodeOptions {
  /** The largest scale. Bars that are alive there never die. By default there is none. */
  readonly threshold?: number;
}

/** The cells above a bar's dimension only tighten its cycle, so they are left out if they are more than this. */
const TIGHTENING_CELLS = 1_000_000;

/**
 * The barcode of a Rips filtration in dimensions 0 to `maxDimension` (default 1), by the methods of Bauer's Ripser:
 * cohomology with clearing, implicit coboundaries and apparent pairs.
 */
export function ripsBarcode(space: MetricSpace, options: RipsBarcodeOptions = {}): Barcode {
  requireSpace(space);
  requireBarcodeOptions(options);
  const { maxDimension = 1, threshold = Infinity } = options;
  if (!Number.isInteger(maxDimension) || maxDimension < 0)
    throw new InputError(`a dimension is a whole number from 0, not ${maxDimension}`);
  const count = pointCount(space);
  const edges =
    maxDimension === 0 && !("pairs" in space)
      ? spanningPairs(space, threshold, options)
      : pairsWithin(space, lastScale(space, threshold), "threshold");
  const flag = new FlagComplex(count, edges, maxDimension);
  // Each cell is named by its longest edge.
  const pairs = new PersistencePairs();
  const cocycles = new Map<number, number[]>();

  const components = new DisjointSets(count);
  const forest = new Set<number>();
  for (let edge = 0; edge < flag.edgeCount && forest.size < count - 1; edge++) {
    const younger = components.merge(flag.ends[2 * edge], flag.ends[2 * edge + 1]);
    if (younger < 0) continue;
    forest.add(edge);
    if (flag.lengths[edge] > 0) pairs.add(0, 0, flag.lengths[edge], younger, edge);
  }
  for (let point = 0; point < count; point++)
    if (components.root(point) === point) pairs.add(0, 0, Infinity, point, -1);

  let cleared: { has(key: number): boolean } = forest;
  for (let dimension = 1; dimension <= maxDimension; dimension++) {
    const reducer = new CoboundaryReducer(flag, dimension);
    const report = (edge: number): void =>
      checkpoint(options, `reducing dimension ${dimension}`, flag.edgeCount - edge, flag.edgeCount);
    forEachCritical(
      flag,
      dimension,
      (edge) => void (edge % 1024 === 0 && report(edge)),
      (simplex) => {
        if (cleared.has(simplex)) return;
        report(flag.edgeOf(simplex, dimension));
        const { pivot, cocycle } = reducer.reduce(simplex);
        const birthCell = flag.edgeOf(simplex, dimension);
        const deathCell = pivot === Infinity ? -1 : flag.edgeOf(pivot, dimension + 1);
        const birth = flag.lengths[birthCell];
        const death = deathCell < 0 ? Infinity : flag.lengths[deathCell];
        if (birth < death) cocycles.set(pairs.add(dimension, birth, death, birthCell, deathCell), cocycle);
      },
    );
    cleared = reducer.columns;
  }

  const pointsOf = (cell: number, dimension: number): Label[] =>
    (dimension === 0 ? [cell] : [flag.ends[2 * cell], flag.ends[2 * cell + 1]]).map((point) => labelOf(space, point));
  return barcodeOf(
    pairs,
    ({ dimension, birth }) => {
      const complex = complexAt(space, birth, dimension);
      const cellOf = (key: number): number =>
        flag.lengths[flag.edgeOf(key, dimension)] > birth
          ? -1
          : findCell(complex, dimension, flag.verticesOf(key, dimension));
      return { complex, cocycleOf: (life) => cocycles.get(life)!.map(cellOf) };
    },
    pointsOf,
  );
}

function complexAt(space: MetricSpace, scale: number, dimension: number): CellComplex {
  for (const options of [{ maxDimension: dimension, maxCells: TIGHTENING_CELLS }, { maxDimension: dimension - 1 }]) {
    try {
      return ripsComplex(space, scale, options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  throw inputError(
    "too-large",
  )`the complex at the birth ${scale} is too large to search for a cycle; use fewer points, or ${option("cycles")} 0`;
}

/** Once one point is within reach of all, the complex is a cone and nothing more happens. */
function lastScale(space: MetricSpace, threshold: number): number {
  const distance = distanceFunction(space);
  const count = pointCount(space);
  if (!distance) return threshold;
  if (count * count > 8 * MAX_PAIRS) {
    if (threshold < Infinity) return threshold;
    throw new TooLarge(
      message(
        "too-large",
      )`${count} points are too many for a barcode over all scales; give ${option("threshold")}, or ${option("landmarks")}`,
    );
  }
  let least = threshold;
  for (let i = 0; i < count; i++) {
    let reach = 0;
    for (let j = 0; j < count && reach < least; j++) reach = Math.max(reach, distance(i, j));
    least = Math.min(least, reach);
  }
  return least;
}
