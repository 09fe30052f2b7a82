import { boundary, layer, type CellComplex, type Chain } from "@hq/complex";
import { BallSearch, chainVertices, enclosingBall, farthest, range } from "@hq/complex/internal";
import { classOf } from "@hq/persistence";
import { patches } from "../cycles/patches.js";
import { tightCircuit } from "../cycles/tight-circuit.js";
import type { Found } from "../findings.js";
import { ROUNDING } from "../rounding.js";
import { BallProbe } from "./ball-probe.js";
import type { CenterQueue } from "./center-queue.js";
import { centerQueue } from "./centers.js";
import { reachFor, type Probe } from "./probe.js";
import { smallestBall } from "./smallest-ball.js";
import type { SearchContext } from "./task.js";

/** The rounds of dimension 2 and up. */
export class CavitySearch {
  private readonly search: BallSearch;
  private balls?: { queue: CenterQueue; probe: Probe };

  constructor(private readonly context: SearchContext) {
    this.search = new BallSearch(context.graph);
    this.measureIsolated();
  }

  /** The smallest unsealed class, unless it is not wanted. */
  next(): Found | undefined {
    const { complex, graph, quotient, factor, findings, report } = this.context;
    this.balls ??= {
      queue: centerQueue(complex, graph, quotient),
      probe: new BallProbe(complex, graph, quotient, undefined, reachFor(findings.below)),
    };
    const { queue, probe } = this.balls;
    const needed = (radius: number): number => radius / factor;
    const ball = smallestBall(queue, probe, { limit: findings.below, needed, stop: report });
    if (!ball) return undefined;
    const cycle = tightCircuit(complex, this.search, ball, this.context, (part) => classOf(quotient, part).length > 0);
    return { ...ball, cycle, lowerBound: queue.leastBound() };
  }

  /** Measures and seals the isolated cycles. One that is too large is sealed too, since no small cycle meets it. */
  private measureIsolated(): void {
    const { complex, quotient, factor, findings, report } = this.context;
    const { search } = this;
    const isolated = isolatedCycles(complex, quotient.dimension).map((cycle) => {
      report();
      const vertices = chainVertices(complex, cycle);
      // A ball that holds two vertices is at least half their distance in radius.
      return { cycle, vertices, least: search.distance[farthest(search, vertices[0], new Set(vertices))] / 2 };
    });
    for (const { cycle, vertices, least } of isolated.sort((a, b) => a.least - b.least)) {
      if (isolated.length === quotient.rank) findings.raiseFloor(least);
      quotient.seal(classOf(quotient, cycle));
      if (least >= findings.below) continue;
      let bound = Infinity;
      const { center, radius } = enclosingBall(search, vertices, (leastBound, best) => {
        report();
        const isCloseEnough = leastBound * factor >= best && best < findings.below;
        if (isCloseEnough || leastBound >= findings.below) bound = leastBound;
        return bound < Infinity;
      });
      if (radius * ROUNDING < findings.below)
        findings.add({ size: radius, center, cycle, lowerBound: Math.min(radius, bound) });
    }
  }
}

/**
 * The closed patches of a complex's top dimension, such as its closed surfaces. Each is the only cycle of its class, and
 * any cycle that meets it holds all of it. So it belongs to an optimal basis, and its size needs only distances.
 */
function isolatedCycles(complex: CellComplex, dimension: number): Chain[] {
  if (layer(complex, dimension + 1).count > 0) return [];
  const all = { dimension, cells: range(layer(complex, dimension).count) };
  return patches(complex, all).filter((patch) => boundary(complex, patch).cells.length === 0);
}
