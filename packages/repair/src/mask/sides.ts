// The search for ways between the sides of a cut that go round no kept hole.
import { INTERSECTION, type Draft } from "./draft.js";
import { pathBetween, type Forest, type Visit } from "./forest.js";
import type { LoopClasses } from "./loop-classes.js";

/** Most ways are this many edges from the cut at most, so those are tried before the loop that it is meant to break. */
const NEAR = 2;
/** Off that loop, a way may go so far. */
const REACH = 5;
/** Beyond that, so many points are followed for each point of the rim. */
const SPUR_SHARE = 20;

/**
 * The lost cells may lie in several parts, each with potentials from a root of its own. The first meeting of two parts
 * joins them in a group, within which the offsets make the potentials agree.
 */
interface Gauge {
  group: number;
  offset: number;
}

/**
 * A side is a tree of the forest on the cut's rim. The search spreads from all of the rim at once. Potentials are sums
 * of kept hashes, which on the rim are those of the paths through the cut. So where two sides meet with equal potentials
 * they have closed an unwanted loop, and the way between them joins the forest.
 */
export class Sides {
  /** Whether two sides have met round a kept hole. */
  metRoundKeptHole = false;
  /** How many more ways it takes. */
  private missing: number;
  private readonly queue: Visit<number>[];
  private readonly visits: Map<number, Visit<number>>;
  /** For each point of the rim. */
  private readonly gauges = new Map<number, Gauge>();
  private readonly parts: readonly Gauge[];

  constructor(
    private readonly rim: readonly Visit<number>[],
    private readonly forest: Forest,
    private readonly draft: Draft,
    private readonly classes: LoopClasses,
  ) {
    const parts = new Map(rim.map(({ root }) => [root, { group: root, offset: 0 }]));
    for (const { point, root } of rim) this.gauges.set(point, parts.get(root)!);
    this.parts = [...parts.values()];
    this.missing = new Set(rim.map(({ point }) => forest.leaderOf(point))).size - parts.size;
    this.queue = rim.map(({ point, potential }) => ({ point, root: point, potential, depth: 0 }));
    this.visits = new Map(this.queue.map((visit) => [visit.point, visit]));
  }

  /** Tells whether all that the lost cells joined is joined again. `loop` has the vertices of one that the cut is meant to break. */
  join(loop: ReadonlySet<number>): boolean {
    return (
      this.missing === 0 ||
      this.spread((_, from) => from.depth < NEAR) ||
      this.spread((point) => loop.has(point)) ||
      this.spread((_, from) => from.depth < REACH) ||
      (!this.metRoundKeptHole && this.followSpurs())
    );
  }

  /** A side that is still apart may be a spur, which is joined to the rest far from the cut. */
  private followSpurs(): boolean {
    const { queue, forest } = this;
    const counts = new Map<number, number>();
    for (const side of queue.map(({ root }) => forest.leaderOf(root))) counts.set(side, (counts.get(side) ?? 0) + 1);
    const [largest] = [...counts].reduce((a, b) => (a[1] >= b[1] ? a : b));
    const most = queue.length + SPUR_SHARE * this.rim.length;
    return this.spread((_, from) => queue.length < most && forest.leaderOf(from.root) !== forest.leaderOf(largest));
  }

  private spread(mayEnter: (point: number, from: Visit) => boolean): boolean {
    const { queue, visits, draft } = this;
    for (const parent of queue) {
      for (let link = 0; link < draft.steps.length; link++) {
        const point = parent.point + draft.steps[link];
        const other = visits.get(point);
        if (other ? other.root === parent.root : !mayEnter(point, parent)) continue;
        const edge = draft.edgeAt(parent.point, link);
        if (!draft.has(INTERSECTION, edge)) continue;
        const potential = parent.potential ^ this.classes.keptHash(parent.point, link);
        const visit = { point, root: parent.root, potential, depth: parent.depth + 1, edge, parent };
        if (other) this.meet(visit, other);
        else visits.set(point, queue[queue.push(visit) - 1]);
        if (this.missing === 0) return true;
      }
    }
    return false;
  }

  /** For two ways to one point. */
  private meet(first: Visit<number>, second: Visit<number>): void {
    const { forest } = this;
    if (forest.leaderOf(first.root) === forest.leaderOf(second.root)) return;
    const [own, theirs] = [first, second].map(({ root }) => this.gauges.get(root)!);
    const mismatch = first.potential ^ own.offset ^ second.potential ^ theirs.offset;
    if (own.group !== theirs.group) {
      for (const gauge of this.parts.filter(({ group }) => group === theirs.group)) {
        gauge.group = own.group;
        gauge.offset ^= mismatch;
      }
    } else if (mismatch === 0) this.missing--;
    else {
      this.metRoundKeptHole = true;
      return;
    }
    for (const edge of pathBetween(first, second)) forest.offer(edge);
  }
}
