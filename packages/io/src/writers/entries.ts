import { rankedClasses, type ResultClass } from "@hq/analysis";
import type { CycleResult } from "@hq/analysis/internal";
import type { BarPlaces } from "@hq/persistence";

/** A class, a bar or a localized cycle, as one row of any table. */
export interface Entry extends BarPlaces, Partial<Omit<ResultClass, "size">> {
  readonly dimension: number;
  /** Its row within its dimension, from 1. */
  readonly row: number;
  readonly size?: number | null;
}

export function entriesOf(result: CycleResult): Entry[] {
  if (result.kind === "compare") return result.holes.map((hole, i) => ({ ...hole, row: i + 1 }));
  if (result.kind === "localize") return [{ ...result, row: 1, size: result.value } as Entry];
  return result.dimensions.flatMap((dimension) => {
    const rows: Omit<Entry, "row">[] =
      result.kind === "persistence"
        ? result.bars.filter((bar) => bar.dimension === dimension)
        : rankedClasses(result, dimension);
    return rows.map((entry, i) => ({ ...entry, row: i + 1 }));
  });
}
