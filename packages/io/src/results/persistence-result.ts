import { InputError, labelledCells, labelOf, type Label, type Metric } from "@hq/complex";
import { chainVertices, enclosedInGrid, gridOf } from "@hq/complex/internal";
import { barCycles, type BarCycle } from "@hq/localize";
import type { Bar } from "@hq/persistence";
import type { FiltrationKind } from "@hq/persistence/internal";
import type { Dataset } from "../datasets/dataset.js";
import { toBarcode, type FilterOptions } from "../shapes/to-barcode.js";
import { settingsOf } from "../datasets/settings.js";
import { enclosedBy, header, placeOf, whereaboutsOf, type Header, type Whereabouts } from "./fields.js";

export interface ResultBar extends Whereabouts {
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
  /** By dimension, then longest first. */
  readonly bars: readonly ResultBar[];
}

export interface PersistenceResultOptions extends FilterOptions {
  /** How many of the longest bars above dimension 0 get a cycle, or the places in `bars` of those that do. Default 0. */
  readonly cycles?: number | readonly number[];
  readonly metric?: Metric;
}

/** The barcode of what a file holds, as plain data that is ready to store. */
export function persistenceResult(dataset: Dataset, options: PersistenceResultOptions = {}): PersistenceResult {
  const { cycles = 0, threshold = options.rips ?? options.level } = options;
  const filtered = toBarcode(dataset, { ...options, threshold });
  const { code, filtration } = filtered;
  const metric = options.metric ?? filtered.metric;
  const length = ({ birth, death }: Bar): number => death - birth;
  const chosen =
    typeof cycles === "number"
      ? code.bars
          .filter(({ dimension }) => dimension > 0)
          .sort((a, b) => length(b) - length(a) || 0)
          .slice(0, cycles)
      : cycles.map((place) => {
          if (!code.bars[place]) throw new InputError(`the barcode has no bar at place ${place}`);
          return code.bars[place];
        });
  const found = new Map(barCycles(code, chosen, { ...options, metric }).map((cycle, i) => [chosen[i], cycle]));
  const sign = filtration === "superlevel" ? -1 : 1;
  const enclosedAtBirth = ({ dimension, birth }: Bar, { complex, cycle }: BarCycle): number | undefined => {
    const { image } = filtered;
    if (dimension !== 2 || !image)
      return dataset.kind === "complex" && filtration !== "rips" ? enclosedBy(complex, complex, cycle) : undefined;
    if (image.shape.length !== 3) return undefined;
    const [, height, width] = image.shape;
    const isEmpty = ([i, j, k]: readonly number[]): boolean => image.values[(i * height + j) * width + k] > birth;
    return enclosedInGrid(gridOf(image, options.connectivity), labelledCells(complex, cycle), isEmpty);
  };
  const bars = code.bars.map((bar) => ({
    dimension: bar.dimension,
    birth: sign * bar.birth + 0,
    death: bar.death < Infinity ? sign * bar.death + 0 : null,
    ...(found.has(bar) && cycleFields(found.get(bar)!, enclosedAtBirth(bar, found.get(bar)!))),
  }));
  const dimensions = Array.from({ length: (options.maxDimension ?? 1) + 1 }, (_, d) => d);
  return {
    ...header("persistence", settingsOf(options)),
    filtration,
    threshold: threshold ?? null,
    metric,
    dimensions,
    bars,
  };
}

function cycleFields({ complex, cycle, size, center }: BarCycle, enclosed: number | undefined): Partial<ResultBar> {
  return {
    ...(size < Infinity && { size, ...placeOf(complex, center) }),
    cycle: labelledCells(complex, cycle),
    vertices: Array.from(chainVertices(complex, cycle).sort(), (v) => labelOf(complex, v)),
    ...whereaboutsOf(complex, cycle, enclosed),
  };
}
