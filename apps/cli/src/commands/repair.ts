import { InputError, type Metric } from "@hq/complex";
import { REPAIR_FORMATS, type ReadSettings, type Repair, type RepairFormat, type RepairResultOptions } from "@hq/io";
import { isOtherFormat } from "@hq/io/internal";
import { answerEach, type OutputFlags } from "../answer.js";
import {
  distance,
  examples,
  jsonOption,
  spatialMetricOption,
  topOption,
  wholeNumber,
  withReadingOptions,
} from "../options.js";
import { repairPage } from "../repair-page.js";
import { defectList, repairReport } from "../terminal/repair-text.js";
import { Option, type Command } from "commander";
import { basename } from "node:path";

interface Flags extends ReadSettings, OutputFlags {
  readonly below?: number;
  readonly genus?: number;
  readonly largest?: boolean;
  readonly minVoxels?: number;
  readonly solid?: boolean;
  readonly keepLabels?: boolean;
  readonly eachLabel?: boolean;
  readonly handles?: RepairResultOptions["handles"];
  readonly metric?: Metric;
  readonly top: number;
}

/** The exit status for a file that was written, but is not quite a solid. */
const UNFINISHED = 3;
const ENDINGS = REPAIR_FORMATS.filter((format) => format !== "freesurfer");
const WHERE = `${ENDINGS.map((ending) => `.${ending}`).join(", ")}, .html for a report, or a FreeSurfer name such as lh.white`;

export function addRepair(program: Command): void {
  const command = program
    .command("repair")
    .description("remove a surface's or a mask's spurious handles, gaps and cavities")
    .argument("<file>", "the surface or the image, or - for standard input")
    .option(
      "-o, --output <file>",
      `where to write: ${WHERE}; a mask can be written as its surface; without this, the defects are only listed`,
    )
    .option("--below <size>", "remove the handles, gaps and cavities that are smaller than this", distance)
    .option("--genus <n>", "keep the n largest handles, and remove the others and all gaps and cavities", wholeNumber)
    .option(
      "--solid",
      "make a surface a closed solid that faces outward and does not cross itself; the status is 3 if it cannot",
    )
    .option("--largest", "keep only the largest piece")
    .option("--min-voxels <n>", "remove a mask's components that have fewer voxels than this", wholeNumber)
    .addOption(
      new Option(
        "--handles <how>",
        "cut a handle's neck, fill its tunnel, or by default do whichever changes less",
      ).choices(["cut", "fill", "auto"]),
    )
    .option("--keep-labels", "repair the --label within its map, and write the whole map back")
    .option("--each-label", "repair every label of a map in turn, and write the whole map back")
    .addOption(spatialMetricOption())
    .addOption(topOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "hq repair scan.ply                                  list the defects",
        "hq repair scan.ply --below 10 -o clean.ply",
        "hq repair scan.ply --weld --genus 1 --largest -o print.stl",
        "hq repair scan.stl --solid -o print.stl",
        "hq repair scan.stl --solid -o report.html           see what changed",
        "hq repair white.nii.gz --genus 0 --largest -o ball.nii.gz",
        "hq repair scan.nii.gz --level 100 --genus 0 --largest -o brain.stl",
        "hq repair organs.nii.gz --each-label --min-voxels 50 -o clean.nii.gz",
        "hq repair organs.nii.gz --each-label --below 4 -o clean.nii.gz",
      ),
    );
  withReadingOptions(command).action(run);
}

const FREESURFER_NAME = /\.(white|pial|orig|smoothwm|inflated|sphere|surf|fs|freesurfer)$/;

/** FreeSurfer's surfaces have no ending of their own. They are known by their hemisphere, or by their usual names. */
function formatOf(path: string): { format: RepairFormat | "html"; ending: string } {
  const name = basename(path).toLowerCase();
  const known = [...ENDINGS, "html" as const].find((ending) => name.endsWith(`.${ending}`));
  if (known) return { format: known, ending: known };
  if (FREESURFER_NAME.test(name) || (/^[lr]h\./.test(name) && !isOtherFormat(name)))
    return { format: "freesurfer", ending: name.slice(name.lastIndexOf(".") + 1) };
  throw new InputError(`${path}: the output must end in ${WHERE}`);
}

function run(path: string, flags: Flags): Promise<void> {
  const target = flags.output === undefined ? undefined : formatOf(flags.output);

  return answerEach(
    [path],
    { ...flags, eachLabel: false },
    { formats: target ? [target.ending] : [] },
    async (file) => {
      const shape = await file.open({ ...flags, keepSurface: true });
      const { below, genus, largest, minVoxels, metric, solid, handles, keepLabels, eachLabel } = flags;
      const options = { below, genus, largest, minVoxels, metric, solid, handles, keepLabels, eachLabel };
      const written = (output: RepairFormat | "html"): Promise<Pick<Repair, "result" | "bytes">> =>
        output === "html" ? repairPage(file, shape, options) : shape.repaired({ ...options, output });
      const { result, bytes } = target ? await written(target.format) : { result: await shape.repair(options) };
      if (solid && target && result.remaining) process.exitCode = UNFINISHED;
      return {
        results: [result],
        needsFile: true,
        text: () => (target ? repairReport(file.name, result) : defectList(file.name, result, flags.top)),
        encode: () => bytes!,
      };
    },
  );
}
