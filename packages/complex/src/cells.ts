// Reading the cells of a complex.
import { refuse, requireComplex, requireDimension, requireIndex, requireNumbers, requirePoints } from "./arguments.js";
import type { CellComplex, CellLayer, Label, Points, VertexData } from "./cell-complex.js";
import { MAX_CELLS } from "./errors.js";
import type { Mask } from "./grid/grid.js";
import { maskCellCounts } from "./grid/lattice.js";
import { isMask, requireShape } from "./grid/mask.js";
import { listAt, placesWhere, range, transpose, type Lists } from "./lists.js";

const NO_LISTS: Lists = { offsets: new Int32Array(1), items: new Int32Array(0) };
const NO_CELLS: CellLayer = { count: 0, vertices: NO_LISTS, faces: NO_LISTS };

/** The cells of a dimension: an empty layer if the complex has none. */
export function layer(complex: CellComplex, dimension: number): CellLayer {
  if (complex?.cells?.[0]?.count === undefined) requireComplex(complex);
  if (!Number.isInteger(dimension)) requireDimension(dimension);
  return complex.cells[dimension] ?? NO_CELLS;
}

export function vertexLayer(count: number): CellLayer {
  const offsets = range(count + 1);
  return {
    count,
    vertices: { offsets, items: offsets.subarray(0, count) },
    faces: { offsets: new Int32Array(count + 1), items: NO_LISTS.items },
  };
}

/** The layer of the edges whose ends are listed in pairs. */
export function edgeLayer(ends: Int32Array): CellLayer {
  const count = ends.length / 2;
  const lists = { offsets: range(count + 1, 2), items: ends };
  return { count, vertices: lists, faces: lists };
}

/** The layer of cells that each have `size` vertices and as many faces. */
export function simplexLayer(vertices: Int32Array, faces: Int32Array, size: number): CellLayer {
  const offsets = range(vertices.length / size + 1, size);
  return { count: offsets.length - 1, vertices: { offsets, items: vertices }, faces: { offsets, items: faces } };
}

export function cellCounts(complex: CellComplex | Mask): number[] {
  requireShape(complex);
  return isMask(complex) ? maskCellCounts(complex) : complex.cells.map(({ count }) => count);
}

export function labelOf(data: VertexData, vertex: number): Label {
  if (typeof data !== "object" || data === null) refuse("the complex", "one that a builder gave", data);
  requireIndex("the vertex", vertex, data.labels?.length ?? MAX_CELLS);
  return data.labels ? data.labels[vertex] : vertex;
}

export function pointAt(points: Points, vertex: number): number[] {
  if (!(points?.values instanceof Float64Array) || !Number.isInteger(points.dimension)) requirePoints(points);
  const { dimension, values } = points;
  requireIndex("the vertex", vertex, values.length / dimension);
  const point = new Array<number>(dimension);
  for (let axis = 0; axis < dimension; axis++) point[axis] = values[vertex * dimension + axis];
  return point;
}

/** The points with some numbers. */
export function selectPoints({ dimension, values }: Points, kept: ArrayLike<number>): Points {
  const selected = new Float64Array(kept.length * dimension);
  for (let i = 0; i < kept.length; i++)
    for (let axis = 0; axis < dimension; axis++) selected[i * dimension + axis] = values[kept[i] * dimension + axis];
  return { dimension, values: selected };
}

const transposes = new WeakMap<Lists, Lists>();

function transposeOnce(lists: Lists, itemCount: number): Lists {
  let known = transposes.get(lists);
  if (known?.offsets.length !== itemCount + 1) {
    known = transpose(lists, itemCount);
    transposes.set(lists, known);
  }
  return known;
}

/** For each cell of a dimension, the cells one dimension up that it is a face of. Computed once. */
export function cofaces(complex: CellComplex, dimension: number): Lists {
  return transposeOnce(layer(complex, dimension + 1).faces, layer(complex, dimension).count);
}

/** For each vertex, the cells of a dimension that hold it. Computed once. */
export function stars(complex: CellComplex, dimension: number): Lists {
  return transposeOnce(layer(complex, dimension).vertices, layer(complex, 0).count);
}

/** The cells that are no other cell's face, by dimension. */
export function maximalCells(complex: CellComplex, dimension: number): Int32Array {
  const covered = new Uint8Array(layer(complex, dimension).count);
  const { items } = layer(complex, dimension + 1).faces;
  for (let i = 0; i < items.length; i++) covered[items[i]] = 1;
  return placesWhere(covered.length, (cell) => covered[cell] === 0);
}

/** Whether two closed walks of the same length are one, up to their start and direction. */
export function sameRing(a: ArrayLike<number>, start: number, b: ArrayLike<number>, n: number): boolean {
  for (let shift = 0; shift < n; shift++) {
    if (a[start + shift] !== b[0]) continue;
    let forward = true;
    let backward = true;
    for (let i = 1; i < n && (forward || backward); i++) {
      forward &&= a[start + ((shift + i) % n)] === b[i];
      backward &&= a[start + ((shift + n - i) % n)] === b[i];
    }
    if (forward || backward) return true;
  }
  return false;
}

/** The cell with these vertices, in any order, or -1. Among polygons with the same vertices, the order decides. */
export function findCell(complex: CellComplex, dimension: number, vertices: readonly number[]): number {
  requireComplex(complex);
  requireNumbers("the vertices", vertices);
  if (!(vertices[0] >= 0 && vertices[0] < layer(complex, 0).count)) return -1;
  const wanted = Int32Array.from(vertices).sort();
  let found = -1;
  for (const cell of listAt(stars(complex, dimension), vertices[0])) {
    const own = listAt(layer(complex, dimension).vertices, cell);
    if (own.length !== wanted.length || own.toSorted().some((v, i) => v !== wanted[i])) continue;
    if (dimension !== 2 || sameRing(own, 0, vertices, own.length)) return cell;
    if (found < 0) found = cell;
  }
  return found;
}
