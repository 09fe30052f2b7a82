// Whether a fill has made a kept loop smaller than the size that was asked for.
import { ROUNDING } from "@hq/basis/internal";
import { MinHeap } from "@hq/complex/internal";
import { CURRENT, type Draft } from "./draft.js";
import type { LoopClasses } from "./loop-classes.js";

/** A class can shrink only by a walk along new edges, so a search from the fill finds it within that size. */
export class LoopGuard {
  /** A class that is too small has a closed walk shorter than this. */
  private readonly limit: number;
  /** One more than each point's place in the search in hand. */
  private readonly places: Int32Array;
  private readonly heap = new MinHeap();

  /** `lengths` are those of the edges along each axis. */
  constructor(
    private readonly draft: Draft,
    private readonly classes: LoopClasses,
    private readonly lengths: readonly number[],
    below: number,
  ) {
    // With equal edges a size is half a walk. Otherwise it may fall short of that by half an edge, and the guard errs to the safe side.
    const isEven = lengths.every((length) => length === lengths[0]);
    this.limit = (2 * below) / ROUNDING + (isEven ? 0 : Math.max(...lengths));
    this.places = new Int32Array(draft.voxels.count);
  }

  /** For a connected set of voxels that are filled. */
  isShrunkBy(filled: readonly number[]): boolean {
    const points = new Set(filled.flatMap((voxel) => this.draft.pointsOf(voxel)));
    // If no walk is short even where the fill is crossed for free, one search has settled all its points.
    if (points.size > 1 && !this.hasShortWalk(filled[0], points)) return false;
    return [...points].some((point) => this.hasShortWalk(point));
  }

  /** Dijkstra's search, which ends where two paths with different kept hashes meet. Edges among `free` points cost nothing. */
  private hasShortWalk(source: number, free?: ReadonlySet<number>): boolean {
    const { draft, classes, lengths, limit, places, heap } = this;
    const { steps } = draft;
    const [points, distances, hashes] = [[source], [0], [0]];
    places[source] = 1;
    heap.clear();
    heap.push(0, 0);
    let isFound = false;
    while (heap.size > 0 && !isFound) {
      const distance = heap.leastKey;
      const place = heap.pop();
      if (distance > distances[place]) continue;
      const point = points[place];
      for (let link = 0; link < steps.length && !isFound; link++) {
        if (!draft.hasLink(CURRENT, point, link)) continue;
        const far = point + steps[link];
        const farDistance = distance === 0 && free?.has(far) ? 0 : distance + lengths[link >> 1];
        const hash = hashes[place] ^ classes.keptHash(point, link);
        let other = places[far] - 1;
        if (other >= 0 && hashes[other] !== hash) isFound = farDistance + distances[other] < limit;
        if (other < 0 ? 2 * farDistance >= limit : farDistance >= distances[other]) continue;
        if (other < 0) other = (places[far] = points.push(far)) - 1;
        distances[other] = farDistance;
        hashes[other] = hash;
        heap.push(farDistance, other);
      }
    }
    for (const point of points) places[point] = 0;
    return isFound;
  }
}
