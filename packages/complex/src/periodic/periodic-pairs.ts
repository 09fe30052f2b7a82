import type { Points } from "../cell-complex.js";
import { range } from "../lists.js";
import { pairsWithin, type Pairs } from "../metric-space.js";
import type { UnitCell } from "./unit-cell.js";

/**
 * Under this share of a cell's thinnest height, three edges cannot reach round it. So each clique of the pairs is a
 * simplex of the crystal, and their Rips complex is the crystal's own.
 */
export const RIPS_SHARE = 1 / 3;

/** The pairs within a distance, where space repeats. In a small cell a pair may come twice, or join a point to itself. */
export function periodicPairs({ dimension, values }: Points, cell: UnitCell, scale: number): Pairs {
  const count = values.length / dimension;
  const sites = new Float64Array(4 * count);
  for (let site = 0; site < count; site++) {
    sites.set(values.subarray(dimension * site, dimension * (site + 1)), 4 * site);
    cell.wrap(sites, 4 * site);
  }
  const { copies, originals } = cell.withCopies(sites, scale);
  const { ends, lengths } = pairsWithin({ points: { dimension: 4, values: copies } }, scale);
  // A pair that crosses a wall is found from both its ends, and is kept from the lower one.
  const kept = range(lengths.length).filter((k) => ends[2 * k] < count && ends[2 * k] <= originals[ends[2 * k + 1]]);
  return {
    ends: new Int32Array(2 * kept.length).map((_, i) => originals[ends[2 * kept[i >> 1] + (i & 1)]]),
    lengths: Float64Array.from(kept, (k) => lengths[k]),
  };
}
