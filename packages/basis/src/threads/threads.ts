/** A way to run helpers beside the calling thread, which must be allowed to block. `@hq/basis/node` has one for Node. */
export interface Threads {
  /** The number of threads, the caller's included. */
  readonly count: number;
  /** Starts a thread that works on a job. Only `nodeThreads` knows how, so take this object from there. */
  start(job: unknown): { terminate(): unknown };
}
