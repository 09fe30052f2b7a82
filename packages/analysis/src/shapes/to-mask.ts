import { cellCounts, InputError, maskOf, type Image, type Mask } from "@hq/complex";
import { command, gridOf, inputError, message, note, option, phrase } from "@hq/complex/internal";
import { namingFile } from "../read-error.js";
import { requestOf, settingsOf, type Request } from "../options/request.js";
import type { ReadOptions, ReadSettings } from "../settings.js";
import { quoted, rounded } from "../words.js";
import { describeLabels, fillsBorder, finiteRange, labelsOf, maskValues } from "./image-kinds.js";

/** A mask, with the settings that make it from its file. They include a level that hq chose. */
export interface BuiltMask {
  readonly mask: Mask;
  readonly input: ReadSettings;
}

/** Picks the voxels of an image. It takes the place of `toComplex` for counting and measuring, at a bit a voxel. */
export function toMask(image: Image, options: ReadOptions = {}): BuiltMask {
  const request = requestOf(options);
  gridOf(image);
  return maskAt(image, request);
}

export function maskAt(image: Image, { settings, work }: Request): BuiltMask {
  return namingFile(work, () => {
    const { label, invert, connectivity } = settings;
    const level = label ? settings.level : (settings.level ?? maskLevel(image));
    const mask = maskOf(image, voxelTest(image, { ...settings, level }), { connectivity });
    if (cellCounts(mask)[0] === 0)
      throw new InputError(
        invert
          ? message("empty-mask")`${option("invert")} leaves no voxel; ${valueRange(image)}`
          : message("empty-mask")`no voxel reaches the level ${level}; ${valueRange(image)}`,
      );
    const labels = settings.level === undefined ? undefined : labelsOf(image);
    if (labels)
      note(
        work,
        message(
          "label-map",
        )`${describeLabels(labels)}; ${option("level")} keeps all from ${level} up, and ${option("label")} N[,N] picks some`,
      );
    if (!label && !invert && fillsBorder(mask))
      note(
        work,
        message(
          "filled-border",
        )`the kept voxels fill the image's border; if the shape is dark on a light ground, pass ${option("invert")}`,
      );
    return { mask, input: settingsOf({ ...settings, level, seams: undefined }) };
  });
}

/** Which values are kept. NaN passes no comparison, so it is background. */
export function voxelTest(image: Image, { level, label, invert }: ReadSettings): (value: number) => boolean {
  if (!label) return invert ? (value) => !(value >= level!) : (value) => value >= level!;
  if (level !== undefined)
    throw inputError("conflicting-options")`give ${option("label")} or ${option("level")}, not both`;
  if (label.length === 0) throw inputError("bad-option")`${option("label")} names no label`;
  const wanted = label.map((given) => {
    const value = String(given).trim() === "" ? NaN : Number(given);
    if (Number.isNaN(value))
      throw new InputError(`an image's labels are numbers, and ${quoted(String(given))} is none`);
    const stored = image.values instanceof Float32Array ? Math.fround(value) : value;
    if (Array.prototype.includes.call(image.values, stored)) return stored;
    const labels = labelsOf(image);
    throw inputError(
      "absent-label",
    )`no voxel has the label ${value}; ${labels ? describeLabels(labels) : valueRange(image)}`;
  });
  return (value) => wanted.includes(value) !== Boolean(invert);
}

function valueRange({ values }: Image): string {
  const [least, most] = finiteRange(values);
  return least > most ? "every value is NaN or infinite" : `the values run from ${rounded(least)} to ${rounded(most)}`;
}

function maskLevel(image: Image): number {
  const values = maskValues(image.values);
  if (values?.length === 2) return values[1];
  // A single value is the shape, unless it is a zero with no NaN around it.
  if (values) return values[0] === 0 && Array.prototype.includes.call(image.values, NaN) ? 0 : values[0] || 1;
  const labels = labelsOf(image);
  const byLabel = labels
    ? phrase`${describeLabels(labels)}: give ${option("label")} N[,N] to keep some, ${option("eachLabel")} to take each in turn, or `
    : "";
  throw inputError(
    labels ? "missing-label" : "missing-level",
  )`${byLabel}give ${option("level")} T to keep the voxels of T or more (${valueRange(image)}), or see every level with ${command("persistence")}`;
}
