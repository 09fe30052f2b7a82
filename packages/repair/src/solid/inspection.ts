// Measuring what keeps a manifold from being a solid.
import { DisjointSets, type Vector } from "@hq/complex/internal";
import { placeOf } from "../places.js";
import { TriangleTree } from "../space/box-tree.js";
import { crossingPairs } from "../space/crossing-pairs.js";
import type { FaceTriangles } from "../space/triangles.js";
import type { HalfEdges } from "../surface/half-edges.js";
import { shellsOf, type Shell } from "../surface/shells.js";
import type { Defect } from "../types.js";
import { knotsOf } from "./untangle.js";

/** A mesh as it is at one time. Any change to the mesh outdates it. */
export interface Inspection {
  readonly shells: readonly Shell[];
  readonly triangles: FaceTriangles;
  readonly tree: TriangleTree;
  /** The pairs of faces that cross. A face with no area is paired with itself. */
  readonly pairs: readonly number[][];
}

export function inspect(mesh: HalfEdges): Inspection {
  const triangles = mesh.triangles();
  const tree = new TriangleTree(triangles);
  const pairs = crossingPairs(tree).map((pair) => pair.map((triangle) => triangles.faces[triangle]));
  return { shells: shellsOf(mesh), triangles, tree, pairs };
}

/** A place at which faces cross: a group of pairs whose faces touch. */
export interface Tangle {
  /** An overlap is between separate shells. */
  readonly kind: "crossing" | "overlap";
  readonly position: Vector;
  readonly pairs: readonly number[][];
}

export function tanglesOf(mesh: HalfEdges, pairs: readonly number[][]): Tangle[] {
  return (["crossing", "overlap"] as const).flatMap((kind) => {
    const own = pairs.filter(([a, b]) => (mesh.shell[a] === mesh.shell[b]) === (kind === "crossing"));
    const knots = knotsOf(mesh, own.flat());
    const knotOf = new Map(knots.flatMap((knot, number) => knot.map((face) => [face, number])));
    const joined = new DisjointSets(knots.length);
    for (const [a, b] of own) joined.merge(knotOf.get(a)!, knotOf.get(b)!);
    const groups = knots.map((): number[][] => []);
    for (const pair of own) groups[joined.root(knotOf.get(pair[0])!)].push(pair);
    const middleOf = (group: number[][]): Vector =>
      placeOf([...new Set(group.flat())].flatMap((face) => mesh.corners(face).map((vertex) => mesh.position(vertex))));
    return groups
      .filter(({ length }) => length > 0)
      .sort((a, b) => b.length - a.length)
      .map((group) => ({ kind, position: middleOf(group), pairs: group }));
  });
}

export function defectOf({ kind, position, pairs }: Tangle): Defect {
  const count = pairs.length === 1 ? "1 pair of faces" : `${pairs.length} pairs of faces`;
  const isFlat = pairs.every(([a, b]) => a === b);
  const reason =
    kind === "overlap"
      ? `separate shells meet in ${count}`
      : isFlat
        ? "a face has no area"
        : `the surface meets itself in ${count}`;
  return { kind, position, cells: pairs.length, reason };
}
