import { QUESTIONS } from "@hq/analysis/app";
import { Option, type Command } from "commander";
import { resolve } from "node:path";
import { openInBrowser } from "../browser.js";
import { outputFormat, temporaryPath, writeBytes } from "../files.js";
import { Input, type Flags } from "../input.js";
import { basisOptions } from "../measure.js";
import { examples, withFlags } from "../options.js";
import { htmlReport } from "../report.js";
import { print, say } from "../terminal/status.js";

export function addView(program: Command): void {
  const command = program
    .command("view")
    .description("see the holes in a browser")
    .argument("<file>", "the shape, or - for standard input")
    .addHelpText("after", examples("hq view scan.ply", "hq view ct.nii.gz --level 300 --dim 2 -o cavities.html"));
  const output = new Option("-o, --output <file>", "where to write the page (.html); by default a temporary folder");
  const noOpen = new Option("--no-open", "only write the page and print its path");
  withFlags(command, QUESTIONS.basis, output, noOpen).action(run);
}

async function run(path: string, flags: Flags & { readonly open: boolean }): Promise<void> {
  if (flags.output !== undefined) outputFormat(flags.output, ["html"], [path]);
  const file = new Input(path, flags);
  const result = await (await file.open()).basis(await basisOptions(file));
  const page = await htmlReport(file, result);
  const output = resolve(flags.output ?? temporaryPath("report.html"));
  writeBytes(output, page);
  print([output]);
  if (flags.open && !(await openInBrowser(output))) say("No browser was found. Open that file in one.");
}
