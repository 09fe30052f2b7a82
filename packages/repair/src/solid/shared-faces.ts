import { DisjointSets } from "@hq/complex/internal";
import { placeOf } from "../places.js";
import type { Soup } from "../surface/soup.js";
import type { Change } from "../types.js";

/** What the edges of a connected group of repeated faces say for and against counting each copy. */
interface Evidence {
  /** Whether it meets faces that are listed once. */
  meetsOthers: boolean;
  /** Whether as many faces run each way along all of its edges, if each copy counts. */
  isBalanced: boolean;
  /** Whether one copy alone would not do: it spoils the balance at a face that is listed once, or has a copy that runs its way. */
  needsCopies: boolean;
  /** How many more of its edges at such faces have an odd number of faces with one copy than with all. This holds among flipped faces too. */
  gain: number;
}

/**
 * A soup keeps one copy of a face that is listed several times. That is right for a slip, and for a sheet that is listed
 * from both sides. But where solids share a face, each needs its own copy to be closed, and two opposite ones cancel.
 * Returns the soup's `changes` as they then are.
 */
export function restoreSharedFaces(soup: Soup, changes: readonly Change[]): Change[] {
  const evidenceOf = weighed(soup);
  const undone = new Set<Change>();
  const cancelled: Change[] = [];
  for (const [face, copies] of soup.repeats) {
    const { meetsOthers, isBalanced, needsCopies, gain } = evidenceOf(face);
    if (!(gain > 0 || (meetsOthers && isBalanced && needsCopies))) continue;
    const net = netCopies(soup, face);
    const [way, count] = net > 0 ? [false, net - 1] : [true, -net];
    for (const copy of copies.filter(({ isReversed }) => isReversed === way).slice(0, count)) {
      soup.restore(copy.face);
      undone.add(copy.change);
    }
    if (net > 0) continue;
    cancelled.push({ kind: "repeated face", action: "removed", position: placeOf(soup.ringOf(face)), cells: 1 });
    soup.leaveOut(face);
  }
  return [...changes.filter((change) => !undone.has(change)), ...cancelled];
}

/** How many more times a face is listed its own way than the other. */
function netCopies({ repeats }: Soup, face: number): number {
  return (repeats.get(face) ?? []).reduce((sum, { isReversed }) => sum + (isReversed ? -1 : 1), 1);
}

/** Gives the evidence on a repeated face's group. */
function weighed(soup: Soup): (face: number) => Evidence {
  const { repeats, faceOf, nextSide } = soup;
  const { offsets, items } = soup.surface.polygons;
  const edges: { face: number; sides: number[] }[] = [];
  const groups = new DisjointSets(repeats.size > 0 ? soup.faceCount : 0);
  for (const face of repeats.keys()) {
    for (let side = offsets[face]; side < offsets[face + 1]; side++) {
      if (faceOf[side] < 0) continue;
      const sides = soup.sidesOnEdge(side);
      edges.push({ face, sides });
      for (const other of sides) if (repeats.has(faceOf[other])) groups.merge(face, faceOf[other]);
    }
  }
  const found = new Map<number, Evidence>();
  const evidenceOf = (face: number): Evidence => {
    const root = groups.root(face);
    if (!found.has(root)) found.set(root, { meetsOthers: false, isBalanced: true, needsCopies: false, gain: 0 });
    return found.get(root)!;
  };
  const wayOf = (side: number): number => Math.sign(items[nextSide[side]] - items[side]);
  for (const { face, sides } of edges) {
    const evidence = evidenceOf(face);
    const withOne = sides.reduce((sum, side) => sum + wayOf(side), 0);
    const withAll = sides.reduce((sum, side) => sum + wayOf(side) * netCopies(soup, faceOf[side]), 0);
    evidence.isBalanced &&= withAll === 0;
    evidence.needsCopies ||= netCopies(soup, face) !== 0;
    if (sides.every((side) => repeats.has(faceOf[side]))) continue;
    evidence.meetsOthers = true;
    evidence.needsCopies ||= withOne !== 0;
    evidence.gain += (withOne & 1) - (withAll & 1);
  }
  return evidenceOf;
}
