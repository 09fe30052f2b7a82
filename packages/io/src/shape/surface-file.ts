// A repaired surface as a file.
import type { Dataset } from "@hq/analysis";
import { countsOf, repairedSurface } from "@hq/analysis/internal";
import { fitsSingle, message, note } from "@hq/complex/internal";
import { readDataset } from "../formats/read-dataset.js";
import { PRECISIONS } from "../writers/surfaces/precisions.js";
import type { SurfaceFormat } from "../writers/surfaces/write-surface.js";
import { lossListener, type Repair, type RepairResultOptions } from "./repair-options.js";
import { writtenDefects } from "./written-solid.js";

export type MeshDataset = Extract<Dataset, { kind: "complex" }>;

/** Whether the output's positions are in single precision, in the file or for its readers. The repair must then start from those. */
function isRounded({ surface }: MeshDataset, format: SurfaceFormat, options: RepairResultOptions): boolean {
  // A text file that declares single precision has been rounded by all its readers already.
  if (options.solid && surface?.positionType === "f4") return true;
  // Only a solid has to stand a slicer's rounding.
  return options.solid ? PRECISIONS[format] !== "double" : PRECISIONS[format] === "single";
}

export async function surfaceFile(
  dataset: MeshDataset,
  format: SurfaceFormat,
  options: RepairResultOptions,
): Promise<Repair> {
  const isSingle = options.precision === "single" || isRounded(dataset, format, options);
  const { report, surface, difference } = repairedSurface(
    dataset,
    isSingle ? { ...options, precision: "single" } : options,
  );
  const isBinary = PRECISIONS[format] === "single";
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
