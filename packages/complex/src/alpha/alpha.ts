// The alpha complex (Edelsbrunner and Mücke, 1994): the part of the Delaunay triangulation that has the shape of the
// union of balls around the points.
import {
  refuse,
  requireComplex,
  requireNumbers,
  requireOptions,
  requirePoints,
  requireVertexData,
} from "../arguments.js";
import type { CellComplex, CellLayer, Points, VertexData } from "../cell-complex.js";
import { layer, selectPoints } from "../cells.js";
import { InputError } from "../errors.js";
import { GrowingArray, inverse, listAt, range, startsByKey } from "../lists.js";
import { restrict } from "../subcomplex.js";
import { checkpoint, type WorkOptions } from "../work.js";
import { CellTooSmall, UnitCell } from "../periodic/unit-cell.js";
import { boxOf, facetsOf, REACH } from "./facets.js";
import { heaviestOf, isOwn, periodicFacetsOf } from "./periodic-facets.js";
import { Predicates } from "./predicates.js";
import { curveOrder } from "./insertion-order.js";
import { layersOf, NO_VERTEX, sortFours } from "./simplices.js";
import { Sphere } from "./spheres.js";

export interface AlphaOptions extends WorkOptions {
  /** Each point's own radius r. At the value t its ball has the radius √(r² + t |t|), so values may be negative. */
  readonly radii?: ArrayLike<number>;
  /** The sides of a box that repeats, one for each coordinate. The complex then has `weights`: its edges' true lengths. */
  readonly periodic?: readonly number[];
  /** In place of `periodic`, the vectors along which the points repeat. They may be skew, and fewer than the coordinates. */
  readonly cell?: readonly (readonly number[])[];
  /** Only the values up to this one are needed. That lets a cell hold a wide void, or repeat along some axes only. */
  readonly upTo?: number;
}

/** A triangulation, with the radius at which each cell enters: values[dimension][cell]. */
export interface AlphaFiltration {
  readonly complex: CellComplex;
  readonly values: readonly Float64Array[];
}

/** Radii that differ by less than this share are one radius, which rounding has told apart. */
export const ALPHA_ROUNDING = 1e-11;

/**
 * The alpha filtration of points in two or three dimensions. Its vertices are in an order of its own, and are labelled as
 * the points are, or by their places. A point that is repeated, or whose ball the others always cover, is left out.
 */
export function alphaFiltration(
  cloud: VertexData & { readonly points: Points },
  options: AlphaOptions = {},
): AlphaFiltration {
  requirePoints(cloud?.points);
  requireVertexData(cloud, cloud.points.values.length / cloud.points.dimension);
  requireOptions(options);
  if (options.radii !== undefined) requireNumbers("the radii", options.radii);
  if (options.periodic !== undefined) requireNumbers("the periodic box", options.periodic);
  for (const vector of options.cell ?? []) requireNumbers("a vector of the cell", vector, cloud.points.dimension);
  const { points, labels } = cloud;
  const { sites, cell } = sitesOf(points, options);
  const facets = cell ? facetsInCell(sites, cell, points.dimension, options) : facetsOf(sites, options);
  const { cells, values, kept, sphere } = measured(sites, facets, options, cell);
  const ends = cells[1]?.vertices.items;
  const weights =
    cell &&
    Float64Array.from(range(cells[1]?.count ?? 0), (edge) => sphere.distance(ends[2 * edge], ends[2 * edge + 1]));
  const complex = {
    cells,
    points: selectPoints(points, kept),
    labels: Array.from(kept, (site) => labels?.[site] ?? site),
    ...(weights && { weights }),
  };
  return { complex, values };
}

