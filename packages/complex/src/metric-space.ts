import KDBush from "kdbush";
import { refuse, requireIndex, requireNumbers, requirePoints, requireVertexData } from "./arguments.js";
import type { CellComplex, Points, VertexData } from "./cell-complex.js";
import { CellTable } from "./cell-table.js";
import { layer } from "./cells.js";
import { InputError, TooLarge } from "./errors.js";
import { GrowingArray } from "./lists.js";
import { message, option } from "./messages.js";
import { distanceBetween, edgeLengths } from "./metric.js";

/** Pairs of points with their distances. Pair i is ends[2i] and ends[2i + 1]. A pair that stands twice has its lesser distance. */
export interface Pairs {
  readonly ends: Int32Array;
  readonly lengths: Float64Array;
}

/** Finitely many points with distances: by coordinates, as a matrix, or for some pairs only. */
export type MetricSpace = VertexData &
  (
    | { readonly points: Points }
    /** The lower triangle by rows: the distance of i and j < i is at i (i - 1) / 2 + j. */
    | { readonly count: number; readonly distances: Float64Array }
    | { readonly count: number; readonly pairs: Pairs }
  );

/** The most pairs within a scale. */
export const MAX_PAIRS = 30_000_000;

export function requireSpace(space: MetricSpace): void {
  if (typeof space !== "object" || space === null || !("count" in space || "points" in space))
    refuse("the space", "{ points }, { count, distances } or { count, pairs }", space);
  if (!("count" in space)) {
    if ("distances" in space || "pairs" in space)
      throw new InputError("distances and pairs need the count of their points");
    requirePoints(space.points);
  } else if (!Number.isInteger(space.count) || space.count < 0)
    refuse("the count", "a whole number from 0", space.count);
  else if ("distances" in space)
    requireNumbers(
      "the distances, which are a matrix's lower triangle without its diagonal,",
      space.distances,
      (space.count * (space.count - 1)) / 2,
    );
  else if ("pairs" in space) {
    requireNumbers("the pairs' lengths", space.pairs?.lengths);
    requireNumbers("the pairs' ends", space.pairs.ends, 2 * space.pairs.lengths.length);
    for (const end of space.pairs.ends) requireIndex("an end of a pair", end, space.count);
  } else throw new InputError("a space with a count needs distances or pairs");
  requireVertexData(space, pointCount(space));
}

/** Each pair once, with its least length, and none of a point with itself. A graph of nearest neighbours has both kinds. */
function distinctPairs({ ends, lengths }: Pairs, count: number): Pairs {
  const table = new CellTable(1, count, lengths.length);
  const kept = { ends: new GrowingArray(Int32Array), lengths: new GrowingArray(Float64Array) };
  for (let pair = 0; pair < lengths.length; pair++) {
    if (ends[2 * pair] === ends[2 * pair + 1]) continue;
    const place = table.internEdge(ends[2 * pair], ends[2 * pair + 1]);
    if (place < kept.lengths.length) kept.lengths.data[place] = Math.min(kept.lengths.data[place], lengths[pair]);
    else {
      kept.ends.push(ends[2 * pair]);
      kept.ends.push(ends[2 * pair + 1]);
      kept.lengths.push(lengths[pair]);
    }
  }
  return { ends: kept.ends.view(), lengths: kept.lengths.view() };
}

export function pointCount(space: MetricSpace): number {
  return "count" in space ? space.count : space.points.values.length / space.points.dimension;
}

/** The distance of any two points, or undefined for a space that has it only for some. */
export function distanceFunction(space: MetricSpace): ((i: number, j: number) => number) | undefined {
  if ("pairs" in space) return undefined;
  if (!("distances" in space)) return (i, j) => distanceBetween(space.points, i, j);
  const { distances } = space;
  return (i, j) => (i === j ? 0 : i > j ? distances[(i * (i - 1)) / 2 + j] : distances[(j * (j - 1)) / 2 + i]);
}

/** The pairs at a distance of `scale` or less. `name` names the scale in the refusal of too large a one. */
export function pairsWithin(space: MetricSpace, scale: number, name = "rips"): Pairs {
  if (typeof scale !== "number" || !(scale >= 0)) refuse(name, "a distance from 0", scale);
  const count = pointCount(space);
  const ends = new GrowingArray(Int32Array);
  const lengths = new GrowingArray(Float64Array);
  const refuseSize = (): never => {
    throw new TooLarge(
      message(
        "too-large",
      )`more than ${MAX_PAIRS / 1e6} million pairs of points lie within ${scale}; give a smaller ${option(name)}, or use fewer points`,
    );
  };
  const offer = (i: number, j: number, length: number): void => {
    if (!(length >= 0)) throw new InputError(`points ${i} and ${j} have the distance ${length}`);
    if (length > scale || length === Infinity) return;
    if (lengths.length === MAX_PAIRS) refuseSize();
    ends.push(i);
    ends.push(j);
    lengths.push(length);
  };
  const distance = distanceFunction(space)!;
  if ("pairs" in space) {
    const pairs = distinctPairs(space.pairs, count);
    pairs.lengths.forEach((length, k) => offer(pairs.ends[2 * k], pairs.ends[2 * k + 1], length));
  } else if ("distances" in space || count <= 4096) {
    for (let i = 0; i < count; i++) for (let j = i + 1; j < count; j++) offer(i, j, distance(i, j));
  } else {
    const near = neighbourSearch(space.points, scale);
    // A sample shows a hopeless scale at once.
    let sampled = 0;
    for (let k = 0; k < 64; k++) {
      const i = Math.floor((k * count) / 64);
      for (const j of near(i)) if (distance(i, j) <= scale) sampled++;
    }
    if ((sampled / 64 - 1) * (count / 2) > 2 * MAX_PAIRS) refuseSize();
    for (let i = 0; i < count; i++) for (const j of near(i)) if (j > i) offer(i, j, distance(i, j));
  }
  return { ends: ends.view(), lengths: lengths.view() };
}

/** Finds the points that may lie within a distance of one, by a k-d tree on the two axes that spread them most. */
function neighbourSearch({ dimension, values }: Points, scale: number): (point: number) => number[] {
  const count = values.length / dimension;
  const spread = Array.from({ length: dimension }, (_, axis) => {
    let sum = 0;
    for (let i = 0; i < count; i++)
      sum += Math.abs(values[i * dimension + axis] - values[((i * 7919 + 1) % count) * dimension + axis]);
    return sum;
  });
  const [x, y = x] = [...spread.keys()].sort((a, b) => spread[b] - spread[a]);
  const tree = new KDBush(count);
  const at = (i: number): [number, number] => [values[i * dimension + x], x === y ? 0 : values[i * dimension + y]];
  for (let i = 0; i < count; i++) tree.add(...at(i));
  tree.finish();
  return (i) => tree.within(...at(i), scale * (1 + 1e-9));
}

/** A graph as the distances along its edges. */
export function edgeSpace(complex: CellComplex): MetricSpace {
  const { points, labels, weights } = complex;
  return {
    count: layer(complex, 0).count,
    points,
    labels,
    pairs: { ends: layer(complex, 1).vertices.items, lengths: edgeLengths(complex, weights ? "weights" : "hops") },
  };
}
