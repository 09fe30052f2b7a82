import { bettiResult, readComplex } from "@hq/io";
import type { Command } from "commander";
import { nameOf, readBytes } from "../files.js";
import { examples, jsonOption, withReadingOptions, type ReadingFlags } from "../options.js";
import { summary } from "../terminal/basis-table.js";
import { say } from "../terminal/status.js";

export function addBetti(program: Command): void {
  const command = program
    .command("betti")
    .description("count the cells and the holes")
    .argument("<file>", "the shape, or - for standard input")
    .addOption(jsonOption())
    .addHelpText("after", examples("hq betti scan.ply"));
  withReadingOptions(command).action(async (path: string, flags: ReadingFlags & { json?: boolean }) => {
    const result = bettiResult(
      await readComplex(await readBytes(path), {
        ...flags,
        name: nameOf(path),
        onNote: (note) => say(`note: ${note}`),
      }),
    );
    console.log(flags.json ? JSON.stringify(result) : summary(nameOf(path), result).join("\n"));
  });
}
