import { counted, QUESTIONS } from "@hq/analysis/app";
import { RESULT_FORMATS, type Shape } from "@hq/io";
import { answerEach, LINES_OR_TABLE } from "../answer.js";
import { filesIn } from "../files.js";
import { Input, type Flags } from "../input.js";
import { FLAGS, type Subcommand } from "../options.js";
import { htmlReport } from "../report.js";
import { comparisonText } from "../terminal/comparison-text.js";
import { labelTable } from "../terminal/label-table.js";
import { say } from "../terminal/status.js";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";

const FORMATS = [...RESULT_FORMATS, "html", "nii.gz", "nii", "nrrd"] as const;

/** A folder of such files is a cohort. Any other folder is the slices of one volume. */
const VOLUME = /^[^.].*\.(nii|nrrd|nhdr|mha|mhd|mgz|mgh|npy|npz|vti|mrc)(\.gz)?$/i;
const PICTURE = /^[^.].*\.(png|tiff?)$/i;

export const compare: Subcommand = {
  name: "compare",
  description: "match the holes of a segmentation with those of the truth",
  arguments: {
    "<truth>": "a mask or a label map, or a folder that has one under the name of each guess",
    "<guess...>": "a mask or a label map on the same grid, or a folder of them",
  },
  options: QUESTIONS.compare,
  flags: [FLAGS.output(FORMATS), FLAGS.json, FLAGS.top, FLAGS.eachLabel, FLAGS.eachFile],
  examples: [
    "hq compare truth.nii.gz guess.nii.gz --below 3 -o errors.nii.gz",
    "hq compare truth.seg.nrrd guess.seg.nrrd --label aorta -o report.html",
    "hq compare truths/ predictions/ --each-label -o table.csv",
  ],
  run,
};

function volumesIn(path: string, pattern = VOLUME): string[] | undefined {
  const names = existsSync(path) ? filesIn(path)?.filter((name) => pattern.test(name)) : undefined;
  return names?.length ? names.sort().map((name) => join(path, name)) : undefined;
}

function run(truthPath: string, guessPaths: string[], flags: Flags): Promise<void> {
  const paths = guessPaths.flatMap((path) => volumesIn(path) ?? [path]);
  const partners = paths.map((path) => join(truthPath, basename(path)));
  // Pictures that have a guess of their own name are no slices.
  const pictures = volumesIn(truthPath, PICTURE);
  const cohort = volumesIn(truthPath) ?? (pictures?.some((path) => partners.includes(path)) ? pictures : undefined);
  const alone = cohort?.filter((path) => !partners.includes(path)) ?? [];
  if (alone.length > 0) say(`note: no guess was given for ${counted(alone.length, "truth")}, such as ${alone[0]}`);
  let latest: { file: Input; shape: Promise<Shape> } | undefined;
  const task = { formats: FORMATS, lists: LINES_OR_TABLE, otherInputs: cohort ?? [truthPath] };
  return answerEach(paths, flags, task, async (file) => {
    if (cohort || !latest) {
      const own = new Input(cohort ? join(truthPath, basename(file.path)) : truthPath, flags, true);
      latest = { file: own, shape: own.open() };
    }
    const [truthFile, truth, guess] = [latest.file, await latest.shape, await file.open()];
    if (flags.eachLabel) {
      const results = await truth.compareByLabel(guess, file.question(QUESTIONS.compare));
      return { results, text: () => labelTable(`${file.name} against ${truthFile.name}`, results) };
    }
    const result = await truth.compare(guess, file.question(QUESTIONS.compare));
    return {
      results: [result],
      text: (top) => comparisonText([truthFile.name, file.name], result, top),
      encode: (format) => (format === "html" ? htmlReport(truthFile, result, file) : truth.write(result, format)),
    };
  });
}
