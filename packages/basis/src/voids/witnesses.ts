import { addSparse } from "@hq/z2-linalg/internal";
import { Flood } from "./flood.js";
import { enclosureAt, smallestEnclosure, type Enclosed } from "./smallest-enclosure.js";
import type { Solid } from "./solid.js";

/** The cap on the radius grows by this factor from pass to pass. A search costs the cube of its cap. */
const GROWTH = 1.4;
/** The first cap in edges, which is just enough for a single missing cube. */
const FIRST_CAP = 3.5;

export interface VoidTask {
  readonly below: number;
  readonly factor: number;
  readonly report: () => void;
  /** Hears each class. It may give other voids for it, if it takes another cycle of the same ball. */
  readonly onClass: (found: Enclosed, witness: readonly number[]) => readonly number[] | void;
  /** Searches around each of some single voids, perhaps on several threads. A centre of -1 stands for no ball. */
  readonly searchEach?: (voids: number[], cap: number) => Pick<Enclosed, "center" | "limit">[];
  /** Hears that all classes below a size are found. */
  readonly onFloor?: (size: number) => void;
}

/**
 * The optimal basis of cavities by de Pina's method. A witness is a set of voids, in increasing order, and stands for
 * the cocycle that counts how many of them a cycle shuts in. Each takes the smallest class on which it is odd. It is then
 * added to the other witnesses that are odd on that class, so that later classes are independent of it.
 *
 * Any order gives an optimal basis. Passes under a growing cap keep each search local, and give small classes first.
 */
export function searchVoids(solid: Solid, initial: readonly (readonly number[])[], task: VoidTask): void {
  const flood = new Flood(solid);
  const witnesses = new Witnesses(initial);
  let cap = 0;
  while (witnesses.pending.size > 0 && cap < Math.min(task.below, solid.span)) {
    cap = Math.min(task.below, Math.max(GROWTH * cap, FIRST_CAP * solid.edgeLength));
    // Few witnesses ever change, so those of one void are searched ahead.
    const singles = [...witnesses.pending.values()].filter(({ length }) => length === 1);
    const ahead = new Map(task.searchEach?.(singles.flat(), cap).map((ball, i) => [singles[i], ball]));
    for (const [number, witness] of witnesses.pending) {
      const ball = ahead.get(witness);
      if (ball?.center === -1) continue;
      const found = ball
        ? enclosureAt(solid, flood, witness, ball, task.factor)
        : smallestEnclosure(solid, flood, witness, cap, task);
      if (found) witnesses.spend(number, task.onClass(found, witness) ?? found.voids);
    }
    task.onFloor?.(cap);
  }
}

class Witnesses {
  readonly pending: Map<number, readonly number[]>;
  /** For each void, the pending witnesses that have it. */
  private readonly holders = new Map<number, Set<number>>();

  constructor(initial: readonly (readonly number[])[]) {
    this.pending = new Map(initial.entries());
    for (const [number, witness] of this.pending) this.toggle(number, witness);
  }

  /** Takes a witness out, and adds it to those that are odd on the voids of its class. */
  spend(number: number, voids: readonly number[]): void {
    const { pending } = this;
    const spent = pending.get(number)!;
    pending.delete(number);
    this.toggle(number, spent);
    const odd = new Set<number>();
    for (const room of voids) for (const other of this.holders.get(room) ?? []) if (!odd.delete(other)) odd.add(other);
    for (const other of odd) {
      pending.set(other, addSparse(pending.get(other)!, spent));
      this.toggle(other, spent);
    }
  }

  private toggle(number: number, voids: readonly number[]): void {
    for (const room of voids) {
      const holders = this.holders.get(room) ?? new Set();
      if (!holders.delete(number)) holders.add(number);
      this.holders.set(room, holders);
    }
  }
}
