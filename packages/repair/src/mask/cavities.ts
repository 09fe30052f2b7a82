import { forEachEnclosedVoxel, holdsVoxel } from "@hq/complex/internal";
import type { RepairOptions } from "../types.js";
import { holesBelow } from "./holes.js";
import { takeRegion, type Voxels } from "./voxels.js";

/** A void that was asked to go, with the size of the smallest class that encloses it. */
export interface Cavity {
  readonly size: number;
  readonly position: readonly number[];
  /** The first is the first in the image. */
  readonly voxels: readonly number[];
  /** True if that class encloses other voids too, and the walls between them are holes that stay. */
  readonly isShared: boolean;
}

/** The voids of a mask that its unwanted classes enclose. */
export function unwantedCavities(voxels: Voxels, options: RepairOptions): Cavity[] {
  const { mask } = voxels;
  const below = options.genus === undefined ? (options.below ?? 0) : Infinity;
  const holes = mask.shape.length === 3 ? [...holesBelow(mask, 2, below, options)] : [];
  if (holes.length === 0) return [];
  const steps = voxels.touchingSteps(0);
  const [empty, listed] = [1, 2];
  const marks = new Uint8Array(voxels.count);
  const cavities = holes.flatMap(({ size, cycle }) => {
    const inside: number[] = [];
    forEachEnclosedVoxel(mask, cycle, (index) => {
      if (!holdsVoxel(mask, index) && marks[voxels.at(index)] !== listed) inside.push(voxels.at(index));
    });
    for (const voxel of inside) marks[voxel] = empty;
    const voids = inside.flatMap((voxel) => (marks[voxel] === empty ? [takeRegion(marks, voxel, steps, empty)] : []));
    for (const voxel of inside) marks[voxel] = listed;
    return voids.map((own) => ({ size, position: voxels.middleOf(own), voxels: own, isShared: voids.length > 1 }));
  });
  // If there are no more voids than classes, those classes span all the walls between them.
  return cavities.length === holes.length ? cavities.map((cavity) => ({ ...cavity, isShared: false })) : cavities;
}
