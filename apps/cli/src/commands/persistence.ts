import { QUESTIONS } from "@hq/analysis/app";
import { RESULT_FORMATS, type PersistenceResultOptions } from "@hq/io";
import { answerEach, LINES } from "../answer.js";
import type { Flags } from "../input.js";
import { FLAGS, type Subcommand } from "../options.js";
import { htmlReport } from "../report.js";
import { barcodeTable } from "../terminal/barcode-table.js";

const FORMATS = [...RESULT_FORMATS, "svg", "html"] as const;

/** A file of cycles would be empty without any. */
const CYCLES_FOR_DRAWING = 10;

export const persistence: Subcommand = {
  name: "persistence",
  description: "find the holes of every scale or level: the barcode",
  arguments: { "<file...>": "points, distances, an image or a mesh, or - for standard input" },
  options: QUESTIONS.persistence,
  flags: [FLAGS.output(FORMATS), FLAGS.json, FLAGS.top, FLAGS.eachFile],
  examples: [
    "hq persistence points.csv --cycles 3",
    "hq persistence points.csv --alpha -o bars.svg",
    "hq persistence distances.txt --format lower-distance --dim 2 --threshold 1.5",
    "hq persistence ct.nii.gz --superlevel --dim 2 --cycles 5 -o cavities.vtu",
    "hq persistence pores.nii --distance --dim 2",
  ],
  run,
};

function run(paths: string[], flags: Flags): Promise<void> {
  return answerEach(paths, flags, { formats: FORMATS, lists: LINES }, async (file) => {
    const shape = await file.open();
    const cycles = /\.(obj|ply|vtu)$/i.test(flags.output ?? "") ? CYCLES_FOR_DRAWING : 0;
    const result = await shape.persistence({
      cycles,
      ...file.question<PersistenceResultOptions>(QUESTIONS.persistence),
    });
    return {
      results: [result],
      text: (top) => barcodeTable(file.name, result, top),
      encode: (format) => (format === "html" ? htmlReport(file, result) : shape.write(result, format)),
    };
  });
}
