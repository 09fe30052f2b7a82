import { cellCounts, InputError, maskOf, type Image, type Mask } from "@hq/complex";
import { gridOf } from "@hq/complex/internal";
import { blamingFile, type ReadOptions, type ReadSettings } from "../bytes/source.js";
import { maskValues } from "../datasets/image.js";
import { settingsOf } from "../datasets/settings.js";
import { quoted, rounded } from "../words.js";
import { describeLabels, fillsBorder, labelsOf } from "./image-kinds.js";
import { requireSettings } from "../datasets/arguments.js";

/** A mask, with the settings that make it from its file. They include a level that hq chose. */
export interface BuiltMask {
  readonly mask: Mask;
  readonly input: ReadSettings;
}

/** Picks the voxels of an image. It takes the place of `toComplex` for counting and measuring, at a bit a voxel. */
export function toMask(image: Image, options: ReadOptions = {}): BuiltMask {
  requireSettings(options);
  gridOf(image);
  return blamingFile(options, () => {
    const { label, invert, onNote } = options;
    const level = label ? options.level : (options.level ?? maskLevel(image));
    const mask = maskOf(image, voxelTest(image, { ...options, level }), options);
    if (cellCounts(mask)[0] === 0)
      throw new InputError(
        invert
          ? `--invert leaves no voxel; ${valueRange(image)}`
          : `no voxel reaches the level ${level}; ${valueRange(image)}`,
      );
    const labels = options.level === undefined ? undefined : labelsOf(image);
    if (labels) onNote?.(`${describeLabels(labels)}; --level keeps all from ${level} up, and --label N[,N] picks some`);
    if (!label && !invert && fillsBorder(mask))
      onNote?.("the kept voxels fill the image's border; if the shape is dark on a light ground, pass --invert");
    return { mask, input: settingsOf({ ...options, level }) };
  });
}

/** Which values are kept. NaN passes no comparison, so it is background. */
export function voxelTest(image: Image, { level, label, invert }: ReadSettings): (value: number) => boolean {
  if (!label) return invert ? (value) => !(value >= level!) : (value) => value >= level!;
  if (level !== undefined) throw new InputError("give --label or --level, not both");
  if (label.length === 0) throw new InputError("--label names no label");
  const wanted = label.map((given) => {
    const value = String(given).trim() === "" ? NaN : Number(given);
    if (Number.isNaN(value))
      throw new InputError(`an image's labels are numbers, and ${quoted(String(given))} is none`);
    const stored = image.values instanceof Float32Array ? Math.fround(value) : value;
    if (Array.prototype.includes.call(image.values, stored)) return stored;
    const labels = labelsOf(image);
    throw new InputError(`no voxel has the label ${value}; ${labels ? describeLabels(labels) : valueRange(image)}`);
  });
  return (value) => wanted.includes(value) !== Boolean(invert);
}

function valueRange({ values }: Image): string {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return least > most ? "every value is NaN" : `the values run from ${rounded(least)} to ${rounded(most)}`;
}

function maskLevel(image: Image): number {
  const values = maskValues(image.values);
  if (values?.length === 2) return values[1];
  // A single value is the shape, unless it is a zero with no NaN around it.
  if (values) return values[0] === 0 && Array.prototype.includes.call(image.values, NaN) ? 0 : values[0] || 1;
  const labels = labelsOf(image);
  const byLabel = labels ? `${describeLabels(labels)}: give --label N[,N] to keep some, or ` : "";
  throw new InputError(
    `${byLabel}give --level T to keep the voxels of T or more (${valueRange(image)}), or see every level with hq persistence`,
  );
}
