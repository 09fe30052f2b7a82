import { requireOptions } from "./arguments.js";
import { selectPoints } from "./cells.js";
import { InputError } from "./errors.js";
import { distanceFunction, pointCount, requireSpace, type MetricSpace } from "./metric-space.js";
import { checkpoint, type WorkOptions } from "./work.js";

export interface Landmarks {
  /** The chosen points in their old order, labelled as they were or by their old places. */
  readonly space: MetricSpace;
  /**
   * Every point lies within this of a chosen one. If the distances keep the triangle inequality, no end of a Rips bar then
   * moves by more than twice this, and none of an alpha bar by more than this (Chazal, de Silva and Oudot, 2014).
   */
  readonly radius: number;
}

/** A greedy sample: the first point, and then each time the one that is farthest from all so far. */
export function landmarks(space: MetricSpace, wanted: number, options: WorkOptions = {}): Landmarks {
  requireOptions(options);
  requireSpace(space);
  const distance = distanceFunction(space);
  if (!distance) throw new InputError("landmarks need points, or the distances of all pairs");
  if (!Number.isInteger(wanted) || wanted < 1)
    throw new InputError(`the number of landmarks must be a whole number from 1, not ${wanted}`);
  const gaps = new Float64Array(pointCount(space)).fill(Infinity);
  if (wanted >= gaps.length) return { space, radius: 0 };
  const chosen: number[] = [];
  let farthest = 0;
  while (chosen.length < wanted && gaps[farthest] > 0) {
    checkpoint(options, "choosing landmarks", chosen.length, wanted);
    const latest = farthest;
    chosen.push(latest);
    for (let point = 0; point < gaps.length; point++) gaps[point] = Math.min(gaps[point], distance(latest, point));
    for (let point = 0; point < gaps.length; point++) if (gaps[point] > gaps[farthest]) farthest = point;
  }
  chosen.sort((a, b) => a - b);
  const data = {
    labels: chosen.map((point) => space.labels?.[point] ?? point),
    points: space.points && selectPoints(space.points, chosen),
  };
  if (!("distances" in space)) return { space: data as MetricSpace, radius: gaps[farthest] };
  const distances = Float64Array.from(chosen.flatMap((i, row) => chosen.slice(0, row).map((j) => distance(i, j))));
  return { space: { ...data, count: chosen.length, distances }, radius: gaps[farthest] };
}
