import { FACE, type HalfEdges } from "../surface/half-edges.js";
import type { FaceIndex } from "../surface/face-index.js";
import type { Rebuilt } from "./rebuild.js";
import type { Region } from "./region.js";

/**
 * Puts a manifold that was rebuilt from a region in that region's place, and returns its parted vertices by their
 * numbers in the mesh. If its rims are not the region's own, nothing changes, and the result is undefined.
 */
export function graft(mesh: HalfEdges, faceIndex: FaceIndex, region: Region, made: Rebuilt): number[] | undefined {
  const { mesh: part, sources, isKept } = made;
  const keyOf = (own: HalfEdges, halfEdge: number): string => `${own.from[halfEdge]} ${own.to(halfEdge)}`;
  const outerTwins = new Map(region.rims.flat().map((halfEdge) => [keyOf(mesh, halfEdge), mesh.twin[halfEdge]]));
  const rim = part.gaps().flatMap((gap) => part.ring(part.first[gap]).map((halfEdge) => part.twin[halfEdge]));
  const fits = (halfEdge: number): boolean =>
    outerTwins.has(keyOf(part, halfEdge)) &&
    String(part.position(part.from[halfEdge])) === String(mesh.position(part.from[halfEdge]));
  if (rim.length !== outerTwins.size || !rim.every(fits)) return undefined;

  const vertices = new Map(Array.from(region.vertices, (vertex) => [vertex, vertex]));
  for (const vertex of vertices.keys()) mesh.leaving[vertex] = -1;
  for (const face of region.faces) mesh.removeFace(face);
  const halfEdges = new Map<number, number>();
  const copyOf = (own: number): number => {
    const start = part.from[own];
    if (!vertices.has(start)) vertices.set(start, mesh.addVertices(1));
    const [vertex, halfEdge] = [vertices.get(start)!, mesh.addHalfEdges(1)];
    mesh.move(vertex, part.position(start));
    mesh.vertexOrigin[vertex] = part.vertexOrigin[start];
    mesh.leaving[vertex] = halfEdge;
    mesh.from[halfEdge] = vertex;
    mesh.cornerOrigin[halfEdge] = part.cornerOrigin[own];
    halfEdges.set(own, halfEdge);
    const twin = part.isReal(part.twin[own]) ? halfEdges.get(part.twin[own]) : outerTwins.get(keyOf(part, own));
    if (twin !== undefined) mesh.pair(halfEdge, twin);
    return halfEdge;
  };
  const shell = mesh.shell[sources[0]];
  for (let own = 0; own < part.faceCount; own++) {
    if (part.kind[own] !== FACE.real) continue;
    const ring = part.ring(part.first[own]).map(copyOf);
    // A face that was not cut keeps its number, and with it its place among the input's.
    const face = mesh.setFace(ring, FACE.real, isKept[sources[own]] ? sources[own] : undefined);
    mesh.isPatch[face] = part.isPatch[own];
    mesh.shell[face] = shell;
    faceIndex.enter(face);
  }
  return made.parted.filter((vertex) => part.leaving[vertex] >= 0).map((vertex) => vertices.get(vertex)!);
}
