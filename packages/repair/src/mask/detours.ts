// What a cut does to the loops: each edge that it takes gets a way round.
import { AXIS_SETS } from "@hq/complex/internal";
import { INTERSECTION, type Draft } from "./draft.js";
import type { LoopClasses } from "./loop-classes.js";

/** The cells that a cut takes from what the draft and its input share. */
export type LostCells = ReturnType<Draft["cellsThatNeed"]>;

/** Why a change was taken back: it harms a hole that stays, or it does something else than end loops. */
export type Obstacle = "kept hole" | "side effect";

/** Most ways round are this many edges from the cut at most, so those are tried before the loop that it is meant to break. */
const NEAR = 2;
/** Off that loop, a way round may go so far. */
const REACH = 5;
/** Beyond that, so many points are followed for each point of the rim. */
const SPUR_SHARE = 20;

/** A forest on some points, which grows an edge at a time. */
class Forest {
  readonly edges = new Set<number>();
  private readonly leaders = new Map<number, number>();

  constructor(private readonly draft: Draft) {}

  leaderOf(point: number): number {
    let leader = point;
    for (let next = this.leaders.get(leader); next !== undefined; next = this.leaders.get(leader)) leader = next;
    if (leader !== point) this.leaders.set(point, leader);
    return leader;
  }

  /** Takes an edge unless it would close a loop. */
  offer(edge: number): boolean {
    const [a, b] = this.draft.endsOf(edge).map((point) => this.leaderOf(point));
    if (a === b) return false;
    this.leaders.set(Math.max(a, b), Math.min(a, b));
    this.edges.add(edge);
    return true;
  }
}

/** A point that a walk has reached. */
interface Visit {
  readonly point: number;
  readonly root: number;
  /** The sum of the kept hashes from the root. */
  readonly hash: number;
  readonly depth: number;
  /** The way back. */
  readonly edge?: number;
  readonly parent?: Visit;
}

/** A breadth-first walk over some edges, from a root in each of their components. */
function walk(edges: ReadonlySet<number>, draft: Draft, classes: LoopClasses): Map<number, Visit> {
  const visits = new Map<number, Visit>();
  for (const first of edges) {
    const [root] = draft.endsOf(first);
    if (visits.has(root)) continue;
    const queue: Visit[] = [{ point: root, root, hash: 0, depth: 0 }];
    visits.set(root, queue[0]);
    for (const parent of queue) {
      for (let link = 0; link < draft.steps.length; link++) {
        const edge = draft.edgeAt(parent.point, link);
        const point = parent.point + draft.steps[link];
        if (!edges.has(edge) || visits.has(point)) continue;
        const hash = parent.hash ^ classes.keptHash(parent.point, link);
        queue.push({ point, root, hash, depth: parent.depth + 1, edge, parent });
        visits.set(point, queue.at(-1)!);
      }
    }
  }
  return visits;
}

/** The edges from two visits back to where their ways meet, or else to both their starts. */
function pathBetween(first: Visit, second: Visit): number[] {
  const path: number[] = [];
  for (let [a, b] = [first, second]; a !== b && (a.parent || b.parent);) {
    if (a.depth < b.depth) [a, b] = [b, a];
    path.push(a.edge!);
    a = a.parent!;
  }
  return path;
}

/**
 * For a cut that was just made: loops that each run through one lost edge, and otherwise along a forest that holds no more
 * lost edges than it takes to reach the lost vertices. Adding these to a loop frees it from all lost edges, so modulo their
 * classes every loop is still there. `loop` has the vertices of one that the cut is meant to break.
 */
