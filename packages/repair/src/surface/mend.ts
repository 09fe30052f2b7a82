// From polygons as a file lists them to an oriented manifold.
import { InputError } from "@hq/complex";
import { placeOf, positionIn } from "../places.js";
import type { Change } from "../types.js";
import { glue, refuseTwist, type Purpose } from "./gluing.js";
import type { HalfEdges } from "./half-edges.js";
import { halfEdgesOf, splitDoubleEdges, splitVertices } from "./manifold.js";
import { keepLargestPiece } from "./pieces.js";
import type { Soup } from "./soup.js";

/** A manifold, and its vertices that were split off others and still lie on them. */
export interface Mended {
  readonly mesh: HalfEdges;
  readonly parted: number[];
  /** The half-edges along each edge that more than two faces shared. */
  readonly crowded: readonly number[][];
  /** The signed volume of the pieces that were not the largest, if only that was kept. */
  readonly droppedVolume: number;
}

export function mend(soup: Soup, changes: Change[], purpose: Purpose, largest = false): Mended {
  if (soup.firstSide.every((side) => side < 0)) throw new InputError("there are no faces to repair");
  const gluing = glue(soup, changes, purpose);
  const droppedVolume = largest ? keepLargestPiece(soup, gluing, changes) : 0;
  for (const [piece, side] of gluing.twists) if (soup.firstSide[piece] >= 0) refuseTwist(soup, side);
  gluing.isTurned.forEach((isTurned, face) => {
    if (isTurned && soup.firstSide[face] >= 0)
      changes.push({ kind: "flipped face", action: "turned", position: placeOf(soup.ringOf(face)), cells: 1 });
  });
  const mesh = halfEdgesOf(soup, gluing);
  return {
    mesh,
    parted: [...splitVertices(mesh, changes), ...splitDoubleEdges(mesh, gluing.crowded)],
    crowded: gluing.crowded,
    droppedVolume,
  };
}

export function unusedVertices({ positions, polygons }: Soup["surface"]): Change[] {
  const isUsed = new Uint8Array(positions.length / 3);
  for (let i = 0; i < polygons.items.length; i++) isUsed[polygons.items[i]] = 1;
  const changes: Change[] = [];
  isUsed.forEach((used, vertex) => {
    if (!used)
      changes.push({ kind: "unused vertex", action: "removed", position: positionIn(positions, vertex), cells: 0 });
  });
  return changes;
}
