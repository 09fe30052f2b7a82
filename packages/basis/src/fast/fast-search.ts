import type { CellComplex, Metric } from "@hq/complex";
import { checkpoint, edgeGraph } from "@hq/complex/internal";
import { classOf, type Annotation } from "@hq/persistence";
import { Team } from "../threads/team.js";
import type { BasisObjective, BasisOptions } from "../types.js";
import { CavitySearch } from "./cavity-search.js";
import { LoopSearch } from "./loop-search.js";
import { Quotient } from "./quotient.js";
import type { Found } from "./round.js";

/** The greedy basis: take the smallest ball that carries an unsealed class, seal that class, and repeat. */
export function fastSearch(
  complex: CellComplex,
  annotation: Annotation,
  options: BasisOptions & { readonly metric: Metric; readonly objective: BasisObjective },
): Found[] {
  const { metric, objective, tolerance = 0 } = options;
  const graph = edgeGraph(complex, metric);
  const quotient = new Quotient(annotation);
  const found: Found[] = [];
  const report = (): void => checkpoint(options, "measuring", found.length, annotation.rank);
  const team = new Team({ complex, graph, annotation }, quotient, options.threads, report);
  try {
    const context = { complex, graph, metric, quotient, factor: 1 + tolerance, team, report };
    const search = annotation.dimension === 1 ? new LoopSearch(context, objective) : new CavitySearch(context);
    while (found.length < annotation.rank) {
      const next = search.next();
      quotient.seal(classOf(quotient, next.cycle));
      found.push(next);
    }
    return found;
  } finally {
    team.stop();
  }
}
