import type { Mask } from "./grid/grid.js";
import type { Lists } from "./lists.js";

/** The cells of one dimension, numbered from 0. */
export interface CellLayer {
  readonly count: number;
  /** Each cell's vertices. A polygon's are in order around it, which is its orientation. */
  readonly vertices: Lists;
  /** Each cell's boundary over Z2: cells of the layer below, none twice. Only an edge from a vertex to itself lists that twice. */
  readonly faces: Lists;
}

/** Points in a space of any dimension: point i is values[i * dimension .. (i + 1) * dimension). */
export interface Points {
  readonly dimension: number;
  readonly values: Float64Array;
}

/** What a file calls a vertex. */
export type Label = number | string;

/** What a complex knows of its vertices beside their numbers. */
export interface VertexData {
  readonly points?: Points;
  /** Without labels, a vertex is named by its number. */
  readonly labels?: readonly Label[];
}

/** A finite cell complex. It is plain data, so it can be posted to a worker. Never change its arrays. */
export interface CellComplex extends VertexData {
  /** One layer for each dimension from 0 up. */
  readonly cells: readonly CellLayer[];
  /** A given length for each edge: the metric `weights`. */
  readonly weights?: Float64Array;
  /** True if cells above the last layer were left out, so that the last layer's homology means nothing. */
  readonly truncated?: boolean;
  /**
   * The mask that it was listed from, with which it is measured as fast as that mask. The listing is repeated here, so
   * that a copy with other cells, points or labels is known not to be the mask's.
   */
  readonly listedFrom?: VertexData & { readonly mask: Mask; readonly cells: readonly CellLayer[] };
}
