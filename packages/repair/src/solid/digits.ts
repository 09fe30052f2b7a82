import { TriangleTree } from "../space/box-tree.js";
import { crossingPairs } from "../space/crossing-pairs.js";
import { ROLE, type Listing } from "../surface/listing.js";
import { trianglesOf } from "../surface/triangulated.js";

/**
 * The positions of a solid that was made in single precision, with the input's own digits at each vertex that did not
 * move. Where those digits would let faces cross, the vertices stay rounded, so it is a solid in either precision.
 */
export function withOwnDigits(solid: Listing, input: Float64Array): Float64Array {
  const { positions: rounded, vertexOrigins } = solid;
  const positions = rounded.slice();
  vertexOrigins.forEach((origin, vertex) => {
    const own = input.subarray(3 * origin, 3 * origin + 3);
    if (own.every((x, k) => Math.fround(x) === rounded[3 * vertex + k])) positions.set(own, 3 * vertex);
  });
  const all = trianglesOf(solid);
  const corners = all.corners.filter((_, i) => solid.roles[all.faces[Math.floor(i / 3)]] !== ROLE.open);
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const pair of crossingPairs(new TriangleTree({ positions, corners }))) {
      for (const vertex of pair.flatMap((triangle) => [...corners.subarray(3 * triangle, 3 * triangle + 3)])) {
        for (let i = 3 * vertex; i < 3 * vertex + 3; i++) {
          isChanged ||= positions[i] !== rounded[i];
          positions[i] = rounded[i];
        }
      }
    }
  }
  return positions;
}
