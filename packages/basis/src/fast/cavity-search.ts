import { boundary, cellVolumes, layer, type CellComplex, type Chain } from "@hq/complex";
import { BallSearch, chainVertices, enclosingBall, range } from "@hq/complex/internal";
import { classOf } from "@hq/persistence";
import { circuits, patches } from "../cycles/patches.js";
import { cellsWithin, tighten } from "../cycles/tighten.js";
import type { CenterQueue } from "./center-queue.js";
import { centerQueue } from "./centers.js";
import type { Probe } from "./probe.js";
import type { Found, SearchContext } from "./round.js";
import { smallestBall } from "./smallest-ball.js";

/** The rounds of dimension 2 and up. */
export class CavitySearch {
  private readonly search: BallSearch;
  private readonly isolated: Chain[];
  private balls?: { queue: CenterQueue; probe: Probe };

  constructor(private readonly context: SearchContext) {
    this.search = new BallSearch(context.graph);
    this.isolated = isolatedCycles(context.complex, context.quotient.dimension);
  }

  next(): Found {
    const { complex, graph, metric, quotient, factor, team, report } = this.context;
    const { dimension } = quotient;
    const only = this.isolated.pop();
    if (only) {
      let bound = Infinity;
      const { center, radius } = enclosingBall(this.search, chainVertices(complex, only), (least, best) => {
        report();
        return (bound = least * factor >= best ? least : Infinity) < Infinity;
      });
      return { size: radius, center, cycle: only, lowerBound: Math.min(radius, bound) };
    }
    const { queue, probe } = (this.balls ??= {
      queue: centerQueue(complex, graph, quotient),
      probe: team.probe({ kind: "ball" }),
    });
    const { size, center, cycle } = smallestBall(queue, probe, { needed: (radius) => radius / factor, stop: report })!;
    const region = cellsWithin(complex, dimension + 1, this.search.start(center).grow(size));
    // Sealing needs a cycle with no proper sub-cycle.
    const parts = circuits(
      complex,
      tighten(complex, cycle, region, cellVolumes(complex, dimension, metric), () => (report(), false)),
    );
    return {
      size,
      center,
      cycle: parts.find((part) => classOf(quotient, part).length > 0)!,
      lowerBound: queue.leastBound(),
    };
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
