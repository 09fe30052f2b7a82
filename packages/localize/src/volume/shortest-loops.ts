import { chainVolume } from "@hq/complex/internal";
import { optimalBasis } from "@hq/basis";
import { layer, type Chain } from "@hq/complex";
import { classOf } from "@hq/persistence";
import { addSparse } from "@hq/z2-linalg/internal";
import { changeOfBasis, sumOf } from "../homology.js";
import { better, isProven, type Problem } from "../problem.js";
import type { Bounded } from "../types.js";
import { affordableBits, shortestCycleInCover } from "./homology-cover.js";

/**
 * The least length in dimension 1. It writes the class in a shortest basis, whose longest loop in the sum is a first
 * bound. Then it asks only for the right values in a few of those coordinates, which gives a better bound, and adds a
 * coordinate each time that the answer lies in the wrong class. An answer in the right class is the optimum.
 */
export function shortestLoops(problem: Problem, start: Bounded): Bounded {
  const { complex, annotation, volumeOf, deadline } = problem;
  const weights = Float64Array.from(annotation.vectorOf, (_, edge) => volumeOf(edge));
  const metric = weights.every((weight) => weight === 1) ? "hops" : "weights";
  const weighted = metric === "hops" ? complex : { ...complex, weights };
  const basis = deadline.share(0.6).attempt((work) => optimalBasis(weighted, { ...work, objective: "length", metric }));
  if (!basis) return start;
  const express = changeOfBasis(
    annotation,
    basis.classes.map(({ cycle }) => cycle),
  );
  const target = express(problem.target);
  const bounded = (cycle: Chain, lowerBound: number): Bounded => ({
    cycle,
    value: chainVolume(cycle, volumeOf),
    lowerBound,
  });
  const basisSum = (places: number[]): Chain[] => places.map((place) => basis.classes[place].cycle);
  let best = better(start, bounded(sumOf(1, basisSum(target)), basis.classes[target[target.length - 1]].size));
  if (isProven(best)) return best;

  const vectors = annotation.vectors.map(express);
  const maxBits = affordableBits(layer(complex, 0).count);
  const kept = target.toReversed().slice(0, Math.min(maxBits, 8));
  while (kept.length > 0 && kept.length <= maxBits && !isProven(best)) {
    const maskOf = (vector: number[]): number =>
      kept.reduce((mask, place, bit) => mask | (vector.includes(place) ? 1 << bit : 0), 0);
    const masks = vectors.map(maskOf);
    const found = shortestCycleInCover(
      problem,
      annotation.vectorOf.map((id) => masks[id]),
      kept.length,
      maskOf(target),
      best.value,
    );
    if (!found.best) return found.complete ? { ...best, lowerBound: best.value } : best;
    const wrong = addSparse(express(classOf(annotation, found.best.cycle)), target);
    best = better(
      best,
      bounded(sumOf(1, [found.best.cycle, ...basisSum(wrong)]), found.complete ? found.best.length : 0),
    );
    if (!found.complete || wrong.length === 0) break;
    kept.push(wrong[wrong.length - 1]);
  }
  return best;
}
