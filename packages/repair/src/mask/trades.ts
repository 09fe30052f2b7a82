// Choosing between cutting and filling, after Zeng, Chambers, Letscher and Ju, "To Cut or to Fill" (2020). They solve for all
// handles at once. Here each fill is tried in turn, by simple voxels only, so that no trade can change the topology.
import { Growth } from "./growth.js";
import { groupsOf, type Voxels } from "./voxels.js";

/** Trades the cuts in `state` for fills, and back, wherever that leaves fewer voxels different from `shape`. */
export function trade(voxels: Voxels, shape: Uint8Array, state: Uint8Array, depths: Uint8Array): void {
  const differing = (other: Uint8Array): Int32Array[] =>
    groupsOf(
      other.map((phase, voxel) => phase ^ shape[voxel]),
      Array.from(voxels.block),
    ).sort((a, b) => a.length - b.length);
  const cuts = differing(state);
  const cutCount = cuts.reduce((sum, { length }) => sum + length, 0);
  if (cutCount === 0) return;
  const fills = differing(hullOf(voxels, shape, depths)).filter(({ length }) => length < 2 * cutCount);
  const growth = new Growth(voxels, state, depths);
  const wanted = shape.slice();
  const { changed } = growth;
  const tryChange = (group: Int32Array, phase: number): boolean => {
    changed.length = 0;
    for (const voxel of group) wanted[voxel] = phase;
    growth.spread(group, phase, wanted);
    for (const voxel of group) wanted[voxel] = shape[voxel];
    // Whatever is no longer needed goes back to how it was.
    growth.spread([...changed], 1 - phase, wanted);
    growth.spread([...changed], phase, wanted);
    const flips = new Map<number, number>();
    for (const voxel of changed) flips.set(voxel, (flips.get(voxel) ?? 0) ^ 1);
    let gain = 0;
    for (const [voxel, isFlipped] of flips) if (isFlipped) gain += state[voxel] === shape[voxel] ? 1 : -1;
    if (gain <= 0) growth.undo();
    return gain > 0;
  };
  for (let isGaining = true; isGaining;) {
    const outcomes = [...fills.map((fill) => tryChange(fill, 1)), ...cuts.map((cut) => tryChange(cut, 0))];
    isGaining = outcomes.includes(true);
  }
}

/** The whole image, shrunk onto a shape as far as it stays a ball. What is left over fills every tunnel. */
function hullOf(voxels: Voxels, shape: Uint8Array, depths: Uint8Array): Uint8Array {
  const { isInImage, faceSteps } = voxels;
  const growth = new Growth(voxels, isInImage.slice(), depths);
  const border: number[] = [];
  for (let voxel = 0; voxel < voxels.count; voxel++) {
    if (!isInImage[voxel]) continue;
    for (let i = 0; i < faceSteps.length; i++) if (!isInImage[voxel + faceSteps[i]]) border.push(voxel);
  }
  growth.spread(border, 0, shape);
  return growth.state;
}
