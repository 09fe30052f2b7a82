// The Delaunay facets of sites in space, or in a periodic box.
import { InputError } from "../errors.js";
import { GrowingArray } from "../lists.js";
import { message, option } from "../messages.js";
import type { WorkOptions } from "../work.js";
import { delaunay } from "./delaunay.js";
import { curveOrder, MAX_SITES } from "./insertion-order.js";
import { Predicates } from "./predicates.js";
import { NO_VERTEX, sortFours } from "./simplices.js";
import { Sphere } from "./spheres.js";

/**
 * Four more sites stand this many extents away. They change no simplex whose empty sphere is much smaller, and every hole
 * is gone once the balls are as large as the cloud. So flat and straight clouds need no case of their own.
 */
const FAR = 2 ** 12;
/** Up to this many extents, the complex is that of the sites alone. */
export const REACH = FAR / 8;

export function boxOf(sites: Float64Array): { least: number[]; extent: number } {
  const least = [Infinity, Infinity, Infinity];
  const most = [-Infinity, -Infinity, -Infinity, 0];
  for (let i = 0; i < sites.length; i++) {
    if (i % 4 < 3 && sites[i] < least[i % 4]) least[i % 4] = sites[i];
    if (sites[i] > most[i % 4]) most[i % 4] = sites[i];
  }
  return {
    least,
    extent: Math.max(most[3], ...least.map((low, k) => most[k] - low)) || Math.max(1, ...least.map(Math.abs)),
  };
}

/** Four numbers for each facet, in no order, with `NO_VERTEX` for each far corner. */
export function facetsOf(sites: Float64Array, options: WorkOptions): Int32Array {
  const count = sites.length / 4;
  if (count > MAX_SITES)
    throw new InputError(
      message("too-large")`an alpha complex takes at most ${MAX_SITES} points; use ${option("landmarks")}`,
    );
  const box = boxOf(sites);
  const order = curveOrder(sites, box);
  const sorted = new Float64Array(sites.length + 16);
  for (let i = 0; i < sites.length; i++) sorted[i] = sites[4 * order[i >> 2] + (i & 3)];
  // prettier-ignore
  const directions = [[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]];
  directions.forEach((direction, i) =>
    sorted.set(
      direction.map((sign, k) => box.least[k] + sign * FAR * box.extent),
      4 * (count + i),
    ),
  );
  const facets = delaunay(sorted, options);
  for (let i = 0; i < facets.length; i++) facets[i] = facets[i] < count ? order[facets[i]] : NO_VERTEX;
  return facets;
}

/**
 * The same in a box that repeats along `period.length` axes. The sites must lie in it, on a grid on which shifting them is
 * exact. Copies are laid around the box, in a margin that grows until it holds every sphere at a site.
 */
export function periodicFacetsOf(sites: Float64Array, period: readonly number[], options: WorkOptions): Int32Array {
  const count = sites.length / 4;
  const spacing = (period.reduce((a, b) => a * b) / count) ** (1 / period.length);
  const widest = Math.min(...period);
  for (let margin = Math.min(widest, 4 * spacing); ; margin = Math.min(widest, 2 * margin)) {
    const { copies, originals } = withCopies(sites, period, margin);
    const facets = facetsOf(copies, options);
    sortFours(facets);
    const own = ownFacets(facets, copies, count, { period, margin });
    if (own) return own.map((site) => originals[site] ?? NO_VERTEX);
    if (margin === widest) refuseSparseBox();
  }
}

function refuseSparseBox(): never {
  throw new InputError(
    "the periodic box holds too few points, or too wide a void: a Delaunay edge reaches halfway across it; repeat the box along each axis, and give the larger one",
  );
}

/** The sites come first. */
function withCopies(
  sites: Float64Array,
  period: readonly number[],
  margin: number,
): { copies: Float64Array; originals: Int32Array } {
  const copies = new GrowingArray(Float64Array, 2 * sites.length);
  const originals = new GrowingArray(Int32Array);
  sites.forEach((value) => copies.push(value));
  for (let site = 0; 4 * site < sites.length; site++) originals.push(site);
  period.forEach((length, axis) => {
    for (let site = 0, { length: end } = originals; site < end; site++) {
      for (const shift of [-length, length]) {
        const x = copies.data[4 * site + axis] + shift;
        if (x < -margin || x > length + margin) continue;
        for (let k = 0; k < 4; k++) copies.push(k === axis ? x : copies.data[4 * site + k]);
        originals.push(originals.data[site]);
      }
    }
  });
  return { copies: copies.view(), originals: originals.view() };
}

/** One copy of each facet: that whose least corner is no copy. Undefined if the margin may have been too narrow. */
function ownFacets(
  facets: Int32Array,
  copies: Float64Array,
  count: number,
  { period, margin }: { period: readonly number[]; margin: number },
): Int32Array | undefined {
  const dimension = period.length;
  const sphere = new Sphere(copies);
  const predicates = new Predicates(copies);
  const heaviest = copies.reduce((most, value, i) => (i % 4 === 3 ? Math.max(most, value ** 2) : most), 0);
  const own = new GrowingArray(Int32Array);
  let isTooLong = false;
  for (let at = 0; at < facets.length; at += 4) {
    // In a plane, the tetrahedra that stand on an edge or a vertex add nothing to those on the triangles.
    if (facets[at] >= count || (dimension === 2 && facets[at + 2] === NO_VERTEX)) continue;
    if (facets[at + dimension] === NO_VERTEX) return undefined;
    sphere.fit(facets, at, dimension);
    if (!(4 * (sphere.square + heaviest) < margin ** 2)) return undefined;
    const corners = facets.subarray(at, at + dimension + 1);
    if (corners.reduce((a, b) => (predicates.compare(a, b) < 0 ? a : b)) >= count) continue;
    for (let i = 0; i < 4; i++) own.push(facets[at + i]);
    // Shorter edges join two sites in one way only, so that the facets still form a simplicial complex.
    for (const u of corners)
      for (const v of corners)
        for (let k = 0; k < dimension; k++) isTooLong ||= 2 * (copies[4 * u + k] - copies[4 * v + k]) >= period[k];
  }
  if (isTooLong) refuseSparseBox();
  return own.view();
}
