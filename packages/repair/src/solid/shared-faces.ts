import { DisjointSets } from "@hq/complex/internal";
import { placeOf } from "../places.js";
import type { Soup } from "../surface/soup.js";
import type { Change } from "../types.js";

/**
 * A soup keeps one copy of a face that is listed several times. That is right for a slip, and for a sheet that is listed
 * from both sides. But where solids share a face, each needs its own copy to be closed, and two opposite ones cancel.
 * Each connected group of repeated faces is read in the way that leaves fewer open edges where it meets other faces.
 * Returns the soup's `changes` as they then are.
 */
export function restoreSharedFaces(soup: Soup, changes: readonly Change[]): Change[] {
  const { repeats, faceOf } = soup;
  const { offsets } = soup.surface.polygons;
  const groups = new DisjointSets(repeats.size > 0 ? soup.faceCount : 0);
  const votes: [face: number, gain: number][] = [];
  for (const face of repeats.keys()) {
    for (let side = offsets[face]; side < offsets[face + 1]; side++) {
      if (faceOf[side] < 0) continue;
      const faces = soup.sidesOnEdge(side).map((other) => faceOf[other]);
      const repeated = faces.filter((other) => repeats.has(other));
      for (const other of repeated) groups.merge(face, other);
      const copyCount = repeated.reduce((sum, other) => sum + repeats.get(other)!.length, 0);
      if (repeated.length < faces.length) votes.push([face, (faces.length % 2) - ((faces.length + copyCount) % 2)]);
    }
  }
  const gains = new Map<number, number>();
  for (const [face, gain] of votes) gains.set(groups.root(face), (gains.get(groups.root(face)) ?? 0) + gain);
  const undone = new Set<Change>();
  const cancelled: Change[] = [];
  for (const [face, copies] of repeats) {
    if ((gains.get(groups.root(face)) ?? 0) <= 0) continue;
    const [along, against] = [false, true].map((way) => copies.filter(({ isReversed }) => isReversed === way));
    const net = 1 + along.length - against.length;
    for (const copy of net > 0 ? along.slice(0, net - 1) : against.slice(0, -net)) {
      soup.restore(copy.face);
      undone.add(copy.change);
    }
    if (net > 0) continue;
    cancelled.push({ kind: "repeated face", action: "removed", position: placeOf(soup.ringOf(face)), cells: 1 });
    soup.leaveOut(face);
  }
  return [...changes.filter((change) => !undone.has(change)), ...cancelled];
}
