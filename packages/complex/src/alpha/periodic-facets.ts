// The Delaunay facets of sites in a cell that repeats. The sites must lie in it, on a grid on which shifting them is exact.
import { GrowingArray } from "../lists.js";
import type { UnitCell } from "../periodic/unit-cell.js";
import type { WorkOptions } from "../work.js";
import { facetsOf } from "./facets.js";
import { Predicates } from "./predicates.js";
import { NO_VERTEX, sortFours } from "./simplices.js";
import { Sphere } from "./spheres.js";

/**
 * Copies are laid around the cell, in a margin that grows until it holds every sphere at a site. Undefined if an edge
 * reaches halfway across the cell. Shorter ones join two sites in one way only, so they still form a simplicial complex.
 */
export function periodicFacetsOf(sites: Float64Array, cell: UnitCell, options: WorkOptions): Int32Array | undefined {
  const count = sites.length / 4;
  const spacing = (cell.heights.reduce((a, b) => a * b) / count) ** (1 / cell.heights.length);
  const widest = cell.thinnest;
  for (let margin = Math.min(widest, 4 * spacing); ; margin = Math.min(widest, 2 * margin)) {
    const { copies, originals } = cell.withCopies(sites, margin);
    const facets = facetsOf(copies, options);
    sortFours(facets);
    const own = ownFacets(facets, copies, count, { dimension: cell.heights.length, margin });
    if (own) return reachesHalfway(own, copies, cell) ? undefined : own.map((site) => originals[site] ?? NO_VERTEX);
    if (margin === widest) return undefined;
  }
}

/** The square of the largest radius that a site has. */
export function heaviestOf(sites: Float64Array): number {
  return sites.reduce((most, value, i) => (i % 4 === 3 ? Math.max(most, value ** 2) : most), 0);
}

/** Of the copies of a simplex, the one that is kept is that whose least corner is among the first `count` sites. */
export function isOwn(corners: Int32Array, predicates: Predicates, count: number): boolean {
  return corners.reduce((a, b) => (predicates.compare(a, b) < 0 ? a : b)) < count;
}

/** One copy of each facet. Undefined if the margin may have been too narrow. */
function ownFacets(
  facets: Int32Array,
  copies: Float64Array,
  count: number,
  { dimension, margin }: { dimension: number; margin: number },
): Int32Array | undefined {
  const sphere = new Sphere(copies);
  const predicates = new Predicates(copies);
  const heaviest = heaviestOf(copies);
  const own = new GrowingArray(Int32Array);
  for (let at = 0; at < facets.length; at += 4) {
    // In a plane, the tetrahedra that stand on an edge or a vertex add nothing to those on the triangles.
    if (facets[at] >= count || (dimension === 2 && facets[at + 2] === NO_VERTEX)) continue;
    if (facets[at + dimension] === NO_VERTEX) return undefined;
    sphere.fit(facets, at, dimension);
    if (!(4 * (sphere.square + heaviest) < margin ** 2)) return undefined;
    if (isOwn(facets.subarray(at, at + dimension + 1), predicates, count))
      for (let i = 0; i < 4; i++) own.push(facets[at + i]);
  }
  return own.view();
}

function reachesHalfway(facets: Int32Array, copies: Float64Array, cell: UnitCell): boolean {
  const dimension = cell.heights.length;
  for (let at = 0; at < facets.length; at += 4) {
    for (let axis = 0; axis < dimension; axis++) {
      let [least, most] = [Infinity, -Infinity];
      for (let i = 0; i <= dimension; i++) {
        const fraction = cell.fraction(axis, copies, 4 * facets[at + i]);
        least = Math.min(least, fraction);
        most = Math.max(most, fraction);
      }
      // An edge of exactly half the cell must not pass by rounding.
      if (most - least >= 0.5 - 1e-12) return true;
    }
  }
  return false;
}
