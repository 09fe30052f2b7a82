import { chainOf, layer, type CellComplex, type Chain } from "@hq/complex";
import { cofaces, listAt, stars } from "@hq/complex/internal";
import { leastCycleByCut } from "./minimum-cut.js";

/** The cells of a dimension that have all their vertices in a set. */
export function cellsWithin(complex: CellComplex, dimension: number, vertices: Int32Array): Int32Array {
  const inside = new Set(vertices);
  const star = stars(complex, dimension);
  const { offsets, items } = layer(complex, dimension).vertices;
  const cells: number[] = [];
  for (const v of vertices) {
    for (let s = star.offsets[v]; s < star.offsets[v + 1]; s++) {
      const cell = star.items[s];
      if (items[offsets[cell]] !== v || cells.at(-1) === cell) continue;
      let i = offsets[cell] + 1;
      while (i < offsets[cell + 1] && inside.has(items[i])) i++;
      if (i === offsets[cell + 1]) cells.push(cell);
    }
  }
  return Int32Array.from(cells);
}

/**
 * Takes the wiggle out of a cycle, by moves across the cells of `region`, one dimension up. It keeps its class.
 * The result is the least such cycle where a minimum cut applies, and a local minimum elsewhere.
 */
export function tighten(
  complex: CellComplex,
  cycle: Chain,
  region: Int32Array,
  volumeOf: (cell: number) => number,
  stop?: () => boolean,
): Chain {
  return (
    leastCycleByCut(complex, cycle, region, volumeOf, stop) ?? descend(complex, cycle, new Set(region), volumeOf, stop)
  );
}

function descend(
  complex: CellComplex,
  cycle: Chain,
  region: Set<number>,
  volumeOf: (cell: number) => number,
  stop?: () => boolean,
): Chain {
  const { faces } = layer(complex, cycle.dimension + 1);
  const up = cofaces(complex, cycle.dimension);
  const current = new Set(cycle.cells);
  const around = (cells: Iterable<number>): number[] =>
    [...cells].flatMap((face) => Array.from(listAt(up, face)).filter((cell) => region.has(cell)));
  const flip = (cell: number): void => {
    for (const face of listAt(faces, cell)) if (!current.delete(face)) current.add(face);
  };
  /** The change in volume from a move across a cell, as a share of that cell's surface. */
  const change = (cell: number): number => {
    let gain = 0;
    let surface = Number.MIN_VALUE;
    for (let i = faces.offsets[cell]; i < faces.offsets[cell + 1]; i++) {
      const volume = volumeOf(faces.items[i]);
      gain += current.has(faces.items[i]) ? -volume : volume;
      surface += volume;
    }
    return gain / surface;
  };

  // A Set's loop also visits what is added on the way, so this is a work list without repeats.
  const pending = new Set(around(current));
  for (const cell of pending) {
    if (stop?.()) break;
    pending.delete(cell);
    const own = change(cell);
    if (own > 0) continue;
    flip(cell);
    const neighbours = around(listAt(faces, cell));
    // A move that gains nothing is made only together with a second one that does.
    const second = own < -1e-9 ? cell : neighbours.find((other) => other !== cell && change(other) < -1e-9);
    if (second === undefined) {
      flip(cell);
      continue;
    }
    if (second !== cell) {
      flip(second);
      neighbours.push(...around(listAt(faces, second)));
    }
    for (const other of neighbours) pending.add(other);
  }
  return chainOf(cycle.dimension, [...current]);
}
