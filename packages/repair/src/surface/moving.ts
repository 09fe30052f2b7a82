// Vertices that were one must end at different places, or welding would join them again.
import {
  firstAtSamePosition,
  mean,
  minus,
  norm,
  plus,
  roundingNoise,
  selectPoints,
  unit,
  type Vector,
} from "@hq/complex/internal";
import { COINCIDENCE } from "../space/crossing.js";
import { diagonalOf } from "../space/triangles.js";
import type { HalfEdges } from "./half-edges.js";
import type { FaceIndex } from "./face-index.js";

/** The least step, as a share of the coordinates' size. Single precision still tells it from none. */
const LEAST_STEP = 2 ** -21;

/** How far a vertex moves, as shares of its edges. The first does not show, and the others serve only where it crosses faces. */
const SHARES = [1e-5, 1e-3, 0.025];

/** A small move does not free a vertex whose faces cross more often than this. */
const HOPELESS = 12;
/** However long the edges are, neither a cut nor the apex of a cone goes farther than this share of the diagonal. */
const LONGEST_MOVE = 0.02;

/** Gives the place that a move from a start toward a target may reach. */
export type Confinement = (start: Vector, target: Vector) => Vector;

/** Keeps a move short beside the box of a part. */
export function shortBeside(box: Float64Array): Confinement {
  const longest = LONGEST_MOVE * diagonalOf(box);
  return (start, target) => plus(start, minus(target, start), Math.min(1, longest / norm(minus(target, start))));
}

/** Keeps it within that box too. */
export function confinedTo(box: Float64Array): Confinement {
  const shortened = shortBeside(box);
  return (start, target) =>
    shortened(start, target).map((x, k) =>
      Math.min(Math.max(x, Math.min(box[k], start[k])), Math.max(box[k + 3], start[k])),
    );
}

/** Those of some vertices that lie where an earlier one does. With `groupOf`, that one must be of the same group. */
export function coinciding(
  mesh: HalfEdges,
  vertices: Int32Array | readonly number[],
  groupOf: (vertex: number) => number = () => 0,
): number[] {
  const firsts = firstAtSamePosition(selectPoints({ dimension: 3, values: mesh.positions }, vertices));
  const groupsAt = new Map<number, Set<number>>();
  return Array.from(vertices).filter((vertex, i) => {
    if (firsts[i] === i) return false;
    const groups = groupsAt.get(firsts[i]) ?? new Set([groupOf(vertices[firsts[i]])]);
    const isTaken = groups.has(groupOf(vertex));
    groupsAt.set(firsts[i], groups.add(groupOf(vertex)));
    return isTaken;
  });
}

/** Moves some vertices a little toward their neighbours, or another way if that crosses fewer faces. */
export function perturb(mesh: HalfEdges, faceIndex: FaceIndex, vertices: readonly number[]): void {
  // Ends of open edges must part by more than the noise, or reading an STL would close them up again as a seam.
  const isOnRim = (vertex: number): boolean => mesh.fan(mesh.leaving[vertex]).some((each) => !mesh.isReal(each));
  const noise = vertices.some(isOnRim) ? roundingNoise(mesh.positions) : 0;
  const moves = vertices.map((vertex) => ({
    vertex,
    targets: targetsOf(mesh, vertex, isOnRim(vertex) ? 2 * noise : 0),
    faces: mesh.facesAt(vertex),
  }));
  const move = ({ vertex, faces }: (typeof moves)[number], target: Vector): void => {
    mesh.move(vertex, target);
    for (const face of faces) faceIndex.enter(face);
  };
  // All move before any is judged, since two ends of one edge part only together.
  for (const each of moves) move(each, each.targets[0]);
  for (const each of moves) {
    let best = { target: each.targets[0], crossings: Infinity };
    for (const target of each.targets) {
      move(each, target);
      const crossings = faceIndex.crossingsOf(each.faces, best.crossings);
      if (crossings < best.crossings) best = { target, crossings };
      if (crossings === 0 || best.crossings % COINCIDENCE > HOPELESS) break;
    }
    move(each, best.target);
  }
}

function targetsOf(mesh: HalfEdges, vertex: number, clearance: number): Vector[] {
  const start = mesh.position(vertex);
  const offsets = mesh.neighbours(vertex).map((other) => minus(mesh.position(other), start));
  const reach = offsets.reduce((sum, offset) => sum + norm(offset), 0) / offsets.length;
  const least = Math.max(LEAST_STEP * Math.max(...start.map(Math.abs), reach), Math.min(clearance, reach / 8));
  const normal = unit(mean(mesh.facesAt(vertex).map((face) => mesh.normal(face))));
  const ways = [mean(offsets), ...offsets, ...[-0.5, 0.5].map((sign) => normal.map((x) => sign * reach * x))];
  const clearWays = ways.filter((way) => norm(way) > 0.05 * reach);
  const targets = SHARES.flatMap((share) =>
    clearWays.map((way) => plus(start, unit(way), Math.max(least, share * norm(way)))),
  );
  return [...targets, plus(start, [1, 1, 1], least)];
}
