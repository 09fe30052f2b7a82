import { ROUNDING } from "@hq/basis/internal";
import { layer, type Chain } from "@hq/complex";
import { BallSearch, chainVertices, edgeGraph, listAt } from "@hq/complex/internal";
import { ClassSweep } from "@hq/persistence/internal";
import { diameterOf } from "./measure.js";
import { crossedCocycle, isProven, type Problem } from "./problem.js";
import type { Bounded } from "./types.js";

/** The vertices that a better cycle may still use, each with its greatest distance to the vertices that it must use. */
type Branch = Map<number, number>;

/**
 * Starts from the radius cycle, which is within a factor 2, and from the bound diam(z) >= rad(z). Then it branches:
 * take any cycle of the class on the allowed vertices. If two of its vertices are too far apart, a better cycle either
 * uses the first, and so nothing far from it, or does not use it.
 */
export function leastDiameter(problem: Problem, byRadius: Bounded): Bounded {
  const { complex, annotation, metric, deadline } = problem;
  const search = new BallSearch(edgeGraph(complex, metric));
  const { diameter } = diameterOf(search, chainVertices(complex, byRadius.cycle), deadline.expired);
  let best: Bounded = {
    cycle: byRadius.cycle,
    value: Math.min(diameter, 2 * byRadius.value),
    lowerBound: byRadius.lowerBound,
  };
  if (isProven(best) || deadline.expired()) return best;

  const sweep = new ClassSweep(complex, annotation);
  const limit = (): number => best.value / ROUNDING;
  const using = (vertex: number, reachOf: (v: number) => number | undefined): Branch => {
    const branch: Branch = new Map();
    for (const v of search.start(vertex).grow(limit())) {
      const reach = reachOf(v);
      if (reach !== undefined) branch.set(v, Math.max(reach, search.distance[v]));
    }
    return branch;
  };

  const done = new Set<number>();
  for (const anchor of anchors(problem)) {
    const stack = [using(anchor, (v) => (done.has(v) ? undefined : 0))];
    while (stack.length > 0) {
      if (isProven(best) || deadline.expired()) return best;
      const branch = stack[stack.length - 1];
      for (const [v, reach] of branch) if (reach >= limit()) branch.delete(v);
      const cycle = cycleOn(sweep, problem, branch.keys());
      if (!cycle) {
        stack.pop();
        continue;
      }
      // The vertex farthest from those in use is the likeliest to be too far from another, and to cut the most.
      const vertices = chainVertices(complex, cycle).sort((u, v) => branch.get(v)! - branch.get(u)!);
      const measured = diameterOf(search, vertices, deadline.expired, limit());
      if (measured.diameter < limit()) best = { ...best, cycle, value: measured.diameter };
      else {
        stack.push(using(measured.end, (v) => branch.get(v)));
        branch.delete(measured.end);
      }
    }
    done.add(anchor);
  }
  return { ...best, lowerBound: best.value };
}

/** Vertices of which every cycle of the class has one. */
function anchors(problem: Problem): Set<number> {
  const { dimension, vectorOf, vectors } = crossedCocycle(problem);
  const chosen = new Set<number>();
  vectorOf.forEach((id, cell) => {
    if (vectors[id].length === 0) return;
    const own = listAt(layer(problem.complex, dimension).vertices, cell);
    if (!own.some((v) => chosen.has(v))) chosen.add(own[0]);
  });
  return chosen;
}

/** A cycle of the class on as short a prefix of some vertices as carries it. */
function cycleOn(sweep: ClassSweep, { target }: Problem, vertices: Iterable<number>): Chain | undefined {
  sweep.reset();
  for (const v of vertices) if (sweep.add(v) && sweep.carries(target)) return sweep.cycleOf(target);
  return undefined;
}
