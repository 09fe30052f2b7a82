import { isList, refuse, requireComplex, requireNumbers } from "./arguments.js";
import type { CellComplex, Label } from "./cell-complex.js";
import { findCell, labelOf, layer } from "./cells.js";
import { InputError } from "./errors.js";
import { listAt, oddOnes } from "./lists.js";

/** A chain over Z2: a set of cells of one dimension, by number. A cycle is a chain without boundary. */
export interface Chain {
  readonly dimension: number;
  readonly cells: Int32Array;
}

/** The chain of the cells that a list holds an odd number of times, in increasing order. */
export function chainOf(dimension: number, cells: ArrayLike<number>): Chain {
  if (!Number.isInteger(dimension)) refuse("the dimension", "a whole number", dimension);
  requireNumbers("the cells", cells);
  for (let i = 0; i < cells.length; i++) if (!Number.isInteger(cells[i])) refuse("a cell", "a whole number", cells[i]);
  return { dimension, cells: oddOnes(cells) };
}

export function addChains(a: Chain, b: Chain): Chain {
  requireChain(a);
  requireChain(b);
  if (a.dimension !== b.dimension)
    throw new InputError(`cannot add chains of dimensions ${a.dimension} and ${b.dimension}`);
  return chainOf(a.dimension, [...a.cells, ...b.cells]);
}

export function boundary(complex: CellComplex, chain: Chain): Chain {
  requireComplex(complex);
  requireChain(chain, complex);
  const { dimension, cells } = chain;
  const { offsets, items } = layer(complex, dimension).faces;
  const faces: number[] = [];
  for (const cell of cells) for (let i = offsets[cell]; i < offsets[cell + 1]; i++) faces.push(items[i]);
  return chainOf(dimension - 1, faces);
}

/** Throws unless this is a chain, and with a complex, one of its cells. */
export function requireChain(chain: Chain, complex?: CellComplex): void {
  if (!Number.isInteger(chain?.dimension) || !isList(chain.cells))
    refuse("a chain", "{ dimension, cells }, as chainOf or chainFromLabels gives it", chain);
  if (complex) requireComplex(complex);
  const { dimension, cells } = chain;
  const count = complex ? layer(complex, dimension).count : Infinity;
  const stray = cells.findIndex((cell) => !(Number.isInteger(cell) && cell >= 0 && cell < count));
  if (stray >= 0) throw new InputError(`the complex has no cell number ${cells[stray]} in dimension ${dimension}`);
}

/** Throws unless the chain is a cycle of the complex. The message names a face where it is open. */
export function requireCycle(complex: CellComplex, chain: Chain): void {
  const open = boundary(complex, chain).cells;
  if (open.length === 0) return;
  const { dimension } = chain;
  const [face] = labelledCells(complex, { dimension: dimension - 1, cells: open.subarray(0, 1) });
  const place = dimension === 1 ? `vertex ${JSON.stringify(face[0])}` : `the face ${JSON.stringify(face)}`;
  throw new InputError(`the chain is not closed: it is open at ${place}`);
}

/** The vertices that a chain uses, each once. */
export function chainVertices(complex: CellComplex, { dimension, cells }: Chain): Int32Array {
  const { offsets, items } = layer(complex, dimension).vertices;
  const used = new Set<number>();
  for (const cell of cells) for (let i = offsets[cell]; i < offsets[cell + 1]; i++) used.add(items[i]);
  return Int32Array.from(used);
}

/** A 1-cycle as closed walks, each a list of vertices that does not repeat its start. */
function closedWalks(complex: CellComplex, cycle: Chain): number[][] {
  const ends = layer(complex, 1).vertices.items;
  const unused = new Set(cycle.cells);
  const edgesAt = new Map<number, number[]>();
  for (const edge of cycle.cells) {
    for (const v of [ends[2 * edge], ends[2 * edge + 1]]) {
      if (!edgesAt.get(v)?.push(edge)) edgesAt.set(v, [edge]);
    }
  }
  const walks: number[][] = [];
  for (const first of unused) {
    // Hierholzer's method, so that loops which touch come as one walk.
    const path = [ends[2 * first]];
    const walk: number[] = [];
    while (path.length > 0) {
      const v = path[path.length - 1];
      const edge = edgesAt.get(v)!.pop();
      if (edge === undefined) walk.push(path.pop()!);
      else if (unused.delete(edge)) path.push(ends[2 * edge] ^ ends[2 * edge + 1] ^ v);
    }
    walks.push(walk.slice(0, -1));
  }
  return walks;
}

