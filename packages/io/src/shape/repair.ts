// A repair as a file. `Analysis` repairs; these steps write, and count what was written.
import { Analysis, type Dataset, type ImageDataset } from "@hq/analysis";
import { InputError } from "@hq/complex";
import { refuse, requireChoice, requireOptional, requireOptions } from "@hq/complex/internal";
import { isOtherFormat } from "../formats/recognise.js";
import { MASK_FORMATS } from "../writers/images/mask-formats.js";
import { isSurfaceFormat, SURFACE_FORMATS } from "../writers/surfaces/precisions.js";
import { imageFile } from "./image-file.js";
import { maskSurfaceFile, requireOneVolume } from "./mask-surface-file.js";
import type { Repair, RepairFormat, RepairResultOptions } from "./repair-options.js";
import { surfaceFile, withPrecision, type MeshDataset } from "./surface-file.js";

export const REPAIR_FORMATS: readonly RepairFormat[] = [...SURFACE_FORMATS, ...MASK_FORMATS];

const FREESURFER_NAME = /\.(white|pial|orig|smoothwm|inflated|sphere|surf|fs|freesurfer)$/;

/** The format that a file's name asks for. FreeSurfer's surfaces are known by their hemisphere or usual names. */
export function repairFormatOf(fileName: string): RepairFormat | undefined {
  if (typeof fileName !== "string") refuse("the file's name", "a text", fileName);
  const name = fileName.toLowerCase();
  const isFreeSurfer = FREESURFER_NAME.test(name) || (/^[lr]h\./.test(name) && !isOtherFormat(name));
  return REPAIR_FORMATS.find((ending) => name.endsWith(`.${ending}`)) ?? (isFreeSurfer ? "freesurfer" : undefined);
}

/** Repairs a surface or a mask, writes it, and counts what was written. A surface's fields need `keepSurface`. */
export async function repairResult(dataset: Dataset, given: RepairResultOptions = {}): Promise<Repair> {
  const analysis = new Analysis(dataset);
  requireOptions(given);
  const { output: format = dataset.kind === "image" ? "nrrd" : "ply", difference, ...asked } = given;
  requireChoice("output", format, REPAIR_FORMATS);
  requireOptional("difference", difference, "boolean");
  if (dataset.kind === "image" && isSurfaceFormat(format)) requireOneVolume(dataset, given);
  const isSurface = dataset.kind === "complex" && dataset.complex.cells.length === 3;
  if (isSurface && !isSurfaceFormat(format))
    throw new InputError(`a surface cannot be written as .${format}; write one of ${SURFACE_FORMATS.join(", ")}`);

  const options = isSurface && isSurfaceFormat(format) ? withPrecision(dataset, format, asked) : asked;
  const repair = await analysis.repair(options);
  const writing = { ...options, output: given.output };
  const file = await (!isSurfaceFormat(format)
    ? imageFile(dataset as ImageDataset, repair, format, writing)
    : dataset.kind === "image"
      ? maskSurfaceFile(dataset, repair, format, writing)
      : surfaceFile(dataset as MeshDataset, repair, format, writing));
  return difference ? { ...file, difference: repair.difference() } : file;
}
