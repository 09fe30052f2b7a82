import type { WorkOptions } from "@hq/complex";
import { inControls } from "./panel/wording.js";
import type { Operations } from "./worker/operations.js";
import type { Reply } from "./worker/protocol.js";
import HqWorker from "./worker/worker.js?worker&inline";

/** An aborted job gets this long to end by itself, which saves the next one from reading the file again. */
const GRACE_MS = 500;

export type Request<Name extends keyof Operations> = Parameters<Operations[Name]>;
export type Answer<Name extends keyof Operations> = Awaited<ReturnType<Operations[Name]>>;

/** A worker that runs one job at a time. The libraries hold their thread, so only ending the worker stops one. */
export class Engine {
  private worker?: Worker;
  private queue: Promise<unknown> = Promise.resolve();

  run<Name extends keyof Operations>(
    name: Name,
    request: Request<Name>,
    work: Required<Pick<WorkOptions, "onProgress" | "signal">>,
  ): Promise<Answer<Name>> {
    const job = this.queue.then(() => this.send({ name, request }, work));
    this.queue = job.catch(() => {});
    return job as Promise<Answer<Name>>;
  }

  private send(
    message: object,
    { signal, onProgress }: Required<Pick<WorkOptions, "onProgress" | "signal">>,
  ): Promise<unknown> {
    signal.throwIfAborted();
    const worker = (this.worker ??= new HqWorker());
    let isRunning = true;
    return new Promise((resolve, reject) => {
      const end = (reason: string): void => {
        if (!isRunning) return;
        worker.terminate();
        this.worker = undefined;
        reject(new Error(reason));
      };
      signal.addEventListener("abort", () => setTimeout(end, GRACE_MS, "cancelled"));
      worker.onerror = () => end("the computation stopped, perhaps for lack of memory");
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("progress" in data) onProgress(data.progress);
        else if ("error" in data) reject(new Error(inControls(data.error)));
        else resolve(data.value);
      };
      worker.postMessage(message);
    }).finally(() => (isRunning = false));
  }
}
