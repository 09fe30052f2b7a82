import { layer, type CellComplex, type Points } from "@hq/complex";
import { DisjointSets, ListsBuilder, pairsWithin, selectPoints } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";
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

/** Suggests welding if a surface's boundary edges, or a solid's boundary faces, lie on one another. */
export function noteSeams(source: Source, complex: CellComplex): void {
  const dimension = complex.cells.length - 2;
  if (!complex.points || (dimension !== 1 && dimension !== 2)) return;
  const { count, vertices } = layer(complex, dimension);
  const uses = new Uint8Array(count);
  const { items } = layer(complex, dimension + 1).faces;
  for (let i = 0; i < items.length; i++) uses[items[i]]++;
  const boundary = new ListsBuilder();
  for (let cell = 0; cell < count; cell++) {
    if (uses[cell] !== 1) continue;
    for (let i = vertices.offsets[cell]; i < vertices.offsets[cell + 1]; i++) boundary.push(vertices.items[i]);
    boundary.close();
  }
  const corners = boundary.build();
  const first = firstAtSamePosition(selectPoints(complex.points, corners.items));
  if (first.every((own, i) => corners.items[own] === corners.items[i])) return;
  // The least, the greatest and the squares of its corners' places tell a cell well enough for a note, and are hashed as a point.
  const keys = new Float64Array(3 * boundary.count);
  for (let cell = 0; cell < boundary.count; cell++) {
    const places = first.subarray(corners.offsets[cell], corners.offsets[cell + 1]);
    keys.set(
      [Math.min(...places), Math.max(...places), places.reduce((sum, place) => sum + place * place, 0)],
      3 * cell,
    );
  }
  const seams = firstAtSamePosition({ dimension: 3, values: keys }).filter((own, cell) => own !== cell).length;
  const noun = dimension === 1 ? "boundary edge" : "boundary face";
  if (seams > 0)
    source.note(
      `the mesh looks split along seams (${counted(seams, `${noun} lies`, `${noun}s lie`)} on another); --weld joins them`,
    );
}
