// Spanning forests on a few edges of a draft, and the walks along them.
import type { Draft } from "./draft.js";

/** A forest on some points, which grows an edge at a time. */
export class Forest {
  readonly edges = new Set<number>();
  private readonly leaders = new Map<number, number>();

  constructor(private readonly draft: Draft) {}

  /** One point of each tree stands for it. */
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
export interface Visit<Potential = unknown> {
  readonly point: number;
  /** Where the walk began. */
  readonly root: number;
  /** What the edges from there add up to. */
  readonly potential: Potential;
  readonly depth: number;
  /** The way back. */
  readonly edge?: number;
  readonly parent?: Visit<Potential>;
}

/** A breadth-first walk over some edges, from a root in each of their components. `along` adds an edge to a potential. */
export function walk<Potential>(
  edges: ReadonlySet<number>,
  draft: Draft,
  zero: Potential,
  along: (potential: Potential, edge: number) => Potential,
): Map<number, Visit<Potential>> {
  const visits = new Map<number, Visit<Potential>>();
  for (const first of edges) {
    const [root] = draft.endsOf(first);
    if (visits.has(root)) continue;
    const queue: Visit<Potential>[] = [{ point: root, root, potential: zero, depth: 0 }];
    visits.set(root, queue[0]);
    for (const parent of queue) {
      for (let link = 0; link < draft.steps.length; link++) {
        const edge = draft.edgeAt(parent.point, link);
        const point = parent.point + draft.steps[link];
        if (!edges.has(edge) || visits.has(point)) continue;
        const visit = { point, root, potential: along(parent.potential, edge), depth: parent.depth + 1, edge, parent };
        queue.push(visit);
        visits.set(point, visit);
      }
    }
  }
  return visits;
}

/** The edges from two visits back to where their ways meet, or else to both their roots. */
export function pathBetween(first: Visit, second: Visit): number[] {
  const path: number[] = [];
  for (let [a, b] = [first, second]; a !== b && (a.parent || b.parent); a = a.parent!) {
    if (a.depth < b.depth) [a, b] = [b, a];
    path.push(a.edge!);
  }
  return path;
}