/** The simplices of some facets, with their values. Vertex v is the site `kept[v]`. */
function measured(
  given: Float64Array,
  facets: Int32Array,
  options: WorkOptions,
  cell?: UnitCell,
): { cells: CellLayer[]; values: Float64Array[]; kept: Int32Array; sphere: Sphere } {
  checkpoint(options, "listing simplices", 0, 1);
  // Numbering the vertices along a curve keeps each cell near its faces in memory.
  const isUsed = new Uint8Array(given.length / 4);
  for (let i = 0; i < facets.length; i++) if (facets[i] !== NO_VERTEX) isUsed[facets[i]] = 1;
  const kept = curveOrder(given, boxOf(given)).filter((site) => isUsed[site]);
  const numbers = inverse(kept, isUsed.length);
  for (let i = 0; i < facets.length; i++) if (facets[i] !== NO_VERTEX) facets[i] = numbers[facets[i]];
  sortFours(facets);
  const cells = layersOf(facets, kept.length);
  const sphere = new Sphere(selectPoints({ dimension: 4, values: given }, kept).values, cell);
  const reach = REACH * Math.max(boxOf(given).extent, cell?.thinnest ?? 0);
  return { cells, values: radiiOf(cells, sphere, reach, options), kept, sphere };
}

/** All the facets if they form a complex, and otherwise the simplices up to the value that is needed. */
function facetsInCell(sites: Float64Array, cell: UnitCell, dimension: number, options: AlphaOptions): Int32Array {
  const all = cell.vectors.length === dimension ? periodicFacetsOf(sites, cell, options) : undefined;
  if (all) return all;
  const { upTo = Infinity } = options;
  // Balls that meet have their centres within this distance.
  const margin = 2 * Math.sqrt(Math.max(0, upTo * Math.abs(upTo) + heaviestOf(sites))) * (1 + 1e3 * ALPHA_ROUNDING);
  if (2 * margin >= cell.thinnest)
    throw new CellTooSmall(
      "the periodic box holds too few points, or too wide a void: a Delaunay edge reaches halfway across it; repeat the box along each axis, and give the larger one",
      upTo < Infinity ? 2 * margin : undefined,
    );
  const { copies, originals } = cell.withCopies(sites, margin);
  const { cells, values, kept } = measured(copies, facetsOf(copies, options), options);
  const predicates = new Predicates(copies);
  const facets = new GrowingArray(Int32Array);
  cells.forEach(({ count, vertices }, d) => {
    for (let simplex = 0; simplex < count; simplex++) {
      if (values[d][simplex] > upTo + 100 * ALPHA_ROUNDING * Math.abs(upTo)) continue;
      const corners = listAt(vertices, simplex).map((vertex) => kept[vertex]);
      if (isOwn(corners, predicates, sites.length / 4))
        for (let i = 0; i < 4; i++) facets.push(originals[corners[i]] ?? NO_VERTEX);
    }
  });
  return facets.view();
}

/** The complex of a filtration at one radius. */
export function alphaComplex(filtration: AlphaFiltration, radius: number): CellComplex {
  requireAlphaFiltration(filtration);
  const { complex, values } = filtration;
  if (typeof radius !== "number" || Number.isNaN(radius))
    throw new InputError(`the radius must be a number, not ${radius}`);
  const limit = Math.min(Number.MAX_VALUE, radius + ALPHA_ROUNDING * Math.abs(radius));
  const marks = values.map((own) => new Uint8Array(own.length).map((_, cell) => Number(own[cell] <= limit)));
  const born = restrict(complex, marks).complex;
  if (layer(born, 0).count === 0) throw new InputError(`no point has entered the alpha complex at ${radius}`);
  return born;
}

