import { linkSteps, lowestOne, type Lattice } from "@hq/complex/internal";
import { LINKS } from "@hq/persistence/internal";

const ALL_LINKS = (1 << LINKS) - 1;
const REACHED = 1 << LINKS;

/**
 * Shortest paths on a lattice, with no stored graph. It marks the points that it reaches in a spare bit of its own copy of the links.
 * Edges along one axis are equally long, so the ball's own order serves as a sorted queue for each axis.
 */
export class GridBalls {
  private readonly links: Uint8Array;
  private readonly steps: Int32Array;
  private readonly distances: Float64Array;
  /** The points of the ball, nearest first. */
  private readonly order: Int32Array;
  private size = 0;
  private readonly isEven: boolean;

  constructor(
    lattice: Lattice,
    links: Uint8Array,
    private readonly lengths: readonly number[],
  ) {
    this.links = links.slice();
    this.steps = linkSteps(lattice);
    this.distances = new Float64Array(links.length);
    this.order = new Int32Array(links.length + 1);
    this.isEven = lengths.every((length) => length === lengths[0]);
  }

  /** The points that are nearer than `limit` to some centres, as a view. */
  grow(centers: readonly number[], limit: number): Int32Array {
    this.shrinkTo(0);
    if (limit > 0) for (const center of centers) if (!(this.links[center] & REACHED)) this.take(center, 0);
    if (this.isEven) this.growByLevels(limit);
    else this.growByQueues(limit);
    return this.order.subarray(0, this.size);
  }

  shrinkTo(limit: number): void {
    const { order, links, distances } = this;
    let { size } = this;
    while (size > 0 && (limit <= 0 || distances[order[size - 1]] >= limit)) links[order[--size]] &= ALL_LINKS;
    this.size = size;
  }

  distanceOf(point: number): number {
    return this.links[point] & REACHED ? this.distances[point] : Infinity;
  }

  private take(point: number, distance: number): void {
    this.links[point] |= REACHED;
    this.distances[point] = distance;
    this.order[this.size++] = point;
  }

  private growByLevels(limit: number): void {
    const { order, links, distances, steps } = this;
    const [length] = this.lengths;
    let head = 0;
    let tail = this.size;
    for (let level = 1; head < tail && level * length < limit; level++) {
      const levelEnd = tail;
      for (; head < levelEnd; head++) {
        const point = order[head];
        for (let rest = links[point] & ALL_LINKS; rest !== 0; rest &= rest - 1) {
          const far = point + steps[lowestOne(rest)];
          const state = links[far];
          // Whether a neighbour is new cannot be predicted, so arithmetic enters it in the queue and no branch does.
          links[far] = state | REACHED;
          order[tail] = far;
          tail += 1 - (state >> LINKS);
        }
      }
      for (let i = levelEnd; i < tail; i++) distances[order[i]] = level * length;
    }
    this.size = tail;
  }

  private growByQueues(limit: number): void {
    const { order, links, distances, steps, lengths } = this;
    // For each axis, the first point of the ball whose edges along that axis have not been followed.
    const heads = new Int32Array(lengths.length);
    for (;;) {
      let nearest = limit;
      let axis = -1;
      for (let each = 0; each < heads.length; each++) {
        if (heads[each] === this.size || distances[order[heads[each]]] + lengths[each] >= nearest) continue;
        nearest = distances[order[heads[each]]] + lengths[each];
        axis = each;
      }
      if (axis < 0) return;
      const base = distances[order[heads[axis]]];
      let head = heads[axis];
      for (; head < this.size && distances[order[head]] === base; head++) {
        const point = order[head];
        for (let link = 2 * axis; link < 2 * axis + 2; link++)
          if ((links[point] >> link) & 1 && !(links[point + steps[link]] & REACHED))
            this.take(point + steps[link], nearest);
      }
      heads[axis] = head;
    }
  }
}
