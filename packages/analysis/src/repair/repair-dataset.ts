// The repair of what a file holds. The layer above writes it, and counts what it wrote.
import { InputError, layer, type CellComplex } from "@hq/complex";
import { repairSurface, type RepairOptions } from "@hq/repair";
import type { Dataset } from "../dataset.js";
import { countsOf, header, unitOf, type Header } from "../results/fields.js";
import type { RepairResult } from "../results/repair-result.js";
import { noteUnevenHops } from "../results/uneven-hops.js";
import { settingsOf, type ReadOptions, type ReadSettings } from "../settings.js";
import { storedSurface, withOrigins, type StoredSurface } from "../stored-surface.js";
import type { RepairDifference } from "./difference.js";

/** A report that lacks only the counts of the written file. */
export type RepairReport = Omit<RepairResult, "after">;

export const REPAIR_OPTIONS = [
  "below",
  "genus",
  "largest",
  "minVoxels",
  "metric",
  "handles",
  "solid",
  "precision",
  "keepLabels",
  "eachLabel",
];

export function headOf(
  dataset: Dataset,
  input: ReadSettings,
  options: RepairOptions,
): Pick<
  RepairResult,
  keyof Header<"repair"> | "metric" | "below" | "genus" | "largest" | "minVoxels" | "handles" | "solid"
> {
  const { metric = "hops", below, genus, largest = false, minVoxels, handles, solid } = options;
  // Even where every handle goes, a surface is cut along the loops that are shortest in the metric.
  const usesSizes = below || genus || (genus === 0 && dataset.kind !== "image");
  if (metric === "hops" && usesSizes) noteUnevenHops(dataset, options);
  const asked = {
    ...(below !== undefined && { below }),
    ...(genus !== undefined && { genus }),
    largest,
    ...(minVoxels !== undefined && { minVoxels }),
    ...(handles && { handles }),
    ...(solid && { solid }),
  };
  return { ...header("repair", input), ...unitOf(dataset), metric, ...asked };
}

export function repairedSurface(
  dataset: Extract<Dataset, { kind: "complex" }>,
  options: ReadOptions & RepairOptions,
): { report: RepairReport; surface: StoredSurface; difference: () => RepairDifference } {
  const { complex, surface = bareSurface(complex) } = dataset;
  const repaired = repairSurface(surface, options);
  const total = surface.polygons.offsets.length - 1;
  const report: RepairReport = {
    ...headOf(dataset, settingsOf({ ...options, seams: dataset.seams ?? options.seams }), options),
    before: countsOf(complex, options),
    unit: "faces",
    total,
    added: repaired.polygons.offsets.length - 1 - repaired.firstPatch,
    removed: total - repaired.firstPatch,
    deviation: repaired.deviation,
    changes: repaired.changes,
    ...(repaired.remaining && { remaining: repaired.remaining }),
  };
  return {
    report,
    surface: withOrigins(surface, repaired),
    difference: () => ({ added: repaired.added!, removed: repaired.removed! }),
  };
}

function bareSurface(complex: CellComplex): StoredSurface {
  if (complex.points?.dimension !== 3) throw new InputError("a surface needs coordinates in space to be repaired");
  return storedSurface({ positions: complex.points.values, polygons: layer(complex, 2).vertices });
}
