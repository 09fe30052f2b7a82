import type { MetricSpace } from "@hq/complex";
import { stableScale } from "@hq/persistence";
import { blamingFile, type ReadOptions } from "../bytes/source.js";
import type { Dataset } from "../datasets/dataset.js";
import { counted, rounded } from "../words.js";
import { lacksScale } from "./complex-at.js";

/** The same options, with a scale from the barcode if points or distances have none. */
export function withScale(dataset: Dataset, options: ReadOptions): ReadOptions {
  if (!lacksScale(dataset, options)) return options;
  return { ...options, rips: blamingFile(options, () => chooseScale(dataset.space, options)) };
}

function chooseScale(space: MetricSpace, options: ReadOptions): number {
  const { maxDimension = 1, onNote } = options;
  const { scale, from, to, holes, searchedTo } = stableScale(space, {
    ...options,
    maxDimension: Math.min(2, Math.max(1, maxDimension)),
  });
  const searched = searchedTo < Infinity ? ` up to ${rounded(searchedTo)}` : "";
  const reason =
    holes > 0
      ? `the barcode${searched} is steadiest from ${rounded(from)} to ${rounded(to)}, with ${counted(holes, "hole")}`
      : `the barcode${searched} has no hole, and its last components join at ${rounded(from)}`;
  onNote?.(`chose --rips ${scale}: ${reason}; hq persistence shows every scale`);
  return scale;
}
