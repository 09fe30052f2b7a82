// Which filtration each kind of data gets.
import {
  defaultMetric,
  InputError,
  layer,
  type AlphaFiltration,
  type CellComplex,
  type Image,
  type Metric,
  type MetricSpace,
} from "@hq/complex";
import { edgeSpace } from "@hq/complex/internal";
import {
  alphaBarcode,
  barcode,
  imageBarcode,
  lowerStarFiltration,
  ripsBarcode,
  type Barcode,
  type ImageBarcodeOptions,
} from "@hq/persistence";
import type { ReadSettings } from "../settings.js";

export type FiltrationKind = "rips" | "alpha" | "edges" | "sublevel" | "superlevel";

/** Data, with what filters it. */
export type Filterable =
  | { readonly by: "voxels"; readonly image: Image }
  | { readonly by: "distances"; readonly space: MetricSpace }
  | { readonly by: "balls"; readonly filtration: AlphaFiltration }
  | { readonly by: "cliques" | "edges"; readonly complex: CellComplex }
  | { readonly by: "vertices"; readonly complex: CellComplex; readonly values: Float64Array };

export interface DataBarcodeOptions extends ImageBarcodeOptions {
  /** Takes values from high to low. The bars then hold the values' negatives. */
  readonly superlevel?: boolean;
}

export interface DataBarcode {
  readonly code: Barcode;
  readonly filtration: FiltrationKind;
  /** The metric that suits its cycles. */
  readonly metric: Metric;
  /** For an image, when each voxel enters. */
  readonly image?: Image;
  /** With landmarks, how far they may have moved a birth or a death. */
  readonly maxShift?: number;
  /** The settings, if one was chosen on the way. */
  readonly input?: ReadSettings;
  /** Where the filtration ends, if that was chosen on the way. */
  readonly threshold?: number;
}

export function dataBarcode(data: Filterable, options: DataBarcodeOptions): DataBarcode {
  const { threshold, superlevel } = options;
  const sign = superlevel ? -1 : 1;
  const end = threshold === undefined ? Infinity : sign * threshold;
  const byLevel = superlevel ? "superlevel" : "sublevel";
  if (data.by === "voxels") {
    const image = { ...data.image, values: entryTimes(data.image.values, sign) };
    return { code: imageBarcode(image, { ...options, threshold: end }), filtration: byLevel, metric: "hops", image };
  }
  if (data.by === "balls")
    return {
      code: alphaBarcode(data.filtration, options),
      filtration: "alpha",
      metric: defaultMetric(data.filtration.complex),
    };
  if (data.by === "distances") {
    const metric = "count" in data.space ? "weights" : "hops";
    return { code: ripsBarcode(data.space, options), filtration: "rips", metric };
  }
  const { complex } = data;
  const metric = defaultMetric(complex);
  const cut = (times: Float64Array): Float64Array => times.map((time) => (time > end ? Infinity : time));
  if (data.by === "vertices") {
    const values = cut(data.values.map((value) => sign * value));
    return { code: barcode(lowerStarFiltration(complex, values), options), filtration: byLevel, metric };
  }
  if (data.by === "cliques") return { code: ripsBarcode(edgeSpace(complex), options), filtration: "rips", metric };
  const values = [new Float64Array(layer(complex, 0).count), cut(complex.weights!)];
  return { code: barcode({ complex, values }, options), filtration: "edges", metric };
}

/** When each voxel enters. NaN is background, which never does. */
function entryTimes(values: ArrayLike<number>, sign: number): ArrayLike<number> {
  let hasNaN = false;
  for (let i = 0; i < values.length; i++) {
    if (sign * values[i] === -Infinity)
      throw new InputError(
        `the image has the value ${values[i]}, at which no bar can be born; replace it with a number`,
      );
    if (values[i] !== values[i]) hasNaN = true;
  }
  if (sign === 1 && !hasNaN) return values;
  const isNarrow =
    values instanceof Float32Array || (ArrayBuffer.isView(values) && values.byteLength < 4 * values.length);
  const times = isNarrow ? new Float32Array(values.length) : new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) times[i] = values[i] === values[i] ? sign * values[i] : Infinity;
  return times;
}
