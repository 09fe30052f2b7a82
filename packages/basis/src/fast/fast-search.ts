import type { CellComplex } from "@hq/complex";
import { edgeGraph } from "@hq/complex/internal";
import type { Annotation } from "@hq/persistence";
import { Team } from "../threads/team.js";
import { CavitySearch } from "./cavity-search.js";
import { LoopSearch } from "./loop-search.js";
import { Quotient } from "./quotient.js";
import type { SearchContext } from "./task.js";

type Request = Omit<SearchContext, "complex" | "graph" | "quotient" | "team">;

/** Runs a search with the quotient and the helpers that it needs. */
export function withContext(
  complex: CellComplex,
  annotation: Annotation,
  task: Request,
  search: (context: SearchContext) => void,
): void {
  const graph = edgeGraph(complex, task.metric);
  const quotient = new Quotient(annotation);
  const team = new Team({ complex, graph, annotation }, quotient, task.threads, task.report);
  try {
    search({ ...task, complex, graph, quotient, team });
  } finally {
    team.stop();
  }
}

/** The greedy basis: take the smallest ball that carries an unsealed class, seal that class, and repeat. */
export function fastSearch(complex: CellComplex, annotation: Annotation, task: Request): void {
  withContext(complex, annotation, task, (context) => {
    const { quotient, findings } = context;
    const search = annotation.dimension === 1 ? new LoopSearch(context) : new CavitySearch(context);
    while (quotient.sealed.length < quotient.rank) {
      const found = search.next();
      if (!found) return;
      quotient.seal(quotient.classOf(found.cycle));
      findings.addSmallest(found);
    }
  });
}
