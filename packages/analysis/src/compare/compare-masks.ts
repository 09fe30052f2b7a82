import type { BasisOptions } from "@hq/basis";
import { ROUNDING } from "@hq/basis/internal";
import type { Mask, Metric, WorkOptions } from "@hq/complex";
import {
  boxOf,
  checkpoint,
  combined,
  firstAbove,
  indexAlong,
  indexOfPoint,
  positionOfIndex,
  stridesOf,
} from "@hq/complex/internal";
import { runsOfPieces } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { basisResult, type ResultClass } from "../results/basis-result.js";
import { countsOf, type Counts, type Header, type CycleGeometry } from "../results/fields.js";
import type { ReadSettings } from "../settings.js";
import { coordinatesIn, unmatched } from "./matching.js";

/** A hole that only one of two masks has: the truth if it is `missed`, and the guess if it is `spurious`. */
export interface UnmatchedHole extends CycleGeometry {
  readonly kind: "missed" | "spurious";
  readonly dimension: number;
  /** The class's size in its own mask. For a piece, half the longest side of the box around it. */
  readonly size: number;
  /** Its middle, and the indices of a voxel of its mask at the hole. */
  readonly position: readonly number[];
  readonly voxel: readonly number[];
  /** A loop or a cavity has its cycle. */
  readonly cycle?: ResultClass["cycle"];
  /** A piece has the number of its voxels, and their runs: the first voxel's number in the image, and the length. */
  readonly voxels?: number;
  readonly runs?: readonly (readonly number[])[];
}

/** What `hq compare --json` prints. `input` is the truth's. */
export interface ComparisonResult extends Header<"compare"> {
  readonly guessInput?: ReadSettings;
  readonly metric: Metric;
  readonly truth: Counts;
  readonly guess: Counts;
  /** By dimension from 0, like `betti`. */
  readonly matched: readonly number[];
  readonly missed: readonly number[];
  readonly spurious: readonly number[];
  /** Unmatched holes that are smaller than `below` are counted here alone, and are not listed. */
  readonly below?: number;
  readonly setAside?: readonly number[];
  /** Largest first. */
  readonly holes: readonly UnmatchedHole[];
}

export interface CompareOptions extends WorkOptions, Pick<BasisOptions, "metric" | "below" | "threads"> {}

type Hole = Omit<UnmatchedHole, "kind">;

/** Each side's holes of one dimension, largest first, with their classes in the union. */
type Sides = { holes: Hole[]; vectors: SparseVector[] }[];

/** Compares two masks on one grid. */
export function compareMasks(
  truth: Mask,
  guess: Mask,
  options: CompareOptions,
): Omit<ComparisonResult, keyof Header<"compare">> {
  const { metric = "hops", below, threads, onProgress, signal, availableMemory } = options;
  const work = { metric, threads, onProgress, signal, availableMemory };
  const masks = [truth, { ...truth, bits: guess.bits }];
  const union = combined(truth, guess, (a, b) => a | b);
  const counts = masks.map((mask) => countsOf(mask, {}));
  const matched: number[] = [];
  const all = counts[0].betti.flatMap((_, dimension) => {
    const sides = dimension === 0 ? piecesIn(union, masks, metric) : classesIn(union, masks, dimension, work);
    const places = unmatched(sides.map(({ vectors }) => vectors));
    matched.push(sides[0].holes.length - places[0].length);
    return (["missed", "spurious"] as const).flatMap((kind, side) =>
      places[side].map((place) => ({ kind, ...sides[side].holes[place] })),
    );
  });
  const isSmall = ({ size }: Hole): boolean => size * ROUNDING < (below ?? 0);
  const holes = all.filter((hole) => !isSmall(hole)).sort((a, b) => b.size - a.size);
  const tally = (some: readonly Hole[]): number[] =>
    matched.map((_, d) => some.filter(({ dimension }) => dimension === d).length);
  return {
    metric,
    truth: counts[0],
    guess: counts[1],
    matched,
    missed: tally(holes.filter(({ kind }) => kind === "missed")),
    spurious: tally(holes.filter(({ kind }) => kind === "spurious")),
    ...(below !== undefined && { below, setAside: tally(all.filter(isSmall)) }),
    holes,
  };
}

function classesIn(union: Mask, masks: readonly Mask[], dimension: number, work: CompareOptions): Sides {
  const classesOf = (mask: Mask): readonly ResultClass[] => basisResult(mask, { ...work, dimension }).classes;
  const own = masks.map((mask) => classesOf(mask).toReversed());
  // Where one side has nothing, nothing matches, whatever the union has.
  const basis = own.every(({ length }) => length > 0) ? classesOf(union).map(({ cycle }) => cycle) : [];
  const vectorOf = coordinatesIn(union, dimension, basis, () => checkpoint(work, "matching", 0, 1));
  return own.map((classes) => ({
    vectors: classes.map(({ cycle }) => vectorOf(cycle)),
    holes: classes.map(({ size, centroid, voxel, box, cycle, vertices, positions, enclosed }) => {
      const hole = { dimension, size, position: centroid!, voxel: voxel!, box, cycle, vertices, positions };
      return enclosed === undefined ? hole : { ...hole, enclosed };
    }),
  }));
}

function piecesIn(union: Mask, masks: readonly Mask[], metric: Metric): Sides {
  const starts = runsOfPieces(union)
    .flatMap((runs, piece) => runs.map(([first]) => [first, piece]))
    .sort((a, b) => a[0] - b[0]);
  const firsts = Float64Array.from(starts, ([first]) => first);
  return masks.map((mask) => {
    const holes = runsOfPieces(mask)
      .map((runs) => pieceOf(mask, runs, metric))
      .sort((a, b) => b.voxels! - a.voxels!);
    return { holes, vectors: holes.map(({ runs }) => [starts[firstAbove(firsts, runs![0][0]) - 1][1]]) };
  });
}

function pieceOf(mask: Mask, runs: readonly (readonly number[])[], metric: Metric): Hole {
  const layout = { sizes: mask.shape, strides: stridesOf(mask.shape) };
  const ends = runs.flatMap(([first, length]) => [first, first + length - 1]);
  const { lows, highs } = boxOf(layout, ends);
  const voxels = runs.reduce((sum, [, length]) => sum + length, 0);
  const middle = mask.shape.map((_, axis) => {
    const along = (first: number, length: number): number =>
      indexAlong(layout, first, axis) + indexAlong(layout, first + length - 1, axis);
    return runs.reduce((sum, [first, length]) => sum + length * along(first, length), 0) / (2 * voxels);
  });
  const sides = mask.spacing.map((step, axis) => (highs[axis] - lows[axis] + 1) * (metric === "hops" ? 1 : step));
  const voxel = indexOfPoint(layout, runs[runs.length >> 1][0]);
  return { dimension: 0, size: Math.max(...sides) / 2, position: positionOfIndex(mask, middle), voxel, voxels, runs };
}
