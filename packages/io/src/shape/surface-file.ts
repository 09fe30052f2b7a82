// A repaired surface as a file.
import type { Dataset, DatasetRepair } from "@hq/analysis";
import { countsOf } from "@hq/analysis/internal";
import { fitsSingle, message, note } from "@hq/complex/internal";
import { readDataset } from "../formats/read-dataset.js";
import { PRECISIONS } from "../writers/surfaces/precisions.js";
import type { SurfaceFormat } from "../writers/surfaces/write-surface.js";
import { lossListener, type Repair, type RepairResultOptions } from "./repair-options.js";
import { writtenDefects } from "./written-solid.js";

export type MeshDataset = Extract<Dataset, { kind: "complex" }>;

/** Whether positions are in single precision, in the file or, for a solid, in the slicer that reads it. */
export const isRounded = (format: SurfaceFormat, isSolid = false): boolean =>
  isSolid ? PRECISIONS[format] !== "double" : PRECISIONS[format] === "single";

/** If the output's positions will be rounded, the repair must start from those. */
export function withPrecision(
  { surface }: MeshDataset,
  format: SurfaceFormat,
  options: RepairResultOptions,
): RepairResultOptions {
  // A text file that declares single precision has been rounded by all its readers already.
  const wasRounded = options.solid && surface?.positionType === "f4";
  return wasRounded || isRounded(format, options.solid) ? { ...options, precision: "single" } : options;
}

export async function surfaceFile(
  dataset: MeshDataset,
  repair: DatasetRepair,
  format: SurfaceFormat,
  options: RepairResultOptions,
): Promise<Repair> {
  const { report } = repair;
  const surface = repair.surface!;
  const isSingle = options.precision === "single";
  const hadMoreDigits = dataset.surface?.positionType !== "f4" && !fitsSingle(dataset.complex.points!.values);
  if (isSingle && hadMoreDigits && (isRounded(format) || fitsSingle(surface.positions)))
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
  return { result: { ...report, ...(remaining.length > 0 && { remaining }), after }, bytes, settings: { format } };
}
