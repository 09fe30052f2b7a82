import { InputError, type Mask } from "@hq/complex";
import { message, option, requireMask, requireMemory } from "@hq/complex/internal";
import { requireValid, type RepairOptions } from "../types.js";
import type { RepairedMask } from "./attempt.js";
import { withoutSmallComponents } from "./components.js";
import { removeHoles } from "./remove-holes.js";

export interface MaskRepairOptions extends RepairOptions {
  /** Background that must stay so, such as the other labels of a map. */
  readonly reserved?: Mask;
}

const BYTES_PER_VOXEL = 16;

/**
 * Removes the pieces, cavities and handles of a mask of two or three axes that the options name, and keeps all other
 * holes. It changes as few voxels as it can find, and measures its result.
 */
export function repairMask(given: Mask, options: MaskRepairOptions = {}): RepairedMask {
  requireValid(options);
  requireMask(given);
  for (const name of ["solid", "precision"] as const)
    if (options[name]) throw new InputError(message("irrelevant-option")`${option(name)} is for surfaces`);
  const { reserved } = options;
  if (reserved !== undefined) requireMask(reserved);
  if (reserved && String(reserved.shape) !== String(given.shape))
    throw new InputError("the reserved voxels must have the mask's shape");
  if (given.shape.length < 2 || given.shape.length > 3)
    throw new InputError("only a mask of two or three axes can be repaired");
  requireMemory(32 * given.bits.length * BYTES_PER_VOXEL, "repairing this image", options);
  const { mask, changes } = withoutSmallComponents(given, options);
  const repaired = removeHoles(mask, reserved, options);
  return { ...repaired, changes: [...changes, ...repaired.changes] };
}
