import { InputError, labelledCells, labelOf, type Label, type Metric } from "@hq/complex";
import {
  chainVertices,
  enclosedInGrid,
  gridOf,
  knownOptions,
  latticeOf,
  requireNumber,
  requireNumbers,
  requireOptional,
  voxelsAtPoint,
} from "@hq/complex/internal";
import { barCycles, type BarCycle } from "@hq/localize";
import type { Bar, BarPlaces } from "@hq/persistence";
import { requireDataset, type Dataset } from "../dataset.js";
import { READ_OPTIONS, requireSettings, settingsOf, type ReadSettings } from "../settings.js";
import type { DataBarcode, FiltrationKind } from "../shapes/data-barcode.js";
import { toBarcode, type FilterOptions } from "../shapes/to-barcode.js";
import {
  enclosedBy,
  header,
  highestDimension,
  metricFor,
  placeOf,
  geometryOfCycle,
  type Dimensions,
  type Header,
  type CycleGeometry,
} from "./fields.js";

export interface ResultBar extends CycleGeometry, BarPlaces {
  readonly dimension: number;
  readonly birth: number;
  /** null if the bar never dies. */
  readonly death: number | null;
  /**
   * The rest only for a bar with a cycle: its radius in the complex at birth, and that ball's centre.
   * A cycle that spans components has neither.
   */
  readonly size?: number;
  readonly center?: Label;
  readonly position?: readonly number[];
  readonly voxel?: readonly number[];
  readonly cycle?: readonly (readonly Label[])[];
}

/** What `hq persistence --json` prints. */
export interface PersistenceResult extends Header<"persistence"> {
  /** Under `superlevel` the values fall, so a birth is above its death. */
  readonly filtration: FiltrationKind;
  readonly threshold: number | null;
  /** The metric of the cycles' radii. */
  readonly metric: Metric;
  readonly dimensions: readonly number[];
  /** With landmarks: no birth or death is farther than this from one of all the points, and no longer bar than twice this is lost. */
  readonly maxShift?: number;
  /** True if the values are signed distances from the surface of a mask. */
  readonly distance?: boolean;
  /** By dimension, then longest first. */
  readonly bars: readonly ResultBar[];
}

export interface PersistenceResultOptions extends FilterOptions, Dimensions {
  /** How many of the longest bars above dimension 0 get a cycle, or the places in `bars` of those that do. Default 0. */
  readonly cycles?: number | readonly number[];
  readonly metric?: Metric;
}

export const PERSISTENCE_OPTIONS = [
  "dimension",
  "dimensions",
  "threshold",
  "superlevel",
  "cycles",
  "metric",
  "distance",
];

/** The barcode of what a file holds, as plain data that is ready to store. */
export function persistenceResult(dataset: Dataset, options: PersistenceResultOptions = {}): PersistenceResult {
  requireDataset(dataset);
  const settled = barcodeSettings(knownOptions(options, [...READ_OPTIONS, ...PERSISTENCE_OPTIONS]));
  return namedBars(toBarcode(dataset, settled), settled);
}

/** The options, checked, with the end of the filtration and its highest dimension under one name each. */
export function barcodeSettings(options: PersistenceResultOptions): PersistenceResultOptions {
  requireSettings(options);
  const { cycles = 0, rips, level, alpha } = options;
  const threshold =
    options.threshold ??
    rips ??
    (options.distance ? undefined : level) ??
    (typeof alpha === "number" ? alpha : undefined);
  if (typeof cycles === "number") requireNumber("cycles", cycles, 0);
  else requireNumbers("cycles, unless it is a count,", cycles);
  if (threshold !== undefined) requireNumber("threshold", threshold);
  requireOptional("distance", options.distance, "boolean");
  const maxDimension = options.maxDimension ?? highestDimension(options) ?? 1;
  if (maxDimension === Infinity) throw new InputError("a barcode needs its highest dimension as a number");
  return { ...options, threshold, maxDimension };
}

