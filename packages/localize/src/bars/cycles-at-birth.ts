import type { Located } from "@hq/basis";
import { BallProbe, cellsWithin, centerQueue, smallestBall, tighten } from "@hq/basis/internal";
import { cellVolumes, defaultMetric, layer, type CellComplex, type Metric } from "@hq/complex";
import { BallSearch, chainVertices, edgeGraph } from "@hq/complex/internal";
import { classOf, type Birth } from "@hq/persistence";
import { ClassSweep } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { ColumnReducer } from "@hq/z2-linalg/internal";

/**
 * A bar's cycle. Its cells and centre are numbered in `complex`, whose labels are those of the filtration.
 * `size` is its radius in the complex at the bar's birth. That is Infinity if it must span components, as between two
 * nested rings.
 */
export interface BarCycle extends Located {
  /** The complex at the bar's birth. For a bar of `imageBarcode`, it is some part of that which holds the cycle. */
  readonly complex: CellComplex;
}

/**
 * The cycles of least radius that are born and die with some equal bars, smallest first.
 * With a `limit`, just those whose radius is below it, which rules out those that span components.
 */
export function* cyclesAtBirth(
  { complex, annotation, multiplicity }: Birth,
  asked: Metric | undefined,
  report: () => void,
  limit?: number,
): Generator<BarCycle> {
  const metric = asked ?? defaultMetric(complex);
  const { dimension } = annotation;
  const graph = edgeGraph(complex, metric);
  const chosen = new ColumnReducer();
  // The sweep keeps its classes in echelon form, so those that end early span all that are zero in the later coordinates.
  const wantedIn = ({ classes }: ClassSweep): SparseVector | undefined =>
    classes.find((vector) => vector.at(-1)! < multiplicity && chosen.reduce(vector) >= 0);
  const probe = new BallProbe(complex, graph, annotation, wantedIn);
  const queue = centerQueue(complex, graph, {
    ...annotation,
    vectors: annotation.vectors.map((vector) => (vector[0] < multiplicity ? vector : [])),
  });
  const search = new BallSearch(graph);
  const spanning = (): Located => {
    const sweep = new ClassSweep(complex, annotation);
    for (let vertex = 0; vertex < layer(complex, 0).count; vertex++) sweep.add(vertex);
    const cycle = sweep.cycleOf(wantedIn(sweep)!);
    return { size: Infinity, center: chainVertices(complex, cycle)[0], cycle };
  };
  while (chosen.rank < multiplicity) {
    const smallest = smallestBall(queue, probe, { limit, stop: report });
    if (!smallest && limit !== undefined) return;
    const { size, center, cycle } = smallest ?? spanning();
    chosen.add(classOf(annotation, cycle));
    const ball = search.start(size < Infinity ? center : chainVertices(complex, cycle)).grow(size);
    const region = cellsWithin(complex, dimension + 1, ball);
    const tight = tighten(complex, cycle, region, cellVolumes(complex, dimension, metric));
    yield { complex, size, center: size < Infinity ? center : chainVertices(complex, tight)[0], cycle: tight };
  }
}
