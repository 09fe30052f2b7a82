import { cellVolumes, defaultMetric, InputError, layer, type CellComplex, type Chain } from "@hq/complex";
import {
  BallSearch,
  chainVertices,
  chainVolume,
  checkpoint,
  edgeGraph,
  enclosingBall,
  farthest,
  requireCycle,
  requireNumbers,
  requireOptions,
} from "@hq/complex/internal";
import type { MeasureOptions } from "./types.js";

/** The paper's three costs of one cycle. The diameter and the radius are Infinity if it spans components. */
export interface CycleMeasures {
  readonly volume: number;
  readonly diameter: number;
  readonly radius: number;
  /** The centre of the smallest ball that holds the cycle. The empty cycle has none. */
  readonly center?: number;
}

export function volumesFor(
  complex: CellComplex,
  dimension: number,
  { metric = defaultMetric(complex), volumes }: MeasureOptions,
): (cell: number) => number {
  if (volumes === undefined || volumes === null) return cellVolumes(complex, dimension, metric);
  requireNumbers("volumes", volumes);
  const { count } = layer(complex, dimension);
  if (volumes.length !== count) throw new InputError(`${count} cells have ${volumes.length} volumes`);
  for (let cell = 0; cell < count; cell++) {
    if (!(volumes[cell] >= 0 && volumes[cell] < Infinity))
      throw new InputError(`cell ${cell} has volume ${volumes[cell]}; volumes must be finite and not negative`);
  }
  return (cell) => volumes[cell];
}

/**
 * The diameter of some vertices, and one end of a pair that is so far apart. A search from p bounds each vertex q by
 * dist(p, q) plus p's own reach, so few need a search. It ends early at a pair that is `enough` apart. If `stop` ends
 * it, the diameter is an upper bound.
 */
export function diameterOf(
  search: BallSearch,
  vertices: Int32Array,
  stop: () => boolean | void,
  enough = Infinity,
): { diameter: number; end: number } {
  const marked = new Set(vertices);
  const bounds = new Float64Array(vertices.length).fill(Infinity);
  const best = { diameter: 0, end: vertices[0] };
  for (let next = 0; bounds[next] > best.diameter;) {
    const far = farthest(search, vertices[next], marked);
    const reach = far < 0 ? Infinity : search.distance[far];
    if (reach > best.diameter) Object.assign(best, { diameter: reach, end: vertices[next] });
    if (reach >= enough) break;
    vertices.forEach((v, i) => (bounds[i] = Math.min(bounds[i], reach + search.distance[v])));
    next = bounds.reduce((highest, bound, i) => (bound > bounds[highest] ? i : highest), 0);
    if (stop() === true) return { ...best, diameter: Math.max(best.diameter, bounds[next]) };
  }
  return best;
}

export function measureCycle(complex: CellComplex, cycle: Chain, options: MeasureOptions = {}): CycleMeasures {
  requireOptions(options);
  requireCycle(complex, cycle);
  if (cycle.cells.length === 0) return { volume: 0, diameter: 0, radius: 0 };
  const search = new BallSearch(edgeGraph(complex, options.metric ?? defaultMetric(complex)));
  const vertices = chainVertices(complex, cycle);
  const { diameter } = diameterOf(search, vertices, () => checkpoint(options, "measuring", 0, 2));
  const ball = enclosingBall(search, vertices, () => checkpoint(options, "measuring", 1, 2));
  return { volume: chainVolume(cycle, volumesFor(complex, cycle.dimension, options)), diameter, ...ball };
}
