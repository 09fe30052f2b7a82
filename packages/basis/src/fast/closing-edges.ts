import { layer } from "@hq/complex";
import type { SearchContext } from "./task.js";

/** So many of the longest edges may be looked at one by one, if they are this many times as long as the rest. */
const MOST_OUTLIERS = 64;
const OUTLYING = 1.5;

/**
 * Bounds the edge that closes a ball's loop, so that a few long edges do not loosen the bounds everywhere.
 * A ball that edge e closes has a closed walk through each end of e that is no longer than twice its radius, plus e.
 */
export class ClosingEdges {
  /** The longest edge but for the outliers. */
  readonly usual: number;
  readonly longest: number;
  /** Longest first. */
  private readonly outliers: { readonly length: number; readonly ends: readonly number[] }[] = [];

  constructor({ complex, graph }: SearchContext) {
    const lengths = graph.lengths!;
    // Each edge has two arcs.
    const longestArcs: number[] = [];
    for (let arc = 0; arc < lengths.length; arc++) {
      if (longestArcs.length > 2 * MOST_OUTLIERS && lengths[arc] <= lengths[longestArcs.at(-1)!]) continue;
      longestArcs.splice(longestArcs.findLastIndex((other) => lengths[other] >= lengths[arc]) + 1, 0, arc);
      longestArcs.length = Math.min(longestArcs.length, 2 * MOST_OUTLIERS + 1);
    }
    const limit = OUTLYING * lengths[longestArcs.at(-1)!];
    this.longest = lengths[longestArcs[0]] ?? 0;
    this.usual = lengths[longestArcs.find((arc) => lengths[arc] <= limit)!] ?? 0;
    const ends = layer(complex, 1).vertices.items;
    const edges = new Map(
      longestArcs.filter((arc) => lengths[arc] > limit).map((arc) => [graph.edges[arc], lengths[arc]]),
    );
    for (const [edge, length] of edges)
      this.outliers.push({ length, ends: [0, 1].map((end) => graph.places[ends[2 * edge + end]]) });
  }

  /** The longest edge that may close a ball below a radius. `hasNoLoopBelow` tells that of a vertex and a length. */
  longestBelow(radius: number, hasNoLoopBelow: (vertex: number, length: number) => boolean): number {
    const open = this.outliers.find(
      ({ length, ends }) => !ends.some((end) => hasNoLoopBelow(end, 2 * radius + length)),
    );
    return open?.length ?? this.usual;
  }
}
