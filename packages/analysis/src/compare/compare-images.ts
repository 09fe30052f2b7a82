// Two images on one grid, compared as masks or label by label.
import { InputError, maskOf, type WorkOptions } from "@hq/complex";
import { enclosingBox, knownOptions, message, note } from "@hq/complex/internal";
import type { Dataset, ImageDataset } from "../dataset.js";
import { namingFile } from "../read-error.js";
import { header } from "../results/fields.js";
import { inWholeImage } from "../results/label-results.js";
import { READ_OPTIONS, settingsOf, type ReadOptions } from "../settings.js";
import { datasetMask, labelsAsked, regionMask, regionsOf, type Region } from "../shapes/labels.js";
import type { BuiltMask } from "../shapes/to-mask.js";
import { onOneGrid } from "./common-grid.js";
import { compareMasks, type CompareOptions, type ComparisonResult } from "./compare-masks.js";

/** An image with the options that it was read under. */
export interface Side {
  readonly dataset: Dataset;
  readonly options: ReadOptions;
}

type ImageSide = Side & { readonly dataset: ImageDataset };

const OWN_OPTIONS = ["metric", "below", "threads"];

export function compareImages(sides: readonly Side[], given: CompareOptions): ComparisonResult {
  const options = knownOptions(given, [...READ_OPTIONS, ...OWN_OPTIONS]);
  const [truth, guess] = imageSides(sides, options);
  const [own, other] = [truth, withLabelsOf(truth, guess)].map(maskOrEmpty);
  if (own.fault && other.fault) throw own.fault;
  for (const { fault } of [own, other])
    if (fault) note(options, message("empty-mask")`${fault}, so it counts as empty`);
  return { ...header("compare", own.input), guessInput: other.input, ...compareMasks(own.mask, other.mask, options) };
}

/** One result for each label that either image has. Each is found within the box around that label in both. */
export function compareLabels(sides: readonly Side[], given: CompareOptions): ComparisonResult[] {
  const options = knownOptions(given, [...READ_OPTIONS, ...OWN_OPTIONS]);
  const [truth, guess] = imageSides(sides, options);
  const [own, others] = [truth, withLabelsOf(truth, guess)].map(({ dataset, options }) =>
    namingFile(options, () => regionsOf(dataset, options, true)),
  );
  // Two files of named segments may number them differently.
  const byName =
    [own, others].every(
      (regions) => new Set(regions.map(({ name }) => name).filter(Boolean)).size === regions.length,
    ) && own.some(({ name }) => others.some((other) => other.name === name));
  const keyOf = ({ label, name }: Region): unknown => (byName ? name : label);
  const keys = [...new Set([...own, ...others].sort((a, b) => a.label - b.label).map(keyOf))];
  if (keys.length === 0) throw new InputError(message("empty-mask")`neither image has a voxel of such a label`);
  return keys.map((key) => {
    const regions = [own, others].map((all) => all.find((region) => keyOf(region) === key));
    const present = regions.filter((region) => region !== undefined);
    const box = enclosingBox(present);
    const [a, b] = [truth, guess].map(({ dataset }, side) =>
      regionMask(dataset, { layer: 0, value: NaN, ...regions[side], ...box }, truth.options),
    );
    const compared = compareMasks(a, b, options);
    const { label } = present[0];
    const name = present.find((region) => region.name)?.name;
    const holes = compared.holes.map(inWholeImage(a, truth.dataset.image.shape, box));
    return {
      ...header("compare", settingsOf({ ...truth.options, label: [label] })),
      label,
      ...(name && { name }),
      ...compared,
      holes,
    };
  });
}

/** A prediction seldom names its labels, and then the truth's names stand for its numbers too. */
function withLabelsOf(truth: ImageSide, guess: ImageSide): ImageSide {
  if (guess.dataset.segments || !guess.options.label) return guess;
  return { ...guess, options: { ...guess.options, label: labelsAsked(truth.dataset, guess.options) } };
}

/** A prediction may lack the shape altogether, which is a result and no fault. */
function maskOrEmpty({ dataset, options }: ImageSide): BuiltMask & { fault?: InputError } {
  try {
    return datasetMask(dataset, options);
  } catch (error) {
    if (!(error instanceof InputError) || !["empty-mask", "absent-label"].includes(error.code)) throw error;
    const labels = (labelsAsked(dataset, options) ?? []).filter((label) =>
      Array.prototype.includes.call(dataset.image.values, label),
    );
    if (labels.length > 0) return datasetMask(dataset, { ...options, label: labels });
    return { mask: maskOf(dataset.image, () => false, options), input: settingsOf(options), fault: error };
  }
}

function imageSides(sides: readonly Side[], work: WorkOptions): ImageSide[] {
  const named = sides.map(({ dataset, options }) => ({ dataset, name: options.name }));
  return onOneGrid(named, work).map((dataset, side) => ({ dataset, options: sides[side].options }));
}
