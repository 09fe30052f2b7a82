import { BucketQueue, linkSteps, lowestOne, settleDepths, type Kinds, type Lattice } from "@hq/complex/internal";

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
  // One more than each vertex's distance from a vertex that lacks an edge, until it joins the shore.
  const waiting = new Uint8Array(kinds.length);
  const allLinks = (1 << steps.length) - 1;
  for (let point = 0; point < kinds.length; point++)
    if (kinds[point] !== 0) waiting[point] = links[point] === allLinks ? DEEPEST + 1 : 1;
  settleDepths(waiting, lattice.strides);
  const shore = new BucketQueue();
  for (let start = 0; start < waiting.length; start++) {
    if (waiting[start] === 0) continue;
    waiting[start] = 0;
    for (let point = start; point >= 0; point = shore.pop()) {
      visit(point);
      for (let rest = links[point]; rest !== 0; rest &= rest - 1) {
        const neighbour = point + steps[lowestOne(rest)];
        if (waiting[neighbour] === 0) continue;
        shore.push(waiting[neighbour], neighbour);
        waiting[neighbour] = 0;
      }
    }
  }
}
