// What all repairs are asked, and what they give.
import type { Image, Mask } from "@hq/complex";
import type { RepairOptions, Surface } from "@hq/repair";
import type { Dataset } from "../dataset.js";
import type { Request } from "../options/request.js";
import { header, unitOf } from "../results/fields.js";
import type { RepairResult } from "../results/repair-result.js";
import { noteUnevenHops } from "../results/uneven-hops.js";
import type { ReadSettings } from "../settings.js";
import type { StoredSurface } from "../stored-surface.js";

export interface DatasetRepairOptions extends RepairOptions {
  /** Gives the whole label map back. A voxel only goes from a label to the background, or from there to a label. */
  readonly keepLabels?: boolean;
  /** Repairs each label in turn, and gives the whole map back. */
  readonly eachLabel?: boolean;
}

export type RepairRequest = Request<DatasetRepairOptions>;

/** A repair before it is written. It has a `surface`, a `mask`, or the `layers` of a label map. */
export interface DatasetRepair {
  /** It lacks only `after`, which is counted from the bytes that are written. */
  readonly report: Omit<RepairResult, "after">;
  readonly surface?: StoredSurface;
  readonly mask?: Mask;
  readonly layers?: readonly Image[];
  /** Polygons in the input's coordinates. For a mask, they are the outer faces of the voxels that changed. */
  difference(): { readonly added: Surface; readonly removed: Surface };
}

export type Tally = Pick<
  RepairResult,
  "before" | "total" | "added" | "removed" | "deviation" | "changes" | "remaining"
>;

export function reportOf(
  dataset: Dataset,
  input: ReadSettings,
  { question, work }: RepairRequest,
  tally: Tally,
): DatasetRepair["report"] {
  const { metric = "hops", below, genus, largest = false, minVoxels, handles, solid } = question;
  // Even where every handle goes, a surface is cut along the loops that are shortest in the metric.
  const usesSizes = below || genus || (genus === 0 && dataset.kind !== "image");
  if (metric === "hops" && usesSizes) noteUnevenHops(dataset, work);
  const asked = {
    ...(below !== undefined && { below }),
    ...(genus !== undefined && { genus }),
    largest,
    ...(minVoxels !== undefined && { minVoxels }),
    ...(handles && { handles }),
    ...(solid && { solid }),
  };
  const unit = dataset.kind === "image" ? "voxels" : "faces";
  return { ...header("repair", input), ...unitOf(dataset), metric, ...asked, unit, ...tally };
}
