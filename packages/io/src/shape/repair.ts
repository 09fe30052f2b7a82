import type { Dataset } from "@hq/analysis";
import { REPAIR_OPTIONS } from "@hq/analysis/internal";
import { READ_OPTIONS, requireDataset, requireSettings } from "@hq/analysis/internal/datasets";
import { InputError } from "@hq/complex";
import { command, knownOptions, message, option, requireChoice, requireOptional } from "@hq/complex/internal";
import { MASK_FORMATS } from "../writers/images/mask-formats.js";
import { isSurfaceFormat, SURFACE_FORMATS } from "../writers/surfaces/precisions.js";
import { imageFile } from "./image-file.js";
import { maskSurfaceFile } from "./mask-surface-file.js";
import type { Repair, RepairFormat, RepairResultOptions } from "./repair-options.js";
import { surfaceFile } from "./surface-file.js";

export type { Repair, RepairFormat, RepairResultOptions };

export const REPAIR_FORMATS: readonly RepairFormat[] = [...SURFACE_FORMATS, ...MASK_FORMATS];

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
  const format = output ?? (dataset.kind === "image" ? "nrrd" : "ply");
  if (dataset.kind === "image")
    return isSurfaceFormat(format) ? maskSurfaceFile(dataset, format, options) : imageFile(dataset, format, options);
  if (isSurfaceFormat(format)) return surfaceFile(dataset, format, options);
  throw new InputError(`a surface cannot be written as .${format}; write one of ${SURFACE_FORMATS.join(", ")}`);
}
