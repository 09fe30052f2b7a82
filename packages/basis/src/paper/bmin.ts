import { inducedSubcomplex, layer, type CellComplex } from "@hq/complex";
import { type BallSearch } from "@hq/complex/internal";
import { barcode, lowerStarFiltration } from "@hq/persistence";
import type { NonboundingTest } from "./nonbounding.js";

export interface SmallestBall {
  readonly center: number;
  readonly radius: number;
}

/** One round of Measure-All. */
export interface Round {
  /** The complex with the cones so far. */
  readonly sealed: CellComplex;
  readonly dimension: number;
  /** Searches the original complex, so that no path runs through a cone and no apex is a centre. */
  readonly search: BallSearch;
  readonly carriesClass: NonboundingTest;
  readonly report: () => void;
}

/** The paper's infinite distance. It has to be a time that comes, so that the cones do kill their classes. */
const FAR = Number.MAX_VALUE;

/** r(p): the birth of the first essential class, in the filtration by distance from p. */
export function firstEssentialBirth({ sealed, dimension, search }: Round, center: number): number {
  const distances = new Float64Array(layer(sealed, 0).count).fill(FAR);
  for (const v of search.start(center).grow()) distances[v] = search.distance[v];
  const { bars } = barcode(lowerStarFiltration(sealed, distances), { maxDimension: dimension });
  const essentialClasses = bars.filter(
    (bar) => bar.dimension === dimension && bar.death === Infinity && bar.birth < FAR,
  );
  return essentialClasses.reduce((first, { birth }) => Math.min(first, birth), Infinity);
}

/** Bmin, by persistence from every vertex. */
export function bminByPersistence(round: Round): SmallestBall {
  let best = { center: -1, radius: Infinity };
  for (let center = 0; center < round.search.order.length; center++) {
    round.report();
    const radius = firstEssentialBirth(round, center);
    if (radius < best.radius) best = { center, radius };
  }
  return best;
}

/**
 * The improved Bmin. Each component's first vertex gets a persistence run, and the rest follow outward from it.
 * The neighbour bound r(p) >= r(parent) - length leaves few radii below the best so far: under hops, at most one.
 */
export function bminByRank(round: Round): SmallestBall {
  const { sealed, search } = round;
  const ends = layer(sealed, 1).vertices.items;
  const bounds = new Float64Array(search.order.length).fill(NaN);
  let best = { center: -1, radius: Infinity };
  for (let root = 0; root < bounds.length; root++) {
    if (!Number.isNaN(bounds[root])) continue;
    bounds[root] = firstEssentialBirth(round, root);
    if (bounds[root] < best.radius) best = { center: root, radius: bounds[root] };
    const steps = Array.from(search.start(root).grow().subarray(1), (center) => {
      const parent = ends[2 * search.via[center]] ^ ends[2 * search.via[center] + 1] ^ center;
      return { center, parent, length: search.distance[center] - search.distance[parent] };
    });
    for (const { center, parent, length } of steps) {
      round.report();
      bounds[center] = bounds[parent] - length;
      if (bounds[center] >= best.radius) continue;
      const radius = leastRadiusBelow(round, center, bounds[center], best.radius);
      if (radius < best.radius) best = { center, radius };
      bounds[center] = best.radius;
    }
  }
  return best;
}

/** r(p) if it is below a limit, and otherwise Infinity. Most centres need only the first test, of the largest ball. */
function leastRadiusBelow(
  { sealed, search, carriesClass }: Round,
  center: number,
  bound: number,
  limit: number,
): number {
  const ball = search.start(center).grow(limit);
  const radii = [...new Set(Array.from(ball, (v) => search.distance[v]))].filter(
    (r) => r < limit && r >= bound - 1e-9 * limit,
  );
  let [low, high] = [0, radii.length];
  for (let next = high - 1; low < high; next = (low + high) >> 1) {
    if (
      carriesClass(
        inducedSubcomplex(
          sealed,
          ball.filter((v) => search.distance[v] <= radii[next]),
        ),
      )
    )
      high = next;
    else low = next + 1;
  }
  return radii[high] ?? Infinity;
}
