// From glued polygons to a manifold: rims become gaps, and each fan of faces gets a vertex of its own.
import { fitsSingle, mean } from "@hq/complex/internal";
import { boxAround } from "../space/triangles.js";
import type { Change } from "../types.js";
import type { Gluing } from "./gluing.js";
import { FACE, HalfEdges } from "./half-edges.js";
import type { Soup } from "./soup.js";

/** The input's faces, sides and vertices keep their numbers. */
export function halfEdgesOf(soup: Soup, { twin, isTurned }: Gluing): HalfEdges {
  const { positions, polygons } = soup.surface;
  const mesh = new HalfEdges();
  mesh.addVertices(positions.length / 3);
  mesh.positions.set(positions);
  mesh.box = boxAround(positions, polygons.items);
  mesh.isSingle = fitsSingle(positions);
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) mesh.vertexOrigin[vertex] = vertex;
  mesh.addFaces(soup.faceCount);
  mesh.firstNewFace = soup.faceCount;
  mesh.addHalfEdges(twin.length);
  mesh.twin.set(twin);
  for (let side = 0; side < twin.length; side++) {
    const face = soup.faceOf[side];
    const isKept = face >= 0 && soup.firstSide[face] >= 0;
    mesh.face[side] = isKept ? face : -1;
    if (!isKept) continue;
    const following = soup.nextSide[side];
    mesh.cornerOrigin[side] = isTurned[face] ? following : side;
    mesh.from[side] = polygons.items[mesh.cornerOrigin[side]];
    if (isTurned[face]) mesh.next[following] = side;
    else mesh.next[side] = following;
    // A face that is turned keeps its first corner, and so its fan.
    if (mesh.cornerOrigin[side] === soup.firstSide[face]) mesh.first[face] = side;
    mesh.kind[face] = FACE.real;
  }
  addGaps(mesh);
  return mesh;
}

function addGaps(mesh: HalfEdges): void {
  const sideCount = mesh.halfEdgeCount;
  for (let side = 0; side < sideCount; side++)
    if (mesh.face[side] >= 0 && mesh.twin[side] < 0) mesh.pair(side, mesh.addHalfEdge(mesh.to(side), mesh.next[side]));
  // Turning about the start of a rim's half-edge, through real faces only, leads to the half-edge before it.
  for (let rim = sideCount; rim < mesh.halfEdgeCount; rim++) {
    let before = mesh.twin[mesh.next[mesh.twin[rim]]];
    while (before < sideCount) before = mesh.twin[mesh.next[before]];
    mesh.next[before] = rim;
    mesh.face[rim] = -1;
  }
  for (let rim = sideCount; rim < mesh.halfEdgeCount; rim++)
    if (mesh.face[rim] < 0) for (const ring of simpleRings(mesh, mesh.ring(rim))) mesh.setFace(ring, FACE.gap);
}

/** A rim that comes back to a vertex is two gaps that meet there. Each has its own size, and is closed by itself. */
function simpleRings(mesh: HalfEdges, rim: readonly number[]): number[][] {
  const rings: number[][] = [];
  const path: number[] = [];
  const places = new Map<number, number>();
  rim.forEach((halfEdge, i) => {
    const place = places.get(mesh.from[halfEdge]);
    // Both parts must be able to hold a triangle.
    if (place !== undefined && path.length - place >= 3 && place + rim.length - i >= 3) {
      rings.push(path.splice(place));
      for (const each of rings.at(-1)!) places.delete(mesh.from[each]);
    }
    places.set(mesh.from[halfEdge], path.push(halfEdge) - 1);
  });
  return [...rings, path];
}

/** Gives each fan its own vertex. Returns the new ones, which still lie on the old. */
export function splitVertices(mesh: HalfEdges, changes: Change[]): number[] {
  const copies: number[] = [];
  const isSeen = new Uint8Array(mesh.halfEdgeCount);
  const { next, twin, face, from } = mesh;
  mesh.leaving.fill(-1);
  for (let start = 0; start < mesh.halfEdgeCount; start++) {
    if (isSeen[start] || face[start] < 0) continue;
    for (let halfEdge = start; !isSeen[halfEdge]; halfEdge = next[twin[halfEdge]]) isSeen[halfEdge] = 1;
    const vertex = from[start];
    if (mesh.leaving[vertex] < 0) mesh.leaving[vertex] = start;
    else copies.push(splitOff(mesh, start, changes));
  }
  return copies;
}

