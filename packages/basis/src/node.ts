/// <reference types="node" />
import { requireNumber } from "@hq/complex/internal";
import type { Threads } from "./threads/threads.js";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

/** More helpers than this find no centre to work on. */
const MAX_THREADS = 16;

/** Node's worker threads, for the option `threads`. By default there is one for each core. */
export function nodeThreads(count: number = availableParallelism()): Threads {
  requireNumber("the number of threads", count, 0);
  return {
    count: Math.min(count, MAX_THREADS),
    start(job) {
      const worker = new Worker(new URL("./node-helper.js", import.meta.url), { workerData: job, execArgv: [] });
      worker.on("error", () => {}); // the search learns of it through shared memory, and throws
      worker.unref();
      return worker;
    },
  };
}
