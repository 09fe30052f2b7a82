import { QUESTIONS } from "@hq/analysis/app";
import { InputError } from "@hq/complex";
import { REPAIR_FORMATS, repairFormatOf, type RepairResultOptions } from "@hq/io";
import { answerEach } from "../answer.js";
import type { Flags } from "../input.js";
import { endingsOf, FLAGS, type Subcommand } from "../options.js";
import { repairPage } from "../repair-page.js";
import { defectList, repairReport } from "../terminal/repair-text.js";
import { Option } from "commander";
import { basename } from "node:path";

/** The exit status for a file that was written, but is not quite a solid. */
const UNFINISHED = 3;
const ENDINGS = endingsOf(REPAIR_FORMATS.filter((format) => format !== "freesurfer"));
const WHERE = `${ENDINGS}, .html for a report, or a FreeSurfer name such as lh.white`;

export const repair: Subcommand = {
  name: "repair",
  description: "remove a surface's or a mask's spurious handles, gaps and cavities",
  arguments: { "<file>": "the surface or the image, or - for standard input" },
  options: QUESTIONS.repair,
  flags: [
    new Option(
      "-o, --output <file>",
      `where to write: ${WHERE}; a mask can be written as its surface; without this, the defects are only listed`,
    ),
    FLAGS.json,
    FLAGS.top,
  ],
  examples: [
    "hq repair scan.ply                                  list the defects",
    "hq repair scan.ply --below 10 -o clean.ply",
    "hq repair scan.ply --weld --genus 1 --largest -o print.stl",
    "hq repair scan.stl --solid -o print.stl",
    "hq repair scan.stl --solid -o report.html           see what changed",
    "hq repair white.nii.gz --genus 0 --largest -o ball.nii.gz",
    "hq repair scan.nii.gz --level 100 --genus 0 --largest -o brain.stl",
    "hq repair organs.nii.gz --each-label --min-voxels 50 -o clean.nii.gz",
    "hq repair organs.nii.gz --each-label --below 4 -o clean.nii.gz",
  ],
  run,
};

function run(path: string, flags: Flags): Promise<void> {
  const name = flags.output === undefined ? undefined : basename(flags.output).toLowerCase();
  const format = name?.endsWith(".html") ? "html" : repairFormatOf(name ?? "");
  if (name !== undefined && !format) throw new InputError(`${flags.output}: the output must end in ${WHERE}`);
  return answerEach([path], flags, { formats: [name?.split(".").at(-1) ?? ""] }, async (file) => {
    const shape = await file.open({ keepSurface: true });
    const options = file.question<RepairResultOptions>(QUESTIONS.repair);
    if (!format) {
      const defects = await shape.defects(options);
      return { results: [defects], text: (top) => defectList(file.name, defects, top) };
    }
    const { result, bytes } = await (format === "html"
      ? repairPage(file, shape, options)
      : shape.repaired({ ...options, output: format }));
    if (options.solid && result.remaining) process.exitCode = UNFINISHED;
    return { results: [result], text: () => repairReport(file.name, result), encode: () => bytes };
  });
}
