// What a repair added and what it removed, as polygons to draw.
import { firstAtSamePosition, inverse, listAt, range, selectPoints, type Vector } from "@hq/complex/internal";
import { positionIn } from "../places.js";
import type { Listing } from "../surface/listing.js";
import type { Soup } from "../surface/soup.js";
import type { Surface } from "../types.js";
import type { Original } from "./deviation.js";

/** A triangle that a union cut off a face, with a corner of the input's polygon that it was part of. */
export interface Offcut {
  readonly corner: number;
  readonly points: readonly Vector[];
}

export function addedTo(result: Listing): Surface {
  const patches = range(result.isPatch.length).filter((face) => result.isPatch[face]);
  return surfaceOfRings(Array.from(patches, (face) => ringOf(result, face)));
}

/** The polygons of which nothing `survives`, in any of their `repeats`, and the offcuts of the others. */
export function removedFrom(
  { surface, faceOf }: Original,
  survives: Uint8Array,
  repeats: Soup["repeats"],
  offcuts: readonly Offcut[],
): Surface {
  const isShown = survives.map((own) => 1 - own);
  for (const [face, copies] of repeats) for (const copy of copies) if (survives[face]) isShown[copy.face] = 0;
  const gone = range(survives.length).filter((face) => isShown[face]);
  return surfaceOfRings([
    ...Array.from(gone, (face) => ringOf(surface, face)),
    ...offcuts.filter(({ corner }) => survives[faceOf[corner]]).map(({ points }) => points),
  ]);
}

const ringOf = ({ positions, polygons }: Surface, face: number): Vector[] =>
  Array.from(listAt(polygons, face), (vertex) => positionIn(positions, vertex));

/** Corners at one position are one vertex. */
function surfaceOfRings(rings: readonly (readonly Vector[])[]): Surface {
  const points = { dimension: 3, values: Float64Array.from(rings.flat(2)) };
  const firsts = firstAtSamePosition(points);
  const distinct = firsts.filter((first, corner) => first === corner);
  const numbers = inverse(distinct, firsts.length);
  const offsets = new Int32Array(rings.length + 1);
  rings.forEach(({ length }, face) => (offsets[face + 1] = offsets[face] + length));
  const items = firsts.map((first) => numbers[first]);
  return { positions: selectPoints(points, distinct).values, polygons: { offsets, items } };
}
