// The union of closed triangles, in coordinates that a file can hold. Rounding the new vertices can make new crossings, so
// the union is taken again, with coarser snapping each time, after Valque and Lazard, "Resolving self-intersections in
// 3D meshes while preserving floating-point coordinates" (2025).
import { firstAtSamePosition, range, type Vector } from "@hq/complex/internal";
import type { Tolerances } from "../solid/tolerances.js";
import { TriangleTree } from "../space/box-tree.js";
import { crossingPairs } from "../space/crossing-pairs.js";
import { pointsOf, type FaceTriangles } from "../space/triangles.js";
import { splitAndClassify, type Material } from "./arrangement.js";
import { offsetCorners } from "./contacts.js";
import { snapped } from "./snapping.js";

const ROUNDS = 12;
/** From this round on, what still crosses is thickened first. Snapping alone leaves walls that are as thin as the rounding. */
const FIRST_THICKENED = 3;
/** Snapping stops growing at this share of the diagonal. */
const COARSEST = 2e-4;

/** Once the shells are one, a place that they wind round backward is a sliver that rounding turned over. */
const POSITIVE: Material = { shellOf: () => 0, holds: (windings) => (windings.get(0) ?? 0) > 0 };

export interface UnionOptions {
  /** By default, the places of positive winding number. */
  readonly material?: Material;
  readonly tolerances: Tolerances;
  /** Triangles that move forward first, and by how much. */
  readonly thickened?: ArrayLike<number> & Iterable<number>;
  readonly thickness?: number;
  /** For triangles that are only a region of a closed surface: what a ray from them can meet of the rest. */
  readonly surroundings?: TriangleTree;
  /** Hears of each part that is cut off one of the given triangles, with that one's face. */
  readonly onOffcut?: (face: number, points: Vector[]) => void;
  readonly report: () => void;
}

/** Its vertices keep their numbers, and new ones follow. It may touch itself at edges and vertices, and if the rounds run out, cross. */
export function unite(given: FaceTriangles, options: UnionOptions): FaceTriangles {
  const { tolerances, thickened = [], thickness = 0, surroundings, report } = options;
  const coarsest = Math.max(COARSEST * tolerances.diagonal, 4 * tolerances.resolution);
  let triangles: FaceTriangles = { ...given, positions: given.positions.slice() };
  let isLoose = new Uint8Array(given.positions.length / 3);
  const thicken = (chosen: Iterable<number>, distance: number): void => {
    for (const [vertex, target] of offsetCorners(triangles, chosen, distance)) {
      triangles.positions.set(target, 3 * vertex);
      isLoose[vertex] = 1;
    }
  };
  const roundAndWeld = (): void => {
    const { corners, faces } = triangles;
    const positions = tolerances.isSingle ? triangles.positions.map(Math.fround) : triangles.positions;
    const firsts = firstAtSamePosition({ dimension: 3, values: positions });
    for (const corner of corners) if (isLoose[corner]) isLoose[firsts[corner]] = 1;
    triangles = { positions, corners: corners.map((corner) => firsts[corner]), faces };
  };
  const crossings = (isAnySuspect = false): { tree: TriangleTree; pairs: number[][] } => {
    const { corners, faces } = triangles;
    const tree = new TriangleTree(triangles);
    const isSuspect = new Uint8Array(faces.length).map(
      (_, t) => isLoose[corners[3 * t]] | isLoose[corners[3 * t + 1]] | isLoose[corners[3 * t + 2]],
    );
    return { tree, pairs: crossingPairs(tree, isAnySuspect ? undefined : isSuspect) };
  };

  thicken(new Set(thickened), thickness);
  roundAndWeld();
  let found = crossings(true);
  let tolerance = 4 * (thickened.length > 0 ? thickness : tolerances.resolution);
  for (let round = 0; round < ROUNDS && (round === 0 || found.pairs.length > 0); round++) {
    if (round >= FIRST_THICKENED) {
      tolerance = Math.min(2 * tolerance, Math.max(tolerance, coarsest));
      // By no less than the tolerance, or snapping would make it thin again.
      thicken(new Set(found.pairs.flat()), tolerance);
      roundAndWeld();
      found = crossings();
    }
    const material = (round === 0 && options.material) || POSITIVE;
    const { boundary, offcuts } = splitAndClassify(found.tree, found.pairs, material, report, surroundings);
    if (round === 0) offcuts.faces.forEach((t, i) => options.onOffcut?.(given.faces[t], pointsOf(offcuts, i)));
    const known = isLoose.length;
    const wasLoose = isLoose;
    isLoose = new Uint8Array(boundary.positions.length / 3).fill(1, known);
    if (round === 0) isLoose.set(wasLoose);
    else for (const t of found.pairs.flat()) for (const k of range(3)) isLoose[triangles.corners[3 * t + k]] = 1;
    const { faces } = triangles;
    triangles = { ...boundary, faces: boundary.faces.map((triangle) => faces[triangle]) };
    roundAndWeld();
    triangles = snapped(triangles, isLoose, tolerance);
    found = crossings();
  }
  return triangles;
}