/** Of a vertex's known fan and another, the smaller gets a new vertex, so that less of the surface moves. */
function splitOff(mesh: HalfEdges, start: number, changes: Change[]): number {
  const vertex = mesh.from[start];
  const [smaller, larger] = [start, mesh.leaving[vertex]].sort((a, b) => mesh.fan(a).length - mesh.fan(b).length);
  const copy = mesh.copyVertex(vertex);
  mesh.setFan(smaller, copy);
  mesh.leaving[vertex] = larger;
  changes.push({ kind: "non-manifold vertex", action: "split", position: mesh.position(vertex), cells: 0 });
  return copy;
}

/** Where gaps that stay open meet at a vertex, the faces between them come apart. Returns the new vertices. */
export function splitBetweenGaps(mesh: HalfEdges, changes: Change[]): number[] {
  const copies: number[] = [];
  const arriving = new Map<number, number>();
  const rims = mesh.gaps().flatMap((gap) => mesh.ring(mesh.first[gap]));
  for (const rim of rims) {
    const vertex = mesh.to(rim);
    const other = arriving.get(vertex);
    arriving.set(vertex, rim);
    if (other === undefined) continue;
    // The fan that follows this gap is closed off at the next gap around the vertex.
    const before = mesh
      .fan(mesh.next[rim])
      .map((halfEdge) => mesh.twin[halfEdge])
      .find((halfEdge) => !mesh.isReal(halfEdge))!;
    if (before === rim) continue;
    [mesh.next[rim], mesh.next[before]] = [mesh.next[before], mesh.next[rim]];
    const copy = mesh.copyVertex(vertex);
    mesh.setFan(mesh.next[before], copy);
    mesh.leaving[vertex] = mesh.next[rim];
    changes.push({ kind: "non-manifold vertex", action: "split", position: mesh.position(vertex), cells: 0 });
    copies.push(copy);
  }
  if (copies.length === 0) return copies;
  for (const gap of mesh.gaps()) mesh.kind[gap] = FACE.none;
  for (const rim of rims) if (mesh.kind[mesh.face[rim]] === FACE.none) mesh.setFace(mesh.ring(rim), FACE.gap);
  return copies;
}

/** Two edges may still join the same two vertices. All but one get a vertex in their middle, and these are returned. */
export function splitDoubleEdges(mesh: HalfEdges, crowded: Gluing["crowded"]): number[] {
  const middles: number[] = [];
  for (const sides of crowded) {
    const edges = sides.filter((side) => mesh.face[side] >= 0 && mesh.twin[side] > side);
    const ends = edges.map((side) => String([mesh.from[side], mesh.to(side)].sort()));
    edges.forEach((side, i) => ends.indexOf(ends[i]) < i && middles.push(splitEdge(mesh, side)));
  }
  return middles;
}

function splitEdge(mesh: HalfEdges, halfEdge: number): number {
  const halves = [halfEdge, mesh.twin[halfEdge]];
  const middle = mesh.copyVertex(mesh.from[halfEdge]);
  mesh.move(middle, mean(halves.map((half) => mesh.position(mesh.from[half]))));
  const seconds = halves.map((half) => {
    const [, ...rest] = mesh.ring(half);
    const second = mesh.addHalfEdge(middle, half);
    const face = mesh.face[half];
    if (!mesh.isReal(half)) mesh.setFace([half, second, ...rest], mesh.kind[face], face);
    else {
      // A diagonal keeps the new vertex from being a straight corner, and a triangle becomes two.
      const [out, back] = [mesh.addHalfEdge(middle, half), mesh.addHalfEdge(mesh.from[rest[1]], rest[1])];
      mesh.pair(out, back);
      mesh.setFace([half, out, ...rest.slice(1)], FACE.real, face);
      const part = mesh.setFace([second, rest[0], back], FACE.real);
      mesh.isPatch[part] = mesh.isPatch[face];
      mesh.shell[part] = mesh.shell[face];
    }
    return second;
  });
  mesh.pair(halves[0], seconds[1]);
  mesh.pair(halves[1], seconds[0]);
  mesh.leaving[middle] = seconds[0];
  return middle;
}
