import { GrowingArray, ListsBuilder } from "@hq/complex/internal";
import type { Surface } from "../types.js";
import { FACE, type HalfEdges } from "./half-edges.js";
import { volumeOf, type Shell } from "./shells.js";

export const ROLE = { outside: 0, hollow: 1, open: 2 } as const;

const roleOf = ({ gaps, volume }: Shell): number =>
  gaps.length > 0 ? ROLE.open : volume < 0 ? ROLE.hollow : ROLE.outside;

/** Meshes as polygons, with what each part was made from. `RepairedSurface` says what the fields are. */
export interface Listing extends Surface {
  readonly vertexOrigins: Int32Array;
  readonly cornerOrigins: Int32Array;
  readonly firstPatch: number;
  /** Whether each polygon lies where the input had none. */
  readonly isPatch: Int32Array;
  /** The `ROLE` of its shell. */
  readonly roles: Int32Array;
  /** That of the first mesh. */
  readonly volume: number;
}

/** The real faces of some meshes, and the vertices that they use. The input's own faces come first. */
export function listed(...parts: { mesh: HalfEdges; shells: readonly Shell[] }[]): Listing {
  const [meshes, shells] = [parts.map(({ mesh }) => mesh), parts.map((part) => part.shells)];
  const [{ vertexCount, faceCount, halfEdgeCount }] = meshes;
  const positions = new GrowingArray(Float64Array, 3 * vertexCount);
  const vertexOrigins = new GrowingArray(Int32Array, vertexCount);
  const numbers = meshes.map((mesh) =>
    new Int32Array(mesh.vertexCount).map((_, vertex) => {
      if (mesh.leaving[vertex] < 0) return -1;
      for (let k = 0; k < 3; k++) positions.push(mesh.positions[3 * vertex + k]);
      vertexOrigins.push(mesh.vertexOrigin[vertex]);
      return vertexOrigins.length - 1;
    }),
  );
  const polygons = new ListsBuilder(faceCount, halfEdgeCount);
  const cornerOrigins = new GrowingArray(Int32Array, halfEdgeCount);
  const isPatch = new GrowingArray(Int32Array, faceCount);
  const roles = new GrowingArray(Int32Array, faceCount);
  const addFaces = (place: number, start: number, end: number): void => {
    const mesh = meshes[place];
    for (let face = start; face < end; face++) {
      if (mesh.kind[face] !== FACE.real) continue;
      let halfEdge = mesh.first[face];
      do {
        polygons.push(numbers[place][mesh.from[halfEdge]]);
        cornerOrigins.push(mesh.cornerOrigin[halfEdge]);
        halfEdge = mesh.next[halfEdge];
      } while (halfEdge !== mesh.first[face]);
      polygons.close();
      isPatch.push(Number(mesh.isPatch[face] > 0));
      roles.push(roleOf(shells[place][mesh.shell[face]]));
    }
  };
  meshes.forEach((mesh, place) => addFaces(place, 0, mesh.firstNewFace));
  const firstPatch = polygons.count;
  meshes.forEach((mesh, place) => addFaces(place, mesh.firstNewFace, mesh.faceCount));
  return {
    positions: positions.view(),
    polygons: polygons.build(),
    vertexOrigins: vertexOrigins.view(),
    cornerOrigins: cornerOrigins.view(),
    firstPatch,
    isPatch: isPatch.view(),
    roles: roles.view(),
    volume: volumeOf(shells[0]),
  };
}
