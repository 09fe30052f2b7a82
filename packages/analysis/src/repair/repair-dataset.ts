// The repair of what a file holds. The layer above writes it, and counts what it wrote.
import { InputError, layer, type CellComplex, type Image, type Mask } from "@hq/complex";
import { countOnes } from "@hq/complex/internal";
import { repairMask, repairSurface, type RepairOptions } from "@hq/repair";
import type { Dataset } from "../dataset.js";
import { countsOf, header, type Header } from "../results/fields.js";
import type { RepairResult } from "../results/repair-result.js";
import { settingsOf, type ReadOptions, type ReadSettings } from "../settings.js";
import { toMask } from "../shapes/to-mask.js";
import { withOrigins, type StoredSurface } from "../stored-surface.js";

/** A report that lacks only the counts of the written file. */
export type RepairReport = Omit<RepairResult, "after">;

export const REPAIR_OPTIONS = ["below", "genus", "largest", "metric"];

function headOf(
  input: ReadSettings,
  options: RepairOptions,
): Pick<RepairResult, keyof Header<"repair"> | "metric" | "below" | "genus" | "largest"> {
  const { metric = "hops", below, genus, largest = false } = options;
  const asked = { ...(below !== undefined && { below }), ...(genus !== undefined && { genus }), largest };
  return { ...header("repair", input), metric, ...asked };
}

export function repairedSurface(
  { complex, surface = bareSurface(complex) }: Extract<Dataset, { kind: "complex" }>,
  options: ReadOptions & RepairOptions,
): { report: RepairReport; surface: StoredSurface } {
  const repaired = repairSurface(surface, options);
  const total = surface.polygons.offsets.length - 1;
  const report: RepairReport = {
    ...headOf(settingsOf(options), options),
    before: countsOf(complex, options),
    unit: "faces",
    total,
    added: repaired.polygons.offsets.length - 1 - repaired.firstPatch,
    removed: total - repaired.firstPatch,
    changes: repaired.changes,
  };
  return { report, surface: withOrigins(surface, repaired) };
}

function bareSurface(complex: CellComplex): StoredSurface {
  if (complex.points?.dimension !== 3) throw new InputError("a surface needs coordinates in space to be repaired");
  const remarks = { lines: [], states: [] };
  return {
    positions: complex.points.values,
    polygons: layer(complex, 2).vertices,
    positionType: "f8",
    isText: false,
    fields: [],
    remarks,
    unread: [],
  };
}

export function repairedMask(image: Image, options: ReadOptions & RepairOptions): { report: RepairReport; mask: Mask } {
  const { mask, input } = toMask(image, options);
  const repaired = repairMask(mask, options);
  const voxelsIn = (word: (before: number, after: number) => number): number =>
    mask.bits.reduce((sum, before, i) => sum + countOnes(word(before, repaired.mask.bits[i])), 0);
  const report: RepairReport = {
    ...headOf(input, options),
    before: countsOf(mask, options),
    unit: "voxels",
    total: voxelsIn((before) => before),
    added: voxelsIn((before, after) => after & ~before),
    removed: voxelsIn((before, after) => before & ~after),
    changes: repaired.changes,
  };
  return { report, mask: repaired.mask };
}
