import { QUESTIONS } from "@hq/analysis/app";
import type { BasisResultOptions } from "@hq/io";
import type { Input } from "./input.js";
import { untilInterrupted } from "./terminal/interrupt.js";
import { progressBar } from "./terminal/status.js";

/** What hq basis and hq view ask: their flags, with advice on a slow search and a way to end it. */
export async function basisOptions(file: Input): Promise<BasisResultOptions> {
  const options = file.question<BasisResultOptions>(QUESTIONS.basis);
  const { tolerance, algorithm = "fast" } = options;
  const advice = tolerance || algorithm !== "fast" ? undefined : "slow? try --tolerance 0.02, or Ctrl-C";
  return { ...options, onProgress: progressBar(advice), runSearch: await untilInterrupted() };
}
