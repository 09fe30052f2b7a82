import { chainOf, type CellComplex } from "@hq/complex";
import { AXIS_SETS, listedCell, type Lattice } from "@hq/complex/internal";
import type { Found, Sized } from "../findings.js";

/** A class that was found on a lattice: its centre is a point, and its cycle is a list of the lattice's cells. */
export interface GridClass extends Sized {
  readonly center: number;
  readonly cells: readonly number[];
}

/** The cells that a complex must hold for a class to be numbered in it. */
export function cellsOfGridClass({ center, cells }: GridClass): (readonly number[])[] {
  return [[center * AXIS_SETS], cells];
}

/** A class in the numbers of a complex that lists its cells. */
export function listedClass(lattice: Lattice, listed: CellComplex, dimension: number, found: GridClass): Found {
  const numberOf = (cell: number): number => listedCell(lattice, listed, cell);
  const cycle = chainOf(dimension, found.cells.map(numberOf));
  return { size: found.size, center: numberOf(found.center * AXIS_SETS), cycle, lowerBound: found.lowerBound };
}
