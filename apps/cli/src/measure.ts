// What hq basis and hq view share: the options of a measurement, and the measurement.
import { secondsLeft } from "@hq/analysis/internal";
import { BASIS_ALGORITHMS, BASIS_OBJECTIVES } from "@hq/basis/internal";
import type { BasisResult, BasisResultOptions, ReadSettings, Shape } from "@hq/io";
import type { Input } from "./input.js";
import { distance, metricOption, parseDimensions, threadsOption, timeLimitOption } from "./options.js";
import { untilInterrupted } from "./terminal/interrupt.js";
import { progressBar } from "./terminal/status.js";
import { Option, type Command } from "commander";

export interface MeasureFlags extends ReadSettings, BasisResultOptions {
  readonly dim: number[] | "all";
}

export function withMeasureOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--dim <list>", "1 for loops, 2 for cavities, a list such as 1,2, or all")
        .default([1], "1")
        .argParser(parseDimensions),
    )
    .addOption(metricOption())
    .addOption(
      new Option("--objective <name>", "radius, or length for the shortest loops")
        .choices(BASIS_OBJECTIVES)
        .default("radius"),
    )
    .option(
      "--tolerance <e>",
      "accept sizes proven within a factor 1 + e of the optimum, which can be far faster",
      distance,
    )
    .option("--width", "for a mask, add the largest ball that each hole admits, and each loop's length when taut")
    .option("--below <size>", "find only the holes that are smaller than this, and count the rest", distance)
    .addOption(timeLimitOption("then print the holes that are proven so far, as Ctrl-C does"))
    .addOption(threadsOption())
    .addOption(
      new Option("--algorithm <name>", "the fast search, or the paper's own slow algorithms")
        .choices(BASIS_ALGORITHMS)
        .default("fast"),
    )
    .option("--force", "run a slow algorithm even on large input");
}

export async function measure(file: Input, flags: MeasureFlags): Promise<{ shape: Shape; result: BasisResult }> {
  const start = performance.now();
  const shape = await file.open(flags);
  return { shape, result: await shape.basis(await basisOptions(flags, start)) };
}

/** A time limit counts from `start`, before the file was read. */
export async function basisOptions(flags: MeasureFlags, start: number): Promise<BasisResultOptions> {
  const { metric, objective, algorithm, tolerance, below, threads, force, width } = flags;
  return {
    metric,
    objective,
    algorithm,
    tolerance,
    below,
    threads,
    force,
    width,
    dimensions: flags.dim,
    timeLimit: secondsLeft(flags.timeLimit, start),
    onProgress: progressBar(tolerance || algorithm !== "fast" ? undefined : "slow? try --tolerance 0.02, or Ctrl-C"),
    runSearch: await untilInterrupted(),
  };
}
