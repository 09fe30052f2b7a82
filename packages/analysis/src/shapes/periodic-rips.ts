// The Rips complex of points in a cell that repeats: its pairs, and the scale of a crystal's bonds.
import type { MetricSpace } from "@hq/complex";
import { DisjointSets, option, periodicPairs, phrase, pointCount, range, RIPS_SHARE } from "@hq/complex/internal";
import { refuseCell, type Supercell } from "./supercell.js";

/** The bonds end at the widest gap among the distances up to this multiple of the one that joins all atoms. */
const BOND_SPREAD = 1.3;
/** The search for bonds lays copies of the cell, and gives up at this many on a side. */
const MOST_CELLS_APART = 4;

/** The largest scale at which the cell has a Rips complex. */
export const largestScale = ({ cell }: Supercell): number => RIPS_SHARE * cell!.thinnest;

/** The pairs within a scale, as a space. */
export function spaceWithin(supercell: Supercell, scale: number): MetricSpace {
  const { space } = supercell.data;
  const { points, labels } = space;
  if (scale >= largestScale(supercell)) refuseCell(supercell, option("rips", scale), scale / RIPS_SHARE);
  return { count: pointCount(space), points, labels, pairs: periodicPairs(points!, supercell.cell!, scale) };
}

/** The gap in the distances that follows the one at which all atoms are joined. */
export function bondGap(supercell: Supercell): { from: number; to: number } {
  const { space } = supercell.data;
  const cell = supercell.cell!;
  const count = pointCount(space);
  for (let reach = cell.thinnest / Math.cbrt(count); ; reach *= 1.5) {
    if (reach > MOST_CELLS_APART * cell.thinnest)
      refuseCell(supercell, phrase`its atoms to be joined`, reach / RIPS_SHARE);
    const { ends, lengths } = periodicPairs(space.points!, cell, reach);
    const order = range(lengths.length).sort((a, b) => lengths[a] - lengths[b]);
    const components = new DisjointSets(count);
    const joining = order.filter((pair) => components.merge(ends[2 * pair], ends[2 * pair + 1]) >= 0);
    // A lone atom is joined to its own copies, and an atom on a wall may be listed on both sides.
    const joined = Math.max(
      lengths[joining.at(-1)!] ?? 0,
      lengths[order.find((pair) => lengths[pair] > 1e-6 * reach)!],
    );
    if (joining.length < count - 1 || !(BOND_SPREAD ** 2 * joined < reach)) continue;
    const beyond = [...Array.from(order, (pair) => lengths[pair]).filter((length) => length >= joined), reach];
    const gaps = beyond
      .filter((length) => length <= BOND_SPREAD * joined)
      .map((from, i) => ({ from, to: beyond[i + 1] }));
    return gaps.reduce((widest, gap) => (gap.to / gap.from > widest.to / widest.from ? gap : widest));
  }
}
