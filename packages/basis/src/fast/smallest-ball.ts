import type { Located } from "../types.js";
import { ROUNDING, type CenterQueue } from "./center-queue.js";
import type { Probe } from "./probe.js";

export interface BallSearchLimits {
  /** The best ball known before the search. */
  readonly known?: Located;
  /** Hears the least bound before each probe, and may return true to end the search with the best ball so far. */
  readonly stop?: (bound: number, best: Located | undefined) => boolean | void;
  /** Turns away centres that can no longer matter. */
  readonly isUseful?: (center: number) => boolean;
}

/** Probes the centre with the least bound and raises the bounds in its ball, until no bound is below the best radius. */
export function smallestBall(
  queue: CenterQueue,
  probe: Probe,
  { known, stop, isUseful }: BallSearchLimits = {},
): Located | undefined {
  let best = known;
  for (let bound; (bound = queue.leastBound()) * ROUNDING < (best?.size ?? Infinity);) {
    const center = queue.leastCenter;
    if (isUseful && !isUseful(center)) {
      queue.drop(center);
      continue;
    }
    if (stop?.(bound, best) === true) break;
    const reading = probe.run(center);
    queue.raise(reading);
    if (reading.radius < (best?.size ?? Infinity)) best = { size: reading.radius, center, cycle: probe.cycle() };
  }
  return best;
}
