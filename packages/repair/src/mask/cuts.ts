// The cuts that break chosen loops of a mask.
import { Growth } from "./growth.js";
import { groupsOf, type Voxels } from "./voxels.js";

/** Each piece of a shape, grown from its deepest voxel as far as it stays a ball. What is left over cuts every handle. */
export function coreOf(voxels: Voxels, shape: Uint8Array, depths: Uint8Array): Uint8Array {
  const growth = new Growth(voxels, new Uint8Array(voxels.count), depths);
  for (const piece of groupsOf(shape.slice(), voxels.touchingSteps(1))) {
    const seed = piece.reduce((best, voxel) => (depths[voxel] > depths[best] ? voxel : best));
    growth.flip(seed);
    growth.spread([seed], 1, shape);
    growth.changed.length = 0;
  }
  return growth.state;
}

/** Whether to keep some voxels that were just put back into `state`. */
export type Acceptance = (restored: readonly number[], state: Uint8Array) => boolean;

/** Accepts all that completes none of the loops. */
export function breaking(loops: readonly (readonly number[])[]): Acceptance {
  const loopsThrough = new Map<number, (readonly number[])[]>();
  for (const loop of loops)
    for (const voxel of loop) loopsThrough.set(voxel, [...(loopsThrough.get(voxel) ?? []), loop]);
  return (restored, state) =>
    !restored.some((voxel) => loopsThrough.get(voxel)?.some((loop) => loop.every((each) => state[each])));
}

/**
 * Puts a shape's voxels back into a part of it: one that changes the topology, and then all that are simple again.
 * Thick cuts go back first, so that thin ones stay.
 */
export function withCutsRestored(
  voxels: Voxels,
  { shape, part, depths }: { shape: Uint8Array; part: Uint8Array; depths: Uint8Array },
  accepts: Acceptance,
): Uint8Array {
  const growth = new Growth(voxels, part.slice(), depths);
  const { state, changed } = growth;
  const steps = voxels.touchingSteps(1);
  const cuts = groupsOf(
    shape.map((kept, voxel) => kept & ~part[voxel]),
    steps,
  );
  for (const cut of cuts.sort((a, b) => b.length - a.length)) {
    const refused = new Set<number>();
    for (let isGrowing = true; isGrowing;) {
      isGrowing = false;
      for (const voxel of cut) {
        if (state[voxel] || refused.has(voxel) || !steps.some((step) => state[voxel + step])) continue;
        changed.length = 0;
        growth.flip(voxel);
        growth.spread([voxel], 1, shape);
        if (accepts(changed, state)) isGrowing = true;
        else {
          // Each voxel of a wide cut would bring back that same cut, so none is tried again.
          for (const each of changed.length > 8 ? changed : [voxel]) refused.add(each);
          growth.undo();
        }
      }
    }
  }
  return state;
}
