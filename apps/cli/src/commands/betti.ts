import { QUESTIONS } from "@hq/analysis/app";
import { answerEach, LINES_OR_TABLE } from "../answer.js";
import type { Flags } from "../input.js";
import { FLAGS, type Subcommand } from "../options.js";
import { summary } from "../terminal/basis-table.js";
import { labelTable } from "../terminal/label-table.js";

const FORMATS = ["json", "csv"] as const;

export const betti: Subcommand = {
  name: "betti",
  description: "count the cells and the holes",
  arguments: { "<file...>": "the shape, or - for standard input" },
  options: QUESTIONS.betti,
  flags: [FLAGS.output(FORMATS), FLAGS.json, FLAGS.eachLabel, FLAGS.eachFile],
  examples: [
    "hq betti scan.ply",
    "hq betti points.csv --rips 0.2 --dim 1",
    "hq betti scans/*.stl > counts.jsonl",
    "hq betti maps/*.nii.gz --each-label -o table.csv",
  ],
  run,
};

function run(paths: string[], flags: Flags): Promise<void> {
  return answerEach(paths, flags, { formats: FORMATS, lists: LINES_OR_TABLE }, async (file) => {
    const shape = await file.open();
    if (flags.eachLabel) {
      const results = await shape.bettiByLabel(file.question(QUESTIONS.betti));
      return { results, text: () => labelTable(file.name, results) };
    }
    const result = await shape.betti(file.question(QUESTIONS.betti));
    return {
      results: [result],
      text: () => summary(file.name, result),
      encode: (format) => shape.write(result, format),
    };
  });
}
