import type { Dataset, ImageDataset, ReadOptions, ReadSettings, RepairResult } from "@hq/analysis";
import {
  countsOf,
  datasetMask,
  labelCounts,
  labelsAsked,
  REPAIR_OPTIONS,
  repairedLabels,
  repairedMask,
  repairedSurface,
  type LabelRepairOptions,
} from "@hq/analysis/internal";
import { maskValues, READ_OPTIONS, requireDataset, requireSettings, settingsOf } from "@hq/analysis/internal/datasets";
import { InputError, type Mask } from "@hq/complex";
import {
  command,
  fitsSingle,
  forEachRun,
  knownOptions,
  message,
  note,
  option,
  requireChoice,
  requireOptional,
} from "@hq/complex/internal";
import type { RepairOptions, Surface } from "@hq/repair";
import type { NumberArray } from "../bytes/binary.js";
import { readDataset } from "../formats/read-dataset.js";
import { MASK_FORMATS, type MaskFormat } from "../writers/images/mask-formats.js";
import type { SurfaceFormat } from "../writers/surfaces/write-surface.js";
import { writtenDefects } from "./written-solid.js";

export type RepairFormat = SurfaceFormat | MaskFormat;

const SURFACE_FORMATS: readonly SurfaceFormat[] = ["ply", "obj", "off", "stl", "gii", "freesurfer", "3mf"];

export const REPAIR_FORMATS: readonly RepairFormat[] = [...SURFACE_FORMATS, ...MASK_FORMATS];

export interface RepairResultOptions extends ReadOptions, RepairOptions, LabelRepairOptions {
  /** The format of the bytes. By default `ply` for a surface, and `nrrd` for a mask. */
  readonly output?: RepairFormat;
  /** Also gives what was added and what was removed, to draw. */
  readonly difference?: boolean;
}

export interface Repair {
  readonly result: RepairResult;
  /** The repaired file. */
  readonly bytes: Uint8Array;
  /** The settings under which that file gives the repaired shape. */
  readonly settings: ReadSettings;
  /** Only if it was asked for: polygons in the input's coordinates. For a mask, the outer faces of the voxels that changed. */
  readonly difference?: { readonly added: Surface; readonly removed: Surface };
}

/** Repairs a surface or a mask, writes it, and counts what was written. Read a surface with `keepSurface`, or it loses its fields. */
export async function repairResult(dataset: Dataset, given: RepairResultOptions = {}): Promise<Repair> {
  requireDataset(dataset);
  requireSettings(given);
  const options = knownOptions(given, [...READ_OPTIONS, ...REPAIR_OPTIONS, "output", "difference"]);
  const { output } = options;
  if (output !== undefined) requireChoice("output", output, REPAIR_FORMATS);
  requireOptional("difference", options.difference, "boolean");
  if (dataset.kind === "space" || (dataset.kind === "complex" && dataset.complex.cells.length !== 3))
    throw new InputError(
      message(
        "not-repairable",
      )`only surfaces and masks can be repaired; ${command("seal")} cones off the holes of any complex`,
    );
  for (const name of ["keepLabels", "eachLabel"] as const) {
    requireOptional(name, options[name], "boolean");
    if (options[name] && dataset.kind !== "image")
      throw new InputError(message("irrelevant-option")`${option(name)} is for label maps`);
  }
  return dataset.kind === "image" ? ofImage(dataset, options) : ofSurface(dataset, options);
}

/** What a format drops matters only if that format was asked for. */
const lossListener = ({ output, onNote }: RepairResultOptions): ReadOptions["onNote"] => (output ? onNote : undefined);

function formatAmong<Format extends RepairFormat>(
  formats: readonly Format[],
  output: RepairFormat,
  what: string,
): Format {
  if (formats.includes(output as Format)) return output as Format;
  throw new InputError(`${what} cannot be written as .${output}; write one of ${formats.join(", ")}`);
}