export function namedBars(filtered: DataBarcode, options: PersistenceResultOptions): PersistenceResult {
  const { cycles = 0 } = options;
  const { code, filtration, maxShift, threshold = options.threshold } = filtered;
  const input = { ...options, ...filtered.input };
  const metric = metricFor(options.metric, input) ?? filtered.metric;
  const length = ({ birth, death }: Bar): number => death - birth;
  const chosen =
    typeof cycles === "number"
      ? (cycles > 0 ? code.bars : [])
          .filter(({ dimension }) => dimension > 0)
          .sort((a, b) => length(b) - length(a) || 0)
          .slice(0, cycles)
      : cycles.map((place) => {
          if (!code.bars[place]) throw new InputError(`the barcode has no bar at place ${place}`);
          return code.bars[place];
        });
  const found = new Map(barCycles(code, chosen, { ...options, metric }).map((cycle, i) => [chosen[i], cycle]));
  const sign = filtration === "superlevel" ? -1 : 1;
  const { image } = filtered;
  const lattice = image && latticeOf(gridOf(image, options.connectivity));
  const valueAt = (index: readonly number[]): number =>
    image!.values[index.reduce((at, i, axis) => at * image!.shape[axis] + i, 0)];
  const enclosedAtBirth = ({ dimension, birth }: Bar, { complex, cycle }: BarCycle): number | undefined => {
    if (dimension !== 2 || !image) return filtration !== "rips" ? enclosedBy(complex, complex, cycle) : undefined;
    if (image.shape.length !== 3) return undefined;
    return enclosedInGrid(lattice!, labelledCells(complex, cycle), (index) => valueAt(index) > birth);
  };
  const bars = code.bars.map((bar, place): ResultBar => {
    const { dimension } = bar;
    const birth = sign * bar.birth + 0;
    const death = bar.death < Infinity ? sign * bar.death + 0 : null;
    // There may be millions of bars, and spreading objects for each would take longer than finding them.
    const { birthPoints, deathPoints, birthVoxel, deathVoxel } = code.placesAt!(place);
    let named: ResultBar;
    if (birthVoxel)
      named = deathVoxel
        ? { dimension, birth, death, birthVoxel, deathVoxel }
        : { dimension, birth, death, birthVoxel };
    else
      named = deathPoints
        ? { dimension, birth, death, birthPoints, deathPoints }
        : { dimension, birth, death, birthPoints };
    const cycle = found.size > 0 && found.get(bar);
    if (!cycle) return named;
    const fields = cycleFields(cycle, enclosedAtBirth(bar, cycle), input);
    const voxel =
      lattice &&
      fields.center !== undefined &&
      voxelsAtPoint(lattice, fields.center).find((index) => valueAt(index) <= bar.birth);
    return { ...named, ...fields, ...(voxel && { voxel }) };
  });
  const dimensions = Array.from({ length: (options.maxDimension ?? 1) + 1 }, (_, d) => d);
  return {
    ...header("persistence", settingsOf({ ...input, alpha: options.alpha ?? (filtration === "alpha" || undefined) })),
    filtration,
    threshold: threshold ?? null,
    metric,
    dimensions,
    ...(maxShift !== undefined && { maxShift }),
    ...(options.distance && { distance: true }),
    bars,
  };
}

function cycleFields(
  { complex, cycle, size, center }: BarCycle,
  enclosed: number | undefined,
  input: ReadSettings,
): Partial<ResultBar> {
  return {
    ...(size < Infinity && { size, ...placeOf(complex, center) }),
    cycle: labelledCells(complex, cycle),
    vertices: Array.from(chainVertices(complex, cycle).sort(), (v) => labelOf(complex, v)),
    // The complex at birth numbers its edges anew, so they name no rows.
    ...geometryOfCycle(complex, cycle, enclosed, { ...input, multigraph: false }),
  };
}
