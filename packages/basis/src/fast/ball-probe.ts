import { type CellComplex, type Chain } from "@hq/complex";
import { BallSearch, type EdgeGraph } from "@hq/complex/internal";
import { type Annotation } from "@hq/persistence";
import { ClassSweep } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import type { Probe, Reading } from "./probe.js";

/** The probe of any dimension. It grows a ball until the ball carries `target`, or without one, any class. */
export class BallProbe implements Probe {
  private readonly search: BallSearch;
  private readonly sweep: ClassSweep;
  private readonly distances: Float64Array;

  constructor(
    complex: CellComplex,
    graph: EdgeGraph,
    annotation: Annotation,
    private readonly target?: SparseVector,
  ) {
    this.search = new BallSearch(graph);
    this.sweep = new ClassSweep(complex, annotation);
    this.distances = new Float64Array(graph.vertexCount);
  }

  run(center: number): Reading {
    const { search, sweep, distances, target } = this;
    search.start(center);
    sweep.reset();
    let radius = Infinity;
    for (let v; radius === Infinity && (v = search.next()) >= 0;) {
      distances[search.size - 1] = search.distance[v];
      if (sweep.add(v, search.via[v]) && (!target || sweep.carries(target))) radius = search.distance[v];
    }
    return { radius, vertices: search.order.subarray(0, search.size), distances: distances.subarray(0, search.size) };
  }

  cycle(): Chain {
    return this.sweep.cycleOf(this.target ?? this.sweep.classes[0]);
  }
}
