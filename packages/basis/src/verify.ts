import { cellVolumes, InputError, labelOf, layer, type CellComplex, type WorkOptions } from "@hq/complex";
import { BallSearch, chainVertices, checkpoint, edgeGraph, requireCycle } from "@hq/complex/internal";
import { annotate, classOf, type Annotation } from "@hq/persistence";
import { ClassSweep } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse, ColumnReducer } from "@hq/z2-linalg/internal";
import type { Basis, Located } from "./types.js";

export interface VerifyOptions extends WorkOptions {
  /** Also prove that no basis is smaller, by probing every centre. */
  readonly optimal?: boolean;
}

/** What is wrong with a basis. `index` is the class at fault, if one is. */
export interface Fault {
  readonly index?: number;
  readonly reason: string;
}

type Claim = Pick<Basis, "dimension" | "metric" | "objective"> & {
  readonly classes: readonly (Located & { readonly volume?: number })[];
};

const SLACK = 1 + 1e-9;
const differ = (a: number, b: number): boolean => !(a <= b * SLACK && b <= a * SLACK);

/** The first fault of a claimed basis, or undefined if it holds. It shares no search, bound or hash with the fast search. */
export function verifyBasis(complex: CellComplex, claim: Claim, options: VerifyOptions = {}): Fault | undefined {
  const { dimension, classes } = claim;
  const annotation = annotate(complex, dimension, options);
  const search = new BallSearch(edgeGraph(complex, claim.metric));
  const span = new ColumnReducer();
  for (const [index, { cycle, size }] of classes.entries()) {
    checkpoint(options, "checking cycles", index, classes.length);
    const reason = cycleFault(complex, claim, index, search);
    if (reason) return { index, reason };
    const vector = classOf(annotation, cycle);
    if (vector.length === 0) return { index, reason: "its cycle bounds, so it is no hole" };
    if (span.add(vector) < 0) return { index, reason: "it is not independent: it is a sum of the classes before it" };
    if (size < classes[index - 1]?.size) return { index, reason: "it is out of order: the class before it is larger" };
  }
  if (classes.length < annotation.rank) {
    return {
      reason: `the basis is not complete: dimension ${dimension} needs ${annotation.rank} classes and has ${classes.length}`,
    };
  }
  return options.optimal && classes.length > 0
    ? smallerClass(complex, claim, annotation, span, search, options)
    : undefined;
}

function cycleFault(
  complex: CellComplex,
  { dimension, metric, objective, classes }: Claim,
  index: number,
  search: BallSearch,
): string | undefined {
  const { cycle, center, size, volume } = classes[index];
  try {
    requireCycle(complex, cycle);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  const volumeOf = cellVolumes(complex, dimension, metric);
  const actual = cycle.cells.reduce((sum, cell) => sum + volumeOf(cell), 0);
  if (objective === "length" && differ(actual, size)) return `its loop has length ${actual}, not ${size}`;
  search.start(center).grow(size * SLACK);
  const stray = chainVertices(complex, cycle).find((v) => !(search.distance[v] <= size * SLACK));
  if (stray !== undefined)
    return `its cycle leaves its ball: vertex ${labelOf(complex, stray)} is farther than ${size} from ${labelOf(complex, center)}`;
  return volume !== undefined && differ(actual, volume) ? `its cycle has volume ${actual}, not ${volume}` : undefined;
}

/** A basis is least exactly if every class, found at any size, is a sum of basis classes of that size or less. */
function smallerClass(
  complex: CellComplex,
  { objective, classes }: Claim,
  annotation: Annotation,
  span: ColumnReducer,
  search: BallSearch,
  options: WorkOptions,
): Fault | undefined {
  const largest = classes[classes.length - 1].size;
  if (annotation.dimension === 0)
    return largest > 0 ? { index: classes.length - 1, reason: "it is not optimal: a component has size 0" } : undefined;
  const classesAt =
    objective === "length" ? loopsThrough(complex, annotation, search) : classesAround(complex, annotation, search);
  for (let center = 0; center < search.order.length; center++) {
    checkpoint(options, "probing every centre", center, search.order.length);
    for (const [vector, size] of classesAt(center, largest)) {
      span.reduce(vector);
      const index = span.combination().at(-1)!;
      if (classes[index].size <= size * SLACK) continue;
      return {
        index,
        reason: `it is not optimal: a class of size ${size} at vertex ${labelOf(complex, center)} could take its place`,
      };
    }
  }
  return undefined;
}

type ClassesAt = (center: number, limit: number) => Iterable<[SparseVector, number]>;

/** Each class that enters the growing ball at a centre, with the radius at which it does. */
function classesAround(complex: CellComplex, annotation: Annotation, search: BallSearch): ClassesAt {
  const sweep = new ClassSweep(complex, annotation);
  return function* (center, limit) {
    sweep.reset();
    let seen = 0;
    for (const v of search.start(center).grow(limit / SLACK)) {
      sweep.add(v);
      while (seen < sweep.classes.length) yield [sweep.classes[seen++], search.distance[v]];
    }
  };
}

/** Horton's candidates: each loop of two shortest paths from a centre and one edge, with its length. */
function loopsThrough(complex: CellComplex, { vectorOf, vectors }: Annotation, search: BallSearch): ClassesAt {
  const { offsets, targets, edges, lengths } = search.graph;
  const ends = layer(complex, 1).vertices.items;
  return function* (center, limit) {
    const paths = new Map<number, SparseVector>();
    for (const u of search.start(center).grow(limit / 2)) {
      const via = search.via[u];
      const path = via < 0 ? [] : addSparse(paths.get(ends[2 * via] ^ ends[2 * via + 1] ^ u)!, vectors[vectorOf[via]]);
      paths.set(u, path);
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const back = paths.get(targets[arc]);
        const loop = back ? addSparse(addSparse(path, back), vectors[vectorOf[edges[arc]]]) : [];
        if (loop.length > 0) yield [loop, search.distance[u] + (lengths?.[arc] ?? 1) + search.distance[targets[arc]]];
      }
    }
  };
}
