import type { Dataset } from "@hq/analysis";
import { requireDataset } from "@hq/analysis/internal/datasets";
import type { WorkOptions } from "@hq/complex";
import { refuse, requireChoice, requireOptions } from "@hq/complex/internal";
import { MASK_FORMATS, type MaskFormat } from "../writers/images/mask-formats.js";

/** An image with its own values, as a file. `onNote` hears what the format cannot hold. The writers load only now. */
export async function writeImage(dataset: Dataset, format: MaskFormat, options: WorkOptions = {}): Promise<Uint8Array> {
  requireDataset(dataset);
  requireChoice("format", format, MASK_FORMATS);
  requireOptions(options);
  if (dataset.kind !== "image") refuse("the dataset", "an image", dataset);
  const writers = await import("../writers/images/write-image.js");
  return writers.writeImage({ ...dataset, keepsValues: true }, format, options);
}
