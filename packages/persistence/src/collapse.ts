// On a manifold, nearly all cells collapse along a tree and a cotree (Eppstein, 2003), and those have the vector zero.
import type { Lists } from "@hq/complex";
import { inverse, ListsBuilder, placesWhere } from "@hq/complex/internal";

/** What is left to annotate, numbered afresh: some cells, and the cells above that have not collapsed. */
export interface Core {
  readonly cells: Int32Array;
  readonly above: Int32Array;
  /** For each of those above, the places in `cells` of its faces. */
  readonly faces: Lists;
}

/** In `partners`, marks a cell with more than two cofaces. Its neighbours do not hear of it, and are left to the core. */
const BRANCHED = -1;

/**
 * A cell above with one face that is not known to be zero makes that face zero too. This goes on for as long as it can,
 * and marks in `forest` the cells above that did so. `faces` lists their faces, and `zeros` marks those known at first.
 */
export function collapse(faces: Lists, zeros: Uint8Array, forest: Uint8Array): Core {
  const isZero = zeros.slice();
  peelLeaves(unknownFaces(faces, zeros), partnersOf(faces, zeros.length), isZero, forest);
  const cells = placesWhere(isZero.length, (cell) => isZero[cell] === 0);
  const above = placesWhere(forest.length, (cell) => forest[cell] === 0);
  const places = inverse(cells, isZero.length);
  const left = new ListsBuilder();
  for (const cell of above) {
    for (let i = faces.offsets[cell]; i < faces.offsets[cell + 1]; i++)
      if (isZero[faces.items[i]] === 0) left.push(places[faces.items[i]]);
    left.close();
  }
  return { cells, above, faces: left.build() };
}

/** For each cell above, how many of its faces are unknown, and then their exclusive or. So the last one needs no search. */
function unknownFaces({ offsets, items }: Lists, zeros: Uint8Array): Int32Array {
  const unknowns = new Int32Array(2 * (offsets.length - 1));
  for (let cell = 0; cell + 1 < offsets.length; cell++) {
    let count = 0;
    let sum = 0;
    for (let i = offsets[cell], end = offsets[cell + 1]; i < end; i++) {
      const isUnknown = zeros[items[i]] ^ 1;
      count += isUnknown;
      sum ^= items[i] & -isUnknown;
    }
    unknowns[2 * cell] = count;
    unknowns[2 * cell + 1] = sum;
  }
  return unknowns;
}

/** For each cell, the exclusive or of its cofaces' numbers from 1. With two of them, one gives the other. */
function partnersOf({ offsets, items }: Lists, count: number): Int32Array {
  const partners = new Int32Array(count);
  const cofaceCounts = new Uint8Array(count);
  for (let cell = 0; cell + 1 < offsets.length; cell++) {
    for (let i = offsets[cell], end = offsets[cell + 1]; i < end; i++) {
      const face = items[i];
      if (cofaceCounts[face] === 2) partners[face] = BRANCHED;
      else {
        cofaceCounts[face]++;
        partners[face] ^= cell + 1;
      }
    }
  }
  return partners;
}

/** So many cells above, with their faces, fit the processor's cache if they lie near each other. */
const BLOCK = 2 ** 12;

/**
 * Goes through the cells above a block at a time, and follows the cotree only among those that it has passed. The leaves
 * wait in a queue, so that in a file with no order many reads of memory are under way at once.
 */
function peelLeaves(unknowns: Int32Array, partners: Int32Array, isZero: Uint8Array, forest: Uint8Array): void {
  const leaves = new Int32Array(forest.length + 1);
  for (let start = 0; start < forest.length; start += BLOCK) {
    const end = Math.min(start + BLOCK, forest.length);
    let tail = 0;
    for (let cell = start; cell < end; cell++) {
      leaves[tail] = cell;
      tail += +(unknowns[2 * cell] === 1);
    }
    for (let head = 0; head < tail; head++) {
      const cell = leaves[head];
      const face = unknowns[2 * cell + 1];
      if (unknowns[2 * cell] === 0 || isZero[face] === 1) continue;
      isZero[face] = forest[cell] = 1;
      const next = (partners[face] ^ (cell + 1)) - 1;
      if (next < 0) continue;
      unknowns[2 * next + 1] ^= face;
      leaves[tail] = next;
      tail += +(--unknowns[2 * next] === 1) & +(next < end);
    }
  }
}
