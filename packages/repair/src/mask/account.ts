// Which voxels were changed for which hole.
import type { Change } from "../types.js";
import { voxelsAlong, type Hole } from "./holes.js";
import { groupsOf, type Voxels } from "./voxels.js";

/** The holes that went, without the one nearest to each that stays. */
export function gone(handles: readonly Hole[], staying: readonly Hole[]): Hole[] {
  const left = [...handles];
  for (const { position } of staying) left.splice(nearest(left, position), 1);
  return left;
}

function nearest(holes: readonly Hole[], place: readonly number[]): number {
  const squares = holes.map(({ position }) => position.reduce((sum, x, k) => sum + (x - place[k]) ** 2, 0));
  return squares.reduce((best, square, i) => (square < squares[best] ? i : best), 0);
}

/** Each group of changed voxels is shared among the handles whose loops it touches, or else goes to the nearest. */
export function handleChanges(
  voxels: Voxels,
  handles: readonly Hole[],
  cut: Iterable<number>,
  filled: Iterable<number>,
): Change[] {
  if (handles.length === 0) return [];
  const groups = [cut, filled].flatMap((changed, isFill) =>
    groupsOf(changed, voxels.block).map((group) => ({ group, isFill })),
  );
  const groupAt = new Map(groups.flatMap(({ group }, number) => group.map((voxel) => [voxel, number])));
  const touching = groups.map(() => new Set<number>());
  handles.forEach((handle, i) => {
    for (const voxel of voxelsAlong(voxels, handle))
      for (const step of voxels.touchAtCorners ? [0] : voxels.block) touching[groupAt.get(voxel + step) ?? -1]?.add(i);
  });
  const costs = handles.map(() => [0, 0]);
  const isPaid = (i: number): boolean => costs[i][0] + costs[i][1] > 0;
  // Groups with few handles to choose from go first, so that each handle that has a group of its own gets that one.
  const order = [...groups.keys()].sort((a, b) => touching[a].size - touching[b].size);
  const owners: number[] = [];
  for (const number of order) {
    const { group, isFill } = groups[number];
    const near = [...touching[number]];
    const owner = near.find((i) => !isPaid(i)) ?? near[0] ?? nearest(handles, voxels.middleOf(group));
    owners[number] = owner;
    costs[owner][isFill] += group.length;
  }
  // A handle that has none went with another's, and takes a share of it.
  const actions = costs.map(([cuts, fills]) => Number(fills >= cuts));
  for (const number of order) {
    const { group, isFill } = groups[number];
    const sharers = [...touching[number]].filter((i) => !isPaid(i));
    const share = Math.floor(group.length / (sharers.length + 1));
    for (const i of sharers) {
      costs[i][isFill] += share;
      costs[owners[number]][isFill] -= share;
      actions[i] = isFill;
    }
  }
  return handles.map(({ size, position }, i) => {
    return { kind: "handle", action: actions[i] ? "filled" : "cut", size, position, cells: costs[i][0] + costs[i][1] };
  });
}
