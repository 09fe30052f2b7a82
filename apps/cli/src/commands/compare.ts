import { RESULT_FORMATS, type CompareOptions, type ReadSettings, type Shape } from "@hq/io";
import { answerEach, type OutputFlags } from "../answer.js";
import { filesIn } from "../files.js";
import { Input } from "../input.js";
import {
  distance,
  eachLabelOption,
  examples,
  jsonOption,
  outputOption,
  spatialMetricOption,
  threadsOption,
  topOption,
  withReadingOptions,
} from "../options.js";
import { htmlReport } from "../report.js";
import { comparisonText } from "../terminal/comparison-text.js";
import { labelTable } from "../terminal/label-table.js";
import type { Command } from "commander";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";

interface Flags extends ReadSettings, OutputFlags, CompareOptions {
  readonly top: number;
}

const FORMATS = [...RESULT_FORMATS, "html", "nii.gz", "nii", "nrrd"] as const;

/** A folder of such files is a cohort. Any other folder is the slices of one volume. */
const VOLUME = /^[^.].*\.(nii|nrrd|nhdr|mha|mhd|mgz|mgh|npy|npz|vti|mrc)(\.gz)?$/i;

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("match the holes of a segmentation with those of the truth")
    .argument("<truth>", "a mask or a label map, or a folder that has one under the name of each guess")
    .argument("<guess...>", "a mask or a label map on the same grid, or a folder of them")
    .option("--below <size>", "set aside the unmatched holes that are smaller than this", distance)
    .addOption(spatialMetricOption())
    .addOption(eachLabelOption())
    .addOption(threadsOption())
    .addOption(topOption())
    .addOption(jsonOption())
    .addOption(outputOption(FORMATS))
    .addHelpText(
      "after",
      examples(
        "hq compare truth.nii.gz guess.nii.gz --below 3 -o errors.nii.gz",
        "hq compare truth.seg.nrrd guess.seg.nrrd --label aorta -o report.html",
        "hq compare truths/ predictions/ --each-label -o table.csv",
      ),
    );
  withReadingOptions(command).action(run);
}

function volumesIn(path: string): string[] | undefined {
  const names = existsSync(path) ? filesIn(path)?.filter((name) => VOLUME.test(name)) : undefined;
  return names?.length ? names.sort().map((name) => join(path, name)) : undefined;
}

function run(truthPath: string, guessPaths: string[], flags: Flags): Promise<void> {
  const cohort = volumesIn(truthPath);
  const paths = guessPaths.flatMap((path) => volumesIn(path) ?? [path]);
  const { below, metric, threads } = flags;
  let latest: { file: Input; shape: Promise<Shape> } | undefined;
  return answerEach(
    paths,
    flags,
    { formats: FORMATS, hasTable: true, otherInputs: cohort ?? [truthPath] },
    async (file) => {
      if (cohort || !latest) {
        const own = new Input(cohort ? join(truthPath, basename(file.path)) : truthPath, true);
        latest = { file: own, shape: own.open(flags) };
      }
      const [truthFile, truth, guess] = [latest.file, await latest.shape, await file.open(flags)];
      if (flags.eachLabel) {
        const results = await truth.compareByLabel(guess, { below, metric, threads });
        return { results, text: () => labelTable(`${file.name} against ${truthFile.name}`, results) };
      }
      const result = await truth.compare(guess, { below, metric, threads });
      return {
        results: [result],
        text: () => comparisonText([truthFile.name, file.name], result, flags.top),
        encode: (format) => (format === "html" ? htmlReport(truthFile, result, file) : truth.write(result, format)),
      };
    },
  );
}
