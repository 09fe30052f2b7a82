import { defaultMetric, InputError, layer, type CellComplex, type Metric } from "@hq/complex";
import { barcode, imageBarcode, lowerStarFiltration, ripsBarcode, type Barcode } from "@hq/persistence";
import { quoted } from "../words.js";
import type { Dataset, ReadOptions } from "./source.js";
import { edgeSpace, settingsOf } from "./to-complex.js";

export type FiltrationKind = "rips" | "edges" | "sublevel" | "superlevel";

export interface FilterOptions extends ReadOptions {
  /** Where the filtration ends. `rips` serves too, and so does `level`, which implies `superlevel`. */
  readonly threshold?: number;
  /** Takes an image's or a mesh's values from high to low. */
  readonly superlevel?: boolean;
}

interface Filtered {
  readonly code: Barcode;
  readonly filtration: FiltrationKind;
  readonly metric: Metric;
  readonly maxDimension: number;
}

const latest = new WeakMap<Dataset, { key: string; filtered: Filtered }>();

/** The barcode of what a file holds. The latest is kept, since a viewer asks for one bar's cycle after another. */
export function barcodeOf(dataset: Dataset, options: FilterOptions): Filtered {
  const key = JSON.stringify([settingsOf(options), options.threshold, options.superlevel, options.maxDimension]);
  if (latest.get(dataset)?.key !== key) latest.set(dataset, { key, filtered: filter(dataset, options) });
  return latest.get(dataset)!.filtered;
}

function filter(dataset: Dataset, options: FilterOptions): Filtered {
  const { threshold, superlevel = options.level !== undefined, maxDimension = 1 } = options;
  const work = { ...options, maxDimension };
  const sign = superlevel ? -1 : 1;
  const end = threshold === undefined ? Infinity : sign * threshold;
  const filtration = superlevel ? "superlevel" : "sublevel";
  if (dataset.kind === "image") {
    const { image } = dataset;
    const values = superlevel ? negated(image.values) : image.values;
    if (includes(values, -Infinity))
      throw new InputError(
        `the image has the value ${-sign * Infinity}, at which no bar can be born; replace it with a number`,
      );
    return {
      code: imageBarcode({ ...image, values }, { ...work, threshold: end }),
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

function negated(values: ArrayLike<number>): Float32Array | Float64Array {
  const isNarrow =
    values instanceof Float32Array || (ArrayBuffer.isView(values) && values.byteLength < 4 * values.length);
  const turned = isNarrow ? new Float32Array(values.length) : new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) turned[i] = -values[i];
  return turned;
}

function includes(values: ArrayLike<number>, wanted: number): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] === wanted) return true;
  return false;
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