type MeshDataset = Extract<Dataset, { kind: "complex" }>;

/** Whether the output's positions are in single precision, in the file or for its readers. The repair must then start from those. */
function isRounded({ surface }: MeshDataset, format: SurfaceFormat, options: RepairResultOptions): boolean {
  // A text file that declares single precision has been rounded by all its readers already.
  if (options.solid && surface?.positionType === "f4") return true;
  // The text of an STL or a 3MF can hold more digits, and only a solid has to stand a slicer's rounding.
  return ["gii", "freesurfer", ...(options.solid ? ["stl", "3mf"] : [])].includes(format);
}

async function ofSurface(dataset: MeshDataset, options: RepairResultOptions): Promise<Repair> {
  const format = formatAmong(SURFACE_FORMATS, options.output ?? "ply", "a surface");
  const isSingle = options.precision === "single" || isRounded(dataset, format, options);
  const { report, surface, difference } = repairedSurface(
    dataset,
    isSingle ? { ...options, precision: "single" } : options,
  );
  const isBinary = format === "gii" || format === "freesurfer";
  const hadMoreDigits = dataset.surface?.positionType !== "f4" && !fitsSingle(dataset.complex.points!.values);
  if (isSingle && hadMoreDigits && (isBinary || fitsSingle(surface.positions)))
    note(options, message("rounded-output")`the output has single precision, so the positions are rounded`);
  const { writeSurface } = await import("../writers/surfaces/write-surface.js");
  const bytes = writeSurface(surface, format, lossListener(options), dataset.unit);
  const isJudged = Boolean(options.solid) && !report.remaining;
  const written = (await readDataset(bytes, {
    format,
    inflate: options.inflate,
    keepSurface: isJudged,
  })) as MeshDataset;
  const after = countsOf(written.complex, options);
  const remaining = isJudged ? writtenDefects(surface, written.surface!, after.surface, isSingle) : [];
  return {
    result: { ...report, ...(remaining.length > 0 && { remaining }), after },
    bytes,
    settings: { format },
    ...(options.difference && { difference: difference() }),
  };
}

async function ofImage(dataset: ImageDataset, options: RepairResultOptions): Promise<Repair> {
  const format = formatAmong(MASK_FORMATS, options.output ?? "nrrd", "a mask");
  const { writeImage } = await import("../writers/images/write-image.js");
  const { connectivity, world, inflate, eachLabel } = options;
  const listener = { onNote: lossListener(options) };
  const reading = { format: format === "npy" ? "image" : format.replace(".gz", ""), connectivity, world };
  const reread = async (bytes: Uint8Array): Promise<ImageDataset> =>
    (await readDataset(bytes, { ...reading, inflate })) as ImageDataset;
  if (eachLabel || options.keepLabels) {
    const { report, layers, difference } = repairedLabels(dataset, options);
    const written = { ...dataset, ...(dataset.layers ? { layers } : { image: layers[0] }), keepsValues: true };
    const bytes = writeImage(written, format, listener);
    const settings = settingsOf({ ...reading, label: labelsAsked(dataset, options) });
    return {
      result: { ...report, after: labelCounts(await reread(bytes), { ...settings, eachLabel }) },
      bytes,
      settings,
      ...(options.difference && { difference: difference() }),
    };
  }
  const { report, mask, difference } = repairedMask(dataset, options);
  const { values, kept, keepsValues } = valuesToWrite(dataset, mask, format, options);
  const plain = { ...dataset, image: { ...dataset.image, values }, layers: undefined, keepsValues };
  const bytes = writeImage(keepsValues ? plain : { ...plain, segments: undefined }, format, listener);
  const settings = settingsOf({ ...reading, label: [kept] });
  const recounted = datasetMask(await reread(bytes), settings).mask;
  return {
    result: { ...report, after: countsOf(recounted, options) },
    bytes,
    settings,
    ...(options.difference && { difference: difference() }),
  };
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
