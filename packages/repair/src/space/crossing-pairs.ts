import type { TriangleTree } from "./box-tree.js";
import { hasNoArea, trianglesCross } from "./crossing.js";

/**
 * The pairs of triangles that cross, by their numbers. One with no area is paired with itself alone. With `isSuspect`,
 * only pairs in which one is marked there are tested.
 */
export function crossingPairs(tree: TriangleTree, isSuspect?: Uint8Array): number[][] {
  const { positions, corners } = tree.triangles;
  const pairs: number[][] = [];
  const isFlat = new Uint8Array(corners.length / 3);
  for (let t = 0; t < isFlat.length; t++) {
    if (isSuspect?.[t] === 0 || !hasNoArea(positions, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2])) continue;
    isFlat[t] = 1;
    pairs.push([t, t]);
  }
  const test = (first: number, second: number): void => {
    if (isFlat[first] | isFlat[second]) return;
    const s = 3 * first;
    const t = 3 * second;
    if (
      trianglesCross(positions, corners[s], corners[s + 1], corners[s + 2], corners[t], corners[t + 1], corners[t + 2])
    )
      pairs.push([first, second]);
  };
  tree.forEachPair(test, 0, isSuspect);
  return pairs;
}

export function membersOf(pairs: readonly number[][]): Set<number> {
  const members = new Set<number>();
  for (const [first, second] of pairs) members.add(first).add(second);
  return members;
}
