import { inputError } from "./errors.js";
import type { WorkOptions } from "./work.js";

export function inUnits(bytes: number): string {
  return bytes < 1e9 ? `${Math.ceil(bytes / 1e6)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** Refuses a step before it starts, if it needs more memory than there is. */
export function requireMemory(bytes: number, step: string, { availableMemory }: WorkOptions): void {
  // Asking has a price, and a process that cannot have this much more would not have come so far.
  if (bytes < 2 ** 24) return;
  const available = availableMemory?.() ?? Infinity;
  if (bytes <= available) return;
  throw inputError(
    "out-of-memory",
  )`${step} needs about ${inUnits(bytes)} of memory, and ${inUnits(available)} are free; crop or downsample the input, or use a machine with more memory`;
}
