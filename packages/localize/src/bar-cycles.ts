import type { Located } from "@hq/basis";
import { BallProbe, cellsWithin, centerQueue, smallestBall, tighten } from "@hq/basis/internal";
import { cellVolumes, defaultMetric, type CellComplex, type Metric, type WorkOptions } from "@hq/complex";
import { BallSearch, checkpoint, edgeGraph } from "@hq/complex/internal";
import { classOf, type Bar, type Barcode, type Birth } from "@hq/persistence";
import { ColumnReducer } from "@hq/z2-linalg/internal";

export interface BarCycleOptions extends WorkOptions {
  /** Default: `weights` if the filtration has them, and otherwise `hops`. */
  readonly metric?: Metric;
}

/** A bar's cycle. Its cells and centre are numbered in `complex`, whose labels are those of the filtration. */
export interface BarCycle extends Located {
  /** The complex at the bar's birth, in which `size` is the cycle's radius. */
  readonly complex: CellComplex;
}

/**
 * For each of some bars above dimension 0, the cycle of least radius that is born and dies with it.
 * Bars with the same birth and death get independent cycles, smallest first.
 */
export function barCycles(barcode: Barcode, bars: readonly Bar[], options: BarCycleOptions = {}): BarCycle[] {
  const found: BarCycle[] = [];
  const report = (): void => checkpoint(options, "finding cycles", found.length, bars.length);
  const keyOf = ({ dimension, birth, death }: Bar): string => `${dimension} ${birth} ${death}`;
  const lastUse = new Map(bars.map((bar, i) => [keyOf(bar), i]));
  const searches = new Map<string, Iterator<BarCycle>>();
  bars.forEach((bar, i) => {
    report();
    const key = keyOf(bar);
    if (!searches.has(key)) searches.set(key, cyclesOf(barcode.birthOf(bar), options, report));
    const next = searches.get(key)!.next();
    if (next.done) throw new RangeError("a bar was given more often than the barcode has it");
    found.push(next.value);
    if (lastUse.get(key) === i) searches.delete(key);
  });
  return found;
}

function* cyclesOf(
  { complex, annotation, multiplicity }: Birth,
  { metric = defaultMetric(complex) }: BarCycleOptions,
  report: () => void,
): Generator<BarCycle> {
  const { dimension } = annotation;
  const graph = edgeGraph(complex, metric);
  const chosen = new ColumnReducer();
  // The sweep keeps its classes in echelon form, so those that end early span all that are zero in the later coordinates.
  const probe = new BallProbe(complex, graph, annotation, ({ classes }) =>
    classes.find((vector) => vector.at(-1)! < multiplicity && chosen.reduce(vector) >= 0),
  );
  const queue = centerQueue(complex, graph, {
    ...annotation,
    vectors: annotation.vectors.map((vector) => (vector[0] < multiplicity ? vector : [])),
  });
  while (chosen.rank < multiplicity) {
    const { size, center, cycle } = smallestBall(queue, probe, { stop: report })!;
    chosen.add(classOf(annotation, cycle));
    const region = cellsWithin(complex, dimension + 1, new BallSearch(graph).start(center).grow(size));
    yield { complex, size, center, cycle: tighten(complex, cycle, region, cellVolumes(complex, dimension, metric)) };
  }
}
