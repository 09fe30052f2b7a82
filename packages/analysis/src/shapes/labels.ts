// The labels of a map: finding them, naming them, and cutting each one out.
import type { Image, Label, Mask } from "@hq/complex";
import { inputError, maskIn, option, type Box } from "@hq/complex/internal";
import type { ImageDataset, Segment } from "../dataset.js";
import { namingFile } from "../read-error.js";
import { changed, settingsOf, type Request } from "../options/request.js";
import type { ReadSettings } from "../settings.js";
import { counted, quoted } from "../words.js";
import { labelsOf, maskValues } from "./image-kinds.js";
import { maskAt, type BuiltMask } from "./to-mask.js";

/** Where a label's voxels lie: they have a value in one layer, and lie in a box. */
export interface Region extends Box {
  readonly label: number;
  readonly name?: string;
  readonly layer: number;
  readonly value: number;
}

const MOST_LABELS = 100_000;

export const layersOf = ({ image, layers = [image] }: ImageDataset): readonly Image[] => layers;

/** The segment that a user means. A number is a label before it is a name, and a name may differ in case. */
function segmentFor({ segments = [] }: ImageDataset, given: Label): Segment {
  const text = String(given).trim();
  const label = text === "" ? NaN : Number(text);
  if (!Number.isNaN(label)) return segments.find((each) => each.label === label) ?? { label };
  const exact = segments.filter(({ name }) => name === text);
  const named = exact.length > 0 ? exact : segments.filter(({ name }) => name?.toLowerCase() === text.toLowerCase());
  if (named.length === 1) return named[0];
  if (named.length > 1)
    throw inputError(
      "bad-label",
    )`the labels ${named.map((each) => each.label).join(", ")} are all named ${quoted(text)}; give a number`;
  const names = segments.flatMap(({ name }) => (name ? [quoted(name)] : []));
  const known =
    names.length > 0
      ? `its names are ${names.slice(0, 8).join(", ")}${names.length > 8 ? ", …" : ""}`
      : "its labels are numbers";
  throw inputError("bad-label")`the image has no label ${quoted(text)}; ${known}`;
}

/** The labels that the option `label` names, as numbers. */
export function labelsAsked(dataset: ImageDataset, { label }: ReadSettings): number[] | undefined {
  return label?.map((given) => segmentFor(dataset, given).label);
}

/** The image and the labels from which a mask is picked, with names and layers resolved. */
export function pickedFrom(dataset: ImageDataset, settings: ReadSettings): { image: Image; label?: number[] } {
  const { image, layers } = dataset;
  if (!settings.label) {
    // The refusal of a label map must list the labels, and a palette's colours are none.
    const isRefused = layers?.length === 1 && settings.level === undefined && !maskValues(image.values);
    return { image: isRefused && labelsOf(layers[0]) ? layers[0] : image };
  }
  const segments = settings.label.map((given) => segmentFor(dataset, given));
  const label = segments.map((each) => each.label);
  if (!layers || layers.length === 1) {
    const holdsAll = ({ values }: Image): boolean => label.every((each) => Array.prototype.includes.call(values, each));
    return { image: layers && (holdsAll(layers[0]) || !holdsAll(image)) ? layers[0] : image, label };
  }
  if (segments.some(({ layer }) => layer === undefined)) return { image, label };
  const values = new Uint8Array(image.values.length);
  for (const { layer, value } of segments) {
    const own = layers[layer!].values;
    for (let i = 0; i < values.length; i++) if (own[i] === value) values[i] = 1;
  }
  return { image: { ...image, values }, label: [1] };
}

/** The mask that the settings ask for, with those that make it from its file. */
export function datasetMask(dataset: ImageDataset, request: Request): BuiltMask {
  const { image, label } = namingFile(request.work, () => pickedFrom(dataset, request.settings));
  const { mask, input } = maskAt(image, changed(request, { label }));
  return { mask, input: settingsOf({ ...input, label: request.settings.label }) };
}

/** A `mask` has two values at most, a map has more `labels`, and any other image is `grey`. */
export function imageKind({ image, layers = [image] }: ImageDataset): "mask" | "labels" | "grey" {
  if (labelsOf(layers[0])) return "labels";
  return maskValues(image.values) ? "mask" : "grey";
}

/** The labels that have voxels, but the background 0, with any names. The setting `label` may pick among them. */
export function labelsIn(dataset: ImageDataset, settings: ReadSettings = {}): { label: number; name?: string }[] {
  return regionsOf(dataset, settings, true).map(({ label, name }) => ({ label, name }));
}

/** Every label that has voxels, but the background 0, in order. The option `label` may pick among them. */
export function regionsOf(dataset: ImageDataset, settings: ReadSettings, mayLack = false): Region[] {
  if (settings.level !== undefined || settings.invert)
    throw inputError(
      "conflicting-options",
    )`${option("eachLabel")} and ${option("keepLabels")} take labels as they are; leave out ${option("level")} and ${option("invert")}`;
  const byPlace = new Map(dataset.segments?.map((each) => [`${each.layer ?? 0} ${each.value ?? each.label}`, each]));
  const regions = layersOf(dataset).flatMap((image, layer) =>
    Array.from(boxesOf(image), ([value, box]): Region => {
      const { label = value, name } = byPlace.get(`${layer} ${value}`) ?? {};
      return { ...box, label, name, layer, value };
    }),
  );
  const asked = labelsAsked(dataset, settings);
  const absent = asked?.find((label) => !regions.some((region) => region.label === label));
  if (absent !== undefined && !mayLack)
    throw inputError(
      "bad-label",
    )`${absent === 0 ? "0 is the background, and no label" : `no voxel has the label ${absent}`}`;
  if (regions.length === 0 && !mayLack) throw inputError("empty-mask")`the image has no label: all its voxels are 0`;
  return regions.filter(({ label }) => asked?.includes(label) ?? true).sort((a, b) => a.label - b.label);
}

/** The box around each value but 0, from one pass over the runs of equal values. */
function boxesOf({ shape, values }: Image): Map<number, Box> {
  const boxes = new Map<number, { lows: number[]; highs: number[] }>();
  const last = shape.length - 1;
  const index = shape.map(() => 0);
  for (let first = 0; first < values.length; first += shape[last]) {
    for (let at = first, end = first + shape[last]; at < end; at++) {
      const value = values[at];
      if (!value) continue;
      index[last] = at - first;
      while (at + 1 < end && values[at + 1] === value) at++;
      let box = boxes.get(value);
      if (!box) {
        if (!Number.isInteger(value) || boxes.size === MOST_LABELS)
          throw inputError(
            "not-labels",
          )`the image is no label map, since it has the value ${value} among ${counted(boxes.size, "other")}; give ${option("level")}`;
        box = { lows: [...index], highs: [...index] };
        boxes.set(value, box);
      }
      for (let axis = 0; axis <= last; axis++) {
        box.lows[axis] = Math.min(box.lows[axis], index[axis]);
        box.highs[axis] = Math.max(box.highs[axis], axis === last ? at - first : index[axis]);
      }
    }
    for (let axis = last - 1; axis >= 0 && ++index[axis] === shape[axis]; axis--) index[axis] = 0;
  }
  return boxes;
}

export function regionMask(
  dataset: ImageDataset,
  { layer, value, ...box }: Omit<Region, "label">,
  settings: ReadSettings,
): Mask {
  return maskIn(layersOf(dataset)[layer], box, (own) => own === value, settings.connectivity);
}
