import { InputError, type Mask } from "@hq/complex";
import {
  boxOfMask,
  cropped,
  inputError,
  option,
  requireMask,
  requireMemory,
  voxelsIn,
  withFlipped,
} from "@hq/complex/internal";
import { requireValid, type Change, type Defect, type RepairOptions } from "../types.js";
import { withoutSmallComponents } from "./components.js";
import { removeHoles } from "./remove-holes.js";
import { Voxels } from "./voxels.js";

export interface MaskRepairOptions extends RepairOptions {
  /** Background that must stay so, such as the other labels of a map. */
  readonly reserved?: Mask;
}

export interface RepairedMask {
  readonly mask: Mask;
  readonly changes: readonly Change[];
  /** The holes that were asked to go and are still there, if there are any. */
  readonly remaining?: readonly Defect[];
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
    if (options[name]) throw inputError("irrelevant-option")`${option(name)} is for surfaces`;
  const { reserved } = options;
  if (reserved !== undefined) requireMask(reserved);
  if (reserved && String(reserved.shape) !== String(given.shape))
    throw new InputError("the reserved voxels must have the mask's shape");
  if (given.shape.length < 2 || given.shape.length > 3)
    throw new InputError("only a mask of two or three axes can be repaired");
  requireMemory(32 * given.bits.length * BYTES_PER_VOXEL, "repairing this image", options);
  const { mask, changes } = withoutSmallComponents(given, options);
  const isAskedForHoles = Boolean(options.below) || options.genus !== undefined;
  if (!isAskedForHoles || voxelsIn(mask) === 0) return { mask, changes };
  // Much of a scan is empty, and nothing beyond the shape's box needs to change.
  const box = boxOfMask(mask);
  const voxels = new Voxels(cropped(mask, box));
  const { changed, ...report } = removeHoles(voxels, reserved && cropped(reserved, box), options);
  const repaired = changed.length > 0 ? withFlipped(mask, voxels.indicesOf(changed, box.lows)) : mask;
  return { mask: repaired, ...report, changes: [...changes, ...report.changes] };
}
