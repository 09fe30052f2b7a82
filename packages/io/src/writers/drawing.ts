import { InputError, pointAt, type CellComplex } from "@hq/complex";
import { listAt, maximalCells } from "@hq/complex/internal";

export interface DrawnCell {
  readonly dimension: number;
  readonly vertices: readonly number[];
  /** A solid cell's polygons. */
  readonly faces?: () => number[][];
  /** The index of the group that it belongs to. */
  readonly group?: number;
}

/** What the mesh writers take: points in space and cells on them, which may come in named groups with values. */
export interface Drawing {
  readonly points: readonly (readonly number[])[];
  readonly cells: readonly DrawnCell[];
  readonly groups?: readonly { readonly name: string; readonly number: number; readonly size: number }[];
  /** Each point's number in its source, where that is not its place here. */
  readonly labels?: readonly number[];
}

export function drawnCell(complex: CellComplex, dimension: number, cell: number): DrawnCell {
  const { vertices, faces } = complex.cells[dimension];
  const polygons = (): number[][] =>
    Array.from(listAt(faces, cell), (face) => Array.from(listAt(complex.cells[2].vertices, face)));
  return { dimension, vertices: Array.from(listAt(vertices, cell)), ...(dimension === 3 && { faces: polygons }) };
}

/** The cells that are no other's face, highest dimension first. */
export function facetsOf(complex: CellComplex, lowest: number): DrawnCell[] {
  return complex.cells
    .map((_, d) => d)
    .slice(lowest)
    .reverse()
    .flatMap((d) => Array.from(maximalCells(complex, d), (cell) => drawnCell(complex, d, cell)));
}

/** A vertex's first three coordinates, with zeros for those that it lacks. */
export function inSpace(complex: CellComplex, vertex: number): number[] {
  if (!complex.points)
    throw new InputError("this format needs coordinates, and the input has none; write .json or .csv");
  return [...pointAt(complex.points, vertex), 0, 0].slice(0, 3);
}
