import type { Located } from "../types.js";
import { ROUNDING } from "../rounding.js";
import type { CenterQueue } from "./center-queue.js";
import type { Probe } from "./probe.js";

export interface BallSearchLimits {
  /** The best ball known before the search. */
  readonly known?: Located;
  /** Balls of this radius or more are not wanted. */
  readonly limit?: number;
  /** The bound that all centres must reach, given the best radius. By default, that radius. */
  readonly needed?: (best: number) => number;
  /** Hears the best radius and the vertices visited so far before each probe. It may return true to end the search. */
  readonly stop?: (best: number, work: number) => boolean | void;
  /** Turns away centres that can no longer matter. */
  readonly isUseful?: (center: number) => boolean;
}

/** Probes the centre with the least bound and raises the bounds in its ball, until no bound is below the best radius. */
export function smallestBall(
  queue: CenterQueue,
  probe: Probe,
  { known, limit = Infinity, needed = (best) => best, stop, isUseful }: BallSearchLimits = {},
): Located | undefined {
  let radius = known?.size ?? Infinity;
  let center = -1;
  let lastProbed = -1;
  let work = 0;
  const goal = (): number => Math.min(limit, needed(radius));
  while (queue.leastBound() * ROUNDING < goal()) {
    const next = queue.leastCenter;
    if (isUseful && !isUseful(next)) {
      queue.drop(next);
      continue;
    }
    if (stop?.(radius, work) === true) break;
    const reading = probe.run(next);
    lastProbed = next;
    queue.raise(reading);
    work += reading.vertices.length;
    if (reading.radius < radius && reading.radius * ROUNDING < limit) {
      radius = reading.radius;
      center = next;
    }
  }
  if (center < 0) return known;
  if (center !== lastProbed) probe.run(center);
  return { size: radius, center, cycle: probe.cycle() };
}
