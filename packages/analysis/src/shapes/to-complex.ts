import { requireDataset, type Dataset } from "../dataset.js";
import { requireSettings, type ReadOptions } from "../settings.js";
import { complexAt, lacksScale, type BuiltComplex } from "./complex-at.js";
import { complexAtChosenScale } from "./scale.js";

/** Makes a complex of what a file holds. */
export function toComplex(dataset: Dataset, options: ReadOptions = {}): BuiltComplex {
  requireDataset(dataset);
  requireSettings(options);
  return lacksScale(dataset, options) ? complexAtChosenScale(dataset, options) : complexAt(dataset, options);
}
