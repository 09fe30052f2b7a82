import { sharingDelay, toShared } from "./shared.js";
import type { Threads } from "./threads.js";

/** The most items of one batch, and the numbers that an item holds: its question, and then its answer. */
export const BATCH = 64;
export const ITEM = 4;

/** Helpers wait until batches have taken this long, since a thread needs about as long to reach full speed. */
const WARM_UP_MS = 300;
/** A helper looks this often for the next batch before it sleeps, because waking takes as long as a small item. */
const SPINS = 20_000;

/** A helper counts as dead if it is silent for this long, plus a multiple of the longest batch so far. */
const PATIENCE_MS = 20_000;
const WAIT_MS = 50;

/** Places in `control`: whether a helper has failed, and three counts of items over all batches. */
const [FAILED, PUBLISHED, CLAIMED, FINISHED] = [0, 1, 2, 3];

/** Does the item whose numbers start at a place. */
export type Handler = (items: Float64Array, at: number) => void;

/** What a helper of a queue gets. `data` is all that it needs to make the handler. */
export interface QueueJob<Data = unknown> {
  readonly control: Int32Array;
  readonly items: Float64Array;
  readonly data: Data;
}

/**
 * Works through batches of items, with helper threads once that pays. Any thread may do any item, so a handler must give
 * the same outcome in whatever order a batch's items are done.
 */
export class WorkQueue<Data> {
  /** The data in shared memory, once helpers have it. */
  shared?: Data;
  private items: Float64Array = new Float64Array(BATCH * ITEM);
  private control: Int32Array = new Int32Array(FINISHED + 1);
  private helpers: { terminate(): unknown }[] = [];
  /** The time of the batches that helpers could have shared, and this thread's longest time on one batch. */
  private spent = 0;
  private longest = 0;
  private readonly startAfter: number;

  constructor(
    private readonly handler: Handler,
    private readonly data: Data,
    private readonly threads: Threads | undefined,
    private readonly report: () => void,
    warmUpMs = WARM_UP_MS,
  ) {
    this.startAfter = warmUpMs + sharingDelay(data);
  }

  /** Does each item, and returns them all with their answers. */
  run(questions: readonly (readonly number[])[]): number[][] {
    const start = this.threads ? performance.now() : 0;
    const elapsed = (): number => (this.threads ? performance.now() - start : 0);
    const first = this.control[PUBLISHED];
    const places = questions.map((_, i) => placeOf(first + i));
    questions.forEach((question, i) => question.forEach((value, k) => (this.items[places[i] + k] = value)));
    Atomics.store(this.control, PUBLISHED, first + questions.length);
    // A helper that took a lone item would only keep this thread waiting.
    const canShare = questions.length > 1;
    if (this.shared && canShare) Atomics.notify(this.control, PUBLISHED);
    while (doNextItem({ control: this.control, items: this.items }, this.handler)) {
      // One batch may be most of the work, so helpers can start within it.
      if (canShare && !this.shared && this.spent + elapsed() > this.startAfter) this.startHelpers();
      this.report();
    }
    this.longest = Math.max(this.longest, elapsed());
    this.waitUntil(first + questions.length);
    if (canShare) this.spent += elapsed();
    const { items } = this;
    return places.map((at) => [items[at], items[at + 1], items[at + 2], items[at + 3]]);
  }

  stop(): void {
    for (const helper of this.helpers) void helper.terminate();
  }

  private startHelpers(): void {
    if (!this.threads || this.threads.count <= 1) return;
    const { count, start } = this.threads;
    const job: QueueJob<Data> = toShared({ control: this.control, items: this.items, data: this.data });
    ({ control: this.control, items: this.items, data: this.shared } = job);
    this.helpers = Array.from({ length: count - 1 }, () => start(job));
  }

  /** Waits are counted and the clock is not read, so a process that was suspended blames no helper. */
  private waitUntil(count: number): void {
    const { control } = this;
    for (let spins = 0; spins < SPINS && Atomics.load(control, FINISHED) < count;) spins++;
    for (let waited = 0; ;) {
      const finished = Atomics.load(control, FINISHED);
      if (finished >= count) return;
      if (Atomics.load(control, FAILED) === 1 || waited > PATIENCE_MS + 1000 * this.longest)
        throw new Error("a worker thread died; one thread needs none");
      if (Atomics.wait(control, FINISHED, finished, WAIT_MS) === "timed-out") waited += WAIT_MS;
      this.report();
    }
  }
}

function placeOf(item: number): number {
  return ITEM * (item % BATCH);
}

/** Claims an item and does it. Returns false if there is none. */
function doNextItem({ control, items }: Omit<QueueJob, "data">, handler: Handler): boolean {
  for (;;) {
    const item = Atomics.load(control, CLAIMED);
    if (item >= Atomics.load(control, PUBLISHED)) return false;
    if (Atomics.compareExchange(control, CLAIMED, item, item + 1) !== item) continue;
    handler(items, placeOf(item));
    Atomics.add(control, FINISHED, 1);
    return true;
  }
}

/** Tells the queue that a helper is gone, so that it does not wait. */
export function abandon({ control }: QueueJob): void {
  Atomics.store(control, FAILED, 1);
}

/** The whole life of a queue's helper: it does items until it is terminated. */
export function serveQueue(job: QueueJob, handler: Handler): never {
  const { control } = job;
  for (;;) {
    const published = Atomics.load(control, PUBLISHED);
    while (doNextItem(job, handler)) Atomics.notify(control, FINISHED);
    for (let spins = 0; spins < SPINS && Atomics.load(control, PUBLISHED) === published;) spins++;
    Atomics.wait(control, PUBLISHED, published);
  }
}
