import type { CellComplex, Chain } from "@hq/complex";
import { BallSearch, type EdgeGraph } from "@hq/complex/internal";
import type { Annotation } from "@hq/persistence";
import { ClassSweep } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import type { Probe, Reading } from "./probe.js";

/** Picks a wanted class among those that a sweep carries, if there is one. */
export type Goal = (sweep: ClassSweep) => SparseVector | undefined;

/** The probe of any dimension. It grows a ball until the ball meets its goal: by default, to carry any class. */
export class BallProbe implements Probe {
  private readonly search: BallSearch;
  private readonly sweep: ClassSweep;
  private readonly distances: Float64Array;

  constructor(
    complex: CellComplex,
    graph: EdgeGraph,
    annotation: Annotation,
    private readonly goal: Goal = ({ classes }) => classes[0],
    private readonly farthest = Infinity,
  ) {
    this.search = new BallSearch(graph);
    this.sweep = new ClassSweep(complex, annotation);
    this.distances = new Float64Array(graph.vertexCount);
  }

  run(center: number): Reading {
    const { search, sweep, distances } = this;
    search.start(center);
    sweep.reset();
    let radius = Infinity;
    while (radius === Infinity) {
      const v = search.next();
      if (v < 0) break;
      distances[search.size - 1] = search.distance[v];
      const isMet = sweep.add(v, search.via[v]) && this.goal(sweep);
      if (isMet || search.distance[v] >= this.farthest) radius = search.distance[v];
    }
    return { radius, vertices: search.order.subarray(0, search.size), distances: distances.subarray(0, search.size) };
  }

  cycle(): Chain {
    return this.sweep.cycleOf(this.goal(this.sweep)!);
  }
}