/** Each cell of a chain as a list of vertices. A 1-cycle's edges come in walking order. */
export function chainCells(complex: CellComplex, chain: Chain): number[][] {
  requireComplex(complex);
  requireChain(chain, complex);
  if (chain.dimension === 1 && boundary(complex, chain).cells.length === 0) {
    const edges: number[][] = [];
    for (const walk of closedWalks(complex, chain))
      for (let i = 0; i < walk.length; i++) edges.push([walk[i], walk[(i + 1) % walk.length]]);
    return edges;
  }
  const { vertices } = layer(complex, chain.dimension);
  return Array.from(chain.cells, (cell) => Array.from(listAt(vertices, cell)));
}

/** A 1-cycle's edges in the order of `chainCells`. In a multigraph their ends do not tell them apart. */
export function edgesInWalkingOrder(complex: CellComplex, cycle: Chain): number[] {
  const ends = layer(complex, 1).vertices.items;
  const keyOf = (u: number, v: number): string => `${Math.min(u, v)} ${Math.max(u, v)}`;
  const between = new Map<string, number[]>();
  for (const edge of cycle.cells) {
    const key = keyOf(ends[2 * edge], ends[2 * edge + 1]);
    between.set(key, [...(between.get(key) ?? []), edge]);
  }
  return chainCells(complex, cycle).map(([u, v]) => between.get(keyOf(u, v))!.shift()!);
}

/** The same as `chainCells`, with each vertex named as the user's file names it. */
export function labelledCells(complex: CellComplex, chain: Chain): Label[][] {
  return chainCells(complex, chain).map((cell) => cell.map((v) => labelOf(complex, v)));
}

const labelIndexes = new WeakMap<readonly Label[], Map<string, number>>();

/** The vertex with a label, or -1. The labels 7 and "7" are the same. */
export function findVertex(complex: CellComplex, label: Label): number {
  if (typeof label !== "string" && typeof label !== "number") refuse("a label", "a text or a number", label);
  requireComplex(complex);
  const { labels } = complex;
  if (!labels) return /^\d+$/.test(String(label)) && Number(label) < layer(complex, 0).count ? Number(label) : -1;
  if (!labelIndexes.has(labels)) labelIndexes.set(labels, new Map(labels.map((own, v) => [String(own), v])));
  return labelIndexes.get(labels)!.get(String(label)) ?? -1;
}

/**
 * The chain of cells given by their vertices' labels: the inverse of `labelledCells`.
 * Without a dimension, it is that of the first cell. Throws with the first cell that the complex lacks.
 */
export function chainFromLabels(complex: CellComplex, cells: readonly (readonly Label[])[], dimension?: number): Chain {
  requireComplex(complex);
  if (!Array.isArray(cells) || !cells.every(Array.isArray))
    refuse("the cells", "lists of labels, such as [[4, 9], [9, 12]]", cells);
  const numbered = cells.map((cell) => cell.map((label) => findVertex(complex, label)));
  dimension ??=
    cells.length === 0
      ? 1
      : Math.max(
          0,
          complex.cells.findIndex((_, d) => findCell(complex, d, numbered[0]) >= 0),
        );
  const found = numbered.map((vertices) => findCell(complex, dimension, vertices));
  const missing = found.indexOf(-1);
  if (missing >= 0)
    throw new InputError(
      `the complex has no cell ${JSON.stringify(cells[missing])}${missing > 0 ? ` of dimension ${dimension}` : ""}`,
    );
  return chainOf(dimension, found);
}
