// Cycles as they are drawn.
import { chainCells, type CellComplex, type Chain } from "@hq/complex";
import { closureCells, nearestCopy } from "@hq/complex/internal";
import type { ResultClass } from "../results/basis-result.js";
import type { CycleGeometry } from "../results/fields.js";
import type { ReadSettings } from "../settings.js";
import { cellIn } from "../shapes/supercell.js";

/**
 * A cycle as it is drawn: pulled taut if the result has that, and in one piece where space repeats. Its vertices then
 * index a list of copies: each cell is whole, and a cycle that goes round the box ends at a copy of its start.
 */
export function asDrawn<Cycle extends CycleGeometry & Partial<Pick<ResultClass, "cycle" | "taut">>>(
  found: Cycle,
  input: ReadSettings = {},
): Cycle {
  const { cycle, vertices, unwrapped: places, taut } = found;
  if (taut) return { ...found, cycle: edgesOf(taut), vertices: [...taut.flat().keys()], positions: taut.flat() };
  const cell = places && cellIn(input, places[0]?.length ?? 3);
  if (!cell || !cycle || !vertices) return found;
  const placeOf = new Map(vertices.map((label, i) => [label, places[i]]));
  const positions = [...places];
  const numbers = new Map(places.map((place, i) => [String(place), i]));
  const whole = cycle.map((simplex) =>
    simplex.map((label) => {
      const copy = nearestCopy(cell, placeOf.get(simplex[0])!, placeOf.get(label)!);
      if (!numbers.has(String(copy))) numbers.set(String(copy), positions.push(copy) - 1);
      return numbers.get(String(copy))!;
    }),
  );
  return { ...found, cycle: whole, vertices: [...positions.keys()], positions };
}

/** The edges of closed strands whose corners are numbered in turn. */
function edgesOf(strands: readonly ArrayLike<unknown>[]): number[][] {
  let end = 0;
  return strands.flatMap(({ length }) => {
    end += length;
    return Array.from({ length }, (_, i) => [end - length + i, end - length + ((i + 1) % length)]);
  });
}

/** The vertices of each cell that shows a chain. Above dimension 2, those are its faces of that dimension. */
export function drawnCells(complex: CellComplex, chain: Chain): number[][] {
  if (chain.dimension <= 2) return chainCells(complex, chain);
  return chainCells(complex, { dimension: 2, cells: Int32Array.from(closureCells(complex, chain)[2]) });
}
