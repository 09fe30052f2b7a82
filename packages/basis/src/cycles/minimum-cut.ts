import { chainOf, layer, type CellComplex, type Chain } from "@hq/complex";
import { cofaces } from "@hq/complex/internal";
import { FlowNetwork } from "./max-flow.js";

/**
 * The least cycle that differs from a given one by the boundary of cells in `region`, one dimension up.
 *
 * This is a minimum cut if each face has at most two cells of the region, and the cycle can be pushed to the region's
 * rim. Both hold for any solid in space and any flat shape. Otherwise, or once `stop` says so, it gives undefined.
 */
export function leastCycleByCut(
  complex: CellComplex,
  cycle: Chain,
  region: Int32Array,
  volumeOf: (cell: number) => number,
  stop?: () => boolean,
): Chain | undefined {
  const { offsets, items: faces } = layer(complex, cycle.dimension + 1).faces;
  const up = cofaces(complex, cycle.dimension);
  const nodeOf = new Map<number, number>();
  region.forEach((cell, node) => nodeOf.set(cell, node));
  const inCycle = new Set(cycle.cells);
  const network = new FlowNetwork(region.length);
  /** The cells whose boundary pushes the cycle to the rim, or -1 for a cell not yet seen. */
  const pushed = new Int8Array(region.length).fill(-1);

  for (let seed = 0; seed < region.length; seed++) {
    if (pushed[seed] >= 0) continue;
    pushed[seed] = 0;
    for (const stack = [seed]; stack.length > 0;) {
      const node = stack.pop()!;
      if (node % 65536 === 0 && stop?.()) return undefined;
      for (let i = offsets[region[node]]; i < offsets[region[node] + 1]; i++) {
        const face = faces[i];
        let other = -1;
        for (let j = up.offsets[face]; j < up.offsets[face + 1]; j++) {
          const neighbour = up.items[j] === region[node] ? undefined : nodeOf.get(up.items[j]);
          if (neighbour === undefined) continue;
          if (other >= 0) return undefined;
          other = neighbour;
        }
        const side = pushed[node] ^ (inCycle.has(face) ? 1 : 0);
        if (other < 0) {
          network.supply[node] += side ? volumeOf(face) : -volumeOf(face);
          continue;
        }
        if (pushed[other] < 0) {
          pushed[other] = side;
          stack.push(other);
        } else if (pushed[other] !== side) return undefined;
        if (node < other) network.link(node, other, volumeOf(face));
      }
    }
  }

  const sourceSide = network.minimumCut(stop);
  if (!sourceSide) return undefined;
  const cells = Array.from(cycle.cells);
  region.forEach((cell, node) => {
    if (sourceSide[node] !== pushed[node]) for (let i = offsets[cell]; i < offsets[cell + 1]; i++) cells.push(faces[i]);
  });
  return chainOf(cycle.dimension, cells);
}
