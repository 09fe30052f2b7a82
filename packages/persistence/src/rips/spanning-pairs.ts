import { alphaFiltration, InputError, layer, type MetricSpace, type Pairs, type WorkOptions } from "@hq/complex";
import { checkpoint, distanceFunction, pointCount, range } from "@hq/complex/internal";

/** Up to this many points, trying all pairs is as quick as a triangulation. */
const FEW_POINTS = 2000;

/** Some pairs, a few for each point, among which is a least spanning forest of those within a threshold. */
export function spanningPairs(space: MetricSpace, threshold: number, options: WorkOptions): Pairs {
  const distance = distanceFunction(space)!;
  const ends = delaunayEnds(space, options) ?? treeEnds(pointCount(space), distance, options);
  const lengths = Float64Array.from(range(ends.length / 2), (pair) => distance(ends[2 * pair], ends[2 * pair + 1]));
  const isKept = (pair: number): boolean => lengths[pair] <= threshold && lengths[pair] < Infinity;
  return { ends: ends.filter((_, i) => isKept(i >> 1)), lengths: lengths.filter((_, pair) => isKept(pair)) };
}

/** The Delaunay triangulation holds a least spanning tree. It leaves out repeated points, so it serves only without any. */
function delaunayEnds(space: MetricSpace, { onProgress, signal }: WorkOptions): Int32Array | undefined {
  if ("count" in space || ![2, 3].includes(space.points.dimension) || pointCount(space) <= FEW_POINTS) return undefined;
  const { complex } = alphaFiltration({ points: space.points }, { onProgress, signal });
  if (layer(complex, 0).count < pointCount(space)) return undefined;
  return layer(complex, 1).vertices.items.map((vertex) => complex.labels![vertex] as number);
}

/** Prim's method, which stores no pair but the best of each point. */
function treeEnds(count: number, distance: (i: number, j: number) => number, options: WorkOptions): Int32Array {
  const ends = new Int32Array(2 * Math.max(0, count - 1));
  // The points before `left` are not in the tree yet.
  const waiting = range(count);
  const gaps = new Float64Array(count).fill(Infinity);
  const nearest = new Int32Array(count).fill(count - 1);
  for (let left = count - 1, latest = count - 1; left > 0; left--) {
    if (left % 64 === 0) checkpoint(options, "spanning the points", count - left, count);
    let best = 0;
    for (let i = 0; i < left; i++) {
      const length = distance(latest, waiting[i]);
      if (!(length >= 0)) throw new InputError(`points ${latest} and ${waiting[i]} have the distance ${length}`);
      if (length < gaps[i]) {
        gaps[i] = length;
        nearest[i] = latest;
      }
      if (gaps[i] < gaps[best]) best = i;
    }
    latest = waiting[best];
    ends.set([Math.min(latest, nearest[best]), Math.max(latest, nearest[best])], 2 * (left - 1));
    for (const array of [waiting, gaps, nearest]) array[best] = array[left - 1];
  }
  return ends;
}
