// What a cut leaves of the voxels beside it.
import { CURRENT, HELD, INTERSECTION, type Draft, type Part } from "./draft.js";

/**
 * The components of a part that touch a cut, as far as they are not anchored. A component is anchored once it has a voxel
 * that `anchors` it, given how many have been reached.
 */
function looseComponents(
  cut: readonly number[],
  part: Part,
  draft: Draft,
  anchors: (voxel: number, count: number) => boolean,
): number[] {
  const steps = draft.voxels.touchingSteps(HELD);
  const [anchored, loose] = [new Set<number>(), new Set<number>()];
  const isAnchored = (reached: Set<number>): boolean => {
    for (const voxel of reached) {
      if (anchored.has(voxel) || anchors(voxel, reached.size)) return true;
      for (const step of steps) if (draft.holds(part, voxel + step)) reached.add(voxel + step);
    }
    return false;
  };
  for (const voxel of cut) {
    for (const step of steps) {
      const start = voxel + step;
      if (!draft.holds(part, start) || anchored.has(start) || loose.has(start) || anchors(start, 1)) continue;
      const reached = new Set([start]);
      const kind = isAnchored(reached) ? anchored : loose;
      for (const each of reached) kind.add(each);
    }
  }
  return [...loose];
}

/** The voxels that a cut has parted from the rest of the intersection, in fragments up to a size. A fill may still hold them. */
export function fragmentsBeside(cut: readonly number[], draft: Draft, largest: number): number[] {
  return looseComponents(cut, INTERSECTION, draft, (_, count) => count > largest);
}

/** Whether each voxel beside a cut is joined to the intersection. */
export function staysAttached(cut: readonly number[], draft: Draft): boolean {
  return looseComponents(cut, CURRENT, draft, (voxel) => draft.holds(INTERSECTION, voxel)).length === 0;
}
