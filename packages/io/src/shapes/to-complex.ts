import type { ReadOptions } from "../bytes/source.js";
import type { Dataset } from "../datasets/dataset.js";
import { complexAt, lacksScale, type BuiltComplex } from "./complex-at.js";
import { complexAtChosenScale } from "./scale.js";
import { requireSettings, requireDataset } from "../datasets/arguments.js";

/** Makes a complex of what a file holds. */
export function toComplex(dataset: Dataset, options: ReadOptions = {}): BuiltComplex {
  requireDataset(dataset);
  requireSettings(options);
  return lacksScale(dataset, options) ? complexAtChosenScale(dataset, options) : complexAt(dataset, options);
}
