import { basisResult, readComplex } from "@hq/io";
import type { Metric } from "@hq/complex";
import { Option, type Command } from "commander";
import { nameOf, readBytes } from "../files.js";
import {
  algorithmOption,
  dimensionsOption,
  examples,
  jsonOption,
  metricOption,
  topOption,
  withReadingOptions,
  type ReadingFlags,
} from "../options.js";
import { basisTable } from "../terminal/basis-table.js";
import { clearProgress, progressBar, say } from "../terminal/status.js";

interface Flags extends ReadingFlags {
  readonly dim: number[] | "all";
  readonly metric?: Metric;
  readonly top: number;
  readonly json?: boolean;
}

export function addBasis(program: Command): void {
  const command = program
    .command("basis")
    .description("find, size and locate every hole")
    .argument("<file>", "the shape, or - for standard input")
    .addOption(dimensionsOption())
    .addOption(metricOption())
    .addOption(
      new Option("--objective <name>", "radius, or length for the shortest loops")
        .choices(["radius", "length"])
        .default("radius"),
    )
    .addOption(algorithmOption())
    .option("--force", "run a slow algorithm even on large input")
    .addOption(topOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("hq basis scan.ply --metric euclidean", "hq basis solid.facets --dim 2 --json"));
  withReadingOptions(command).action(async (path: string, flags: Flags) => {
    const complex = await readComplex(await readBytes(path), {
      ...flags,
      name: nameOf(path),
      onNote: (note) => say(`note: ${note}`),
    });
    const result = basisResult(complex, {
      ...flags,
      dimensions: flags.dim,
      metric: flags.metric,
      onProgress: progressBar(),
    });
    clearProgress();
    console.log(flags.json ? JSON.stringify(result) : basisTable(nameOf(path), result, flags.top).join("\n"));
  });
}
