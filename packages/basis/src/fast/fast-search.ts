import type { CellComplex } from "@hq/complex";
import { edgeGraph, mortonGraph } from "@hq/complex/internal";
import type { Annotation } from "@hq/persistence";
import { CavitySearch } from "./cavity-search.js";
import { LoopSearch } from "./loop-search.js";
import { NaturalLoops } from "./natural-loops.js";
import { Quotient } from "./quotient.js";
import type { SearchContext } from "./task.js";

type Request = Omit<SearchContext, "complex" | "graph" | "quotient">;

export function contextOf(complex: CellComplex, annotation: Annotation, task: Request): SearchContext {
  const graph = (annotation.dimension === 1 ? mortonGraph : edgeGraph)(complex, task.metric);
  return { ...task, complex, graph, quotient: new Quotient(annotation) };
}

/** The greedy basis: take the smallest ball that carries an unsealed class, seal that class, and repeat. */
export function fastSearch(complex: CellComplex, annotation: Annotation, task: Request): void {
  const context = contextOf(complex, annotation, task);
  const { graph, quotient, findings } = context;
  const search = annotation.dimension === 1 ? new LoopSearch(context) : new CavitySearch(context);
  const isTied = annotation.dimension === 1 && task.metric === "hops" && complex.points;
  const natural = isTied ? new NaturalLoops(context) : undefined;
  try {
    while (quotient.sealed.length < quotient.rank) {
      const first = search.next();
      if (!first) return;
      const found = natural?.improve(first) ?? first;
      quotient.seal(quotient.classOf(found.cycle));
      findings.addSmallest({ ...found, center: graph.vertices[found.center] });
    }
  } finally {
    if (search instanceof LoopSearch) search.stop();
  }
}
