import {
  boundary,
  cellVolumes,
  chainVertices,
  layer,
  type CellComplex,
  type Chain,
  type Metric,
  type WorkOptions,
} from "@hq/complex";
import { BallSearch, checkpoint, edgeGraph, enclosingBall, range } from "@hq/complex/internal";
import { classOf, type Annotation } from "@hq/persistence";
import { BallProbe } from "./ball-probe.js";
import { smallestBall } from "./smallest-ball.js";
import { centerQueue, sourceQueue, touchesSupport } from "./centers.js";
import { LoopProbe } from "./loop-probe.js";
import { circuits, patches } from "../cycles/patches.js";
import { Quotient } from "./quotient.js";
import { cellsWithin, tighten } from "../cycles/tighten.js";
import type { BasisObjective, Located } from "../types.js";

export interface SearchOptions extends WorkOptions {
  readonly metric: Metric;
  readonly objective: BasisObjective;
}

/** The greedy basis: take the smallest ball that carries an unsealed class, seal that class, and repeat. */
export function fastSearch(complex: CellComplex, annotation: Annotation, options: SearchOptions): Located[] {
  const { dimension, rank } = annotation;
  const { metric, objective } = options;
  const graph = edgeGraph(complex, metric);
  const quotient = new Quotient(annotation);
  const search = new BallSearch(graph);
  const volumeOf = cellVolumes(complex, dimension, metric);
  const found: Located[] = [];
  const report = (): void => checkpoint(options, "measuring", found.length, rank);
  const accept = (located: Located): void => {
    quotient.seal(classOf(quotient, located.cycle));
    found.push(located);
  };

  for (const cycle of isolatedCycles(complex, dimension)) {
    const { center, radius } = enclosingBall(search, chainVertices(complex, cycle), report);
    accept({ size: radius, center, cycle });
  }
  if (found.length === rank) return found;

  // Under hops r(p) is half the shortest loop through p, rounded down, so the shortest loops serve both objectives.
  const byLoops = dimension === 1 && (metric === "hops" || objective === "length");
  const queue = byLoops ? sourceQueue(complex, quotient) : centerQueue(complex, graph, quotient);
  const probe = dimension === 1 ? new LoopProbe(graph, quotient, byLoops) : new BallProbe(complex, graph, quotient);
  while (found.length < rank) {
    const best = smallestBall(queue, probe, {
      stop: report,
      isUseful: (center) => !byLoops || touchesSupport(graph, quotient, center),
    });
    if (!best) throw new Error("the search ran out of centres before it had a basis");
    const { size, center } = best;
    if (dimension === 1)
      accept({ ...best, size: objective === "length" ? 2 * size : byLoops ? Math.floor(size) : size });
    else {
      const region = cellsWithin(complex, dimension + 1, search.start(center).grow(size));
      const parts = circuits(complex, tighten(complex, best.cycle, region, volumeOf));
      accept({ size, center, cycle: parts.find((part) => classOf(quotient, part).length > 0)! });
    }
  }
  return found;
}

/**
 * The closed patches of a complex's top dimension, such as its closed surfaces. Each is the only cycle of its class, and
 * any cycle that meets it holds all of it. So it belongs to an optimal basis, and its size needs only distances.
 */
function isolatedCycles(complex: CellComplex, dimension: number): Chain[] {
  if (dimension < 2 || dimension + 1 < complex.cells.length) return [];
  const all = { dimension, cells: range(layer(complex, dimension).count) };
  return patches(complex, all).filter((patch) => boundary(complex, patch).cells.length === 0);
}
