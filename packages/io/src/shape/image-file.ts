// A repaired mask or label map as an image's file.
import type { DatasetRepair, ImageDataset } from "@hq/analysis";
import { labelsIn } from "@hq/analysis/app";
import { countsOf, datasetMask, labelCounts, labelsAsked } from "@hq/analysis/internal";
import { maskValues, requestOf, settingsOf } from "@hq/analysis/internal/datasets";
import { maskOf, type Mask } from "@hq/complex";
import { forEachRun, message, note, option, voxelsIn } from "@hq/complex/internal";
import type { NumberArray } from "../bytes/binary.js";
import { readDataset } from "../formats/read-dataset.js";
import type { MaskFormat } from "../writers/images/mask-formats.js";
import { lossListener, type Repair, type RepairResultOptions } from "./repair-options.js";

export async function imageFile(
  dataset: ImageDataset,
  repair: DatasetRepair,
  format: MaskFormat,
  options: RepairResultOptions,
): Promise<Repair> {
  const { writeImage } = await import("../writers/images/write-image.js");
  const { report, layers } = repair;
  const { connectivity, world, inflate, eachLabel } = options;
  const listener = { onNote: lossListener(options) };
  const reading = { format: format === "npy" ? "image" : format.replace(".gz", ""), connectivity, world };
  const reread = async (bytes: Uint8Array): Promise<ImageDataset> =>
    (await readDataset(bytes, { ...reading, inflate })) as ImageDataset;
  if (layers) {
    const map = { ...dataset, ...(dataset.layers ? { layers } : { image: layers[0] }), keepsValues: true };
    const bytes = writeImage(map, format, listener);
    const written = await reread(bytes);
    const settings = settingsOf({ ...reading, label: labelsLeft(written, labelsAsked(dataset, options)) });
    return { result: { ...report, after: labelCounts(written, settings, eachLabel) }, bytes, settings };
  }
  const mask = repair.mask!;
  const { values, kept, keepsValues } = valuesToWrite(dataset, mask, format, options);
  const plain = { ...dataset, image: { ...dataset.image, values }, layers: undefined, keepsValues };
  const bytes = writeImage(keepsValues ? plain : { ...plain, segments: undefined }, format, listener);
  const settings = settingsOf({ ...reading, label: [kept] });
  const written = await reread(bytes);
  // As an input, an image that lacks the label is refused. Here that is right if the repair left no voxel.
  const recounted =
    voxelsIn(mask) > 0
      ? datasetMask(written, requestOf(settings)).mask
      : maskOf(written.image, (value) => value === kept, { connectivity });
  return { result: { ...report, after: countsOf(recounted, options) }, bytes, settings };
}

/** Those of some labels that a map still has, since to name another is an error. If it has none, no settings can open it. */
function labelsLeft(map: ImageDataset, asked: number[] | undefined): number[] | undefined {
  if (!asked) return undefined;
  const present = new Set(labelsIn(map, { label: asked }).map(({ label }) => label));
  return present.size > 0 ? asked.filter((label) => present.has(label)) : asked;
}

/** An image of two values keeps them, so that only the repairs differ. Any other becomes a mask of bytes. */
function valuesToWrite(
  dataset: ImageDataset,
  mask: Mask,
  format: MaskFormat,
  options: RepairResultOptions,
): { values: NumberArray; kept: number; keepsValues: boolean } {
  const { image, layers } = dataset;
  const own = layers ? undefined : maskValues(image.values);
  const isPicture = /png|tif/.test(format);
  const keepsValues =
    own?.length === 2 && own.every((value) => value === (value & 255) || (!isPicture && Number.isInteger(value)));
  const isLowKept =
    keepsValues && Boolean(options.invert) !== (labelsAsked(dataset, options)?.includes(own[0]) ?? false);
  const [empty, kept] = keepsValues ? (isLowKept ? own.toReversed() : own) : [0, isPicture ? 255 : 1];
  const change = `the output is a mask, with ${kept} for the shape and 0 elsewhere`;
  if (options.label && !options.invert && !own)
    note(options, message("output-is-mask")`${change}; ${option("keepLabels")} writes the whole map back`);
  else if (options.output && !keepsValues && (!own || options.invert))
    note(options, message("output-is-mask")`${change}; it drops the image's own values`);
  const values = [empty, kept].every((value) => value === (value & 255))
    ? new Uint8Array(image.values.length)
    : new Float64Array(image.values.length);
  const width = mask.shape.at(-1)!;
  values.fill(empty);
  forEachRun(mask, (row, start, end) => values.fill(kept, row * width + start, row * width + end));
  return { values, kept, keepsValues };
}