export function detoursAround(
  [lostPoints, lostEdges, lostSquares]: LostCells,
  loop: ReadonlySet<number>,
  draft: Draft,
  classes: LoopClasses,
): Map<number, number[]> | Obstacle {
  const star = new Set(lostEdges);
  for (const square of lostSquares) for (const side of draft.sidesOf(square)) star.add(side);
  const forest = new Forest(draft);
  for (const edge of star) if (!lostEdges.has(edge)) forest.offer(edge);
  const rim = [...walk(star, draft, classes).values()].filter(({ point }) => !lostPoints.has(point * AXIS_SETS));
  const obstacle = joinSides(rim, forest, loop, draft, classes);
  if (obstacle) return obstacle;

  const closing = [...lostEdges].filter((edge) => !forest.offer(edge));
  const visits = walk(forest.edges, draft, classes);
  const loopThrough = (edge: number): number[] => {
    const [a, b] = draft.endsOf(edge);
    return [edge, ...pathBetween(visits.get(a)!, visits.get(b)!)];
  };
  return new Map(closing.map((edge) => [edge, loopThrough(edge)]));
}

/**
 * Spreads from the rim, whose hashes are those of the paths through the cut. Where two of its sides meet with equal hashes,
 * they have closed an unwanted loop, and the way between them joins the forest. Tells why not all were joined.
 */
function joinSides(
  rim: readonly Visit[],
  forest: Forest,
  loop: ReadonlySet<number>,
  draft: Draft,
  classes: LoopClasses,
): Obstacle | undefined {
  const sides = new Set(rim.map(({ point }) => forest.leaderOf(point)));
  // The lost cells may lie in several parts, each with hashes from a root of its own. The first meeting of two parts aligns those.
  const gauges = new Map(rim.map(({ root }) => [root, { leader: root, offset: 0 }]));
  let missing = sides.size - gauges.size;
  if (missing === 0) return undefined;
  let obstacle: Obstacle = "side effect";
  type Spread = Visit & { readonly start: number };
  const queue: Spread[] = rim.map(({ point, root, hash }) => ({ point, root, hash, depth: 0, start: point }));
  const visits = new Map(queue.map((visit) => [visit.point, visit]));
  const spread = (mayEnter: (point: number, from: Spread) => boolean): boolean => {
    for (const parent of queue) {
      const { root, start } = parent;
      const depth = parent.depth + 1;
      for (let link = 0; link < draft.steps.length; link++) {
        const point = parent.point + draft.steps[link];
        const other = visits.get(point);
        if (other ? other.start === start : !mayEnter(point, parent)) continue;
        if (!draft.hasLink(INTERSECTION, parent.point, link)) continue;
        const hash = parent.hash ^ classes.keptHash(parent.point, link);
        const edge = draft.edgeAt(parent.point, link);
        if (!other) {
          queue.push({ point, root, hash, depth, edge, parent, start });
          visits.set(point, queue.at(-1)!);
          continue;
        }
        if (forest.leaderOf(other.start) === forest.leaderOf(start)) continue;
        const [own, theirs] = [gauges.get(root)!, gauges.get(other.root)!];
        const mismatch = hash ^ own.offset ^ other.hash ^ theirs.offset;
        if (own.leader !== theirs.leader) {
          const { leader } = theirs;
          for (const gauge of gauges.values()) {
            if (gauge.leader !== leader) continue;
            gauge.leader = own.leader;
            gauge.offset ^= mismatch;
          }
        } else if (mismatch === 0) missing--;
        else {
          obstacle = "kept hole";
          continue;
        }
        for (const each of [edge, ...pathBetween(parent, other)]) forest.offer(each);
        if (missing === 0) return true;
      }
    }
    return false;
  };
  /** A side that is still apart may be a spur, which is joined to the rest far from the cut. */
  const followSpurs = (): boolean => {
    const counts = new Map<number, number>();
    for (const side of queue.map(({ start }) => forest.leaderOf(start))) counts.set(side, (counts.get(side) ?? 0) + 1);
    const [largest] = [...counts].reduce((a, b) => (a[1] >= b[1] ? a : b));
    const most = queue.length + SPUR_SHARE * rim.length;
    return spread((_, { start }) => queue.length < most && forest.leaderOf(start) !== forest.leaderOf(largest));
  };
  const isJoined =
    spread((_, { depth }) => depth < NEAR) ||
    spread((point) => loop.has(point)) ||
    spread((_, { depth }) => depth < REACH) ||
    (obstacle === "side effect" && followSpurs());
  return isJoined ? undefined : obstacle;
}
