import { QUESTIONS } from "@hq/analysis/app";
import { Option } from "commander";
import { resolve } from "node:path";
import { openInBrowser } from "../browser.js";
import { outputFormat, temporaryPath, writeBytes } from "../files.js";
import { Input, type Flags } from "../input.js";
import { basisOptions } from "../measure.js";
import type { Subcommand } from "../options.js";
import { htmlReport } from "../report.js";
import { print, say } from "../terminal/status.js";

export const view: Subcommand = {
  name: "view",
  description: "see the holes in a browser",
  arguments: { "<file>": "the shape, or - for standard input" },
  options: QUESTIONS.basis,
  flags: [
    new Option("-o, --output <file>", "where to write the page (.html); by default a temporary folder"),
    new Option("--no-open", "only write the page and print its path"),
  ],
  examples: ["hq view scan.ply", "hq view ct.nii.gz --level 300 --dim 2 -o cavities.html"],
  run,
};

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
