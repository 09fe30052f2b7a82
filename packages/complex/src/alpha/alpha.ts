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
import { range } from "../lists.js";
import { restrict } from "../subcomplex.js";
import { checkpoint, type WorkOptions } from "../work.js";
import { boxOf, facetsOf, periodicFacetsOf, REACH } from "./facets.js";
import { curveOrder } from "./insertion-order.js";
import { layersOf, NO_VERTEX, sortFours } from "./simplices.js";
import { Sphere } from "./spheres.js";

export interface AlphaOptions extends WorkOptions {
  /** Each point's own radius r. At the value t its ball has the radius √(r² + t |t|), so values may be negative. */
  readonly radii?: ArrayLike<number>;
  /** The sides of a box that repeats, one for each coordinate. The complex then has `weights`: its edges' true lengths. */
  readonly periodic?: readonly number[];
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
  const { points, labels } = cloud;
  const { sites: given, period } = sitesOf(points, options);
  const facets = period ? periodicFacetsOf(given, period, options) : facetsOf(given, options);
  checkpoint(options, "listing simplices", 0, 1);
  // Numbering the vertices along a curve keeps each cell near its faces in memory.
  const isUsed = new Uint8Array(given.length / 4);
  for (let i = 0; i < facets.length; i++) if (facets[i] !== NO_VERTEX) isUsed[facets[i]] = 1;
  const kept = curveOrder(given, boxOf(given)).filter((site) => isUsed[site]);
  const numbers = new Int32Array(isUsed.length);
  kept.forEach((site, vertex) => (numbers[site] = vertex));
  for (let i = 0; i < facets.length; i++) if (facets[i] !== NO_VERTEX) facets[i] = numbers[facets[i]];
  sortFours(facets);
  const cells = layersOf(facets, kept.length);
  const sphere = new Sphere(selectPoints({ dimension: 4, values: given }, kept).values, period);
  const values = radiiOf(cells, sphere, REACH * boxOf(given).extent, options);
  const ends = cells[1]?.vertices.items;
  const weights =
    period && Float64Array.from(range(cells[1].count), (edge) => sphere.distance(ends[2 * edge], ends[2 * edge + 1]));
  const complex = {
    cells,
    points: selectPoints(points, kept),
    labels: Array.from(kept, (site) => labels?.[site] ?? site),
    ...(weights && { weights }),
  };
  return { complex, values };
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

/** Each point as x, y, z and its radius. A periodic box has its points wrapped into it. */
function sitesOf(
  { dimension, values }: Points,
  { radii, periodic }: AlphaOptions,
): { sites: Float64Array; period?: number[] } {
  const count = values.length / dimension;
  if (dimension !== 2 && dimension !== 3)
    throw new InputError(`an alpha complex needs points in two or three dimensions, not ${dimension}`);
  if (!(count >= 1 && Number.isInteger(count) && values.every((x) => Math.abs(x) < 1e50)))
    throw new InputError(`an alpha complex needs points of ${dimension} coordinates, each below 1e50`);
  if (radii && (radii.length !== count || !Array.from(radii).every((radius) => radius >= 0 && radius < 1e50)))
    throw new InputError(`the radii must be ${count} numbers from 0, one for each point`);
  if (periodic && (periodic.length !== dimension || !periodic.every((side) => side > 0 && side < 1e50)))
    throw new InputError(`the periodic box needs ${dimension} positive sides, one for each coordinate`);
  // Multiples of this step are exact up to four times the box, and it moves a point only in its last bits.
  const step = periodic ? 2 ** (Math.ceil(Math.log2(Math.max(...periodic))) - 51) : 0;
  const snapped = (x: number): number => step * Math.round(x / step);
  const period = periodic?.map(snapped);
  const sites = new Float64Array(4 * count);
  for (let site = 0; site < count; site++) {
    for (let k = 0; k < dimension; k++) {
      const x = values[site * dimension + k];
      sites[4 * site + k] = period ? (snapped(x % period[k]) + period[k]) % period[k] : x;
    }
    sites[4 * site + 3] = radii?.[site] ?? 0;
  }
  return { sites, period };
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
      let isEmpty = true;
      for (let i = offsets[cell]; i < offsets[cell + 1] && isEmpty; i++) isEmpty = !sphere.holds(opposites[i]);
      const radius = Math.sign(sphere.square) * Math.sqrt(Math.abs(sphere.square));
      if (isEmpty && radius <= reach && radius + ALPHA_ROUNDING * Math.abs(radius) < own[cell]) own[cell] = radius;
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
  const offsets = new Int32Array(cells[dimension].count + 2);
  const above = cells[dimension + 1];
  if (!above) return { offsets, items: offsets };
  const faces = above.faces.items;
  const size = dimension + 2;
  const [own, later] = [values[dimension], values[dimension + 1]];
  for (let i = 0; i < faces.length; i++) offsets[faces[i] + 2]++;
  for (let cell = 2; cell < offsets.length; cell++) offsets[cell] += offsets[cell - 1];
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
