// Complexes from the lists and arrays that programs have at hand.
import {
  isList,
  refuse,
  requireList,
  requireNumber,
  requireNumbers,
  requireOptions,
  requirePoints,
} from "./arguments.js";
import { ComplexBuilder } from "./builder.js";
import { meshLayers } from "./bulk/mesh-layers.js";
import type { CellComplex, Points, VertexData } from "./cell-complex.js";
import { selectPoints } from "./cells.js";
import { InputError, MAX_CELLS } from "./errors.js";
import { inverse, range } from "./lists.js";
import { welded } from "./weld.js";

type Cells = readonly ArrayLike<number>[];

function builderFor(cells: Cells, data: VertexData): ComplexBuilder {
  if (!Array.isArray(cells) || cells.some((cell) => !isList(cell)))
    refuse("the cells", "lists of vertices, such as [[0, 1, 2], [1, 2, 3]]", cells);
  requireOptions(data);
  const { points, labels } = data;
  if (points !== undefined) requirePoints(points);
  if (labels !== undefined) requireList("the labels", labels);
  let used = 0;
  for (const cell of cells) for (let i = 0; i < cell.length; i++) used = Math.max(used, cell[i] + 1);
  return new ComplexBuilder(labels?.length ?? (points ? points.values.length / points.dimension : used));
}

/** The complex of these simplices and all their faces. Vertices are numbered from 0. */
export function fromSimplices(simplices: Cells, data: VertexData = {}): CellComplex {
  const builder = builderFor(simplices, data);
  for (const simplex of simplices) builder.addSimplex(simplex);
  return builder.build(data);
}

/** The complex of these polygons, each one 2-cell. A list of two vertices is an edge. */
export function fromPolygons(polygons: Cells, data: VertexData = {}): CellComplex {
  const builder = builderFor(polygons, data);
  for (const polygon of polygons) {
    if (polygon.length < 3) builder.addSimplex(polygon);
    else builder.addPolygon(polygon);
  }
  return builder.build(data);
}

/** An attribute of three.js, plain or interleaved. */
export interface Attribute {
  readonly count: number;
  getX(index: number): number;
  getY(index: number): number;
  getZ(index: number): number;
}

export interface TriangleOptions {
  /**
   * Joins vertices that are at most this far apart, as along the seams of a textured mesh. `true` means a millionth of the
   * largest coordinate, and is the default without indices. The labels are then the vertices' old numbers.
   */
  readonly weld?: number | boolean;
}

/**
 * A triangle mesh as three.js holds it: x y z for each vertex, and three indices for each triangle, in flat arrays or in
 * attributes. Without indices, each three vertices are a triangle.
 */
export function fromTriangles(
  positions: ArrayLike<number> | Attribute,
  indices?: ArrayLike<number> | Attribute | null,
  options: TriangleOptions = {},
): CellComplex {
  requireOptions(options);
  const { coordinates, corners } = triangleArrays(positions, indices);
  const points = { dimension: 3, values: coordinates };
  const { weld = !indices } = options;
  const first = weld === false ? range(points.values.length / 3) : welded(points, toleranceOf(weld, points));
  const kept = first.filter((own, vertex) => own === vertex);
  const numbers = inverse(kept, first.length);
  const items = range(corners.length).map((corner) => numbers[first[corners[corner]]] ?? -1);
  if (items.includes(-1))
    throw new InputError(`a cell uses vertex ${corners[items.indexOf(-1)]}, but there are ${first.length} vertices`);
  const layers = meshLayers({ offsets: range(items.length / 3 + 1, 3), items }, kept.length, false);
  if (!layers) throw new InputError(`the complex has more than ${MAX_CELLS} cells, which is the limit`);
  const { cells } = layers;
  return weld === false ? { points, cells } : { points: selectPoints(points, kept), labels: Array.from(kept), cells };
}

/** Copies of a three.js mesh's positions and indices, in flat arrays. Without indices, each three vertices are a triangle. */
export function triangleArrays(
  positions: ArrayLike<number> | Attribute,
  indices?: ArrayLike<number> | Attribute | null,
): { coordinates: Float64Array; corners: ArrayLike<number> } {
  const coordinates = new Float64Array(flat("the positions", positions, 3));
  const isIndexed = indices !== undefined && indices !== null;
  const corners = isIndexed
    ? new Float64Array(flat("the indices", indices, 1))
    : range(Math.floor(coordinates.length / 3));
  if (coordinates.length % 3 || corners.length % 3)
    throw new InputError("positions and indices must both come in threes");
  return { coordinates, corners };
}

function toleranceOf(weld: number | true, { values }: Points): number {
  if (weld === true) return 1e-6 * values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  requireNumber("weld", weld, 0);
  return weld;
}

function flat(what: string, given: ArrayLike<number> | Attribute, width: number): ArrayLike<number> {
  const attribute = given as Attribute;
  if (typeof attribute?.getX !== "function") {
    requireNumbers(what, given);
    return given;
  }
  const getters = ["getX", "getY", "getZ"] as const;
  return Float64Array.from({ length: width * attribute.count }, (_, i) =>
    attribute[getters[i % width]](Math.floor(i / width)),
  );
}
