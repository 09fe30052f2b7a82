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
  /** A rim that is this close to a plane is flat. */
  readonly flatness: number;
  /** How far rounding to single precision moves a vertex, if that was asked for and would spoil the shape. The work is then in double. */
  readonly spoiledBy?: number;
}

/** A shape that lies more diagonals than this from the origin would lose its detail in single precision. */
const FARTHEST = 64;
/** Rounding may move a vertex by this share of the diagonal, and no more. */
const MOST_ROUNDING = 2e-4;
/** However few digits the coordinates have, no more than this share of the diagonal is taken for noise. */
const MOST_NOISE = 1e-4;

export function tolerancesOf({ positions, polygons }: Surface, { precision }: RepairOptions): Tolerances {
  const box = boxAround(positions, polygons.items);
  const diagonal = diagonalOf(box);
  const largest = Math.max(...box.map(Math.abs));
  const isInRange = largest < 2 ** 100 && largest > 2 ** -100;
  const rounding = precision === "single" ? farthestRounding(positions, polygons.items) : 0;
  const isSpoiled = rounding > MOST_ROUNDING * diagonal;
  const isSuited = isInRange && largest <= FARTHEST * diagonal;
  const isSingle = !isSpoiled && (precision === "single" || fitsSingle(positions) || isSuited);
  const resolution = isSingle ? 2 ** -23 * largest : Math.max(2 ** -23 * diagonal, 2 ** -52 * largest);
  const noise = Math.max(4 * resolution, Math.min(roundingNoise(positions), MOST_NOISE * diagonal));
  return { diagonal, isSingle, resolution, noise, flatness: 8 * noise, ...(isSpoiled && { spoiledBy: rounding }) };
}

/** How far rounding to single precision moves the farthest of some vertices. */
export function farthestRounding(positions: Float64Array, vertices: Int32Array): number {
  const errorAt = (i: number): number => (Math.fround(positions[i]) - positions[i]) ** 2;
  return Math.sqrt(
    vertices.reduce((most, v) => Math.max(most, errorAt(3 * v) + errorAt(3 * v + 1) + errorAt(3 * v + 2)), 0),
  );
}
