// The connected parts of a surface: their measures, their removal, and which way they face.
import type { Change } from "../types.js";
import { dot, mean, minus, placeOf, type Vector } from "../vectors.js";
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

export function shellsOf(mesh: HalfEdges): Shell[] {
  const { first, next, twin, from, face, kind, positions } = mesh;
  const isSeen = new Uint8Array(mesh.faceCount);
  const order = new Int32Array(mesh.faceCount);
  const shells: Shell[] = [];
  for (let seed = 0, at = 0, end = 0; seed < mesh.faceCount; seed++) {
    if (kind[seed] === FACE.none || isSeen[seed]) continue;
    const start = end;
    const [x, y, z] = mesh.position(from[first[seed]]);
    const box = Float64Array.of(x, y, z, x, y, z);
    const normal = new Float64Array(3);
    let [area, volume] = [0, 0];
    isSeen[seed] = 1;
    for (order[end++] = seed; at < end; at++) {
      let halfEdge = first[order[at]];
      const apex = 3 * from[halfEdge];
      normal[0] = normal[1] = normal[2] = 0;
      do {
        const a = 3 * from[halfEdge];
        const b = 3 * from[next[halfEdge]];
        const beyond = face[twin[halfEdge]];
        for (let k = 0; k < 3; k++) {
          const u = (k + 1) % 3;
          const v = (k + 2) % 3;
          normal[k] += (positions[a + u] - positions[apex + u]) * (positions[b + v] - positions[apex + v]);
          normal[k] -= (positions[a + v] - positions[apex + v]) * (positions[b + u] - positions[apex + u]);
          box[k] = Math.min(box[k], positions[a + k]);
          box[k + 3] = Math.max(box[k + 3], positions[a + k]);
        }
        if (!isSeen[beyond]) order[end++] = beyond;
        isSeen[beyond] = 1;
        halfEdge = next[halfEdge];
      } while (halfEdge !== first[order[at]]);
      if (kind[order[at]] === FACE.real) area += Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2) / 2;
      volume +=
        (normal[0] * (positions[apex] - x) +
          normal[1] * (positions[apex + 1] - y) +
          normal[2] * (positions[apex + 2] - z)) /
        6;
    }
    const all = order.subarray(start, end);
    shells.push({
      faces: all.filter((each) => kind[each] === FACE.real),
      gaps: Array.from(all.filter((each) => kind[each] === FACE.gap)),
      area,
      volume,
      box,
    });
  }
  return shells;
}

export const middleOfShell = ({ box }: Shell): Vector => placeOf([[...box.subarray(0, 3)], [...box.subarray(3)]]);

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

/**
 * The closed shells that face the wrong way. One within an even number of others is the outside of a solid, and one
 * within an odd number the wall of a hollow. Shells that `overlap` do not enclose each other.
 */
export function insideOut(
  mesh: HalfEdges,
  shells: readonly Shell[],
  overlap: (a: Shell, b: Shell) => boolean,
): Shell[] {
  const closed = shells.filter(({ gaps, volume }) => gaps.length === 0 && volume !== 0);
  const encloses = (outer: Shell, inner: Shell): boolean => {
    for (let k = 0; k < 3; k++) if (outer.box[k] >= inner.box[k] || outer.box[k + 3] <= inner.box[k + 3]) return false;
    if (overlap(outer, inner)) return false;
    const point = mean(mesh.trianglesOf(inner.faces[0])[0].map((vertex) => mesh.position(vertex)));
    return crossesOddly(mesh, outer, point);
  };
  return closed.filter(
    (shell) => closed.filter((other) => encloses(other, shell)).length % 2 !== Number(shell.volume < 0),
  );
}

/** Whether the ray from a point along the last axis passes a closed shell an odd number of times. */
function crossesOddly(mesh: HalfEdges, { faces }: Shell, point: Vector): boolean {
  const { positions, first, next, from } = mesh;
  const [x, y] = point;
  // Each edge is judged from its end with the lower number, so that its two faces agree on which side the ray passes.
  const isCrossed = (u: number, v: number): boolean => {
    const a = 3 * Math.min(u, v);
    const b = 3 * Math.max(u, v);
    if (positions[a + 1] > y === positions[b + 1] > y) return false;
    return (
      positions[a] + ((y - positions[a + 1]) * (positions[b] - positions[a])) / (positions[b + 1] - positions[a + 1]) >
      x
    );
  };
  let isOdd = false;
  for (const face of faces) {
    let isOver = false;
    let halfEdge = first[face];
    do {
      if (isCrossed(from[halfEdge], from[next[halfEdge]])) isOver = !isOver;
      halfEdge = next[halfEdge];
    } while (halfEdge !== first[face]);
    if (!isOver) continue;
    const normal = mesh.normal(face);
    if (dot(normal, minus(mesh.position(from[halfEdge]), point)) * normal[2] > 0) isOdd = !isOdd;
  }
  return isOdd;
}
