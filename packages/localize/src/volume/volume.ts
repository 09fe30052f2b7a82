import { leastCycleByCut, tighten } from "@hq/basis/internal";
import { layer, type Chain } from "@hq/complex";
import { range, chainVolume } from "@hq/complex/internal";
import { better, crossedCocycle, isProven, type Problem } from "../problem.js";
import type { Bounded, LocalizeOptions } from "../types.js";
import { solveIntegerProgram } from "./integer-program.js";
import { shortestLoops } from "./shortest-loops.js";

/** The exact special cases first, and the integer program for the rest. `starts` are cycles of the class. */
export async function leastVolume(
  problem: Problem,
  starts: readonly Chain[],
  options: LocalizeOptions,
): Promise<Bounded> {
  const { complex, annotation, volumeOf, deadline } = problem;
  const bounded = (cycle: Chain, lowerBound?: number): Bounded => {
    const value = chainVolume(cycle, volumeOf);
    return { cycle, value, lowerBound: lowerBound ?? value };
  };
  const above = range(layer(complex, annotation.dimension + 1).count);
  if (above.length === 0) return bounded(starts[0]);

  const floor = plainBound(problem);
  let best = starts.map((cycle) => bounded(cycle, floor)).reduce(better);
  const cut = deadline.expired() ? undefined : leastCycleByCut(complex, best.cycle, above, volumeOf, deadline.expired);
  if (cut) return bounded(cut);
  if (annotation.dimension === 1) best = shortestLoops(problem, best);
  if (isProven(best) || deadline.expired()) return best;
  best = better(best, bounded(tighten(complex, best.cycle, above, volumeOf, deadline.expired), 0));
  return isProven(best) ? best : solveIntegerProgram(problem, best, options);
}

/** A cycle of the class has a cell on the crossed cocycle and at least one more, or two more if it is a loop. */
function plainBound(problem: Problem): number {
  const { vectorOf, vectors, dimension } = crossedCocycle(problem);
  let [least, leastCrossing] = [Infinity, Infinity];
  vectorOf.forEach((id, cell) => {
    const volume = problem.volumeOf(cell);
    least = Math.min(least, volume);
    if (vectors[id].length > 0) leastCrossing = Math.min(leastCrossing, volume);
  });
  return leastCrossing + (dimension === 1 ? 2 : 1) * least;
}
