import type { Command } from "commander";
import { resolve } from "node:path";
import { openInBrowser } from "../browser.js";
import { outputFormat, temporaryPath, writeBytes } from "../files.js";
import { Input } from "../input.js";
import { measure, withMeasureOptions, type MeasureFlags } from "../measure.js";
import { examples, withReadingOptions } from "../options.js";
import { htmlReport } from "../report.js";
import { print, say } from "../terminal/status.js";

interface Flags extends MeasureFlags {
  readonly output?: string;
  readonly open: boolean;
}

export function addView(program: Command): void {
  const command = program
    .command("view")
    .description("see the holes in a browser")
    .argument("<file>", "the shape, or - for standard input");
  withMeasureOptions(command)
    .option("-o, --output <file>", "where to write the page (.html); by default a temporary folder")
    .option("--no-open", "only write the page and print its path")
    .addHelpText("after", examples("hq view scan.ply", "hq view ct.nii.gz --level 300 --dim 2 -o cavities.html"));
  withReadingOptions(command).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  if (flags.output !== undefined) outputFormat(flags.output, ["html"], [path]);
  const file = new Input(path);
  const { result } = await measure(file, flags);
  const page = await htmlReport(file, result);
  const output = resolve(flags.output ?? temporaryPath("report.html"));
  writeBytes(output, page);
  print([output]);
  if (flags.open && !(await openInBrowser(output))) say("No browser was found. Open that file in one.");
}
