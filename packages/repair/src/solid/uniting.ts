// The union of a manifold's faces, of all or of a region, as a manifold again.
import { dot } from "@hq/complex/internal";
import { TriangleTree } from "../space/box-tree.js";
import { boxAround, type FaceTriangles } from "../space/triangles.js";
import type { HalfEdges } from "../surface/half-edges.js";
import type { FaceIndex } from "../surface/face-index.js";
import { removeShell, shellsOf, type Shell } from "../surface/shells.js";
import { unite, type UnionOptions } from "../union/unite.js";
import { rebuilt, type Rebuilt } from "./rebuild.js";
import type { Tolerances } from "./tolerances.js";
import type { Allowance } from "./self-intersections.js";

/** A speck has at most this share of the squared diagonal for an area. */
const SPECK = 1e-3;

/** All rounds of a union together move no vertex by this share of the diagonal. */
const MARGIN = 0.005;

/** Its parted vertices still lie on others. Pockets that it drops are taken off the allowance. */
export function unitedMesh(
  old: HalfEdges,
  triangles: FaceTriangles,
  options: UnionOptions,
  allowance: Allowance,
): Rebuilt {
  const made = rebuilt(old, unite(triangles, options));
  const { mesh, sources } = made;
  const { noise, diagonal } = options.tolerances;
  const isTurned = (face: number): boolean =>
    face < sources.length && dot(mesh.normal(face), old.normal(sources[face])) < 0;
  // Nobody meant a shell as thin as the noise, or a speck that only the crossings made: a void between them, or a pocket
  // that was inside out.
  const isDebris = ({ faces, area, volume }: Shell): boolean => {
    if (2 * Math.abs(volume) < noise * area) return true;
    if (area > SPECK * diagonal ** 2) return false;
    if (volume < 0) return faces.some((face) => face < sources.length && !made.isKept[sources[face]]);
    const isPocket = area <= allowance.area && 2 * faces.filter(isTurned).length > faces.length;
    if (isPocket) allowance.area -= area;
    return isPocket;
  };
  for (const shell of shellsOf(mesh)) if (shell.gaps.length === 0 && isDebris(shell)) removeShell(mesh, shell);
  return made;
}

/** The other faces that a ray along an axis from one of some groups of faces can meet. They decide the winding numbers there. */
export function surroundingsOf(
  mesh: HalfEdges,
  faceIndex: FaceIndex,
  groups: readonly number[][],
  { diagonal }: Tolerances,
): TriangleTree {
  const margin = MARGIN * diagonal;
  const found = new Set<number>();
  for (const faces of groups) {
    const box = boxAround(mesh.positions, Int32Array.from(faces.flatMap((face) => mesh.corners(face))));
    const wide = box.map((x, k) => (k < 3 ? x - margin : x + margin));
    for (let axis = 0; axis < 3; axis++)
      for (const face of faceIndex.facesIn(wide.with(3 + axis, Infinity))) found.add(face);
  }
  for (const face of groups.flat()) found.delete(face);
  return new TriangleTree(mesh.triangles([...found]));
}
