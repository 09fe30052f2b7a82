import {
  chainVertices,
  defaultMetric,
  InputError,
  labelledCells,
  labelOf,
  layer,
  pointAt,
  type CellComplex,
  type Label,
  type Metric,
} from "@hq/complex";
import { barCycles, type BarCycle } from "@hq/localize";
import { barcode, imageFiltration, lowerStarFiltration, ripsBarcode, type Bar, type Barcode } from "@hq/persistence";
import { quoted, type Dataset, type ReadOptions, type ReadSettings } from "../read/source.js";
import { edgeSpace, settingsOf } from "../read/to-complex.js";
import { placeOf, SCHEMA_VERSION, storedInput } from "./basis-result.js";

export interface ResultBar {
  readonly dimension: number;
  readonly birth: number;
  /** null if the bar never dies. */
  readonly death: number | null;
  /** The rest only for a bar with a cycle: its radius in the complex at birth, and that ball's centre. */
  readonly size?: number;
  readonly center?: Label;
  readonly position?: readonly number[];
  readonly cycle?: readonly (readonly Label[])[];
  /** The cycle's vertices, each once, and their coordinates where there are any. */
  readonly vertices?: readonly Label[];
  readonly positions?: readonly (readonly number[])[];
}

/** What `hq persistence --json` prints. */
export interface PersistenceResult {
  readonly schemaVersion: typeof SCHEMA_VERSION;
  readonly input?: ReadSettings;
  /** Under `superlevel` the values fall, so a birth is above its death. */
  readonly filtration: "rips" | "edges" | "sublevel" | "superlevel";
  readonly threshold: number | null;
  /** The metric of the cycles' radii. */
  readonly metric: Metric;
  readonly dimensions: readonly number[];
  /** By dimension, then longest first. */
  readonly bars: readonly ResultBar[];
}

export interface PersistenceOptions extends ReadOptions {
  /** Where the filtration ends. `rips` serves too, and so does `level`, which implies `superlevel`. */
  readonly threshold?: number;
  /** Takes an image's or a mesh's values from high to low. */
  readonly superlevel?: boolean;
  /** How many of the longest bars above dimension 0 get a cycle, or the places in `bars` of those that do. Default 0. */
  readonly cycles?: number | readonly number[];
  readonly metric?: Metric;
}

interface Filtered {
  readonly code: Barcode;
  readonly filtration: PersistenceResult["filtration"];
  readonly metric: Metric;
  readonly maxDimension: number;
}

/** The barcode of what a file holds, as plain data that is ready to store. */
export function persistenceResult(dataset: Dataset, options: PersistenceOptions = {}): PersistenceResult {
  const { cycles = 0, threshold = options.rips ?? options.level } = options;
  const filtered = filter(dataset, { ...options, threshold });
  const { code, filtration } = filtered;
  const metric = options.metric ?? filtered.metric;
  const length = ({ birth, death }: Bar): number => death - birth;
  const chosen =
    typeof cycles === "number"
      ? code.bars
          .filter(({ dimension }) => dimension > 0)
          .sort((a, b) => length(b) - length(a) || 0)
          .slice(0, cycles)
      : cycles.map((place) => code.bars[place]);
  const found = new Map(barCycles(code, chosen, { ...options, metric }).map((cycle, i) => [chosen[i], cycle]));
  const sign = filtration === "superlevel" ? -1 : 1;
  const bars = code.bars.map((bar) => ({
    dimension: bar.dimension,
    birth: sign * bar.birth + 0,
    death: bar.death < Infinity ? sign * bar.death + 0 : null,
    ...(found.has(bar) && cycleFields(found.get(bar)!)),
  }));
  const dimensions = Array.from({ length: filtered.maxDimension + 1 }, (_, d) => d);
  return {
    schemaVersion: SCHEMA_VERSION,
    ...storedInput({ input: settingsOf(options) }),
    filtration,
    threshold: threshold ?? null,
    metric,
    dimensions,
    bars,
  };
}

function cycleFields({ complex, cycle, size, center }: BarCycle): Partial<ResultBar> {
  const vertices = Array.from(chainVertices(complex, cycle).sort());
  const { points } = complex;
  return {
    size,
    ...placeOf(complex, center),
    cycle: labelledCells(complex, cycle),
    vertices: vertices.map((v) => labelOf(complex, v)),
    ...(points && { positions: vertices.map((v) => pointAt(points, v)) }),
  };
}

function filter(dataset: Dataset, options: PersistenceOptions): Filtered {
  const { threshold, superlevel = options.level !== undefined, maxDimension = 1 } = options;
  const work = { ...options, maxDimension };
  const sign = superlevel ? -1 : 1;
  const end = threshold === undefined ? Infinity : sign * threshold;
  const filtration = superlevel ? "superlevel" : "sublevel";
  if (dataset.kind === "image") {
    const image = { ...dataset.image, values: Float64Array.from(dataset.image.values).map((value) => sign * value) };
    if (image.values.includes(-Infinity))
      throw new InputError(
        `the image has the value ${-sign * Infinity}, at which no bar can be born; replace it with a number`,
      );
    return {
      code: barcode(imageFiltration(image, { ...options, threshold: end }), work),
      filtration,
      metric: "hops",
      maxDimension,
    };
  }
  const byLength = dataset.kind === "space" || options.cliques || dataset.complex.weights !== undefined;
  if (byLength && superlevel) throw new InputError("--superlevel is for images and meshes");
  if (dataset.kind === "space")
    return {
      code: ripsBarcode(dataset.space, work),
      filtration: "rips",
      metric: "count" in dataset.space ? "weights" : "hops",
      maxDimension,
    };
  const { complex } = dataset;
  const metric = defaultMetric(complex);
  if (options.cliques || options.rips !== undefined)
    return { code: ripsBarcode(edgeSpace(complex), work), filtration: "rips", metric, maxDimension };
  const cut = (times: Float64Array): Float64Array => times.map((time) => (time > end ? Infinity : time));
  if (complex.weights) {
    const values = [new Float64Array(layer(complex, 0).count), cut(complex.weights)];
    return { code: barcode({ complex, values }, work), filtration: "edges", metric, maxDimension };
  }
  const values = cut((dataset.values ?? coordinate(complex, options)).map((value) => sign * value));
  return { code: barcode(lowerStarFiltration(complex, values), work), filtration, metric, maxDimension };
}

function coordinate({ points }: CellComplex, { values, onNote }: ReadOptions): Float64Array {
  if (!points)
    throw new InputError(
      "persistence needs coordinates, vertex values or edge lengths, and this input has none; hq basis measures its holes",
    );
  const { dimension } = points;
  const along = (axis: number): Float64Array => points.values.filter((_, i) => i % dimension === axis);
  const axis =
    values === undefined
      ? ([2, 1, 0].find((each) => along(each).some((x, _, all) => x !== all[0])) ?? 0)
      : ["x", "y", "z"].indexOf(values);
  if (axis < 0 || axis >= dimension)
    throw new InputError(
      `the file has no vertex values ${quoted(values!)}; give x, y, z or the name of a vertex field`,
    );
  if (values === undefined)
    onNote?.(`the mesh is filtered by its ${"xyz"[axis]} coordinate; --values chooses another, or a vertex field`);
  return along(axis);
}
