import { cellVolumes, type CellComplex, type Chain, type Metric } from "@hq/complex";
import type { BallSearch } from "@hq/complex/internal";
import type { Located } from "../types.js";
import { circuits } from "./patches.js";
import { cellsWithin, tighten } from "./tighten.js";

/** Tightens a cycle within its ball, and takes a wanted part of it that has no proper sub-cycle, as sealing needs. */
export function tightCircuit(
  complex: CellComplex,
  search: BallSearch,
  { size, center, cycle }: Located,
  { metric, report }: { readonly metric: Metric; readonly report: () => void },
  isWanted: (part: Chain) => boolean,
): Chain {
  const region = cellsWithin(complex, cycle.dimension + 1, search.start(center).grow(size));
  const neverStop = (): boolean => {
    report();
    return false;
  };
  const tight = tighten(complex, cycle, region, cellVolumes(complex, cycle.dimension, metric), neverStop);
  return circuits(complex, tight).find(isWanted)!;
}
