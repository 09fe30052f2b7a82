// What hq basis and hq view share: the options of a measurement, and the measurement.
import { BASIS_ALGORITHMS, BASIS_OBJECTIVES } from "@hq/basis/internal";
import type { CellComplex } from "@hq/complex";
import { basisResult, type BasisResult, type BasisResultOptions, type ReadSettings } from "@hq/io";
import { Option, type Command } from "commander";
import type { Input } from "./input.js";
import { distance, highestDimension, metricOption, parseDimensions, threadsOption } from "./options.js";
import { progressBar } from "./terminal/status.js";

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
    .addOption(threadsOption())
    .addOption(
      new Option("--algorithm <name>", "the fast search, or the paper's own slow algorithms")
        .choices(BASIS_ALGORITHMS)
        .default("fast"),
    )
    .option("--force", "run a slow algorithm even on large input");
}

export async function measure(
  file: Input,
  flags: MeasureFlags,
): Promise<{ complex: CellComplex; result: BasisResult }> {
  const { complex, input } = await file.complex(flags, highestDimension(flags.dim));
  const onProgress = progressBar(
    flags.tolerance || flags.algorithm !== "fast" ? undefined : "slow? try --tolerance 0.02",
  );
  return { complex, result: basisResult(complex, { ...flags, input, dimensions: flags.dim, onProgress }) };
}
