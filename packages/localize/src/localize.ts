import type { HomologyClass } from "@hq/basis";
import { chainOf, defaultMetric, layer, type CellComplex, type Chain } from "@hq/complex";
import {
  requireOptions,
  requireComplex,
  requireLengths,
  listAt,
  requireChoice,
  requireCycle,
} from "@hq/complex/internal";
import { annotate, classOf, type Annotation } from "@hq/persistence";
import { Deadline } from "./deadline.js";
import { leastDiameter } from "./diameter.js";
import { expressInBasis, sumOf } from "./homology.js";
import { volumesFor } from "./measure.js";
import { requireOwnBasis } from "./own-basis.js";
import { better, isProven, type Problem } from "./problem.js";
import { leastRadius, withRadius } from "./radius.js";
import { LOCALIZE_OBJECTIVES, type Bounded, type Localization, type LocalizeOptions } from "./types.js";
import { leastVolume } from "./volume/volume.js";

export const DEFAULT_TIME_LIMIT = 30;

/** The best cycle that is homologous to a given one. At the time limit, it is the best so far, with a proven bound. */
export async function localize(
  complex: CellComplex,
  given: Chain,
  options: LocalizeOptions = {},
): Promise<Localization> {
  requireComplex(complex);
  requireOptions(options);
  const { objective = "radius", metric = defaultMetric(complex), timeLimit = DEFAULT_TIME_LIMIT } = options;
  const deadline = new Deadline(timeLimit, options);
  requireChoice("objective", objective, LOCALIZE_OBJECTIVES);
  requireCycle(complex, given);
  requireLengths(complex, metric);
  const { dimension } = given;
  if (options.basis !== undefined) requireOwnBasis(complex, options.basis, dimension);
  const annotation = annotate(complex, dimension, options);
  const volumeOf = volumesFor(complex, dimension, options);
  const parts = essentialParts(complex, annotation, chainOf(dimension, given.cells));
  const cycle = sumOf(dimension, parts);
  const problem: Problem = { complex, annotation, target: classOf(annotation, cycle), metric, volumeOf, deadline };

  let best: Bounded;
  if (parts.length === 0) best = { cycle, value: 0, lowerBound: 0 };
  else if (dimension === 0) best = cheapestVertices(problem, objective === "volume");
  else if (objective === "volume")
    best = await leastVolume(problem, [cycle, ...basisSum(basisTerms(problem, cycle, options))], options);
  else if (parts.length > 1) best = { cycle, value: Infinity, lowerBound: Infinity };
  else {
    const start = radiusStart(problem, cycle, basisTerms(problem, cycle, options));
    best =
      objective === "radius"
        ? leastRadius(problem, start)
        : leastDiameter(problem, leastRadius({ ...problem, deadline: deadline.share(0.7) }, start));
  }
  const optimal = isProven(best);
  return {
    objective,
    metric,
    value: best.value,
    lowerBound: optimal ? best.value : best.lowerBound,
    optimal,
    trivial: parts.length === 0,
    ...(objective === "radius" && best.center !== undefined && { center: best.center }),
    cycle: best.cycle,
  };
}

/** A cycle's parts in each component of the complex, without those that bound. */
function essentialParts(complex: CellComplex, annotation: Annotation, { dimension, cells }: Chain): Chain[] {
  const { vectorOf: componentOf } = annotate(complex, 0);
  const parts = new Map<number, number[]>();
  for (const cell of cells) {
    const component = componentOf[listAt(layer(complex, dimension).vertices, cell)[0]];
    if (!parts.get(component)?.push(cell)) parts.set(component, [cell]);
  }
  return Array.from(parts.values(), (part) => chainOf(dimension, part)).filter(
    (part) => classOf(annotation, part).length > 0,
  );
}

/** A class of dimension 0 is a set of components, and needs one vertex in each. */
function cheapestVertices(
  { annotation: { vectorOf, vectors }, target, volumeOf }: Problem,
  byVolume: boolean,
): Bounded {
  const cheapest = new Map(target.map((component) => [component, -1]));
  vectorOf.forEach((id, v) => {
    const known = cheapest.get(vectors[id][0]);
    if (known !== undefined && (known < 0 || volumeOf(v) < volumeOf(known))) cheapest.set(vectors[id][0], v);
  });
  const vertices = [...cheapest.values()];
  const value = byVolume ? vertices.reduce((sum, v) => sum + volumeOf(v), 0) : vertices.length > 1 ? Infinity : 0;
  return {
    cycle: chainOf(0, vertices),
    value,
    lowerBound: value,
    center: vertices.length === 1 ? vertices[0] : undefined,
  };
}

/** The classes of the given optimal basis that sum to the cycle's, smallest first, or none if no such basis was given. */
function basisTerms({ complex, metric }: Problem, cycle: Chain, { basis }: LocalizeOptions): HomologyClass[] {
  if (basis?.metric !== metric || basis.objective !== "radius" || !basis.optimal || basis.remaining) return [];
  return expressInBasis(
    complex,
    cycle,
    basis.classes.map((each) => each.cycle),
  ).map((place) => basis.classes[place]);
}

function basisSum(terms: readonly HomologyClass[]): Chain[] {
  return terms.length > 0
    ? [
        sumOf(
          terms[0].cycle.dimension,
          terms.map(({ cycle }) => cycle),
        ),
      ]
    : [];
}

/** A class is at least as large as each basis class in its sum, or else it could replace that one. */
function radiusStart(problem: Problem, cycle: Chain, terms: readonly HomologyClass[]): Bounded {
  const lowerBound = terms.at(-1)?.size ?? 0;
  if (terms.length === 1) return { cycle: terms[0].cycle, value: terms[0].size, center: terms[0].center, lowerBound };
  return { ...[cycle, ...basisSum(terms)].map((start) => withRadius(problem, start)).reduce(better), lowerBound };
}
