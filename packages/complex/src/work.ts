import type { NoteListener } from "./messages.js";

/** How far a long computation is. `done` counts up to `total`, and may stand still while the work goes on. */
export interface Progress {
  readonly phase: string;
  readonly done: number;
  readonly total: number;
}

/** The options that every long computation takes. */
export interface WorkOptions {
  /** Called often, so it should be cheap. */
  readonly onProgress?: (progress: Progress) => void;
  /** Checked after each report. The work holds its thread, so abort it from `onProgress`. */
  readonly signal?: AbortSignal;
  /** Tells how many more bytes may be used. A step on an image that needs more is refused before it starts. */
  readonly availableMemory?: () => number;
  readonly onNote?: NoteListener;
}

/** Reports progress, then throws the signal's reason if the work was cancelled. */
export function checkpoint(options: WorkOptions, phase: string, done: number, total: number): void {
  options.onProgress?.({ phase, done, total });
  options.signal?.throwIfAborted();
}

/** Starts a time limit, and gives the seconds left. An invalid limit stays as it is, to be refused where it is used. */
export function countdown<Limit extends number | undefined>(seconds: Limit): () => number | Limit {
  const start = performance.now();
  return () =>
    typeof seconds === "number" && seconds > 0 ? Math.max(0, seconds - (performance.now() - start) / 1000) : seconds;
}
