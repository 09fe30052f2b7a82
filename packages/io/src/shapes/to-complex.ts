import type { ReadOptions } from "../bytes/source.js";
import type { Dataset } from "../datasets/dataset.js";
import { complexAt, type BuiltComplex } from "./complex-at.js";
import { withScale } from "./scale.js";

/** Makes a complex of what a file holds. */
export function toComplex(dataset: Dataset, options: ReadOptions = {}): BuiltComplex {
  return complexAt(dataset, withScale(dataset, options));
}
