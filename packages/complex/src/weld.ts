import type { Points } from "./cell-complex.js";
import { selectPoints } from "./cells.js";
import { DisjointSets } from "./disjoint-sets.js";
import { pairsWithin } from "./metric-space.js";

/** For each point, the first point at the very same position. */
export function firstAtSamePosition({ dimension, values }: Points): Int32Array {
  const count = values.length / dimension;
  const first = new Int32Array(count);
  const slots = new Int32Array(1 << Math.ceil(Math.log2(1.5 * count + 2))).fill(-1);
  const coordinate = new Float64Array(1);
  const words = new Int32Array(coordinate.buffer);
  for (let p = 0; p < count; p++) {
    let hash = 0;
    for (let i = 0; i < dimension; i++) {
      coordinate[0] = values[p * dimension + i] + 0; // makes -0 into 0
      hash = Math.imul(hash ^ words[0] ^ (hash >>> 15), 0x2c1b3c6d);
      hash = Math.imul(hash ^ words[1] ^ (hash >>> 13), 0x297a2d39);
    }
    for (let slot = (hash ^ (hash >>> 16)) & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] < 0) slots[slot] = p;
      const q = slots[slot];
      let i = 0;
      while (i < dimension && values[p * dimension + i] === values[q * dimension + i]) i++;
      if (i === dimension || q === p) {
        first[p] = q;
        break;
      }
    }
  }
  return first;
}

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
