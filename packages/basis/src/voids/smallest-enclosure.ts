import { ROUNDING } from "../rounding.js";
import type { Enclosure, Flood } from "./flood.js";
import type { Solid } from "./solid.js";

export interface Enclosed extends Enclosure {
  readonly center: number;
  /** No ball that shuts in an odd number of the witness's voids is smaller. */
  readonly lowerBound: number;
  /** The ball that was flooded held the vertices nearer than this. With the centre, it gives the same enclosure again. */
  readonly limit: number;
}

/**
 * The smallest ball that shuts in an odd number of a witness's voids, if its radius is below a cap.
 *
 * A ball that falls short leaves a way out. Every better ball must block that way, so one search from the way bounds
 * all centres at once. The centre with the least bound is tried next, until no bound is below the best radius.
 */
export function smallestEnclosure(
  solid: Solid,
  flood: Flood,
  witness: readonly number[],
  cap: number,
  { factor, report }: { readonly factor: number; readonly report: () => void },
): Enclosed | undefined {
  let best: Enclosed | undefined;
  let limit = cap / ROUNDING;
  let candidates: Candidates | undefined;
  for (let center = solid.vertexNear(witness[0]); center >= 0; center = candidates.narrow(solid, limit)) {
    report();
    solid.measureFrom([center], limit);
    let outcome = flood.run(witness, center, limit);
    while ("walls" in outcome) {
      best = { ...outcome, center, limit, lowerBound: outcome.radius / factor };
      limit = best.lowerBound / ROUNDING;
      solid.shrinkTo(limit);
      outcome = flood.run(witness, center, limit);
    }
    const near = solid.measureFrom(outcome.corners, limit, candidates?.view());
    candidates ??= new Candidates(near.slice());
  }
  return best;
}

/** The enclosure that `smallestEnclosure` found with a centre and a limit. */
export function enclosureAt(
  solid: Solid,
  flood: Flood,
  witness: readonly number[],
  { center, limit }: Pick<Enclosed, "center" | "limit">,
  factor: number,
): Enclosed {
  solid.measureFrom([center], limit);
  const enclosure = flood.run(witness, center, limit) as Enclosure;
  return { ...enclosure, center, limit, lowerBound: enclosure.radius / factor };
}

/** The centres that may still have a better ball, each with a lower bound on its radius. */
class Candidates {
  private readonly bounds: Float64Array;
  private count: number;

  constructor(private readonly centers: Int32Array) {
    this.bounds = new Float64Array(centers.length);
    this.count = centers.length;
  }

  view(): Int32Array {
    return this.centers.subarray(0, this.count);
  }

  /** Raises the bounds to the last measurement, and drops those that reach a limit. Returns the best centre, or -1. */
  narrow(solid: Solid, limit: number): number {
    const { centers, bounds } = this;
    let kept = 0;
    let least = 0;
    for (let i = 0; i < this.count; i++) {
      const bound = Math.max(bounds[i], solid.distanceOf(centers[i]));
      if (bound >= limit) continue;
      centers[kept] = centers[i];
      bounds[kept] = bound;
      if (bound < bounds[least]) least = kept;
      kept++;
    }
    this.count = kept;
    return kept > 0 ? centers[least] : -1;
  }
}
