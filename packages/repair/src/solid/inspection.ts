// Measuring what keeps a manifold from being a solid.
import { DisjointSets, type Vector } from "@hq/complex/internal";
import { placeOf } from "../places.js";
import { TriangleTree } from "../space/box-tree.js";
import { membersOf } from "../space/crossing-pairs.js";
import type { FaceTriangles } from "../space/triangles.js";
import type { HalfEdges } from "../surface/half-edges.js";
import type { FaceIndex } from "../surface/face-index.js";
import { shellsOf, type Shell } from "../surface/shells.js";
import type { Defect } from "../types.js";
import { knotsOf } from "./self-intersections.js";

/** A mesh as it is at one time. Each part is found when it is first asked for, and any change to the mesh outdates them. */
export class Inspection {
  private readonly found: { shells?: Shell[]; triangles?: FaceTriangles; tree?: TriangleTree; pairs?: number[][] } = {};

  constructor(
    private readonly mesh: HalfEdges,
    private readonly faceIndex: FaceIndex,
  ) {}

  get shells(): readonly Shell[] {
    this.found.shells ??= shellsOf(this.mesh);
    return this.found.shells;
  }

  get triangles(): FaceTriangles {
    this.found.triangles ??= this.mesh.triangles();
    return this.found.triangles;
  }

  get tree(): TriangleTree {
    this.found.tree ??= new TriangleTree(this.triangles);
    return this.found.tree;
  }

  /** The pairs of faces that cross. A face with no area is paired with itself. */
  get pairs(): readonly number[][] {
    this.found.pairs ??= this.faceIndex.crossingPairs();
    return this.found.pairs;
  }
}

/** A place at which faces cross: a group of pairs whose faces touch. */
export interface SelfIntersection {
  /** An overlap is between separate shells. */
  readonly kind: "crossing" | "overlap";
  readonly position: Vector;
  readonly pairs: readonly number[][];
  readonly faces: readonly number[];
}

/** The shells must be numbered. */
export function selfIntersectionsOf(mesh: HalfEdges, pairs: readonly number[][]): SelfIntersection[] {
  return (["crossing", "overlap"] as const).flatMap((kind) => {
    const own = pairs.filter(([a, b]) => (mesh.shell[a] === mesh.shell[b]) === (kind === "crossing"));
    const knots = knotsOf(mesh, membersOf(own));
    const knotOf = new Map(knots.flatMap((knot, number) => knot.map((face) => [face, number])));
    const joined = new DisjointSets(knots.length);
    for (const [a, b] of own) joined.merge(knotOf.get(a)!, knotOf.get(b)!);
    const groups = knots.map((): number[][] => []);
    for (const pair of own) groups[joined.root(knotOf.get(pair[0])!)].push(pair);
    return groups
      .filter(({ length }) => length > 0)
      .sort((a, b) => b.length - a.length)
      .map((group) => {
        const faces = [...membersOf(group)];
        const position = placeOf(faces.flatMap((face) => mesh.corners(face).map((vertex) => mesh.position(vertex))));
        return { kind, position, pairs: group, faces };
      });
  });
}

export function defectOf({ kind, position, pairs }: SelfIntersection): Defect {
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
