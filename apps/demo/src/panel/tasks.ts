import type { Progress } from "@hq/complex";
import { Engine, type Answer, type Request } from "../engine.js";
import type { Operations } from "../worker/operations.js";
import { byId, capitalised } from "./dom.js";

/** A new task takes the place of the one before it on the same topic. */
export type Topic = "measure" | "choice" | "baseline" | "diagram" | "repair" | "download" | "comparison" | "labels";

interface Task {
  readonly controller: AbortController;
  readonly label: string;
  progress?: Progress;
}

/** The work in hand, with its progress bar, its Cancel button and its error message. */
export class Tasks {
  private readonly running = new Map<Topic, Task>();
  private readonly main = new Engine();
  /** Barcodes have a worker of their own, so that a slow one does not hold up the rest. */
  private readonly barcodes = new Engine();

  constructor() {
    byId("cancel").onclick = () => this.cancel(...this.running.keys());
    byId("dismiss").onclick = () => this.showError();
  }

  /** Gives the answer, or says why there is none. */
  async run<Name extends keyof Operations>(
    topic: Topic,
    label: string,
    name: Name,
    ...request: Request<Name>
  ): Promise<Answer<Name> | "failed" | "cancelled" | "replaced"> {
    this.cancel(topic);
    const task: Task = { controller: new AbortController(), label };
    const { signal } = task.controller;
    const onProgress = (progress: Progress): void => {
      task.progress = progress;
      this.show();
    };
    this.running.set(topic, task);
    this.show();
    const aborted = new Promise<never>((_, reject) => signal.addEventListener("abort", reject));
    const engine = name === "diagram" || name === "bar" ? this.barcodes : this.main;
    try {
      return await Promise.race([engine.run(name, request, { signal, onProgress }), aborted]);
    } catch (error) {
      if (signal.aborted) return this.running.has(topic) ? "replaced" : "cancelled";
      this.showError((error as Error).message);
      return "failed";
    } finally {
      if (this.running.get(topic) === task) this.running.delete(topic);
      // After the caller has gone on, so that the page does not look idle between two steps.
      setTimeout(() => this.show());
    }
  }

  cancel(...topics: Topic[]): void {
    for (const topic of topics) {
      this.running.get(topic)?.controller.abort();
      this.running.delete(topic);
    }
  }

  showError(message = ""): void {
    byId("error").hidden = message === "";
    byId("error-text").textContent = message;
  }

  private show(): void {
    const task = this.running.get("measure") ?? [...this.running.values()].at(-1);
    document.body.ariaBusy = String(task !== undefined);
    byId("status").hidden = !task;
    const { phase = "starting", done = 0, total = 0 } = task?.progress ?? {};
    byId("status-label").textContent = task?.label ?? "";
    byId("status-phase").textContent = capitalised(total > 1 ? `${phase}, ${done} of ${total}` : `${phase}…`);
    const bar = byId<HTMLProgressElement>("progress");
    if (total > 1 && done > 0) bar.value = done / total;
    else bar.removeAttribute("value");
  }
}
