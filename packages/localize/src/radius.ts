import { BallProbe, cellsWithin, centerQueue, smallestBall, tighten } from "@hq/basis/internal";
import type { Chain } from "@hq/complex";
import { BallSearch, chainVertices, edgeGraph, enclosingBall } from "@hq/complex/internal";
import { crossedCocycle, isProven, type Problem } from "./problem.js";
import type { Bounded } from "./types.js";

/** A cycle with the smallest ball that holds it, or the best found in time. */
export function withRadius({ complex, metric, deadline }: Problem, cycle: Chain): Bounded {
  const { center, radius } = enclosingBall(
    new BallSearch(edgeGraph(complex, metric)),
    chainVertices(complex, cycle),
    deadline.share(0.25).expired,
  );
  return { cycle, value: radius, center, lowerBound: 0 };
}

/** S(h): the fast search, with a probe that stops once the ball's classes span the target. */
export function leastRadius(problem: Problem, start: Bounded): Bounded {
  const { complex, annotation, target, metric, volumeOf, deadline } = problem;
  const graph = edgeGraph(complex, metric);
  let best = start;
  if (!isProven(start) && !deadline.expired()) {
    const queue = centerQueue(complex, graph, crossedCocycle(problem));
    const probe = new BallProbe(complex, graph, annotation, (sweep) => (sweep.carries(target) ? target : undefined));
    const { size, center, cycle } = smallestBall(queue, probe, {
      known: { size: start.value, center: start.center!, cycle: start.cycle },
      stop: (value) => isProven({ ...start, value }) || deadline.expired(),
    })!;
    best = { cycle, center, value: size, lowerBound: Math.max(start.lowerBound, queue.leastBound()) };
  }
  // Tightening a cycle whose ball may not be the least could leave it smaller than its stated radius.
  if (!isProven(best) || deadline.expired()) return best;
  const region = cellsWithin(
    complex,
    annotation.dimension + 1,
    new BallSearch(graph).start(best.center!).grow(best.value),
  );
  return { ...best, lowerBound: best.value, cycle: tighten(complex, best.cycle, region, volumeOf, deadline.expired) };
}
