// A result for each label of a map, found within that label's own box.
import type { Label, Mask } from "@hq/complex";
import { checkpoint, inputError, option, pointsOfBox, type Box, type Grid } from "@hq/complex/internal";
import type { Dataset } from "../dataset.js";
import { settingsOf, type Request } from "../options/request.js";
import type { ReadSettings } from "../settings.js";
import { regionMask, regionsOf } from "../shapes/labels.js";
import type { BasisResult } from "./basis-result.js";
import type { BettiResult } from "./betti-result.js";
import { header } from "./fields.js";

/** What names points or voxels of an image. */
interface Numbered {
  readonly center?: Label;
  readonly voxel?: readonly number[];
  readonly cycle?: readonly (readonly Label[])[];
  readonly vertices?: readonly Label[];
  readonly runs?: readonly (readonly number[])[];
}

/** Restates what was found in a box by the numbers of the whole image. Its positions are the whole image's already. */
export function inWholeImage(part: Grid, shape: readonly number[], box: Box): <T extends Numbered>(found: T) => T {
  const pointOf = pointsOfBox(part, shape, box);
  const voxelOf = pointsOfBox({ ...part, connectivity: "face" }, shape, box);
  return (found) => {
    const { center, voxel, cycle, vertices, runs } = found;
    return {
      ...found,
      ...(center !== undefined && { center: pointOf(center) }),
      ...(voxel && { voxel: voxel.map((i, axis) => i + box.lows[axis]) }),
      ...(cycle && { cycle: cycle.map((cell) => cell.map(pointOf)) }),
      ...(vertices && { vertices: vertices.map(pointOf) }),
      ...(runs && { runs: runs.map(([first, length]) => [voxelOf(first), length]) }),
    };
  };
}

export function byLabel<T extends BettiResult | BasisResult>(
  dataset: Dataset,
  { settings, work }: Request,
  measure: (mask: Mask, input: ReadSettings) => T,
): T[] {
  if (dataset.kind !== "image") throw inputError("irrelevant-option")`${option("eachLabel")} is for label maps`;
  const regions = regionsOf(dataset, settings);
  return regions.map((region, done) => {
    checkpoint(work, "labels", done, regions.length);
    const { label, name } = region;
    const mask = regionMask(dataset, region, settings);
    const result = measure(mask, settingsOf({ ...settings, label: [label] }));
    const classes = result.kind === "basis" && {
      classes: result.classes.map(inWholeImage(mask, dataset.image.shape, region)),
    };
    return { ...header(result.kind), label, ...(name && { name }), ...result, ...classes };
  });
}
