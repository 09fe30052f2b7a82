import type { Chain } from "@hq/complex";

/** What a probe learnt at one centre. The arrays are views, which the probe's next run overwrites. */
export interface Reading {
  /**
   * The radius of the smallest ball there that carries an unsealed class, or Infinity if none does.
   * A probe that gets as far as its reach stops, and reads a lower bound that is no less than the reach.
   */
  readonly radius: number;
  /** The vertices that the probe took in, and each one's distance from the centre: distances[i] is for vertices[i]. */
  readonly vertices: Int32Array;
  readonly distances: Float64Array;
}

export interface Probe {
  run(center: number): Reading;
  /** A cycle that the last run found. */
  cycle(): Chain;
}

/**
 * How far a probe goes when only radii below a limit are wanted. Stopping at the limit would rule out its own centre
 * alone. Going twice as far rules out all centres within the limit of it.
 */
export function reachFor(limit: number): number {
  return 2 * limit;
}
