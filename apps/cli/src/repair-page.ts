// The repair that a report shows.
import { labelsIn } from "@hq/analysis/app";
import { readDataset, type Repair, type RepairFormat, type RepairResultOptions, type Shape } from "@hq/io";
import type { Input } from "./input.js";
import { htmlRepairReport } from "./report.js";

/** The formats that a report offers back to an input that has them. Those left out could move a mask off its original. */
const SURFACE_FORMATS: readonly RepairFormat[] = ["ply", "obj", "off", "stl", "3mf", "gii"];
const MASK_FORMATS: readonly RepairFormat[] = ["nrrd", "nii", "nii.gz", "mgz", "mgh"];
const SUMMED = "these counts are sums over the labels, which are drawn as one shape";

export async function repairPage(
  file: Input,
  shape: Shape,
  options: RepairResultOptions,
): Promise<Pick<Repair, "result" | "bytes">> {
  const { dataset } = shape;
  const formats = dataset.kind === "image" ? MASK_FORMATS : SURFACE_FORMATS;
  const format = formats.find((ending) => file.name.toLowerCase().endsWith(`.${ending}`)) ?? formats[0];
  const repair = await shape.repaired({ ...options, output: format, difference: true });
  const { result } = repair;
  let reported = { ...repair, format, input: result.input, notes: shape.notes };
  if (dataset.kind === "image" && options.eachLabel) {
    const label = labelsIn(dataset, result.input).map((region) => region.label);
    // A label may have lost all its voxels.
    const written = (await readDataset(repair.bytes, repair.settings)) as typeof dataset;
    const left = labelsIn(written, { label }).map((region) => region.label);
    const note = { code: "each-label", parts: [SUMMED], remedy: [] };
    const settings = { ...repair.settings, label: left };
    reported = { ...reported, input: { ...result.input, label }, settings, notes: [...shape.notes, note] };
  }
  return { result, bytes: await htmlRepairReport(file, reported) };
}
