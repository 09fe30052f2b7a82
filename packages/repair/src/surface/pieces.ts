import { dot, minus } from "@hq/complex/internal";
import { areaVector, placeOf, positionIn } from "../places.js";
import type { Change } from "../types.js";
import type { Gluing } from "./gluing.js";
import type { Soup } from "./soup.js";

/** Leaves out the faces of all pieces but the one with the most area, and returns the volume that they enclosed. */
export function keepLargestPiece(soup: Soup, { pieceOf, isTurned }: Gluing, changes: Change[]): number {
  const { faceCount, surface } = soup;
  const areas = new Float64Array(faceCount);
  let largest = pieceOf.find((piece) => piece >= 0)!;
  for (let face = 0; face < faceCount; face++) {
    const piece = pieceOf[face];
    if (piece < 0) continue;
    areas[piece] += areaOf(soup, face);
    if (areas[piece] > areas[largest]) largest = piece;
  }
  const { offsets, items } = surface.polygons;
  const others = new Map<number, number[]>();
  let volume = 0;
  for (let face = 0; face < faceCount; face++) {
    const piece = pieceOf[face];
    if (piece < 0 || piece === largest) continue;
    if (!others.has(piece)) others.set(piece, []);
    others.get(piece)!.push(items[offsets[face]]);
    const [ring, apex] = [soup.ringOf(face), positionIn(surface.positions, others.get(piece)![0])];
    volume += ((isTurned[face] ? -1 : 1) * dot(areaVector(ring), minus(ring[0], apex))) / 6;
    soup.firstSide[face] = -1;
  }
  for (const vertices of others.values()) {
    const position = placeOf(vertices.map((vertex) => positionIn(surface.positions, vertex)));
    changes.push({ kind: "piece", action: "removed", position, cells: vertices.length });
  }
  return volume;
}

/** It makes no vectors, since it runs for every face. */
function areaOf({ surface }: Soup, face: number): number {
  const { positions, polygons } = surface;
  const { offsets, items } = polygons;
  const apex = 3 * items[offsets[face]];
  let squares = 0;
  for (let x = 0; x < 3; x++) {
    const y = (x + 1) % 3;
    let twice = 0;
    for (let corner = offsets[face] + 2; corner < offsets[face + 1]; corner++) {
      const a = 3 * items[corner - 1];
      const b = 3 * items[corner];
      twice += (positions[a + x] - positions[apex + x]) * (positions[b + y] - positions[apex + y]);
      twice -= (positions[a + y] - positions[apex + y]) * (positions[b + x] - positions[apex + x]);
    }
    squares += twice * twice;
  }
  return Math.sqrt(squares) / 2;
}
