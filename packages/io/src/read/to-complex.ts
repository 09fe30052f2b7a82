import {
  cellCounts,
  edgeLengths,
  InputError,
  layer,
  maskComplex,
  maskOf,
  ripsComplex,
  type CellComplex,
  type Image,
  type Mask,
  type MetricSpace,
} from "@hq/complex";
import { stableScale } from "@hq/persistence";
import { maskValues } from "./image.js";
import { ReadError, type Dataset, type ReadOptions, type ReadSettings } from "./source.js";
import { counted } from "../words.js";

/** A complex, with the settings that make it from its file. They include a scale or a level that hq chose. */
export interface BuiltComplex {
  readonly complex: CellComplex;
  readonly input: ReadSettings;
}

const SETTINGS = [
  "format",
  "columns",
  "weld",
  "rips",
  "cliques",
  "level",
  "spacing",
  "connectivity",
  "values",
] as const;

/** Just the settings that are given, in a fixed order. */
export function settingsOf(options: ReadSettings): ReadSettings {
  return Object.fromEntries(SETTINGS.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]));
}

/** A graph as the distances along its edges. */
export function edgeSpace(complex: CellComplex): MetricSpace {
  const { points, labels, weights } = complex;
  return {
    count: layer(complex, 0).count,
    points,
    labels,
    pairs: { ends: layer(complex, 1).vertices.items, lengths: edgeLengths(complex, weights ? "weights" : "hops") },
  };
}

/** Makes a complex of what a file holds. */
export function toComplex(dataset: Dataset, options: ReadOptions = {}): BuiltComplex {
  const { maxDimension } = options;
  return blamingFile(options, () => {
    if (dataset.kind === "image") {
      const { mask, input } = toMask(dataset.image, options);
      return { complex: maskComplex(mask, options), input };
    }
    if (dataset.kind === "space") {
      const rips = options.rips ?? chooseScale(dataset.space, options);
      return { complex: ripsComplex(dataset.space, rips, { maxDimension }), input: settingsOf({ ...options, rips }) };
    }
    const { complex } = dataset;
    if (!options.cliques && options.rips === undefined) return { complex, input: settingsOf(options) };
    if (complex.cells.slice(2).some(({ count, vertices }, i) => vertices.items.length !== (i + 3) * count))
      throw new InputError("--cliques would lose the cells that are not simplices");
    const filled = ripsComplex(edgeSpace(complex), options.rips ?? Infinity, { maxDimension });
    return { complex: complex.weights ? filled : { ...filled, weights: undefined }, input: settingsOf(options) };
  });
}

/** A mask, with the settings that make it from its file. They include a level that hq chose. */
export interface BuiltMask {
  readonly mask: Mask;
  readonly input: ReadSettings;
}

/** Picks the voxels of an image. It takes the place of `toComplex` for counting and measuring, at a bit a voxel. */
export function toMask(image: Image, options: ReadOptions = {}): BuiltMask {
  return blamingFile(options, () => {
    const level = options.level ?? maskLevel(image);
    const mask = maskOf(image, (value) => value >= level, options);
    if (cellCounts(mask)[0] === 0) throw new InputError(`no voxel reaches the level ${level}; ${valueRange(image)}`);
    return { mask, input: settingsOf({ ...options, level }) };
  });
}

function blamingFile<T>({ name = "input" }: ReadOptions, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError && !(error instanceof ReadError)
      ? new ReadError(name, undefined, error.message)
      : error;
  }
}

const short = (value: number): number => Number(value.toPrecision(4));

function valueRange({ values }: Image): string {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  return `the values run from ${short(least)} to ${short(most)}`;
}

function maskLevel(image: Image): number {
  const values = maskValues(image.values);
  if (!values)
    throw new InputError(
      `give --level T to keep the voxels of T or more (${valueRange(image)}), or see every level with hq persistence`,
    );
  return values[1] ?? (values[0] || 1);
}

function chooseScale(space: MetricSpace, options: ReadOptions): number {
  const { maxDimension = 1, onNote } = options;
  const { scale, from, to, holes, searchedTo } = stableScale(space, {
    ...options,
    maxDimension: Math.min(2, Math.max(1, maxDimension)),
  });
  const searched = searchedTo < Infinity ? ` up to ${short(searchedTo)}` : "";
  const reason =
    holes > 0
      ? `the barcode${searched} is steadiest from ${short(from)} to ${short(to)}, with ${counted(holes, "hole")}`
      : `the barcode${searched} has no hole, and its last components join at ${short(from)}`;
  onNote?.(`chose --rips ${scale}: ${reason}; hq persistence shows every scale`);
  return scale;
}
