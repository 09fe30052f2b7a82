import { freemem, totalmem } from "node:os";

/** The bytes that this process may still take: what is free, within any limit on its container or job. */
export function availableMemory(): number {
  const limit = Number(process.env.HQ_MEMORY_MB) * 1e6 || process.constrainedMemory() || Infinity;
  // Other systems count their file cache as used, although they would give it up.
  const free = process.platform === "linux" ? freemem() : totalmem() - process.memoryUsage.rss();
  return Math.max(0, Math.min(free, limit - process.memoryUsage.rss()));
}
