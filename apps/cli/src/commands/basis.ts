import { RESULT_FORMATS } from "@hq/io";
import { answerEach, type OutputFlags } from "../answer.js";
import { basisOptions, measure, withMeasureOptions, type MeasureFlags } from "../measure.js";
import { eachLabelOption, examples, jsonOption, outputOption, topOption, withReadingOptions } from "../options.js";
import { htmlReport } from "../report.js";
import { basisTable } from "../terminal/basis-table.js";
import { labelTable } from "../terminal/label-table.js";
import type { Command } from "commander";

interface Flags extends MeasureFlags, OutputFlags {
  readonly top: number;
}

const FORMATS = [...RESULT_FORMATS, "svg", "html", "nii.gz", "nii", "nrrd"] as const;

export function addBasis(program: Command): void {
  const command = program
    .command("basis")
    .description("find, size and locate every hole")
    .argument("<file...>", "the shape, or - for standard input");
  withMeasureOptions(command)
    .addOption(eachLabelOption())
    .addOption(topOption())
    .addOption(jsonOption())
    .addOption(outputOption(FORMATS))
    .addHelpText(
      "after",
      examples(
        "hq basis scan.ply --metric euclidean -o loops.obj",
        "hq basis part.msh --dim 2 -o report.html",
        "hq basis points.csv --rips 0.2 --json",
        "hq basis ct.nii.gz --level 300 --dim 1,2",
        "hq basis ct.nii.gz --level 300 --width -o holes.nii.gz",
        "hq basis bone.nii.gz --level 300 --below 6 --time-limit 60",
        "hq basis roads.edges --objective length",
      ),
    );
  withReadingOptions(command).action((paths: string[], flags: Flags) =>
    answerEach(paths, flags, { formats: FORMATS, hasTable: true }, async (file) => {
      if (flags.eachLabel) {
        const start = performance.now();
        const results = await (await file.open(flags)).basisByLabel(await basisOptions(flags, start));
        return { results, text: () => labelTable(file.name, results) };
      }
      const { shape, result } = await measure(file, flags);
      return {
        results: [result],
        text: () => basisTable(file.name, result, flags.top),
        encode: (format) => (format === "html" ? htmlReport(file, result) : shape.write(result, format)),
      };
    }),
  );
}
