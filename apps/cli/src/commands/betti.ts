import type { ReadSettings } from "@hq/io";
import { answerEach, type OutputFlags } from "../answer.js";
import {
  eachLabelOption,
  examples,
  jsonOption,
  outputOption,
  parseDimensions,
  withReadingOptions,
} from "../options.js";
import { summary } from "../terminal/basis-table.js";
import { labelTable } from "../terminal/label-table.js";
import { Option, type Command } from "commander";

interface Flags extends ReadSettings, OutputFlags {
  readonly dim: number[] | "all";
}

const FORMATS = ["json", "csv"] as const;

export function addBetti(program: Command): void {
  const command = program
    .command("betti")
    .description("count the cells and the holes")
    .argument("<file...>", "the shape, or - for standard input")
    .addOption(
      new Option("--dim <d>", "the highest dimension of a Rips or clique complex to count, or all")
        .default([2], "2")
        .argParser(parseDimensions),
    )
    .addOption(jsonOption())
    .addOption(eachLabelOption())
    .addOption(outputOption(FORMATS))
    .addHelpText(
      "after",
      examples(
        "hq betti scan.ply",
        "hq betti points.csv --rips 0.2 --dim 1",
        "hq betti scans/*.stl > counts.jsonl",
        "hq betti maps/*.nii.gz --each-label -o table.csv",
      ),
    );
  withReadingOptions(command).action((paths: string[], flags: Flags) =>
    answerEach(paths, flags, { formats: FORMATS, hasTable: true }, async (file) => {
      const shape = await file.open(flags);
      if (flags.eachLabel) {
        const results = await shape.bettiByLabel();
        return { results, text: () => labelTable(file.name, results) };
      }
      const result = await shape.betti({ dimensions: flags.dim });
      return {
        results: [result],
        text: () => summary(file.name, result),
        encode: (format) => shape.write(result, format),
      };
    }),
  );
}
