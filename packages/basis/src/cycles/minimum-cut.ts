import { chainOf, layer, type CellComplex, type Chain, type Lists } from "@hq/complex";
import { cofaces } from "@hq/complex/internal";
import { FlowNetwork } from "./max-flow.js";

/** Each cell's place in the region or -1, and a mark for each face of the cycle. */
interface Marks {
  readonly nodeOf: Int32Array;
  readonly inCycle: Uint8Array;
}

/** Clean marks for a layer, so that each of many small cuts costs its region and not the complex. */
const scratch = new WeakMap<Lists, Marks>();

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
  const { count, faces: lists } = layer(complex, cycle.dimension + 1);
  const marks = scratch.get(lists) ?? {
    nodeOf: new Int32Array(count).fill(-1),
    inCycle: new Uint8Array(layer(complex, cycle.dimension).count),
  };
  // Until they are clean again the marks are not on offer, so a search that is broken off leaves none behind.
  scratch.delete(lists);
  region.forEach((cell, node) => (marks.nodeOf[cell] = node));
  for (const face of cycle.cells) marks.inCycle[face] = 1;
  const least = cutRegion(complex, { cycle, region, ...marks }, volumeOf, stop);
  for (const cell of region) marks.nodeOf[cell] = -1;
  for (const face of cycle.cells) marks.inCycle[face] = 0;
  scratch.set(lists, marks);
  return least;
}

function cutRegion(
  complex: CellComplex,
  { cycle, region, nodeOf, inCycle }: Marks & { readonly cycle: Chain; readonly region: Int32Array },
  volumeOf: (cell: number) => number,
  stop?: () => boolean,
): Chain | undefined {
  const { offsets, items: faces } = layer(complex, cycle.dimension + 1).faces;
  const up = cofaces(complex, cycle.dimension);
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
          const neighbour = nodeOf[up.items[j]];
          if (neighbour < 0 || neighbour === node) continue;
          if (other >= 0) return undefined;
          other = neighbour;
        }
        const side = pushed[node] ^ inCycle[face];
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
