import type { Mask } from "@hq/complex";
import { range } from "@hq/complex/internal";
import { runsOfPieces } from "@hq/persistence/internal";
import type { Change, RepairOptions } from "../types.js";
import { Voxels } from "./voxels.js";

/** A mask without the components that `largest` and `minVoxels` remove. The changes list them, largest first. */
export function withoutSmallComponents(
  mask: Mask,
  { largest = false, minVoxels = 0 }: RepairOptions,
): { mask: Mask; changes: Change[] } {
  if (!largest && minVoxels < 2) return { mask, changes: [] };
  const voxels = new Voxels(mask);
  const removed = runsOfPieces(mask)
    .map((runs) => ({ runs, count: runs.reduce((sum, [, length]) => sum + length, 0) }))
    .sort((a, b) => b.count - a.count)
    .filter(({ count }, rank) => count < minVoxels || (largest && rank > 0))
    .map(({ runs }) => runs.flatMap(([first, length]) => Array.from(range(length), (i) => voxels.numbered(first + i))));
  return {
    mask: removed.length > 0 ? voxels.flipped(removed.flat()) : mask,
    changes: removed.map((component) => ({
      kind: "piece",
      action: "removed",
      position: voxels.middleOf(component),
      cells: component.length,
    })),
  };
}
