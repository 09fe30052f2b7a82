import type { CellComplex } from "@hq/complex";
import type { EdgeGraph } from "@hq/complex/internal";
import type { Annotation } from "@hq/persistence";
import { BallProbe } from "../fast/ball-probe.js";
import { LoopProbe } from "../fast/loop-probe.js";
import type { Probe } from "../fast/probe.js";
import type { Quotient } from "../fast/quotient.js";

/** A way to run helpers beside the calling thread, which must be allowed to block. `@hq/basis/node` has one for Node. */
export interface Threads {
  /** The number of threads, the caller's included. */
  readonly count: number;
  /** Starts a thread that works on a job. Only `nodeThreads` knows how, so take this object from there. */
  start(job: unknown): { terminate(): unknown };
}

/** What every probe reads. */
export interface Subject {
  readonly complex: CellComplex;
  readonly graph: EdgeGraph;
  readonly annotation: Annotation;
}

/** Half the shortest loop, or the radius in dimension 1, or the radius in any dimension. */
export type ProbeKind = { readonly reach: number } & (
  { readonly kind: "loop" | "radius"; readonly annotated: Int32Array } | { readonly kind: "ball" }
);

/** A probe that is built when it first runs. */
export function probeOf({ complex, graph }: Subject, quotient: Quotient, spec: ProbeKind): Probe {
  let built: Probe | undefined;
  const build = (): Probe =>
    spec.kind === "ball"
      ? new BallProbe(complex, graph, quotient, undefined, spec.reach)
      : new LoopProbe(graph, quotient, spec.kind === "loop", spec.annotated, spec.reach);
  return { run: (center) => (built ??= build()).run(center), cycle: () => built!.cycle() };
}

/** A helper's own shared memory. */
export interface Desk {
  /** Indexed by STATE, PROBE, CENTER, SEALED and SIZE. */
  readonly control: Int32Array;
  /** The reading. The last of the distances is its radius. */
  readonly vertices: Int32Array;
  readonly distances: Float64Array;
}

export interface Job extends Subject, Desk {
  readonly probes: readonly ProbeKind[];
  /** The sealed classes, each as its length and then its coordinates. control[SEALED] says how many to apply. */
  readonly log: Int32Array;
}

export const [STATE, PROBE, CENTER, SEALED, SIZE] = [0, 1, 2, 3, 4];

/** The states of a desk, which is 0 while its helper starts. Only the team sets BUSY, and only the helper sets the others. */
export const [BUSY, DONE, FAILED] = [1, 2, 3];

export function setState(control: Int32Array, state: number): void {
  Atomics.store(control, STATE, state);
  Atomics.notify(control, STATE);
}

/** A helper counts as dead if it is silent for this long, plus a hundred times the longest piece of work so far. */
export const PATIENCE_MS = 20_000;
export const WAIT_MS = 50;
export const HELPER_DIED = "a worker thread died; one thread needs none";
