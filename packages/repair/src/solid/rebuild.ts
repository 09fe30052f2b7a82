// From the triangles of a union back to a manifold, with the polygons and the origins of the mesh that it was made of.
import { GrowingArray, listAt, ListsBuilder, minus, norm, range, transpose } from "@hq/complex/internal";
import { positionIn } from "../places.js";
import type { FaceTriangles } from "../space/triangles.js";
import { glue } from "../surface/gluing.js";
import { FACE, type HalfEdges } from "../surface/half-edges.js";
import { halfEdgesOf, splitDoubleEdges, splitVertices } from "../surface/manifold.js";
import type { Mended } from "../surface/mend.js";
import { Soup } from "../surface/soup.js";
import { hasSoundFan } from "../surface/triangulation.js";

export interface Rebuilt extends Pick<Mended, "mesh" | "parted"> {
  /** The old face that each new one lies in. The few that parting adds come last, and have none. */
  readonly sources: Int32Array;
  /** For each old face, whether it was not cut. It then stays the polygon that it was. */
  readonly isKept: Uint8Array;
}

export function rebuilt(old: HalfEdges, triangles: FaceTriangles): Rebuilt {
  const { positions, corners, faces } = triangles;
  const partsOf = transpose({ offsets: range(faces.length + 1), items: faces }, old.faceCount);
  const unfit = unfitPolygons(old, () => triangles);
  const isWhole = (face: number): boolean => {
    if (partsOf.offsets[face] === partsOf.offsets[face + 1] || unfit.has(face)) return false;
    const [parts, own] = [listAt(partsOf, face), old.trianglesOf(face)];
    const isAt = (triangle: number[], i: number): boolean => triangle.every((v, k) => corners[3 * parts[i] + k] === v);
    return own.length === parts.length && own.every(isAt);
  };
  const polygons = new ListsBuilder(faces.length, corners.length);
  const [sources, halfEdges] = [faces, corners].map(({ length }) => new GrowingArray(Int32Array, length));
  const add = (face: number, vertices: ArrayLike<number>): void => {
    const ring = old.ring(old.first[face]);
    polygons.add(vertices);
    sources.push(face);
    for (let i = 0; i < vertices.length; i++) halfEdges.push(nearestCorner(old, ring, positions, vertices[i]));
  };
  const isKept = new Uint8Array(old.faceCount).map((_, face) => Number(isWhole(face)));
  for (let face = 0; face < old.faceCount; face++) if (isKept[face]) add(face, old.corners(face));
  const firstNewFace = sources.view().filter((face) => face < old.firstNewFace).length;
  faces.forEach((face, t) => isKept[face] || add(face, corners.subarray(3 * t, 3 * t + 3)));

  const soup = new Soup({ positions, polygons: polygons.build() }, []);
  const gluing = glue(soup, [], "boundary");
  const mesh = halfEdgesOf(soup, gluing);
  mesh.isSingle = old.isSingle;
  mesh.firstNewFace = firstNewFace;
  sources.view().forEach((face, i) => (mesh.isPatch[i] = old.isPatch[face]));
  soup.surface.polygons.items.forEach((vertex, corner) => {
    mesh.vertexOrigin[vertex] = old.vertexOrigin[vertex < old.vertexCount ? vertex : old.from[halfEdges.data[corner]]];
  });
  mesh.cornerOrigin = mesh.cornerOrigin.map((corner) => old.cornerOrigin[halfEdges.data[corner]]);
  return {
    mesh,
    parted: [...splitVertices(mesh, []), ...splitDoubleEdges(mesh, gluing.crowded)],
    sources: sources.view(),
    isKept,
  };
}

function nearestCorner(old: HalfEdges, ring: readonly number[], positions: Float64Array, vertex: number): number {
  const distanceOf = (halfEdge: number): number =>
    norm(minus(old.position(old.from[halfEdge]), positionIn(positions, vertex)));
  return (
    ring.find((halfEdge) => old.from[halfEdge] === vertex) ??
    ring.reduce((a, b) => (distanceOf(b) < distanceOf(a) ? b : a))
  );
}

/** The polygons that other programs, which draw each as its fan, would not see as part of a manifold: it folds over, or repeats an edge. */
export function unfitPolygons(mesh: HalfEdges, trianglesOf: () => FaceTriangles): Set<number> {
  const polygons = new Set(
    range(mesh.faceCount).filter((face) => mesh.kind[face] === FACE.real && !mesh.isTriangle(face)),
  );
  if (polygons.size === 0) return polygons;
  const { positions, corners, faces } = trianglesOf();
  const unfit = new Set(
    [...polygons].filter((face) => !hasSoundFan(mesh.corners(face).map((vertex) => positionIn(positions, vertex)))),
  );
  const soup = new Soup({ positions, polygons: { offsets: range(faces.length + 1, 3), items: corners } }, []);
  for (let side = 0; side < corners.length; side++) {
    const face = faces[(side / 3) | 0];
    if (polygons.has(face) && (soup.faceOf[side] < 0 || soup.sidesOnEdge(side).length > 2)) unfit.add(face);
  }
  return unfit;
}
