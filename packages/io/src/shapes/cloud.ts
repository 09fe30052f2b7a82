// What the options make of points or distances, before any scale.
import {
  alphaFiltration,
  InputError,
  landmarks,
  type AlphaFiltration,
  type Landmarks,
  type MetricSpace,
} from "@hq/complex";
import { pointCount } from "@hq/complex/internal";
import type { ReadOptions } from "../bytes/source.js";
import type { Dataset } from "../datasets/dataset.js";
import { wantsAlpha } from "../datasets/settings.js";
import { counted, rounded } from "../words.js";

export type Cloud = Extract<Dataset, { kind: "space" }>;

/** Choosing a scale and building its complex both need these, and each takes long. So the latest of each is kept. */
const samples = new WeakMap<Cloud, Landmarks & { readonly count: number }>();
const filtrations = new WeakMap<MetricSpace, { key: string; filtration: AlphaFiltration }>();

/** The points that are used: all, or the landmarks. */
export function sampleOf(cloud: Cloud, options: ReadOptions): Landmarks {
  const { landmarks: count, radii, periodic, onNote } = options;
  if (count === undefined) return { space: cloud.space, radius: 0 };
  if (radii !== undefined || periodic)
    throw new InputError("--landmarks has no proven bound with --radii or --periodic; leave out one");
  if (samples.get(cloud)?.count === count) return samples.get(cloud)!;
  const sample = landmarks(cloud.space, count, options);
  samples.set(cloud, { ...sample, count });
  const proviso = "distances" in cloud.space ? ", if the distances keep the triangle inequality" : "";
  onNote?.(
    `every point is within ${roundedUp(sample.radius)} of the ${counted(pointCount(sample.space), "landmark")}, so no birth or death moves by more than ${roundedUp(maxShiftOf(sample, options))}${proviso}`,
  );
  return sample;
}

export function maxShiftOf({ radius }: Landmarks, options: ReadOptions): number {
  return wantsAlpha(options) ? radius : 2 * radius;
}

/** A bound must not be rounded down. */
function roundedUp(value: number): number {
  return rounded(value) >= value ? rounded(value) : rounded(value + 10 ** (Math.floor(Math.log10(value)) - 3) / 2);
}

export function admitsAlpha({ space }: Cloud): boolean {
  return !("count" in space) && (space.points.dimension === 2 || space.points.dimension === 3);
}

export function alphaFiltrationOf(cloud: Cloud, options: ReadOptions): AlphaFiltration {
  if (options.rips !== undefined)
    throw new InputError("give --rips or --alpha, not both; --radii and --periodic need --alpha");
  const { space } = sampleOf(cloud, options);
  if (!admitsAlpha(cloud)) {
    const found =
      space.points && !("count" in space)
        ? `these have ${space.points.dimension}; --columns picks some, and --landmarks serves Rips`
        : "these are distances";
    throw new InputError(`--alpha is for points in two or three dimensions, and ${found}`);
  }
  if (options.radii !== undefined && !cloud.radii)
    throw new InputError("the option radii must be given when the file is read");
  const radii = options.radii === undefined ? undefined : cloud.radii;
  const { dimension } = space.points!;
  const periodic =
    options.periodic?.length === 1 ? Array<number>(dimension).fill(options.periodic[0]) : options.periodic;
  const key = JSON.stringify([options.radii, periodic]);
  if (filtrations.get(space)?.key !== key)
    filtrations.set(space, {
      key,
      filtration: alphaFiltration({ points: space.points!, labels: space.labels }, { ...options, radii, periodic }),
    });
  return filtrations.get(space)!.filtration;
}
