import { coverEdges } from "@hq/basis/internal";
import { chainOf, layer, type Chain } from "@hq/complex";
import { edgeGraph, MinHeap } from "@hq/complex/internal";
import { sumOf } from "../homology.js";
import type { Problem } from "../problem.js";

/** The most sheets, and the most states, that a search takes on. */
const MAX_BITS = 12;
const MAX_STATES = 2 ** 25;

export function affordableBits(vertexCount: number): number {
  return Math.min(MAX_BITS, Math.floor(Math.log2(MAX_STATES / vertexCount)));
}

interface Walk {
  readonly length: number;
  readonly cycle: Chain;
}

/**
 * The shortest 1-cycle below `limit` whose edges' masks sum to `wanted`, which may be several loops. `complete` is false
 * if time ran out, and the cycle is then only the best so far.
 *
 * A loop is a path in the cover with one sheet for each mask, from a vertex to itself on another sheet. So searches
 * from the sources give the shortest loop of each mask, and a second search adds loops up.
 */
export function shortestCycleInCover(
  { complex, volumeOf, deadline }: Problem,
  masks: Int32Array,
  bits: number,
  wanted: number,
  limit: number,
): { best?: Walk; complete: boolean } {
  const { vertexCount, offsets, targets, edges } = edgeGraph(complex, "hops");
  const ends = layer(complex, 1).vertices.items;
  const lengths = Float64Array.from(masks, (_, edge) => volumeOf(edge));
  const sheets = 1 << bits;
  // State (vertex, mask) is vertex * sheets + mask. `via` is two more than the edge that reached it, or 0.
  const distance = new Float64Array(vertexCount * sheets);
  const via = new Int32Array(vertexCount * sheets);
  /** Each vertex's distance from the source on any sheet, which is what the way back costs at least. */
  const home = new Float64Array(vertexCount).fill(-1);
  const removed = new Uint8Array(vertexCount);
  const loops: (Walk | undefined)[] = [];
  const heap = new MinHeap();
  let complete = true;
  let best: Walk | undefined;

  const pathTo = (state: number): Chain => {
    const path: number[] = [];
    while (via[state] >= 2) {
      const edge = via[state] - 2;
      path.push(edge);
      state ^= ((ends[2 * edge] ^ ends[2 * edge + 1]) << bits) ^ masks[edge];
    }
    return chainOf(1, path);
  };

  for (const source of coverEdges(complex, (edge) => masks[edge] !== 0)) {
    const touched = [source << bits];
    let improved = false;
    via[source << bits] = 1;
    distance[source << bits] = 0;
    heap.push(0, source << bits);
    for (let steps = 0; heap.size > 0; steps++) {
      if (steps % 16384 === 0 && deadline.expired()) complete = false;
      if (!complete) break;
      const base = heap.leastKey;
      const state = heap.pop();
      const [u, mask] = [state >> bits, state & (sheets - 1)];
      if (base > distance[state]) continue;
      if (home[u] < 0) home[u] = base;
      if (base + home[u] >= limit) continue;
      if (u === source && mask !== 0 && base < (loops[mask]?.length ?? Infinity)) {
        loops[mask] = { length: base, cycle: pathTo(state) };
        improved = true;
      }
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        const next = (targets[arc] << bits) | (mask ^ masks[edges[arc]]);
        const d = base + lengths[edges[arc]];
        if (removed[targets[arc]] || (via[next] !== 0 && d >= distance[next])) continue;
        if (via[next] === 0) touched.push(next);
        via[next] = edges[arc] + 2;
        distance[next] = d;
        heap.push(d, next);
      }
    }
    const sum = improved ? cheapestSum(loops, sheets, wanted) : undefined;
    if (sum && sum.length < limit) {
      best = sum;
      limit = sum.length;
    }
    if (!complete) break;
    for (const state of touched) {
      via[state] = 0;
      home[state >> bits] = -1;
    }
    // Every useful loop through this source is now known.
    removed[source] = 1;
  }
  return { best, complete };
}

/** A knapsack over the masks. No loop helps twice, since it would cancel. */
function cheapestSum(loops: readonly (Walk | undefined)[], sheets: number, wanted: number): Walk | undefined {
  interface Pick {
    readonly length: number;
    readonly loop?: Walk;
    readonly rest?: Pick;
  }
  const picks = new Array<Pick | undefined>(sheets).fill(undefined);
  picks[0] = { length: 0 };
  loops.forEach((loop, mask) => {
    for (let sum = 0; sum < sheets; sum++) {
      const rest = picks[sum ^ mask];
      if (rest && rest.length + loop!.length < (picks[sum]?.length ?? Infinity))
        picks[sum] = { length: rest.length + loop!.length, loop, rest };
    }
  });
  const parts: Chain[] = [];
  for (let pick = picks[wanted]; pick?.loop; pick = pick.rest) parts.push(pick.loop.cycle);
  return picks[wanted] && { length: picks[wanted].length, cycle: sumOf(1, parts) };
}
