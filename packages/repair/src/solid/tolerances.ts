import { fitsSingle, roundingNoise } from "@hq/complex/internal";
import { boxAround, diagonalOf } from "../space/triangles.js";
import type { RepairOptions, Surface } from "../types.js";

/** The lengths that a solid is made by. They follow from the size and the precision of the input's coordinates. */
export interface Tolerances {
  readonly diagonal: number;
  /** Whether the work is in single precision. */
  readonly isSingle: boolean;
  /** At least the step between two neighbouring coordinates in the precision of the work. */
  readonly resolution: number;
  /** Points that lie this close were meant to coincide. */
  readonly noise: number;
}

/** A shape that lies more diagonals than this from the origin would lose its detail in single precision. */
const FARTHEST = 64;
/** However few digits the coordinates have, no more than this share of the diagonal is taken for noise. */
const MOST_NOISE = 1e-4;

export function tolerancesOf({ positions, polygons }: Surface, { precision }: RepairOptions): Tolerances {
  const box = boxAround(positions, polygons.items);
  const diagonal = diagonalOf(box);
  const largest = Math.max(...box.map(Math.abs));
  const isInRange = largest < 2 ** 100 && largest > 2 ** -100;
  const isSingle = precision === "single" || fitsSingle(positions) || (isInRange && largest <= FARTHEST * diagonal);
  const resolution = isSingle ? 2 ** -23 * largest : Math.max(2 ** -23 * diagonal, 2 ** -52 * largest);
  const noise = Math.max(4 * resolution, Math.min(roundingNoise(positions), MOST_NOISE * diagonal));
  return { diagonal, isSingle, resolution, noise };
}
