import { cellCounts, labelOf, pointAt, type CellComplex, type Label, type Mask, type WorkOptions } from "@hq/complex";
import { bettiNumbers } from "@hq/persistence";
import type { ReadSettings } from "../bytes/source.js";

export const SCHEMA_VERSION = 1;

/** What every result starts with. `kind` is the command that prints it. */
export interface Header<Kind extends string> {
  readonly schemaVersion: typeof SCHEMA_VERSION;
  readonly kind: Kind;
  /** The settings that the file was read with, if there were any. */
  readonly input?: ReadSettings;
}

export interface Counts {
  /** The number of cells of each dimension. */
  readonly cells: readonly number[];
  readonly betti: readonly number[];
}

/** A vertex as its file names it, with its coordinates where there are any. */
export interface Place {
  readonly center: Label;
  readonly position?: readonly number[];
}

export interface ResultOptions extends WorkOptions {
  /** The settings to store with the result, as `toComplex` gives them. */
  readonly input?: ReadSettings;
}

export function header<Kind extends string>(kind: Kind, input: ReadSettings = {}): Header<Kind> {
  return { schemaVersion: SCHEMA_VERSION, kind, ...(Object.keys(input).length > 0 && { input }) };
}

export function countsOf(complex: CellComplex | Mask, options: WorkOptions): Counts {
  return { cells: cellCounts(complex), betti: bettiNumbers(complex, options) };
}

export function placeOf(complex: CellComplex, vertex: number): Place {
  return { center: labelOf(complex, vertex), ...(complex.points && { position: pointAt(complex.points, vertex) }) };
}
