import { QUESTIONS } from "@hq/analysis/app";
import { RESULT_FORMATS } from "@hq/io";
import { answerEach, LINES_OR_TABLE } from "../answer.js";
import type { Flags } from "../input.js";
import { basisOptions } from "../measure.js";
import { FLAGS, type Subcommand } from "../options.js";
import { htmlReport } from "../report.js";
import { basisTable } from "../terminal/basis-table.js";
import { labelTable } from "../terminal/label-table.js";

const FORMATS = [...RESULT_FORMATS, "svg", "html", "nii.gz", "nii", "nrrd"] as const;

export const basis: Subcommand = {
  name: "basis",
  description: "find, size and locate every hole",
  arguments: { "<file...>": "the shape, or - for standard input" },
  options: QUESTIONS.basis,
  flags: [FLAGS.output(FORMATS), FLAGS.json, FLAGS.top, FLAGS.eachLabel, FLAGS.eachFile],
  examples: [
    "hq basis scan.ply --metric euclidean -o loops.obj",
    "hq basis part.msh --dim 2 -o report.html",
    "hq basis points.csv --rips 0.2 --json",
    "hq basis ct.nii.gz --level 300 --dim 1,2",
    "hq basis ct.nii.gz --level 300 --width -o holes.nii.gz",
    "hq basis bone.nii.gz --level 300 --below 6 --time-limit 60",
    "hq basis roads.edges --objective length",
  ],
  run,
};

function run(paths: string[], flags: Flags): Promise<void> {
  return answerEach(paths, flags, { formats: FORMATS, lists: LINES_OR_TABLE }, async (file) => {
    const shape = await file.open();
    const options = await basisOptions(file);
    if (flags.eachLabel) {
      const results = await shape.basisByLabel(options);
      return { results, text: () => labelTable(file.name, results) };
    }
    const result = await shape.basis(options);
    return {
      results: [result],
      text: (top) => basisTable(file.name, result, top),
      encode: (format) => (format === "html" ? htmlReport(file, result) : shape.write(result, format)),
    };
  });
}