/** Each point as x, y, z and its radius. A cell has its points wrapped into it. */
function sitesOf(
  { dimension, values }: Points,
  { radii, periodic, cell: vectors }: AlphaOptions,
): { sites: Float64Array; cell?: UnitCell } {
  const count = values.length / dimension;
  if (dimension !== 2 && dimension !== 3)
    throw new InputError(`an alpha complex needs points in two or three dimensions, not ${dimension}`);
  if (!(count >= 1 && Number.isInteger(count) && values.every((x) => Math.abs(x) < 1e50)))
    throw new InputError(`an alpha complex needs points of ${dimension} coordinates, each below 1e50`);
  if (radii && (radii.length !== count || !Array.from(radii).every((radius) => radius >= 0 && radius < 1e50)))
    throw new InputError(`the radii must be ${count} numbers from 0, one for each point`);
  const sites = new Float64Array(4 * count);
  for (let site = 0; site < count; site++) {
    for (let k = 0; k < dimension; k++) sites[4 * site + k] = values[site * dimension + k];
    sites[4 * site + 3] = radii?.[site] ?? 0;
  }
  const given = vectors ? new UnitCell(vectors) : periodic && UnitCell.ofSides(periodic, dimension);
  if (!given) return { sites };
  for (let at = 0; at < sites.length; at += 4) given.wrap(sites, at);
  // Multiples of this step are exact as far as copies go, and it moves a point only in its last bits.
  const span = given.vectors.reduce((sum, vector) => sum + Math.hypot(...vector), 0);
  const step = 2 ** (Math.ceil(Math.log2(sites.reduce((most, x) => Math.max(most, Math.abs(x)), span))) - 51);
  const snapped = (x: number): number => step * Math.round(x / step);
  const cell = new UnitCell(given.vectors.map((vector) => vector.map(snapped)));
  return { sites: sites.map((x, i) => (i % 4 === 3 ? x : snapped(x))), cell };
}

/** A simplex enters with its smallest sphere if that is empty, and otherwise with its first coface. */
function radiiOf(cells: readonly CellLayer[], sphere: Sphere, reach: number, options: WorkOptions): Float64Array[] {
  const values = cells.map(({ count }) => new Float64Array(count).fill(Infinity));
  for (let dimension = cells.length - 1; dimension >= 0; dimension--) {
    checkpoint(options, "measuring simplices", cells.length - 1 - dimension, cells.length);
    const { count, vertices } = cells[dimension];
    const own = values[dimension];
    const { offsets, items: opposites } = oppositeVertices(cells, dimension, values);
    for (let cell = 0; cell < count; cell++) {
      sphere.fit(vertices.items, cell * (dimension + 1), dimension);
      const radius = Math.sign(sphere.square) * Math.sqrt(Math.abs(sphere.square));
      // A simplex that ties with a coface enters with it either way, which spares a lattice most of the exact tests.
      let isFirst = radius <= reach && radius + ALPHA_ROUNDING * Math.abs(radius) < own[cell];
      for (let i = offsets[cell]; i < offsets[cell + 1] && isFirst; i++) isFirst = !sphere.holds(opposites[i]);
      if (isFirst) own[cell] = radius;
    }
  }
  return values;
}

/** For each cell, the vertices that its cofaces add to it. On the way, each cell gets the value of its first coface. */
function oppositeVertices(
  cells: readonly CellLayer[],
  dimension: number,
  values: readonly Float64Array[],
): { offsets: Int32Array; items: Int32Array } {
  const above = cells[dimension + 1];
  const faces = above?.faces.items ?? new Int32Array(0);
  const offsets = startsByKey(faces, cells[dimension].count);
  if (!above) return { offsets, items: offsets };
  const size = dimension + 2;
  const [own, later] = [values[dimension], values[dimension + 1]];
  const items = new Int32Array(faces.length);
  for (let coface = 0, i = 0; coface < above.count; coface++) {
    for (let corner = 0; corner < size; corner++, i++) {
      // An edge lists its ends as its faces, so there the opposite vertex is the other one.
      items[offsets[faces[i] + 1]++] = above.vertices.items[dimension === 0 ? i ^ 1 : i];
      if (later[coface] < own[faces[i]]) own[faces[i]] = later[coface];
    }
  }
  return { offsets, items };
}

export function requireAlphaFiltration(filtration: AlphaFiltration): void {
  if (!Array.isArray(filtration?.values)) refuse("the filtration", "what alphaFiltration gave", filtration);
  const { complex, values } = filtration;
  requireComplex(complex);
  complex.cells.forEach(({ count }, d) => requireNumbers(`the values of dimension ${d}`, values[d], count));
}
