import { toMask, type Dataset, type ReadOptions, type ReadSettings, type RepairResult } from "@hq/analysis";
import { countsOf, REPAIR_OPTIONS, repairedMask, repairedSurface } from "@hq/analysis/internal";
import { maskValues, READ_OPTIONS, requireDataset, requireSettings, settingsOf } from "@hq/analysis/internal/datasets";
import { InputError, type CellComplex, type Image } from "@hq/complex";
import { command, forEachRun, knownOptions, message, note, requireChoice } from "@hq/complex/internal";
import type { RepairOptions } from "@hq/repair";
import { readDataset } from "../formats/read-dataset.js";
import type { SurfaceFormat } from "../writers/surfaces/write-surface.js";
import type { MaskFormat } from "../writers/write-mask.js";

export type RepairFormat = SurfaceFormat | MaskFormat;

const SURFACE_FORMATS: readonly SurfaceFormat[] = ["ply", "obj", "off", "stl", "gii", "freesurfer"];
const MASK_FORMATS: readonly MaskFormat[] = ["nii", "nii.gz", "nrrd", "tif", "tiff", "png", "npy"];
export const REPAIR_FORMATS: readonly RepairFormat[] = [...SURFACE_FORMATS, ...MASK_FORMATS];

export interface RepairResultOptions extends ReadOptions, RepairOptions {
  /** The format of the bytes. By default `ply` for a surface, and `nrrd` for a mask. */
  readonly output?: RepairFormat;
}

export interface Repair {
  readonly result: RepairResult;
  /** The repaired file. */
  readonly bytes: Uint8Array;
  /** The settings under which that file gives the repaired shape. */
  readonly settings: ReadSettings;
}

/** Repairs a surface or a mask, writes it, and counts what was written. Read a surface with `keepSurface`, or it loses its fields. */
export async function repairResult(dataset: Dataset, given: RepairResultOptions = {}): Promise<Repair> {
  requireDataset(dataset);
  requireSettings(given);
  const options = knownOptions(given, [...READ_OPTIONS, ...REPAIR_OPTIONS, "output"]);
  const { output } = options;
  if (output !== undefined) requireChoice("output", output, REPAIR_FORMATS);
  if (dataset.kind === "space" || (dataset.kind === "complex" && dataset.complex.cells.length !== 3))
    throw new InputError(
      message(
        "not-repairable",
      )`only surfaces and masks can be repaired; ${command("seal")} cones off the holes of any complex`,
    );
  return dataset.kind === "image" ? ofMask(dataset, options) : ofSurface(dataset, options);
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

async function ofSurface(
  dataset: Extract<Dataset, { kind: "complex" }>,
  options: RepairResultOptions,
): Promise<Repair> {
  const format = formatAmong(SURFACE_FORMATS, options.output ?? "ply", "a surface");
  const { report, surface } = repairedSurface(dataset, options);
  const { writeSurface } = await import("../writers/surfaces/write-surface.js");
  const bytes = writeSurface(surface, format, lossListener(options));
  const written = (await readDataset(bytes, { format, inflate: options.inflate })) as { complex: CellComplex };
  return { result: { ...report, after: countsOf(written.complex, options) }, bytes, settings: { format } };
}

async function ofMask(
  { image, frame }: Extract<Dataset, { kind: "image" }>,
  options: RepairResultOptions,
): Promise<Repair> {
  const format = formatAmong(MASK_FORMATS, options.output ?? "nrrd", "a mask");
  const { report, mask } = repairedMask(image, options);
  const { kept, empty } = valuesToWrite(image, format, { ...options, onNote: lossListener(options) });
  const { writeMask } = await import("../writers/write-mask.js");
  const values = new Uint8Array(image.values.length).fill(empty);
  const width = mask.shape.at(-1)!;
  forEachRun(mask, (row, start, end) => values.fill(kept, row * width + start, row * width + end));
  const bytes = writeMask({ shape: mask.shape, spacing: mask.spacing, values, frame }, format, lossListener(options));
  const settings = settingsOf({
    format: format === "npy" ? "image" : format.replace(".gz", ""),
    label: [kept],
    connectivity: options.connectivity,
    world: options.world,
  });
  const written = (await readDataset(bytes, { ...settings, inflate: options.inflate })) as { image: Image };
  const recounted = toMask(written.image, settings).mask;
  return { result: { ...report, after: countsOf(recounted, options) }, bytes, settings };
}

/** A mask of two bytes keeps them, so that only the repairs differ. Any other image becomes a mask. */
function valuesToWrite(
  image: Image,
  format: MaskFormat,
  { invert, label, onNote }: ReadOptions,
): { kept: number; empty: number } {
  const own = maskValues(image.values);
  if (own?.length === 2 && own.every((value) => value === (value & 255))) {
    const isLowKept = Boolean(invert) !== (label?.map(Number).includes(own[0]) ?? false);
    return { kept: own[isLowKept ? 0 : 1], empty: own[isLowKept ? 1 : 0] };
  }
  const kept = /png|tif/.test(format) ? 255 : 1;
  if (!own || invert)
    note(
      { onNote },
      message(
        "output-is-mask",
      )`the output is a mask, with ${kept} for the shape and 0 elsewhere; it drops the image's own values`,
    );
  return { kept, empty: 0 };
}
