import { layer, type CellComplex, type Points } from "@hq/complex";
import { cofaces, DisjointSets, pairsWithin, range, selectPoints } from "@hq/complex/internal";
import type { Source } from "./source.js";
import { counted } from "../words.js";

/** For each point, the first point at the very same position. */
function firstAtSamePosition({ dimension, values }: Points): Int32Array {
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
  const { ends } = pairsWithin({ points: selectPoints(points, distinct) }, tolerance, "--weld");
  const groups = new DisjointSets(first.length);
  for (let i = 0; i < ends.length; i += 2) groups.merge(distinct[ends[i]], distinct[ends[i + 1]]);
  return first.map((own) => groups.root(own));
}

/** Suggests welding if a surface has boundary edges that lie on one another. */
export function noteSeams(source: Source, complex: CellComplex): void {
  if (!complex.points || complex.cells.length !== 3) return;
  const { offsets } = cofaces(complex, 1);
  const { count, vertices } = layer(complex, 1);
  const ends: number[] = [];
  for (let edge = 0; edge < count; edge++)
    if (offsets[edge + 1] - offsets[edge] === 1) ends.push(vertices.items[2 * edge], vertices.items[2 * edge + 1]);
  const first = firstAtSamePosition(selectPoints(complex.points, ends));
  const keys = Float64Array.from(
    range(ends.length / 2, 2),
    (i) => Math.min(first[i], first[i + 1]) * ends.length + Math.max(first[i], first[i + 1]),
  ).sort();
  const seams = keys.filter((key, i) => key === keys[i + 1]).length;
  if (seams > 0)
    source.note(
      `the mesh looks split along seams (${counted(seams, "boundary edge lies", "boundary edges lie")} on another); --weld joins them`,
    );
}
