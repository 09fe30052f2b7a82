// The connected parts of a surface: their measures, and how they are removed or turned.
import { DisjointSets, GrowingArray, type Vector } from "@hq/complex/internal";
import { placeOf } from "../places.js";
import type { Change } from "../types.js";
import { FACE, type HalfEdges } from "./half-edges.js";

export interface Shell {
  /** Its real faces, and its gaps. */
  readonly faces: Int32Array;
  readonly gaps: readonly number[];
  readonly area: number;
  /** Positive if it faces outward. Each gap counts as closed by a fan. */
  readonly volume: number;
  /** Its least and then its greatest coordinates. */
  readonly box: Float64Array;
}

/** Also gives each face the number of its shell. */
export function shellsOf(mesh: HalfEdges): Shell[] {
  const members = Array.from({ length: numberShells(mesh) }, () => ({
    faces: new GrowingArray(Int32Array),
    gaps: [] as number[],
  }));
  for (let face = 0; face < mesh.faceCount; face++) {
    if (mesh.kind[face] === FACE.real) members[mesh.shell[face]].faces.push(face);
    else if (mesh.kind[face] === FACE.gap) members[mesh.shell[face]].gaps.push(face);
  }
  return members.map(({ faces, gaps }) => measured(mesh, faces.view(), gaps));
}

/** Gives each face the number of its shell, and returns how many there are. */
export function numberShells(mesh: HalfEdges): number {
  const { face, twin, kind } = mesh;
  // Going by the numbers of edges and faces, and not from neighbour to neighbour, reads the memory in its order.
  const sets = new DisjointSets(mesh.faceCount);
  for (let halfEdge = 0; halfEdge < mesh.halfEdgeCount; halfEdge++)
    if (face[halfEdge] >= 0 && kind[face[halfEdge]] !== FACE.none && twin[halfEdge] > halfEdge)
      sets.merge(face[halfEdge], face[twin[halfEdge]]);
  for (const [a, b] of mesh.joints) if (kind[a] !== FACE.none && kind[b] !== FACE.none) sets.merge(a, b);
  let count = 0;
  for (let each = 0; each < mesh.faceCount; each++) {
    if (kind[each] === FACE.none) continue;
    const root = sets.root(each);
    mesh.shell[each] = root === each ? count++ : mesh.shell[root];
  }
  return count;
}

function measured(mesh: HalfEdges, faces: Int32Array, gaps: readonly number[]): Shell {
  const origin = mesh.position(mesh.from[mesh.first[faces[0] ?? gaps[0]]]);
  const box = Float64Array.of(...origin, ...origin);
  const sums = new Float64Array(2);
  for (let i = 0; i < faces.length; i++) addFace(mesh, faces[i], origin, box, sums);
  const [area] = sums;
  for (const gap of gaps) addFace(mesh, gap, origin, box, sums);
  return { faces, gaps, area, volume: sums[1], box };
}

/** Widens a box to hold a face, and adds to two sums its area and the volume of its cone from an origin. */
function addFace(
  { first, next, from, positions: at }: HalfEdges,
  face: number,
  origin: Vector,
  box: Float64Array,
  sums: Float64Array,
): void {
  const apex = 3 * from[first[face]];
  let x = 0;
  let y = 0;
  let z = 0;
  let halfEdge = first[face];
  do {
    const a = 3 * from[halfEdge];
    halfEdge = next[halfEdge];
    const b = 3 * from[halfEdge];
    x +=
      (at[a + 1] - at[apex + 1]) * (at[b + 2] - at[apex + 2]) - (at[a + 2] - at[apex + 2]) * (at[b + 1] - at[apex + 1]);
    y += (at[a + 2] - at[apex + 2]) * (at[b] - at[apex]) - (at[a] - at[apex]) * (at[b + 2] - at[apex + 2]);
    z += (at[a] - at[apex]) * (at[b + 1] - at[apex + 1]) - (at[a + 1] - at[apex + 1]) * (at[b] - at[apex]);
    for (let k = 0; k < 3; k++) {
      if (at[a + k] < box[k]) box[k] = at[a + k];
      if (at[a + k] > box[k + 3]) box[k + 3] = at[a + k];
    }
  } while (halfEdge !== first[face]);
  sums[0] += Math.sqrt(x * x + y * y + z * z) / 2;
  sums[1] += (x * (at[apex] - origin[0]) + y * (at[apex + 1] - origin[1]) + z * (at[apex + 2] - origin[2])) / 6;
}

export const middleOfShell = ({ box }: Pick<Shell, "box">): Vector =>
  placeOf([[...box.subarray(0, 3)], [...box.subarray(3)]]);

export function removeShell(mesh: HalfEdges, shell: Shell): Change {
  for (const face of [...shell.faces, ...shell.gaps]) {
    for (const vertex of mesh.corners(face)) mesh.leaving[vertex] = -1;
    mesh.removeFace(face);
  }
  return { kind: "piece", action: "removed", position: middleOfShell(shell), cells: shell.faces.length };
}

/** Turns every face over. Each keeps its first corner, and so its fan. */
export function turnShell(mesh: HalfEdges, shell: Shell): void {
  for (const face of [...shell.faces, ...shell.gaps]) {
    const ring = mesh.ring(mesh.first[face]);
    const ends = ring.map((halfEdge) => [mesh.to(halfEdge), mesh.cornerOrigin[mesh.next[halfEdge]]]);
    ring.forEach((halfEdge, i) => {
      [mesh.from[halfEdge], mesh.cornerOrigin[halfEdge]] = ends[i];
      mesh.leaving[mesh.from[halfEdge]] = halfEdge;
    });
    mesh.setFace(ring.reverse(), mesh.kind[face], face);
  }
}

export function keepLargestShell(mesh: HalfEdges, changes: Change[]): void {
  const [, ...others] = shellsOf(mesh).sort((a, b) => b.area - a.area);
  for (const shell of others) changes.push(removeShell(mesh, shell));
}

/** The volume that some shells enclose, also if all of them are inside out. */
export const volumeOf = (shells: readonly Pick<Shell, "volume">[]): number =>
  Math.abs(shells.reduce((sum, { volume }) => sum + volume, 0));
