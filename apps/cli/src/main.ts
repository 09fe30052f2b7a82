#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addBasis } from "./commands/basis.js";
import { addBetti } from "./commands/betti.js";
import { addLocalize } from "./commands/localize.js";
import { addPersistence } from "./commands/persistence.js";
import { addRepair } from "./commands/repair.js";
import { addSeal } from "./commands/seal.js";
import { addVerify } from "./commands/verify.js";
import { addView } from "./commands/view.js";
import { examples } from "./options.js";
import { say, sayError } from "./terminal/status.js";

// A reader such as `head` may leave early, and that is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") say(`hq: standard output: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 2);
});

const program = new Command("hq")
  .description("Tells how many holes a shape has, how big each is, and where it is.")
  .version(manifest.version)
  .exitOverride()
  .configureOutput({
    outputError: (message) =>
      say(
        `hq: ${message
          .replace(/^error: /, "")
          .trim()
          .replace(/\s*\n/g, " ")}`,
      ),
  })
  .addHelpText(
    "after",
    examples(
      "hq basis scan.ply                      the loops of a mesh, largest first",
      "hq betti scan.ply                      only count them",
      "hq view scan.ply                       see them in a browser",
      "hq repair scan.ply --below 9 -o ok.ply remove the small ones",
      "hq persistence points.csv --cycles 3   which points form the longest-lived loops",
      "hq basis --help                        the options of one command",
    ),
  );
for (const add of [addBasis, addBetti, addLocalize, addPersistence, addRepair, addSeal, addVerify, addView])
  add(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else sayError(error);
}
