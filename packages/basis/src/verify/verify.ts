import { cellVolumes, InputError, labelOf, type CellComplex, type WorkOptions } from "@hq/complex";
import {
  requireOptions,
  requireComplex,
  refuse,
  BallSearch,
  chainVertices,
  checkpoint,
  edgeGraph,
  requireCycle,
} from "@hq/complex/internal";
import { annotate, classOf, type Annotation } from "@hq/persistence";
import { ColumnReducer } from "@hq/z2-linalg/internal";
import type { Basis, Located } from "../types.js";
import { classesAround, loopsThrough } from "./classes-at.js";

export interface VerifyOptions extends WorkOptions {
  /** Also prove that no basis is smaller, by probing every centre. */
  readonly optimal?: boolean;
}

/** What is wrong with a basis. `index` is the class at fault, if one is. */
export interface Fault {
  readonly index?: number;
  readonly reason: string;
}

type Claim = Pick<Basis, "dimension" | "metric" | "objective" | "remaining"> & {
  readonly classes: readonly (Located & { readonly volume?: number })[];
};

const SLACK = 1 + 1e-9;
const differ = (a: number, b: number): boolean => !(a <= b * SLACK && b <= a * SLACK);

/**
 * The first fault of a claimed basis, or undefined if it holds. A partial basis must say how many classes remain.
 * With the fast search it shares only the complex, its distances and its annotation: no probe, bound, hash or shortcut.
 */
export function verifyBasis(complex: CellComplex, claim: Claim, options: VerifyOptions = {}): Fault | undefined {
  requireComplex(complex);
  requireOptions(options);
  if (!Array.isArray(claim?.classes) || !claim.classes.every((each) => each?.cycle))
    refuse("the claim", "a basis, as optimalBasis gives it", claim);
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
  const missing = annotation.rank - classes.length;
  if (missing !== (claim.remaining?.count ?? 0)) {
    const counts = `dimension ${dimension} needs ${annotation.rank} classes and has ${classes.length}`;
    return {
      reason: claim.remaining
        ? `the partial basis says that ${claim.remaining.count} classes remain, but ${counts}`
        : `the basis is not complete: ${counts}`,
    };
  }
  return options.optimal && annotation.rank > 0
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

/**
 * A basis is least exactly if every class, found at any size, is a sum of basis classes of that size or less.
 * A class that is no sum of a partial basis must be as large as all of it, and as the remaining ones are said to be.
 */
function smallerClass(
  complex: CellComplex,
  { objective, classes, remaining }: Claim,
  annotation: Annotation,
  span: ColumnReducer,
  search: BallSearch,
  options: WorkOptions,
): Fault | undefined {
  const largest = Math.max(classes.at(-1)?.size ?? 0, remaining?.atLeast ?? 0);
  if (annotation.dimension === 0) {
    const index = classes.length > 0 ? classes.length - 1 : undefined;
    return largest > 0 ? { index, reason: "it is not optimal: a component has size 0" } : undefined;
  }
  const classesAt = (objective === "length" ? loopsThrough : classesAround)(complex, annotation, search);
  for (let center = 0; center < search.order.length; center++) {
    checkpoint(options, "probing every centre", center, search.order.length);
    for (const [vector, size] of classesAt(center, largest / SLACK)) {
      const index = span.reduce(vector) < 0 ? span.combination().at(-1) : undefined;
      if ((index === undefined ? largest : classes[index].size) <= size * SLACK) continue;
      const found = `a class of size ${size} at vertex ${labelOf(complex, center)}`;
      return index === undefined
        ? { reason: `the partial basis lacks ${found}` }
        : { index, reason: `it is not optimal: ${found} could take its place` };
    }
  }
  return undefined;
}
