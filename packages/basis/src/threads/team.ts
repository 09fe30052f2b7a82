import type { Probe, Reading } from "../fast/probe.js";
import type { Quotient } from "../fast/quotient.js";
import {
  BUSY,
  CENTER,
  DONE,
  FAILED,
  HELPER_DIED,
  PATIENCE_MS,
  PROBE,
  probeOf,
  SEALED,
  setState,
  SIZE,
  STATE,
  WAIT_MS,
  type Desk,
  type Job,
  type ProbeKind,
  type Subject,
  type Threads,
} from "./protocol.js";
import { sharingDelay, toShared } from "./shared.js";

/** Helpers wait until this long was spent in probes that each outlast the cost of handing one over. */
const START_AFTER_MS = 800;
const WORTHWHILE_MS = 0.3;
const KEPT_READINGS = 64;
const LOG_WORDS = 2 ** 22;

interface Helper extends Desk {
  readonly thread: { terminate(): unknown };
  /** What it is working on: the probe, the number of classes sealed, and the centre. */
  task?: string;
}

/**
 * Runs probes, with helper threads that work ahead on the centres that come next. A helper only ever supplies the very
 * reading that the caller would have computed, so results do not depend on the number of threads or on their timing.
 */
export class Team {
  private readonly specs: ProbeKind[] = [];
  private helpers?: Helper[];
  /** Readings that are ready before they are asked for, by task. */
  private readonly ahead = new Map<string, Reading>();
  private log?: Int32Array;
  private logged = { classes: 0, words: 0 };
  private spent = 0;
  private longest = 0;
  private recent = 0;
  private readonly startAfter: number;

  constructor(
    private readonly subject: Subject,
    private readonly quotient: Quotient,
    private readonly threads: Threads | undefined,
    private readonly report: () => void,
  ) {
    this.startAfter = START_AFTER_MS + sharingDelay(sharedPartOf(subject));
  }

  /** All probes must be made before the first one runs. */
  probe(spec: ProbeKind): Probe {
    const own = probeOf(this.subject, this.quotient, spec);
    const number = this.specs.push(spec) - 1;
    if (!this.threads || this.threads.count < 2) return own;
    // A helper's reading has no cycle, so its centre must be probed again for one.
    let delegated: number | undefined;
    return {
      run: (center, upcoming) => {
        const reading = upcoming ? this.run(own, number, center, upcoming) : own.run(center);
        delegated = upcoming && this.helpers ? center : undefined;
        return reading;
      },
      cycle: () => {
        if (delegated !== undefined) own.run(delegated);
        return own.cycle();
      },
    };
  }

  stop(): void {
    for (const { thread } of this.helpers ?? []) void thread.terminate();
  }

  private run(own: Probe, probe: number, center: number, upcoming: () => readonly number[]): Reading {
    if (this.recent > WORTHWHILE_MS && this.spent >= this.startAfter) this.helpers ??= this.startHelpers(this.threads!);
    if (!this.helpers || !this.updateLog()) return this.timed(own, center);
    const { helpers, ahead } = this;
    const keyOf = (wanted: number): string => `${probe} ${this.quotient.sealed.length} ${wanted}`;
    const centers = [center, ...upcoming()];
    const keys = centers.map(keyOf);
    const holderOf = (key: string): Helper | undefined => helpers.find(({ task }) => task === key);
    const unclaimed = (): number | undefined =>
      centers.find((_, i) => i > 0 && !ahead.has(keys[i]) && !holderOf(keys[i]));
    // A centre that was passed over often comes up again, so the latest readings stay.
    for (const key of ahead.keys()) if (ahead.size > KEPT_READINGS && !keys.includes(key)) ahead.delete(key);

    for (;;) {
      for (const helper of helpers.filter((each) => this.stateOf(each) === DONE)) {
        if (helper.task) ahead.set(helper.task, readingAt(helper));
        const next = this.recent > WORTHWHILE_MS ? unclaimed() : undefined;
        helper.task = next === undefined ? undefined : keyOf(next);
        if (next === undefined) continue;
        [helper.control[PROBE], helper.control[CENTER], helper.control[SEALED]] = [
          probe,
          next,
          this.quotient.sealed.length,
        ];
        setState(helper.control, BUSY);
      }
      const holder = holderOf(keys[0]);
      if (!holder) {
        const reading = ahead.get(keys[0]) ?? this.timed(own, center);
        ahead.delete(keys[0]);
        return reading;
      }
      const next = unclaimed();
      if (next === undefined) this.waitFor(holder);
      else ahead.set(keyOf(next), copyOf(this.timed(own, next)));
    }
  }

  private timed(own: Probe, center: number): Reading {
    const start = performance.now();
    const reading = own.run(center);
    const elapsed = performance.now() - start;
    this.recent += (elapsed - this.recent) / 4;
    this.longest = Math.max(this.longest, elapsed);
    if (elapsed > WORTHWHILE_MS) this.spent += elapsed;
    return reading;
  }

  private stateOf({ control }: Helper): number {
    const state = Atomics.load(control, STATE);
    if (state === FAILED) throw new Error(HELPER_DIED);
    return state;
  }

  /** Waits are counted and the clock is not read, so a process that was suspended blames no helper. */
  private waitFor(helper: Helper): void {
    for (let waited = 0; this.stateOf(helper) === BUSY; waited += WAIT_MS) {
      if (waited > PATIENCE_MS + 100 * this.longest) setState(helper.control, FAILED);
      if (Atomics.wait(helper.control, STATE, BUSY, WAIT_MS) === "timed-out") this.report();
    }
  }

  /** Returns false once the log is full, and the helpers can follow no further. */
  private updateLog(): boolean {
    const { logged } = this;
    for (const { sealed } = this.quotient; logged.classes < sealed.length; logged.classes++) {
      const vector = sealed[logged.classes];
      if (logged.words + vector.length >= LOG_WORDS) return false;
      this.log!.set([vector.length, ...vector], logged.words);
      logged.words += 1 + vector.length;
    }
    return true;
  }

  private startHelpers({ count, start }: Threads): Helper[] {
    const { graph, annotation } = this.subject;
    const shared = toShared(sharedPartOf(this.subject));
    const log = new Int32Array(new SharedArrayBuffer(4 * LOG_WORDS));
    this.log = log;
    return Array.from({ length: count - 1 }, () => {
      const desk = {
        control: new Int32Array(new SharedArrayBuffer(4 * (SIZE + 1))),
        vertices: new Int32Array(new SharedArrayBuffer(4 * graph.vertexCount)),
        distances: new Float64Array(new SharedArrayBuffer(8 * (graph.vertexCount + 1))),
      };
      const job: Job = {
        ...shared,
        annotation: { ...annotation, vectorOf: shared.vectorOf },
        probes: this.specs,
        log,
        ...desk,
      };
      return { ...desk, thread: start(job) };
    });
  }
}

/** The arrays that a helper's probes read. */
function sharedPartOf({ complex, graph, annotation }: Subject): Omit<Subject, "annotation"> & { vectorOf: Int32Array } {
  const cells = annotation.dimension === 1 ? [] : complex.cells.slice(0, annotation.dimension + 1);
  return { complex: { cells }, graph, vectorOf: annotation.vectorOf };
}

function copyOf({ radius, vertices, distances }: Reading): Reading {
  return { radius, vertices: vertices.slice(), distances: distances.slice() };
}

function readingAt({ control, vertices, distances }: Desk): Reading {
  return copyOf({
    radius: distances[vertices.length],
    vertices: vertices.subarray(0, control[SIZE]),
    distances: distances.subarray(0, control[SIZE]),
  });
}
