import type { Mask } from "@hq/complex";
import { kindsOf, latticeOf, linksOf, linkSteps, lowestOne, type Kinds, type Lattice } from "@hq/complex/internal";
import { ColumnReducer } from "@hq/z2-linalg/internal";
import { divide } from "../annotation.js";
import { CutsBuilder, LINKS, type Cuts } from "./cuts.js";
import { floodDeepestFirst } from "./deepest-first.js";

/**
 * The annotation in dimension 1 of a complex on a lattice of up to three axes, with its cuts at the narrow places.
 * A search for loops starts from every vertex of the cuts, so small cuts make it fast.
 */
export function narrowCuts(lattice: Lattice, kinds: Kinds, links: Uint8Array, report: () => void): Cuts {
  const sweep = new EdgeSweep(lattice, kinds, links);
  let count = 0;
  floodDeepestFirst(lattice, kinds, links, (point) => {
    if (++count % 2 ** 16 === 0) report();
    sweep.add(point);
  });
  return sweep.finish();
}

const PRESENT = 1;
const ON_CUT = 2;

/**
 * Annotates the edges of a connected set of vertices as it grows. One edge of a new vertex gets zero, and each square
 * passes a vector on to its next edge. An edge that no square reaches opens a coordinate. A square whose edges are all
 * known is a relation.
 */
class EdgeSweep {
  private readonly cuts: CutsBuilder;
  private readonly steps: Int32Array;
  /** 0, or PRESENT with perhaps ON_CUT. It says in a byte what the slots say in a word, and so stays in the cache. */
  private readonly states: Uint8Array;
  /** For links i and j, at LINKS * i + j: the step to their square's lowest corner, and its bit in `kinds`, or 0. */
  private readonly squareAnchors = new Int32Array(LINKS * LINKS);
  private readonly squareBits = new Int32Array(LINKS * LINKS);
  /** The vectors of the new vertex's links. */
  private readonly ids = new Int32Array(LINKS);
  private readonly relations = new ColumnReducer();
  private opened = 0;

  constructor(
    lattice: Lattice,
    private readonly kinds: Kinds,
    private readonly links: Uint8Array,
  ) {
    this.cuts = new CutsBuilder(lattice);
    this.steps = linkSteps(lattice);
    this.states = new Uint8Array(kinds.length);
    this.steps.forEach((step, i) =>
      this.steps.forEach((other, j) => {
        if (i >> 1 === j >> 1) return;
        this.squareAnchors[LINKS * i + j] = Math.min(0, step) + Math.min(0, other);
        this.squareBits[LINKS * i + j] = 1 << ((1 << (i >> 1)) | (1 << (j >> 1)));
      }),
    );
  }

  add(point: number): void {
    const { states, steps } = this;
    let earlier = 0;
    let around = 0;
    for (let rest = this.links[point]; rest !== 0; rest &= rest - 1) {
      const link = lowestOne(rest);
      const state = states[point + steps[link]];
      earlier |= (state & PRESENT) << link;
      around |= state;
    }
    states[point] = PRESENT;
    // Most vertices are plain: all is zero around them, and squares join all their edges, which stay zero.
    if (around & ON_CUT || !this.areJoined(point, earlier)) this.annotate(point, earlier);
  }

  finish(): Cuts {
    const { cuts, relations, opened } = this;
    return cuts.build(opened - relations.rank, divide(cuts.pool.vectors, cuts.vectorOf.view(), relations, opened));
  }

  /** Whether two links of a point span a square whose vertices are all present. */
  private span(point: number, i: number, j: number): boolean {
    const pair = LINKS * i + j;
    return (
      (this.kinds[point + this.squareAnchors[pair]] & this.squareBits[pair]) !== 0 &&
      this.states[point + this.steps[i] + this.steps[j]] !== 0
    );
  }

  private areJoined(point: number, links: number): boolean {
    let pending = links & -links;
    let unreached = links ^ pending;
    while (pending !== 0 && unreached !== 0) {
      const i = lowestOne(pending);
      pending &= pending - 1;
      for (let rest = unreached; rest !== 0; rest &= rest - 1) {
        if (!this.span(point, i, lowestOne(rest))) continue;
        pending |= rest & -rest;
        unreached ^= rest & -rest;
      }
    }
    return unreached === 0;
  }

  private annotate(point: number, earlier: number): void {
    const { cuts, ids, steps } = this;
    const { pool } = cuts;
    let known = 0;
    for (let undone = earlier; undone !== 0;) {
      const i = lowestOne(known & undone || undone);
      if (!(known & undone)) ids[i] = known === 0 ? 0 : pool.add([this.opened++]);
      known |= 1 << i;
      undone ^= 1 << i;
      for (let rest = undone; rest !== 0; rest &= rest - 1) {
        const j = lowestOne(rest);
        if (!this.span(point, i, j)) continue;
        pool.include(ids[i]);
        pool.include(cuts.get(point + steps[i], j));
        pool.include(cuts.get(point + steps[j], i));
        if ((known >> j) & 1) {
          pool.include(ids[j]);
          const relation = pool.takeVector();
          if (relation.length > 0) this.relations.add(relation);
        } else ids[j] = pool.take();
        known |= 1 << j;
      }
    }
    this.store(point, earlier);
  }

  /** Adding one vector to all edges of a vertex changes no cycle's class. Adding the commonest keeps the cut smooth. */
  private store(point: number, earlier: number): void {
    const { cuts, ids, states } = this;
    const commonest = this.commonest(earlier);
    for (let rest = earlier; rest !== 0; rest &= rest - 1) {
      const link = lowestOne(rest);
      cuts.pool.include(ids[link]);
      cuts.pool.include(commonest);
      const id = cuts.pool.take();
      if (id === 0) continue;
      cuts.set(point, link, id);
      states[point] |= ON_CUT;
      states[point + this.steps[link]] |= ON_CUT;
    }
  }

  private commonest(links: number): number {
    const { ids } = this;
    let [best, most] = [0, 0];
    for (let rest = links; rest !== 0; rest &= rest - 1) {
      const id = ids[lowestOne(rest)];
      let count = 0;
      for (let others = rest; others !== 0; others &= others - 1) if (ids[lowestOne(others)] === id) count++;
      if (count <= most) continue;
      best = id;
      most = count;
    }
    return best;
  }
}

/** The annotation of all of a mask's edges. */
export function maskCuts(mask: Mask, report: () => void): Cuts {
  const lattice = latticeOf(mask);
  const kinds = kindsOf(mask);
  return narrowCuts(lattice, kinds, linksOf(lattice, kinds), report);
}
