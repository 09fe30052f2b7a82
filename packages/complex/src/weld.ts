import type { Points } from "./cell-complex.js";
import { selectPoints } from "./cells.js";
import { DisjointSets } from "./disjoint-sets.js";
import { pairsWithin } from "./metric-space.js";

const RECENT_POINTS = 2 ** 13;

const coordinate = new Float64Array(1);
const words = new Int32Array(coordinate.buffer);

function hashOf({ dimension, values }: Points, point: number): number {
  let hash = 0;
  for (let i = 0; i < dimension; i++) {
    coordinate[0] = values[point * dimension + i] + 0; // makes -0 into 0
    hash = Math.imul(hash ^ words[0] ^ (hash >>> 15), 0x2c1b3c6d);
    hash = Math.imul(hash ^ words[1] ^ (hash >>> 13), 0x297a2d39);
  }
  return hash ^ (hash >>> 16);
}

function coincide({ dimension, values }: Points, p: number, q: number): boolean {
  for (let i = 0; i < dimension; i++) if (values[p * dimension + i] !== values[q * dimension + i]) return false;
  return true;
}

/** For each point, the first point at the very same position. */
export function firstAtSamePosition(points: Points): Int32Array {
  const first = new Int32Array(points.values.length / points.dimension);
  const restCount = linkRecent(points, first);
  linkRest(points, first, restCount);
  return first;
}

/**
 * A soup's copies of a corner mostly follow it soon, so a table that fits the processor's cache finds them. Each gets an
 * earlier point at its position, and any other point the complement of half its hash. Returns how many others there are.
 */
function linkRecent(points: Points, first: Int32Array): number {
  const recent = new Int32Array(tableSize(Math.min(first.length, RECENT_POINTS)));
  let restCount = 0;
  for (let p = 0; p < first.length; p++) {
    const hash = hashOf(points, p) >>> 1;
    const slot = hash & (recent.length - 1);
    if (p > 0 && coincide(points, p, recent[slot])) first[p] = recent[slot];
    else {
      first[p] = ~hash;
      recent[slot] = p;
      restCount++;
    }
  }
  return restCount;
}

function linkRest(points: Points, first: Int32Array, restCount: number): void {
  // Each slot has a point's complemented hash, which is not 0, and then the point.
  const slots = new Int32Array(2 * tableSize(restCount));
  const mask = slots.length - 2;
  for (let p = 0; p < first.length; p++) {
    const link = first[p];
    if (link >= 0) {
      first[p] = first[link];
      continue;
    }
    let at = (link << 1) & mask;
    while (slots[at] !== 0 && !(slots[at] === link && coincide(points, p, slots[at + 1]))) at = (at + 2) & mask;
    if (slots[at] === 0) {
      slots[at] = link;
      slots[at + 1] = p;
    }
    first[p] = slots[at + 1];
  }
}

const tableSize = (count: number): number => 1 << Math.ceil(Math.log2(1.5 * count + 2));

/** For each point, the first of those that a chain of steps within the tolerance joins it to. */
export function welded(points: Points, tolerance: number): Int32Array {
  const first = firstAtSamePosition(points);
  if (tolerance === 0) return first;
  const distinct = first.filter((own, v) => own === v);
  const { ends } = pairsWithin({ points: selectPoints(points, distinct) }, tolerance, "weld");
  const groups = new DisjointSets(first.length);
  for (let i = 0; i < ends.length; i += 2) groups.merge(distinct[ends[i]], distinct[ends[i + 1]]);
  return first.map((own) => groups.root(own));
}
