import type { CellComplex } from "@hq/complex";
import type { ReadOptions } from "../bytes/source.js";
import { readDataset } from "../formats/read-dataset.js";
import { complexAt, lacksScale } from "./complex-at.js";

/** Reads a file as a complex. Points become a Rips complex, and voxels a cubical one. */
export async function readComplex(bytes: Uint8Array, options: ReadOptions = {}): Promise<CellComplex> {
  const dataset = await readDataset(bytes, options);
  if (!lacksScale(dataset, options)) return complexAt(dataset, options).complex;
  // Choosing a scale takes a barcode, so its solver loads only then.
  const { complexAtChosenScale } = await import("./scale.js");
  return complexAtChosenScale(dataset, options).complex;
}
