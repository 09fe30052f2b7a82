import { cellVolumes, type Chain } from "@hq/complex";
import { chainVertices, chainVolume, measuredOnDemand } from "@hq/complex/internal";
import type { Found } from "../findings.js";
import { ROUNDING } from "../rounding.js";
import { supportVertices } from "./centers.js";
import { LoopProbe } from "./loop-probe.js";
import type { SearchContext } from "./task.js";

/** A loop of fewer edges has hardly another way to go. */
const LEAST_EDGES_TO_MOVE = 8;
/** The most steps to the side, and the most sides that are tried at each. */
const MOST_STEPS = 6;

/**
 * Breaks the ties among loops of equally many edges, toward the one that is shorter in space. Each such loop of an open
 * class has the same radius in hops from any of its vertices, so it serves the round as well as the first.
 */
export class NaturalLoops {
  private probe?: LoopProbe;

  constructor(private readonly context: SearchContext) {}

  improve(found: Found): Found {
    const { complex, graph, quotient } = this.context;
    const edgeCount = found.cycle.cells.length;
    if (edgeCount < 4) return found;
    const probe = (this.probe ??= new LoopProbe(
      measuredOnDemand(complex, graph, "euclidean"),
      quotient,
      true,
      supportVertices(complex, graph, quotient),
    ));
    const lengthOf = (cycle: Chain): number => chainVolume(cycle, cellVolumes(complex, 1, "euclidean"));
    let centers = new Set([found.center]);
    // The shortest loop in space leaves a poor centre as soon as it can, so its far side is a better one.
    probe.surcharge = 0;
    for (let step = 0, center = found.center; step < 2 && edgeCount >= LEAST_EDGES_TO_MOVE; step++) {
      probe.run(center);
      center = probe.walk()[0];
      centers.add(center);
    }
    let best = found;
    let least = lengthOf(found.cycle);
    // No saving in length can then pay for one more edge.
    probe.surcharge = 2 * least;
    const probed = new Set<number>();
    for (let step = 0; step < MOST_STEPS && centers.size > 0 && least > 0; step++) {
      const before = best;
      for (const center of centers) {
        probed.add(center);
        probe.run(center);
        const cycle = probe.cycle();
        const isTied = cycle.cells.length === edgeCount && probe.walk().length === edgeCount;
        if (isTied && lengthOf(cycle) * ROUNDING < least)
          [best, least] = [{ ...found, center, cycle }, lengthOf(cycle)];
      }
      // A loop that moved as a whole may move on by a step to the side.
      const onLoop = new Set(chainVertices(complex, best.cycle).map((v) => graph.places[v]));
      const { offsets, targets } = graph;
      const hasMoved = best !== before && best.center !== found.center;
      const beside = hasMoved
        ? targets.subarray(offsets[best.center], offsets[best.center + 1]).slice(0, MOST_STEPS)
        : [];
      centers = new Set(beside.filter((vertex) => !onLoop.has(vertex) && !probed.has(vertex)));
    }
    return best;
  }
}
