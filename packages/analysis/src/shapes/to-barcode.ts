import { InputError, type CellComplex, type Image } from "@hq/complex";
import {
  command,
  MAX_PAIRS,
  message,
  note,
  option,
  pointCount,
  product,
  requireMemory,
  signedDistances,
  TooLarge,
  voxelsIn,
} from "@hq/complex/internal";
import { withScale } from "@hq/persistence/internal";
import type { Dataset, ImageDataset } from "../dataset.js";
import type { Request } from "../options/request.js";
import { fillsCliques, wantsAlpha, type ReadOptions } from "../settings.js";
import { quoted } from "../words.js";
import { Cloud } from "./cloud.js";
import { dataBarcode, type DataBarcode, type Filterable } from "./data-barcode.js";
import { datasetMask, pickedFrom } from "./labels.js";
import { bondGap, largestScale, spaceWithin } from "./periodic-rips.js";
import { INSTEAD_OF_RIPS, SLOW_RIPS } from "./scale.js";
import type { Supercell } from "./supercell.js";
import { voxelTest } from "./to-mask.js";

export interface FilterOptions extends ReadOptions {
  /** Where the filtration ends. `rips` serves too, and so does `level`, which implies `superlevel`. */
  readonly threshold?: number;
  /** Takes an image's or a mesh's values from high to low. */
  readonly superlevel?: boolean;
  /** Filters a mask's image by the signed distance from its surface, in the file's units. It is negative inside. */
  readonly distance?: boolean;
}

type FilterRequest = Request<Pick<FilterOptions, "threshold" | "superlevel" | "distance">>;
type BarcodeBy = (data: Filterable) => DataBarcode;

/** Beyond so many points, a Rips barcode of dimension 1, 2 or more over all scales takes many seconds. */
const QUICK_RIPS_POINTS = [Infinity, 3000, 400, 120];

/** The barcode of what a file holds, as the options for reading ask for it. A cloud that is too large for Rips gets alpha. */
export function toBarcode(dataset: Dataset, request: FilterRequest): DataBarcode {
  const { settings, question, work } = request;
  if (question.distance) return distanceBarcode(dataset as ImageDataset, request);
  const sweep = sweepOf(request, dataset.kind === "image");
  const barcodeBy: BarcodeBy = (data) =>
    dataBarcode(data, { ...question, ...work, ...sweep, connectivity: settings.connectivity });
  if (dataset.kind === "image") return barcodeBy({ by: "voxels", image: labelled(dataset, request) });
  const byLength = dataset.kind === "space" || settings.cliques || dataset.complex.weights !== undefined;
  if (byLength && question.superlevel)
    throw new InputError(message("irrelevant-option")`${option("superlevel")} is for images and meshes`);
  if (dataset.kind === "complex") {
    const { seams } = dataset;
    return { ...barcodeBy(filterable(dataset, request)), ...(seams && { input: { seams } }) };
  }
  const cloud = new Cloud(dataset, request);
  const found = { ...cloudBarcode(cloud, request, barcodeBy), input: cloud.stored(settings) };
  return settings.landmarks === undefined ? found : { ...found, maxShift: cloud.maxShift };
}

function distanceBarcode(dataset: ImageDataset, request: FilterRequest): DataBarcode {
  const { question, work } = request;
  const { mask, input } = datasetMask(dataset, request);
  if (voxelsIn(mask) === product(mask.shape))
    throw new InputError(message("full-mask")`the shape fills its image, so it has no surface to measure from`);
  requireMemory(16 * product(mask.shape), "the distance transform", work);
  const image = { ...dataset.image, values: signedDistances(mask) };
  return { ...dataBarcode({ by: "voxels", image }, { ...question, ...work, connectivity: input.connectivity }), input };
}

function cloudBarcode(cloud: Cloud, request: FilterRequest, barcodeBy: BarcodeBy): DataBarcode {
  const { settings, question, work } = request;
  if (wantsAlpha(settings)) return barcodeBy({ by: "balls", filtration: cloud.filtration });
  const { space } = cloud.sample;
  if (cloud.supercell.cell) return crystalBarcode(cloud.supercell, request, barcodeBy);
  const count = pointCount(space);
  const isWhole = question.threshold === undefined;
  const isSlow = isWhole && count > QUICK_RIPS_POINTS[Math.min(3, question.maxDimension!)];
  try {
    if (isSlow && cloud.admitsAlpha && count ** 2 < 2 * MAX_PAIRS) note(work, SLOW_RIPS);
    return barcodeBy({ by: "distances", space });
  } catch (error) {
    if (!(error instanceof TooLarge) || !cloud.admitsAlpha) throw error;
    // A threshold is a Rips scale, which means something else as a radius.
    if (!isWhole) throw new TooLarge(message("too-large")`${error}; ${option("alpha")} needs far fewer`);
    note(work, INSTEAD_OF_RIPS);
    return barcodeBy({ by: "balls", filtration: cloud.filtration });
  }
}

/** Without a threshold, a crystal's barcode ends at this multiple of its bonds, or where its cell sets a limit. */
const CRYSTAL_BONDS = 3;

function crystalBarcode(supercell: Supercell, { question, work }: FilterRequest, barcodeBy: BarcodeBy): DataBarcode {
  let { threshold } = question;
  if (threshold === undefined) {
    const bonds = withScale(bondGap(supercell)).scale;
    threshold = Math.max(bonds, Number(Math.min(CRYSTAL_BONDS * bonds, 0.99 * largestScale(supercell)).toPrecision(3)));
    note(
      work,
      message(
        "chosen-threshold",
      )`the barcode ends at ${threshold}; ${option("threshold")} moves that, up to a third of the cell`,
    );
  }
  return { ...barcodeBy({ by: "distances", space: spaceWithin(supercell, threshold) }), threshold };
}

/** The direction and the end of the filtration. At its end, an image is the mask that the same options give. */
function sweepOf({ settings, question }: FilterRequest, isImage: boolean): FilterRequest["question"] {
  const { level, label, invert } = settings;
  const { threshold, superlevel } = question;
  if (label && isImage) return { superlevel: true, threshold: 1 };
  const isFalling = superlevel ?? level !== undefined;
  if (!invert) return { superlevel: isFalling, threshold };
  // The other phase lacks the voxels at the level itself.
  const isAtLevel = level !== undefined && threshold === level;
  const end = isAtLevel ? level - Math.max(Number.MIN_VALUE, Math.abs(level) * Number.EPSILON) : threshold;
  return { superlevel: !isFalling, threshold: end };
}

function filterable(dataset: Extract<Dataset, { kind: "complex" }>, request: Request): Filterable {
  const { complex } = dataset;
  if (fillsCliques(request.settings)) return { by: "cliques", complex };
  if (complex.weights) return { by: "edges", complex };
  return { by: "vertices", complex, values: dataset.values ?? coordinate(complex, request) };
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

function coordinate({ points }: CellComplex, { settings: { values }, work }: Request): Float64Array {
  if (!points)
    throw new InputError(
      message(
        "no-values",
      )`persistence needs coordinates, vertex values or edge lengths, and this input has none; ${command("basis")} measures its holes`,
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
    note(
      work,
      message(
        "chosen-axis",
      )`the mesh is filtered by its ${"xyz"[axis]} coordinate; ${option("values")} chooses another, or a vertex field`,
    );
  return along(axis);
}
