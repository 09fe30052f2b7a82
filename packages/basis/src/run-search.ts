import { checkpoint } from "@hq/complex/internal";
import type { Task } from "./fast/task.js";
import { Findings, type Found, type Sized } from "./findings.js";
import type { Settings } from "./settings.js";
import type { Remaining } from "./types.js";

const OUT_OF_TIME = Symbol("out of time");

/** The classes that a search proved to be the smallest, and what is known of the others. */
export interface Outcome<Class = Found> {
  readonly found: readonly Class[];
  readonly remaining?: Remaining;
}

/** Runs a search for a basis of some rank until it ends, its time does, or it is broken off. */
export function outcomeOf<Class extends Sized>(
  rank: number,
  settings: Settings,
  search: (task: Task<Class>) => void,
): Outcome<Class> {
  const { below, deadline, tolerance, runSearch = (run) => run() } = settings;
  const findings = new Findings<Class>(rank, below);
  const report = (): void => {
    checkpoint(settings, "measuring", findings.count, rank);
    if (deadline < Infinity && performance.now() >= deadline) throw OUT_OF_TIME;
  };
  let reason: Remaining["reason"] = "interrupt";
  runSearch(() => {
    try {
      if (rank > 0) search({ ...settings, factor: 1 + tolerance, findings, report });
      findings.floor = below;
      reason = "below";
    } catch (error) {
      if (error !== OUT_OF_TIME) throw error;
      reason = "timeLimit";
    }
  });
  const found = findings.smallest();
  const count = rank - found.length;
  return count === 0 ? { found } : { found, remaining: { count, atLeast: Math.min(below, findings.floor), reason } };
}
