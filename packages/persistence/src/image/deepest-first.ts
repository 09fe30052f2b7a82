import { GrowingArray, linkSteps, lowestOne, type Kinds, type Lattice } from "@hq/complex/internal";

/** Deeper vertices count as this deep. */
const DEEPEST = 31;

/**
 * Visits the vertices of a complex on a lattice of up to three axes. Each component is flooded from one vertex, always
 * at the deepest place on the shore. So where two arms of the flood meet, the shape is at its narrowest.
 */
export function floodDeepestFirst(
  lattice: Lattice,
  kinds: Kinds,
  links: Uint8Array,
  visit: (point: number) => void,
): void {
  const steps = linkSteps(lattice);
  // One more than each vertex's depth, until it joins the shore.
  const waiting = depthsOf(kinds, links, steps);
  const shores = Array.from({ length: DEEPEST + 2 }, () => new GrowingArray(Int32Array));
  const heads = new Int32Array(shores.length);
  for (let start = 0; start < waiting.length; start++) {
    if (waiting[start] === 0) continue;
    let level = waiting[start];
    shores[level].push(start);
    waiting[start] = 0;
    while (level > 0) {
      const shore = shores[level];
      if (heads[level] === shore.length) {
        heads[level] = shore.length = 0;
        level--;
        continue;
      }
      const point = shore.data[heads[level]++];
      visit(point);
      for (let rest = links[point]; rest !== 0; rest &= rest - 1) {
        const neighbour = point + steps[lowestOne(rest)];
        const own = waiting[neighbour];
        if (own === 0) continue;
        waiting[neighbour] = 0;
        shores[own].push(neighbour);
        if (own > level) level = own;
      }
    }
  }
}

/** For each vertex, one more than its distance from a vertex that lacks an edge. For any other point, 0. */
function depthsOf(kinds: Kinds, links: Uint8Array, steps: Int32Array): Uint8Array {
  const depths = new Uint8Array(kinds.length);
  const allLinks = (1 << steps.length) - 1;
  const [x, y = x, z = x] = steps.filter((step) => step > 0);
  // Distances along the axes need only one pass each way.
  for (let point = 0; point < kinds.length; point++) {
    if (kinds[point] === 0) continue;
    depths[point] =
      links[point] === allLinks ? 1 + Math.min(DEEPEST, depths[point - x], depths[point - y], depths[point - z]) : 1;
  }
  for (let point = kinds.length - 1; point >= 0; point--) {
    if (depths[point] > 2)
      depths[point] = 1 + Math.min(depths[point] - 1, depths[point + x], depths[point + y], depths[point + z]);
  }
  return depths;
}
