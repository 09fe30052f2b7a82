#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { basis } from "./commands/basis.js";
import { betti } from "./commands/betti.js";
import { addSubcommand, examples } from "./options.js";
import { say, sayError } from "./terminal/status.js";

// A reader such as `head` may leave early, and that is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") say(`hq: standard output: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 2);
});

const inOneLine = (text: string): string => text.trim().replace(/\s*\n/g, " ");

const program = new Command("hq")
  .description("Tells how many holes a shape has, how big each is, and where it is.")
  .version(manifest.version)
  .exitOverride()
  .configureOutput({ outputError: (message) => say(`hq: ${inOneLine(message.replace(/^error: /, ""))}`) })
  .addHelpText(
    "after",
    examples(
      "hq basis scan.ply                      the loops of a mesh, largest first",
      "hq betti scan.ply                      only count them",
      "hq view scan.ply                       see them in a browser",
      "hq repair scan.ply --below 9 -o ok.ply remove the small ones",
      "hq compare truth.nii guess.nii         which holes a segmentation misses or invents",
      "hq persistence points.csv --cycles 3   which points form the longest-lived loops",
      "hq basis --help                        the options of one command",
    ),
  );

/** The other commands take a fifth of a start to load, and the two commonest need none of them. */
async function addCommands(asked: string | undefined): Promise<void> {
  const others = asked === "basis" || asked === "betti" ? [] : Object.values(await import("./commands/others.js"));
  for (const each of [basis, betti, ...others]) addSubcommand(program, each);
}

// The parts that load later import this file, so it must finish without waiting for them.
addCommands(process.argv[2])
  .then(() => program.parseAsync())
  .catch((error: unknown) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else sayError(error);
  });
