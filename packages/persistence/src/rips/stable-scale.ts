import type { MetricSpace } from "@hq/complex";
import { distanceFunction, pointCount } from "@hq/complex/internal";
import type { Bar, BarcodeOptions } from "../bars.js";
import { ripsBarcode } from "./rips-barcode.js";

/** A scale, and the range around it in which the Betti numbers stay the same. */
export interface StableScale {
  readonly scale: number;
  readonly from: number;
  readonly to: number;
  /** How many classes above dimension 0 live there. */
  readonly holes: number;
  /** The largest scale that was looked at. Infinity if all were. */
  readonly searchedTo: number;
}

/**
 * Chooses a Rips scale from the barcode. Of the ranges with a hole in which no bar starts or ends, it takes the widest
 * by ratio, and a round scale near its start, where the complex is small. Holes of `maxDimension` count first.
 * With no hole at any scale, it takes the scale that connects the points.
 */
export function stableScale(space: MetricSpace, options: BarcodeOptions = {}): StableScale {
  const { maxDimension = 1 } = options;
  const count = pointCount(space);
  let found!: StableScale;
  // Each try allows four times the neighbours, as long as the last one found no range that stands out.
  for (
    let neighbours = Math.max(maxDimension > 1 ? 40 : 60, (maxDimension > 1 ? 2e4 : 1e5) / count), tries = 0;
    tries < 2;
    neighbours *= 4, tries++
  ) {
    const threshold = scaleWith(space, neighbours);
    found = widestRange(ripsBarcode(space, { ...options, threshold }).bars, threshold, maxDimension);
    if (
      threshold === Infinity ||
      (found.holes > 0 && found.to > 1.2 * found.from) ||
      neighbours * count > 2e6 ||
      maxDimension > 1
    )
      break;
  }
  return found;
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

function widestRange(bars: readonly Bar[], searchedTo: number, maxDimension: number): StableScale {
  const events = bars.flatMap(({ dimension, birth, death }) => [
    { time: birth, dimension, step: 1 },
    { time: Math.min(death, searchedTo), dimension, step: -1 },
  ]);
  events.sort((a, b) => a.time - b.time || 0);
  const alive = new Array<number>(maxDimension + 1).fill(0);
  const connected = bars.reduce(
    (last, { dimension, death }) => (dimension === 0 && death < Infinity ? Math.max(last, death) : last),
    0,
  );
  let best = { from: connected, to: searchedTo, holes: 0, top: 0, ratio: 0 };
  events.forEach(({ time: from, dimension, step }, i) => {
    alive[dimension] += step;
    const to = events[i + 1]?.time ?? from;
    const top = alive.findLastIndex((count) => count > 0);
    if (to > from && top > 0 && (top > best.top || (top === best.top && to / from > best.ratio))) {
      best = { from, to, holes: alive.slice(1).reduce((a, b) => a + b), top, ratio: to / from };
    }
  });
  const { from, to, holes } = best;
  const aim = Math.min(1.1 * from, (from + to) / 2);
  const scale =
    [2, 3, 4, 6, 9].map((digits) => Number(aim.toPrecision(digits))).find((round) => round >= from && round < to) ??
    from;
  return { scale, from, to, holes, searchedTo };
}
