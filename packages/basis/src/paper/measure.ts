import {
  chainOf,
  closure,
  defaultMetric,
  inducedSubcomplex,
  InputError,
  seal,
  type CellComplex,
  type Chain,
  type Metric,
  type WorkOptions,
} from "@hq/complex";
import {
  BallSearch,
  checkpoint,
  edgeGraph,
  range,
  requireComplex,
  requireOptions,
  soleDimension,
} from "@hq/complex/internal";
import { boundaryMatrix, relativeHomology } from "@hq/persistence";
import { rank, reduceColumns } from "@hq/z2-linalg";
import type { Located } from "../types.js";
import { bminByPersistence, bminByRank, type Round, type SmallestBall } from "./bmin.js";
import { rankTest, seededRank } from "./nonbounding.js";

export interface PaperOptions extends WorkOptions {
  /** At least 1, and 1 by default. */
  readonly dimension?: number;
  readonly metric?: Metric;
  /** `sealing`, the default, is the paper's section 3, and `rank` its section 4. */
  readonly algorithm?: "sealing" | "rank";
  /** For Wiedemann's rank. */
  readonly seed?: number;
}

function roundOf(complex: CellComplex, sealed: CellComplex, options: PaperOptions, done = 0, total = 1): Round {
  const dimension = soleDimension(options) ?? 1;
  const { metric = defaultMetric(complex), algorithm, seed = 0 } = options;
  if (!Number.isInteger(dimension) || dimension < 1)
    throw new InputError(`the paper's procedures start at dimension 1, not ${dimension}`);
  return {
    sealed,
    dimension,
    search: new BallSearch(edgeGraph(complex, metric)),
    carriesClass: rankTest(sealed, dimension, algorithm === "rank" ? seededRank(seed + done) : rank),
    report: () => checkpoint(options, "measuring", done, total),
  };
}

function smallestBall(round: Round, { algorithm }: PaperOptions): SmallestBall | undefined {
  const ball = algorithm === "rank" ? bminByRank(round) : bminByPersistence(round);
  return ball.radius < Infinity ? ball : undefined;
}

/** The first non-bounding cycle in a basis of the ball's cycles. Column reduction gives ones with no proper sub-cycle. */
function localizedCycle({ sealed, dimension, search, carriesClass }: Round, { center, radius }: SmallestBall): Chain {
  const inBall = inducedSubcomplex(sealed, search.start(center).grow(radius))[dimension];
  const cells = range(inBall.length).filter((cell) => inBall[cell]);
  const { V, lows } = reduceColumns(boundaryMatrix(sealed, dimension).selectColumns(cells));
  const cycles = Array.from(lows.keys())
    .filter((j) => lows[j] < 0)
    .map((j) =>
      chainOf(
        dimension,
        V.columnIndices(j).map((i) => cells[i]),
      ),
    );
  // Bisect for the first prefix of the basis that holds one. Its cells have no cycles but the prefix's own sums.
  let [low, high] = [0, cycles.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const prefix = new Set(cycles.slice(0, middle + 1).flatMap((cycle) => Array.from(cycle.cells)));
    if (carriesClass(closure(sealed, chainOf(dimension, [...prefix])))) high = middle;
    else low = middle + 1;
  }
  return cycles[low];
}

function measureRound(round: Round, options: PaperOptions): Located | undefined {
  const ball = smallestBall(round, options);
  return ball && { size: ball.radius, center: ball.center, cycle: localizedCycle(round, ball) };
}

/** The paper's Bmin: the smallest geodesic ball that carries a class, or undefined if there is no class. */
export function bmin(complex: CellComplex, options: PaperOptions = {}): SmallestBall | undefined {
  requireComplex(complex);
  requireOptions(options);
  return smallestBall(roundOf(complex, complex, options), options);
}

/** The paper's Measure-Smallest: the smallest class, with its ball and a cycle in that ball. */
export function measureSmallest(complex: CellComplex, options: PaperOptions = {}): Located | undefined {
  requireComplex(complex);
  requireOptions(options);
  return measureRound(roundOf(complex, complex, options), options);
}

/**
 * The paper's Measure-All: measure the smallest class, cone it off, and repeat. A cone may create classes, but those
 * need its cells, which lie in no ball. So there is one round for each class of the original complex.
 */
export function measureAll(complex: CellComplex, options: PaperOptions = {}): Located[] {
  requireComplex(complex);
  requireOptions(options);
  return [...measureEach(complex, options)];
}

/** The rounds of Measure-All, one at a time. */
export function* measureEach(complex: CellComplex, options: PaperOptions): Generator<Located> {
  const betti = relativeHomology(complex, [], soleDimension(options) ?? 1).length;
  const cycles: Chain[] = [];
  while (cycles.length < betti) {
    const found = measureRound(roundOf(complex, seal(complex, cycles), options, cycles.length, betti), options)!;
    cycles.push(found.cycle);
    yield found;
  }
}
