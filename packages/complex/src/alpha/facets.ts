// The Delaunay facets of sites in space.
import { inputError } from "../errors.js";
import { option } from "../messages.js";
import type { WorkOptions } from "../work.js";
import { delaunay } from "./delaunay.js";
import { curveOrder, MAX_SITES } from "./insertion-order.js";
import { NO_VERTEX } from "./simplices.js";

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
    throw inputError("too-large")`an alpha complex takes at most ${MAX_SITES} points; use ${option("landmarks")}`;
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
