// The pieces of the searches on a lattice that any thread can do, and the plain data that each needs.
import type { Kinds, Lattice } from "@hq/complex/internal";
import type { Handler } from "../threads/work-queue.js";
import { Flood } from "../voids/flood.js";
import { smallestEnclosure } from "../voids/smallest-enclosure.js";
import { GridProbe, type ProbedGrid } from "./grid-probe.js";
import { GridSolid } from "./grid-solid.js";

export interface ProbingData {
  readonly kind: "probing";
  readonly grid: ProbedGrid;
  /** For each slot, a lower bound on the size of the unsealed loops through it. */
  readonly bounds: Int32Array;
}

export interface EnclosingData {
  readonly kind: "enclosing";
  readonly lattice: Lattice;
  readonly kinds: Kinds;
  readonly links: Uint8Array;
  readonly lengths: readonly number[];
  readonly factor: number;
}

/** The bound of a slot that lies on no unsealed loop. */
export const NO_LOOP = 2 ** 30;

/** Asks a source, and answers its radius. The bounds only rise, so the order of a batch's probes does not matter. */
export function probing(probe: GridProbe, bounds: Int32Array): Handler {
  return (items, at) => {
    const { radius, vertices, distances } = probe.run(items[at]);
    for (let i = 0; i < vertices.length; i++) {
      const bound = Math.min(NO_LOOP, radius - distances[i]);
      for (let old = bounds[vertices[i]]; old < bound;) old = Atomics.compareExchange(bounds, vertices[i], old, bound);
    }
    items[at + 1] = radius;
  };
}

/** Asks a void and a cap, and answers the best centre or -1, and the limit under which its ball was flooded. */
export function enclosing(solid: GridSolid, factor: number, report: () => void): Handler {
  let flood: Flood | undefined;
  return (items, at) => {
    flood ??= new Flood(solid);
    const found = smallestEnclosure(solid, flood, [items[at]], items[at + 1], { factor, report });
    items.set([found?.center ?? -1, found?.limit ?? 0], at + 2);
  };
}

/** The handler of a helper thread. */
export function handlerOf(data: ProbingData | EnclosingData): Handler {
  if (data.kind === "probing") return probing(new GridProbe(data.grid), data.bounds);
  const { lattice, kinds, links, lengths, factor } = data;
  return enclosing(new GridSolid(lattice, kinds, links, lengths, []), factor, () => {});
}
