import { BallProbe, cellsWithin, centerQueue, tighten } from "@hq/basis/internal";
import { chainVertices, type Chain } from "@hq/complex";
import { BallSearch, edgeGraph, enclosingBall } from "@hq/complex/internal";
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

/** S(h): the fast search's loop, with a probe that stops once the ball's classes span the target. */
export function leastRadius(problem: Problem, start?: Bounded): Bounded {
  const { complex, annotation, target, metric, volumeOf, deadline } = problem;
  const graph = edgeGraph(complex, metric);
  let best = start ?? {
    cycle: { dimension: annotation.dimension, cells: new Int32Array(0) },
    value: Infinity,
    lowerBound: 0,
  };
  if (!isProven(best) && !deadline.expired()) {
    const queue = centerQueue(complex, graph, crossedCocycle(problem));
    const probe = new BallProbe(complex, graph, annotation, target);
    for (;;) {
      best = { ...best, lowerBound: Math.max(best.lowerBound, queue.leastBound()) };
      if (isProven(best) || deadline.expired()) break;
      const center = queue.leastCenter;
      const reading = probe.run(center);
      queue.raise(reading);
      if (reading.radius < best.value) best = { ...best, cycle: probe.cycle(), value: reading.radius, center };
    }
  }
  // Tightening a cycle whose ball may not be the least could leave it smaller than its stated radius.
  if (!isProven(best) || best.center === undefined || deadline.expired()) return best;
  const region = cellsWithin(
    complex,
    annotation.dimension + 1,
    new BallSearch(graph).start(best.center).grow(best.value),
  );
  return { ...best, lowerBound: best.value, cycle: tighten(complex, best.cycle, region, volumeOf, deadline.expired) };
}
