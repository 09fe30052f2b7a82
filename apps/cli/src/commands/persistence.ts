import { RESULT_FORMATS, type PersistenceResultOptions } from "@hq/io";
import { answerEach, type OutputFlags } from "../answer.js";
import {
  anyNumber,
  dimensionOption,
  examples,
  jsonOption,
  metricOption,
  outputOption,
  topOption,
  wholeNumber,
  withReadingOptions,
} from "../options.js";
import { htmlReport } from "../report.js";
import { barcodeTable } from "../terminal/barcode-table.js";
import type { Command } from "commander";

interface Flags extends PersistenceResultOptions, OutputFlags {
  readonly dim: number;
  readonly top: number;
}

const FORMATS = [...RESULT_FORMATS, "svg", "html"] as const;

/** A file of cycles would be empty without any. */
const CYCLES_FOR_DRAWING = 10;

export function addPersistence(program: Command): void {
  const command = program
    .command("persistence")
    .description("find the holes of every scale or level: the barcode")
    .argument("<file...>", "points, distances, an image or a mesh, or - for standard input")
    .addOption(dimensionOption("the highest dimension").default(1))
    .option("--threshold <t>", "the scale or value at which to stop", anyNumber)
    .option(
      "--cycles <k>",
      `find a tight cycle for the k longest bars above dimension 0 (default: 0, or ${CYCLES_FOR_DRAWING} for -o in a mesh format)`,
      wholeNumber,
    )
    .option("--superlevel", "take an image's or a mesh's values from high to low")
    .option("--distance", "filter a mask by the signed distance from its surface, in the file's units")
    .addOption(metricOption())
    .addOption(topOption())
    .addOption(jsonOption())
    .addOption(outputOption(FORMATS))
    .addHelpText(
      "after",
      examples(
        "hq persistence points.csv --cycles 3",
        "hq persistence points.csv --alpha -o bars.svg",
        "hq persistence distances.txt --format lower-distance --dim 2 --threshold 1.5",
        "hq persistence ct.nii.gz --superlevel --dim 2 --cycles 5 -o cavities.vtu",
        "hq persistence pores.nii --distance --dim 2",
      ),
    );
  withReadingOptions(command).action((paths: string[], flags: Flags) =>
    answerEach(paths, flags, { formats: FORMATS }, async (file) => {
      const cycles = flags.cycles ?? (/\.(obj|ply|vtu)$/i.test(flags.output ?? "") ? CYCLES_FOR_DRAWING : 0);
      const { threshold, superlevel, distance, metric, dim: dimension } = flags;
      const shape = await file.open(flags);
      const result = await shape.persistence({ threshold, superlevel, distance, metric, dimension, cycles });
      return {
        results: [result],
        text: () => barcodeTable(file.name, result, flags.top),
        encode: (format) => (format === "html" ? htmlReport(file, result) : shape.write(result, format)),
      };
    }),
  );
}
