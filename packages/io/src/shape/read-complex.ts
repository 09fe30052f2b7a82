import type { ReadOptions } from "@hq/analysis";
import { complexAt, lacksScale, requestOf } from "@hq/analysis/internal/datasets";
import type { CellComplex } from "@hq/complex";
import { readDataset } from "../formats/read-dataset.js";

/** Reads a file as a complex. Points become a Rips complex, and voxels a cubical one. `openShape` also tells the scale that it chose. */
export async function readComplex(bytes: Uint8Array, options: ReadOptions = {}): Promise<CellComplex> {
  const dataset = await readDataset(bytes, options);
  const request = requestOf(options);
  if (!lacksScale(dataset, request.settings)) return complexAt(dataset, request).complex;
  // Choosing a scale takes a barcode, so its solver loads only then.
  const { toComplex } = await import("@hq/analysis");
  return toComplex(dataset, options).complex;
}
