import type { CellComplex } from "@hq/complex";
import type { ReadOptions } from "../bytes/source.js";
import { readDataset } from "../formats/read-dataset.js";
import { complexAt, lacksScale } from "./complex-at.js";

/** Reads a file as a complex. Points become a Rips complex, and voxels a cubical one. */
export async function readComplex(bytes: Uint8Array, options: ReadOptions = {}): Promise<CellComplex> {
  const dataset = await readDataset(bytes, options);
  // Choosing a scale takes a barcode, so its solver loads only then.
  const settled = lacksScale(dataset, options) ? (await import("./scale.js")).withScale(dataset, options) : options;
  return complexAt(dataset, settled).complex;
}
