// The boundary of a union, in exact arithmetic, after Zhou, Grinspun, Zorin and Jacobson, "Mesh arrangements for solid
// geometry" (2016): split the triangles where they meet, and keep the pieces that have material on just one side.
import { DisjointSets, GrowingArray, range } from "@hq/complex/internal";
import type { TriangleTree } from "../space/box-tree.js";
import { membersOf } from "../space/crossing-pairs.js";
import { ExactPoints } from "../space/exact-points.js";
import type { FaceTriangles } from "../space/triangles.js";
import { Winding } from "../space/winding.js";
import { Soup } from "../surface/soup.js";
import { Intersections } from "./intersection.js";
import { Subdivision } from "./subdivision.js";

/** Which regions of space are material. */
export interface Material {
  /** The closed shell that a triangle belongs to. */
  shellOf(triangle: number): number;
  /** Whether a place is material, by each shell's winding number about it. Shells that are left out have 0. */
  holds(windings: ReadonlyMap<number, number>): boolean;
}

/**
 * Takes closed triangles in which no two vertices coincide, with all their `pairs` that cross, and gives the boundary of
 * their material and the rest. The `faces` of both are the given triangles. New vertices come last, at the nearest
 * doubles. The triangles may be closed only with some `surroundings`, which cross nothing and count as shell 0.
 */
export function splitAndClassify(
  tree: TriangleTree,
  pairs: readonly number[][],
  material: Material,
  report: () => void,
  surroundings?: TriangleTree,
): { boundary: FaceTriangles; offcuts: FaceTriangles } {
  const points = new ExactPoints(tree.triangles.positions);
  const intersections = new Intersections(tree.triangles, points);
  const { corners, faces } = arrangement(tree, pairs, intersections, points, report);
  const positions = points.nearest.view();
  const patches = patchesOf(positions, corners);
  const [winding, outer] = [new Winding(tree, points), surroundings && new Winding(surroundings, points)];
  // For each patch: 1 if the material is behind it, -1 if it is in front, and 0 if it is on both sides or on neither.
  const facing = new Int8Array(faces.length);
  const [kept, rest] = [corners.length, 0].map((length) => ({
    corners: new GrowingArray(Int32Array, length),
    faces: new GrowingArray(Int32Array, length / 3),
  }));
  for (let t = 0; t < faces.length; t++) {
    const a = corners[3 * t];
    const b = corners[3 * t + 1];
    const c = corners[3 * t + 2];
    const patch = patches.root(t);
    if (patch === t) {
      report();
      const axis = intersections.axisOf(faces[t]);
      facing[t] = points.turn(axis, a, b, c) * materialStep(points.centroid(a, b, c), axis, material, winding, outer);
    }
    const own = facing[patch] === 0 ? rest : kept;
    own.corners.push(a);
    own.corners.push(facing[patch] < 0 ? c : b);
    own.corners.push(facing[patch] < 0 ? b : c);
    own.faces.push(faces[t]);
  }
  const [boundary, offcuts] = [kept, rest].map((own) => ({
    positions,
    corners: own.corners.view(),
    faces: own.faces.view(),
  }));
  return { boundary, offcuts };
}

/** Triangles that cover the given ones once, and meet only in whole edges and corners. */
function arrangement(
  { triangles }: TriangleTree,
  pairs: readonly number[][],
  intersections: Intersections,
  points: ExactPoints,
  report: () => void,
): Pick<FaceTriangles, "corners" | "faces"> {
  const count = triangles.corners.length / 3;
  const cuts = new Map<number, { pieces: number[][]; earlier: number[] }>();
  for (const triangle of membersOf(pairs)) {
    cuts.set(triangle, { pieces: [], earlier: [] });
    for (const corner of intersections.cornersOf(triangle)) points.enter(corner);
  }
  // A triangle with no area can just go. Its neighbours meet along it, and are split to fit each other.
  const isFlat = new Uint8Array(count);
  for (const pair of pairs) {
    report();
    const [first, second] = [Math.min(...pair), Math.max(...pair)];
    if (first === second) isFlat[first] = 1;
    else if (intersections.areCoplanar(first, second)) {
      cuts.get(first)!.pieces.push(...intersections.edgesWithin(second, first));
      cuts.get(second)!.pieces.push(...intersections.edgesWithin(first, second));
      cuts.get(second)!.earlier.push(first);
    } else {
      const piece = intersections.transversal(first, second);
      for (const triangle of pair) cuts.get(triangle)!.pieces.push(piece);
    }
  }
  const [corners, faces] = [3 * count, count].map((length) => new GrowingArray(Int32Array, length));
  for (let t = 0; t < count; t++) {
    const cut = cuts.get(t);
    if (!cut) {
      for (let k = 0; k < 3; k++) corners.push(triangles.corners[3 * t + k]);
      faces.push(t);
    }
    if (!cut || isFlat[t]) continue;
    report();
    const axis = intersections.axisOf(t);
    const subdivision = new Subdivision(points, axis, intersections.cornersOf(t));
    for (const piece of cut.pieces) for (const point of piece) subdivision.insertPoint(point);
    for (const piece of cut.pieces) if (piece.length === 2) subdivision.insertSegment(piece);
    for (const part of subdivision.triangles()) {
      // Where triangles lie on one another, the earliest stands for all.
      if (cut.earlier.some((other) => part.every((point) => intersections.holds(other, point, axis)))) continue;
      for (const point of part) corners.push(point);
      faces.push(t);
    }
  }
  return { corners: corners.view(), faces: faces.view() };
}

/** Two triangles that are alone on an edge, and run along it in opposite ways, have the same regions before and behind them. */
function patchesOf(positions: Float64Array, corners: Int32Array): DisjointSets {
  const soup = new Soup({ positions, polygons: { offsets: range(corners.length / 3 + 1, 3), items: corners } }, []);
  const patches = new DisjointSets(soup.faceCount);
  for (let side = 0; side < corners.length; side++) {
    const mate = soup.mateOf(side);
    if (mate > side && soup.mateOf(mate) === side && corners[side] !== corners[mate])
      patches.merge(soup.faceOf[side], soup.faceOf[mate]);
  }
  return patches;
}

/** 1 if material ends at a point on the way along an axis, -1 if it begins there, and otherwise 0. */
function materialStep(point: number, axis: number, material: Material, winding: Winding, outer?: Winding): number {
  const [before, after] = [new Map<number, number>(), new Map<number, number>()];
  const count = (shell: number, sign: number, isAtStart: boolean): void => {
    before.set(shell, (before.get(shell) ?? 0) + sign);
    if (!isAtStart) after.set(shell, (after.get(shell) ?? 0) + sign);
  };
  winding.forEachHit(point, axis, (triangle, sign, isAtStart) => count(material.shellOf(triangle), sign, isAtStart));
  outer?.forEachHit(point, axis, (_, sign, isAtStart) => count(0, sign, isAtStart));
  return Number(material.holds(before)) - Number(material.holds(after));
}
