// Measuring what keeps a manifold from being a solid.
import { DisjointSets, GrowingArray, type Vector } from "@hq/complex/internal";
import { placeOf } from "../places.js";
import { forEachCrossing } from "../surface/crossing-pairs.js";
import { FACE, type HalfEdges } from "../surface/half-edges.js";
import { insideOut, shellsOf, type Shell } from "../surface/shells.js";
import type { Defect } from "../types.js";
import { knotsOf } from "./untangle.js";

/** The pairs of real faces that cross. A face with no area is paired with itself. */
export function crossingFaces(mesh: HalfEdges): number[][] {
  const { first, next, from, kind } = mesh;
  const corners = new GrowingArray(Int32Array, 3 * mesh.faceCount);
  const faces = new GrowingArray(Int32Array, mesh.faceCount);
  const add = (face: number, a: number, b: number, c: number): void => {
    faces.push(face);
    corners.push(a);
    corners.push(b);
    corners.push(c);
  };
  for (let face = 0; face < mesh.faceCount; face++) {
    if (kind[face] !== FACE.real) continue;
    const second = next[first[face]];
    if (next[next[second]] === first[face]) add(face, from[first[face]], from[second], from[next[second]]);
    else for (const [a, b, c] of mesh.trianglesOf(face)) add(face, a, b, c);
  }
  const pairs: number[][] = [];
  forEachCrossing(mesh.positions, corners.view(), (i, j) => pairs.push([faces.data[i], faces.data[j]]));
  return pairs;
}

/** Gives each face the number of its shell. */
export function numberShells(mesh: HalfEdges): Shell[] {
  const shells = shellsOf(mesh);
  shells.forEach(({ faces, gaps }, number) => {
    for (const own of [faces, gaps]) for (const face of own) mesh.shell[face] = number;
  });
  return shells;
}

/** The places at which faces cross: each group of pairs whose faces touch, with its middle. */
export function tanglesOf(mesh: HalfEdges, pairs: readonly number[][]): { position: Vector; pairs: number[][] }[] {
  const knots = knotsOf(mesh, pairs.flat());
  const knotOf = new Map(knots.flatMap((knot, number) => knot.map((face) => [face, number])));
  const joined = new DisjointSets(knots.length);
  for (const [a, b] of pairs) joined.merge(knotOf.get(a)!, knotOf.get(b)!);
  const groups = knots.map((): number[][] => []);
  for (const pair of pairs) groups[joined.root(knotOf.get(pair[0])!)].push(pair);
  return groups
    .filter(({ length }) => length > 0)
    .sort((a, b) => b.length - a.length)
    .map((own) => ({
      position: placeOf(own.flatMap(([face]) => mesh.corners(face).map((vertex) => mesh.position(vertex)))),
      pairs: own,
    }));
}

/** The crossings and overlaps of a mesh, and its shells that are inside out. `pairs` are all the faces that cross. */
export function inspect(mesh: HalfEdges, pairs: readonly number[][]): { defects: Defect[]; inverted: Shell[] } {
  const shells = numberShells(mesh);
  const { shell } = mesh;
  const overlaps = new Set(pairs.flatMap(([a, b]) => [`${shell[a]} ${shell[b]}`, `${shell[b]} ${shell[a]}`]));
  const inverted = insideOut(mesh, shells, (a, b) => overlaps.has(`${shell[a.faces[0]]} ${shell[b.faces[0]]}`));
  const defects = (["crossing", "overlap"] as const).flatMap((kind) =>
    tanglesOf(
      mesh,
      pairs.filter(([a, b]) => (shell[a] === shell[b]) === (kind === "crossing")),
    ).map(({ position, pairs: own }): Defect => {
      const count = own.length === 1 ? "1 pair of faces" : `${own.length} pairs of faces`;
      if (kind === "overlap")
        return { kind, position, cells: own.length, reason: `separate shells meet in ${count}, and are not merged` };
      const isFlat = own.every(([a, b]) => a === b);
      return {
        kind,
        position,
        cells: own.length,
        reason: isFlat ? "a face has no area" : `the surface meets itself in ${count}`,
      };
    }),
  );
  return { defects, inverted };
}
