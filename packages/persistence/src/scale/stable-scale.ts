import {
  alphaFiltration,
  type AlphaFiltration,
  type MetricSpace,
  type Points,
  type VertexData,
  type WorkOptions,
} from "@hq/complex";
import { distanceFunction, MAX_PAIRS, pointCount, requireOptions, requireSpace, TooLarge } from "@hq/complex/internal";
import { alphaBarcode } from "../alpha-barcode.js";
import type { BarcodeOptions } from "../bars.js";
import { ripsBarcode } from "../rips/rips-barcode.js";
import { chooseScale, type StableScale } from "./choose-scale.js";

/** About so many triangles, or tetrahedra, are reduced in a few seconds. */
const AFFORDABLE = [3e8, 6e7];

/**
 * Chooses a Rips scale at which the bars that stand out from noise are alive, in the dimensions up to `maxDimension`.
 * With no hole at any scale, it takes the scale that connects the points.
 */
export function stableScale(space: MetricSpace, options: BarcodeOptions = {}): StableScale {
  requireSpace(space);
  requireOptions(options);
  const maxDimension = Math.min(2, options.maxDimension ?? 1);
  const count = pointCount(space);
  const mostNeighbours = Math.min(
    MAX_PAIRS / 8 / count,
    maxDimension < 2 ? Math.sqrt((6 * AFFORDABLE[0]) / count) : Math.cbrt((24 * AFFORDABLE[1]) / count),
  );
  let found: StableScale | undefined;
  let mayFindMore: boolean | undefined;
  // Each try allows more neighbours, until one leaves nothing in doubt: no stray component, and no bar that may yet grow.
  for (
    let neighbours = Math.max(maxDimension > 1 ? 40 : 60, (maxDimension > 1 ? 2e4 : 1e5) / count);
    ;
    neighbours = Math.min(mostNeighbours, 3 * neighbours)
  ) {
    const threshold = scaleWith(space, neighbours);
    try {
      const { bars } = ripsBarcode(space, { ...options, maxDimension, threshold });
      found = chooseScale(bars, "rips", threshold);
      const open = bars.filter(({ birth, death }) => death === Infinity && 1.3 * birth < threshold);
      const isSettled =
        found.holes > 0 &&
        found.noise === 0 &&
        !found.other &&
        open.length <= 1 + found.holes &&
        open.every(({ birth }) => birth <= found!.scale);
      const isConnected = open.filter(({ dimension }) => dimension === 0).length === 1;
      if (threshold === Infinity || neighbours >= mostNeighbours || (isSettled && isConnected)) return found;
      // The next tries take far longer than an alpha barcode, which shows whether they could find anything.
      mayFindMore ??=
        found.noise !== found.holes ||
        !admitsQuickAlpha(space) ||
        standsOut(stableRadius(alphaFiltration(space, workOf(options)), options));
      if (!mayFindMore) return found;
    } catch (error) {
      // A sample may have missed a dense clump.
      if (error instanceof TooLarge && found) return found;
      throw error;
    }
  }
}

/** With fewer points, every Rips scale is soon looked at. */
const MANY_POINTS = 2000;

function admitsQuickAlpha(space: MetricSpace): space is VertexData & { readonly points: Points } {
  return !("count" in space) && [2, 3].includes(space.points.dimension) && pointCount(space) > MANY_POINTS;
}

const standsOut = ({ holes, noise = 0 }: StableScale): boolean => holes > noise;

const workOf = ({ signal, onProgress }: WorkOptions): WorkOptions => ({ signal, onProgress });

/** The same for an alpha filtration, whose every radius and dimension is looked at. */
export function stableRadius(filtration: AlphaFiltration, options: BarcodeOptions = {}): StableScale {
  requireOptions(options);
  return chooseScale(alphaBarcode(filtration, { ...options, maxDimension: 2 }).bars, "alpha");
}

/** The scale at which a sample of the points has some number of neighbours, on average. */
function scaleWith(space: MetricSpace, neighbours: number): number {
  const count = pointCount(space);
  const distance = distanceFunction(space);
  if ("pairs" in space) return space.pairs.lengths.toSorted()[Math.floor((neighbours * count) / 2)] ?? Infinity;
  if (neighbours >= count - 1) return Infinity;
  const samples = Math.max(4, Math.min(count, 100, Math.floor(4e6 / count)));
  const distances = new Float64Array(samples * count).map((_, k) =>
    distance!(Math.floor((Math.floor(k / count) * count) / samples), k % count),
  );
  return distances.sort()[Math.floor(samples * neighbours)];
}
