import { InputError } from "@hq/complex";
import { readResult, restoreOptions, type ReadSettings } from "@hq/io";
import { nameOf, readBytes } from "../files.js";
import { Input } from "../input.js";
import { examples, jsonOption, withReadingOptions } from "../options.js";
import { print } from "../terminal/status.js";
import { printable } from "../terminal/text.js";
import type { Command } from "commander";

export function addVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("check a saved result against its file, without the fast search")
    .argument("<file>", "the shape")
    .argument("<result>", "what hq basis --json printed, or - for standard input")
    .option("--optimal", "also prove that no basis is smaller, by probing every centre (slow)")
    .addOption(jsonOption())
    .addHelpText("after", examples("hq basis scan.ply -o holes.json", "hq verify scan.ply holes.json --optimal"));
  withReadingOptions(command).action(run);
}

async function run(
  path: string,
  resultPath: string,
  flags: ReadSettings & { readonly optimal?: boolean; readonly json?: boolean },
): Promise<void> {
  const result = readResult(await readBytes(resultPath), { name: nameOf(resultPath) });
  if (result.kind !== "basis")
    throw new InputError(
      `${nameOf(resultPath)}: this is a result of hq ${result.kind}, and verify checks those of hq basis`,
    );
  // The file is read as it was for the result, unless a flag says otherwise.
  const shape = await new Input(path).open({ ...restoreOptions(result), ...flags });
  const verdict = await shape.verify(result, { optimal: flags.optimal });
  if (!verdict.holds) process.exitCode = 1;
  if (flags.json) print([JSON.stringify(verdict)]);
  else if (!verdict.holds) print([printable(`FAILED: ${nameOf(resultPath)}: ${verdict.fault}`)]);
  else {
    const count = result.classes.length;
    const remaining = (result.remaining ?? []).reduce((sum, each) => sum + each.count, 0);
    const extent = result.partial ? "" : ", complete";
    print([
      `OK: ${count} ${count === 1 ? "class" : "classes"}. The cycles are closed, independent${extent} and within their stated sizes.`,
      ...(result.partial
        ? [`The basis is partial, and is right that ${remaining} more ${remaining === 1 ? "remains" : "remain"}.`]
        : []),
      flags.optimal
        ? "No basis is smaller: every centre was probed."
        : "Minimality was not checked; --optimal proves it.",
    ]);
  }
}
