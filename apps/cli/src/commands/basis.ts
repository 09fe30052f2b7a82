import { basisResult, RESULT_FORMATS, writeResult, type BasisResultOptions, type ReadSettings } from "@hq/io";
import { Option, type Command } from "commander";
import { answerEach, type OutputFlags } from "../answer.js";
import {
  algorithmOption,
  dimensionsOption,
  examples,
  highestDimension,
  jsonOption,
  metricOption,
  outputOption,
  threadsOption,
  toleranceOption,
  topOption,
  withReadingOptions,
} from "../options.js";
import { basisTable } from "../terminal/basis-table.js";
import { progressBar } from "../terminal/status.js";

interface Flags extends ReadSettings, OutputFlags, BasisResultOptions {
  readonly dim: number[] | "all";
  readonly top: number;
}

export function addBasis(program: Command): void {
  const command = program
    .command("basis")
    .description("find, size and locate every hole")
    .argument("<file...>", "the shape, or - for standard input")
    .addOption(dimensionsOption())
    .addOption(metricOption())
    .addOption(
      new Option("--objective <name>", "radius, or length for the shortest loops")
        .choices(["radius", "length"])
        .default("radius"),
    )
    .addOption(toleranceOption())
    .addOption(threadsOption())
    .addOption(algorithmOption())
    .option("--force", "run a slow algorithm even on large input")
    .addOption(topOption())
    .addOption(jsonOption())
    .addOption(outputOption(RESULT_FORMATS))
    .addHelpText(
      "after",
      examples(
        "hq basis scan.ply --metric euclidean -o loops.obj",
        "hq basis part.msh --dim 2",
        "hq basis points.csv --rips 0.2 --json",
        "hq basis ct.nii.gz --level 300 --dim 1,2",
        "hq basis roads.edges --objective length",
      ),
    );
  withReadingOptions(command).action((paths: string[], flags: Flags) =>
    answerEach(paths, flags, RESULT_FORMATS, async (file) => {
      const { complex, input } = await file.complex(flags, highestDimension(flags.dim));
      const onProgress = progressBar(
        flags.tolerance || flags.algorithm !== "fast" ? undefined : "slow? try --tolerance 0.02",
      );
      const result = basisResult(complex, { ...flags, input, dimensions: flags.dim, onProgress });
      return {
        result,
        text: () => basisTable(file.name, result, flags.top, complex.truncated),
        encode: (format) => writeResult(result, format, complex),
      };
    }),
  );
}
