// Two images on one grid, compared as masks or label by label.
import { InputError, maskOf, type Label } from "@hq/complex";
import { enclosingBox, inputError, message, note } from "@hq/complex/internal";
import type { Dataset, ImageDataset } from "../dataset.js";
import { changed, settingsOf, type Request } from "../options/request.js";
import { namingFile } from "../read-error.js";
import { header } from "../results/fields.js";
import { inWholeImage } from "../results/label-results.js";
import { datasetMask, labelsAsked, regionMask, regionsOf, type Region } from "../shapes/labels.js";
import type { BuiltMask } from "../shapes/to-mask.js";
import { quoted } from "../words.js";
import { onOneGrid } from "./common-grid.js";
import { compareMasks, type CompareOptions, type ComparisonResult } from "./compare-masks.js";

/** A dataset with its own settings and name. The truth's also has the question, and hears the notes. */
export interface Side<Data = Dataset> extends Request<CompareOptions> {
  readonly dataset: Data;
}

export function compareImages(sides: readonly Side[]): ComparisonResult {
  const [truth, guess] = imageSides(sides);
  const [own, other] = [truth, guess].map(maskOrEmpty);
  if (own.fault && other.fault) throw own.fault;
  for (const { fault } of [own, other])
    if (fault) note(truth.work, message("empty-mask")`${fault}, so it counts as empty`);
  noteOtherNames(truth, guess, truth.settings.label?.filter((label) => guess.settings.label?.includes(label)) ?? []);
  const compared = compareMasks(own.mask, other.mask, { ...truth.question, ...truth.work });
  return { ...header("compare", own.input), guessInput: other.input, ...compared };
}

/** One result for each label that either image has. Each is found within the box around that label in both. */
export function compareLabels(sides: readonly Side[]): ComparisonResult[] {
  const [truth, guess] = imageSides(sides);
  // A number is the truth's, and stands for its name if the guess has that too.
  const namesake = (label: Label): Label =>
    guess.dataset.segments?.find(({ name }) => name && name === nameIn(truth, label))?.label ?? label;
  const alike = changed(guess, { label: guess.settings.label?.map(namesake) });
  const [own, others] = [truth, alike].map(({ dataset, settings, work }) =>
    namingFile(work, () => regionsOf(dataset, settings, true)),
  );
  // Two files of named segments may number them differently.
  const byName =
    [own, others].every(
      (regions) => new Set(regions.map(({ name }) => name).filter(Boolean)).size === regions.length,
    ) && own.some(({ name }) => others.some((other) => other.name === name));
  const keyOf = ({ label, name }: Region): unknown => (byName ? name : label);
  const keys = [...new Set([...own, ...others].sort((a, b) => a.label - b.label).map(keyOf))];
  if (keys.length === 0) throw inputError("empty-mask")`neither image has a voxel of such a label`;
  if (!byName) noteOtherNames(truth, guess, keys as number[]);
  return keys.map((key) => {
    const regions = [own, others].map((all) => all.find((region) => keyOf(region) === key));
    const present = regions.filter((region) => region !== undefined);
    const box = enclosingBox(present);
    const [a, b] = [truth, guess].map(({ dataset }, side) =>
      regionMask(dataset, { layer: 0, value: NaN, ...regions[side], ...box }, truth.settings),
    );
    const compared = compareMasks(a, b, { ...truth.question, ...truth.work });
    const { label } = present[0];
    const name = present.find((region) => region.name)?.name;
    const holes = compared.holes.map(inWholeImage(a, truth.dataset.image.shape, box));
    return {
      ...header("compare", settingsOf({ ...truth.settings, label: [label] })),
      label,
      ...(name && { name }),
      ...compared,
      holes,
    };
  });
}

const nameIn = ({ dataset }: Side<ImageDataset>, label: Label): string | undefined =>
  dataset.segments?.find((each) => String(each.label) === String(label))?.name;

/** Labels that are paired by their number may be different things. */
function noteOtherNames(truth: Side<ImageDataset>, guess: Side<ImageDataset>, labels: readonly Label[]): void {
  for (const label of labels) {
    const [own, other] = [nameIn(truth, label), nameIn(guess, label)];
    if (own && other && own !== other)
      note(
        truth.work,
        message("other-name")`label ${label} is ${quoted(own)} in the truth, but ${quoted(other)} in the guess`,
      );
  }
}

/** A prediction may lack the shape altogether, which is a result and no fault. */
function maskOrEmpty(side: Side<ImageDataset>): BuiltMask & { fault?: InputError } {
  const { dataset, settings } = side;
  try {
    return datasetMask(dataset, side);
  } catch (error) {
    if (!(error instanceof InputError) || !["empty-mask", "absent-label"].includes(error.code)) throw error;
    const labels = (labelsAsked(dataset, settings) ?? []).filter((label) =>
      Array.prototype.includes.call(dataset.image.values, label),
    );
    if (labels.length > 0) return datasetMask(dataset, changed(side, { label: labels }));
    return { mask: maskOf(dataset.image, () => false, settings), input: settingsOf(settings), fault: error };
  }
}

function imageSides(sides: readonly Side[]): Side<ImageDataset>[] {
  const named = sides.map(({ dataset, work }) => ({ dataset, name: work.name }));
  const [truth, guess] = onOneGrid(named, sides[0].work).map((dataset, i) => ({ ...sides[i], dataset }));
  if (guess.dataset.segments) return [truth, guess];
  // A prediction seldom names its labels, and then the truth's names stand for its numbers too.
  return [truth, changed(guess, { label: labelsAsked(truth.dataset, guess.settings) })];
}
