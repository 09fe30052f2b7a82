import { InputError } from "@hq/complex";
import { GrowingArray, listAt, ListsBuilder, range, transpose, ZERO } from "@hq/complex/internal";
import { positionIn } from "../places.js";
import type { FaceTriangles } from "../space/triangles.js";
import { requireSurface, type Surface } from "../types.js";
import type { RepairedSurface } from "./repair-surface.js";
import { fanOf, hasSoundFan, trianglesOfPolygon, triangulate } from "./triangulation.js";

/** The same surface in triangles. A polygon becomes its fan, as in other programs, unless that folds over or repeats an edge. So a manifold stays one. */
export function triangulated(surface: Surface): Omit<RepairedSurface, "changes" | "firstPatch"> {
  requireSurface(surface);
  const { positions, polygons } = surface;
  const vertexCount = positions.length / 3;
  const faceCount = polygons.offsets.length - 1;
  const keyOf = (u: number, v: number): number => Math.min(u, v) * vertexCount + Math.max(u, v);
  const facesAt = transpose(polygons, vertexCount);
  const diagonals = new Set<number>();
  const isJoined = (u: number, v: number): boolean =>
    u === v ||
    diagonals.has(keyOf(u, v)) ||
    listAt(facesAt, u).some((face) =>
      listAt(polygons, face).some((w, i, ring) => keyOf(w, ring.at(i - 1)!) === keyOf(u, v)),
    );
  const triangles = new ListsBuilder(faceCount, polygons.items.length);
  const cornerOrigins: number[] = [];
  for (let face = 0; face < faceCount; face++) {
    const ring = Array.from(listAt(polygons, face));
    const rim = {
      points: ring.map((v) => positionIn(positions, v)),
      beyond: ring.map(() => ZERO),
      isJoined: (i: number, j: number) => isJoined(ring[i], ring[j]),
    };
    const isFan =
      ring.length === 3 || (hasSoundFan(rim.points) && !ring.slice(2, -1).some((v) => isJoined(ring[0], v)));
    const parts = isFan ? fanOf(ring.length) : triangulate(rim);
    if (!parts)
      throw new InputError(
        `polygon ${face} cannot be cut into triangles without repeating an edge; write a format that holds polygons`,
      );
    for (const corners of parts) {
      triangles.add(corners.map((corner) => ring[corner]));
      cornerOrigins.push(...corners.map((corner) => polygons.offsets[face] + corner));
      if (ring.length > 3) diagonals.add(keyOf(ring[corners[0]], ring[corners[2]]));
    }
  }
  return {
    positions,
    polygons: triangles.build(),
    vertexOrigins: range(vertexCount),
    cornerOrigins: Int32Array.from(cornerOrigins),
  };
}

/** Triangles that cover any polygons, to measure them by. Unlike those above, they may repeat an edge. */
export function trianglesOf({ positions, polygons }: Surface): FaceTriangles {
  const { offsets, items } = polygons;
  if (offsets.every((offset, face) => offset === 3 * face))
    return { positions, corners: items, faces: range(offsets.length - 1) };
  const [corners, faces] = [items, offsets].map(({ length }) => new GrowingArray(Int32Array, 2 * length));
  for (let face = 0; face + 1 < offsets.length; face++) {
    const ring = listAt(polygons, face);
    for (const places of trianglesOfPolygon(Array.from(ring, (vertex) => positionIn(positions, vertex)))) {
      for (const place of places) corners.push(ring[place]);
      faces.push(face);
    }
  }
  return { positions, corners: corners.view(), faces: faces.view() };
}
