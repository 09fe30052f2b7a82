// Which filtration each kind of data gets. Where values fall, the bars hold their negatives.
import { defaultMetric, InputError, layer, type CellComplex, type Image } from "@hq/complex";
import {
  command,
  edgeSpace,
  inputError,
  message,
  note,
  option,
  product,
  requireMemory,
  signedDistances,
  voxelsIn,
} from "@hq/complex/internal";
import { barcode, imageBarcode, lowerStarFiltration, ripsBarcode } from "@hq/persistence";
import type { Dataset, ImageDataset } from "../dataset.js";
import type { Request } from "../options/request.js";
import { fillsCliques } from "../settings.js";
import { quoted } from "../words.js";
import { cloudBarcode } from "./cloud-barcode.js";
import type { DataBarcode, FilterRequest, FiltrationKind } from "./data-barcode.js";
import { datasetMask, pickedFrom } from "./labels.js";
import { voxelTest } from "./to-mask.js";

/** The barcode of what a file holds, as its settings ask for it. */
export function toBarcode(dataset: Dataset, request: FilterRequest): DataBarcode {
  const { settings, question } = request;
  if (dataset.kind === "image")
    return question.distance
      ? distanceBarcode(dataset, request)
      : voxelBarcode(labelled(dataset, request), request, sweepOf(request));
  const byLength = dataset.kind === "space" || settings.cliques || dataset.complex.weights !== undefined;
  if (byLength && question.superlevel)
    throw inputError("irrelevant-option")`${option("superlevel")} is for images and meshes`;
  if (dataset.kind === "space") return cloudBarcode(dataset, request);
  const { complex, values, seams } = dataset;
  return {
    ...complexBarcode(complex, values, request),
    metric: defaultMetric(complex),
    ...(seams && { input: { seams } }),
  };
}

function complexBarcode(
  complex: CellComplex,
  values: Float64Array | undefined,
  request: FilterRequest,
): Omit<DataBarcode, "metric"> {
  const options = { ...request.question, ...request.work };
  if (fillsCliques(request.settings)) return { code: ripsBarcode(edgeSpace(complex), options), filtration: "rips" };
  const { sign, end, filtration } = directionOf(request.question);
  const timesOf = (own: Float64Array): Float64Array => own.map((x) => (sign * x > end ? Infinity : sign * x));
  if (!complex.weights)
    return {
      code: barcode(lowerStarFiltration(complex, timesOf(values ?? coordinate(complex, request))), options),
      filtration,
    };
  const times = [new Float64Array(layer(complex, 0).count), timesOf(complex.weights)];
  return { code: barcode({ complex, values: times }, options), filtration: "edges" };
}

function voxelBarcode(given: Image, { settings, question, work }: FilterRequest, sweep = question): DataBarcode {
  const { sign, end, filtration } = directionOf(sweep);
  const image = { ...given, values: entryTimes(given.values, sign) };
  const code = imageBarcode(image, { ...question, ...work, connectivity: settings.connectivity, threshold: end });
  return { code, filtration, metric: "hops", image };
}

function directionOf(sweep: FilterRequest["question"]): { sign: number; end: number; filtration: FiltrationKind } {
  const sign = sweep.superlevel ? -1 : 1;
  const end = sweep.threshold === undefined ? Infinity : sign * sweep.threshold;
  return { sign, end, filtration: sweep.superlevel ? "superlevel" : "sublevel" };
}

function distanceBarcode(dataset: ImageDataset, request: FilterRequest): DataBarcode {
  const { mask, input } = datasetMask(dataset, request);
  if (voxelsIn(mask) === product(mask.shape))
    throw inputError("full-mask")`the shape fills its image, so it has no surface to measure from`;
  requireMemory(16 * product(mask.shape), "the distance transform", request.work);
  return { ...voxelBarcode({ ...dataset.image, values: signedDistances(mask) }, request), input };
}

/** The direction and the end of the filtration. At its end, an image is the mask that the same options give. */
function sweepOf({ settings, question }: FilterRequest): FilterRequest["question"] {
  const { level, label, invert } = settings;
  const { threshold, superlevel } = question;
  if (label) return { superlevel: true, threshold: 1 };
  const isFalling = superlevel ?? level !== undefined;
  if (!invert) return { superlevel: isFalling, threshold };
  // The other phase lacks the voxels at the level itself.
  const isAtLevel = level !== undefined && threshold === level;
  const end = isAtLevel ? level - Math.max(Number.MIN_VALUE, Math.abs(level) * Number.EPSILON) : threshold;
  return { superlevel: !isFalling, threshold: end };
}

/** Labels have no order, so the chosen ones become 1 and the others 0. */
function labelled(dataset: ImageDataset, { settings, work }: Request): Image {
  if (settings.label) {
    const { image, label } = pickedFrom(dataset, settings);
    const keep = voxelTest(image, { ...settings, label });
    return { ...image, values: new Uint8Array(image.values.length).map((_, i) => Number(keep(image.values[i]))) };
  }
  const { image } = dataset;
  const isFloating = image.values instanceof Float32Array || image.values instanceof Float64Array;
  if (isFloating && image.values.some(Number.isNaN))
    note(work, message("nan-voxels")`voxels that are NaN are left out at every level`);
  return image;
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

function coordinate({ points }: CellComplex, { settings: { values }, work }: Request): Float64Array {
  if (!points)
    throw inputError(
      "no-values",
    )`persistence needs coordinates, vertex values or edge lengths, and this input has none; ${command("basis")} measures its holes`;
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
    note(
      work,
      message(
        "chosen-axis",
      )`the mesh is filtered by its ${"xyz"[axis]} coordinate; ${option("values")} chooses another, or a vertex field`,
    );
  return along(axis);
}
