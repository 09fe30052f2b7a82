import { counted, everySetting, QUESTIONS } from "@hq/analysis/app";
import { InputError } from "@hq/complex";
import { readResults, restoreOptions, type BasisResult, type VerificationResult } from "@hq/io";
import { nameOf, readBytes } from "../files.js";
import { Input, type Flags } from "../input.js";
import { FLAGS, type Subcommand } from "../options.js";
import { print } from "../terminal/status.js";
import { linesOf, printable } from "../terminal/text.js";
import { basename, resolve } from "node:path";

const TAUT_UNCHECKED =
  "Each girth is the length of its taut loop. That this lies in the shape, and in its class, was not checked.";

export const verify: Subcommand = {
  name: "verify",
  description: "check a saved result against its file, without the fast search",
  arguments: {
    "<file>": "the shape",
    "<result>": "what hq basis --json printed, perhaps a line for each label or file, or - for standard input",
  },
  options: QUESTIONS.verify,
  flags: [FLAGS.json],
  examples: ["hq basis scan.ply -o holes.json", "hq verify scan.ply holes.json --optimal"],
  run,
};

/** The stored bases that are about a file. A list of several files names each, perhaps by another path. */
async function storedBases(path: string, resultPath: string): Promise<BasisResult[]> {
  const name = nameOf(resultPath);
  const all = readResults(await readBytes(resultPath), { name });
  const files = [...new Set(all.map(({ file }) => file))];
  const exact = files.find((file) => file !== undefined && resolve(file) === resolve(path));
  const named = exact ? [exact] : files.filter((file) => files.length === 1 || basename(file ?? "") === basename(path));
  const fault = named.length ? "several files of the list have the name of" : "no result is about";
  if (named.length !== 1)
    throw new InputError(`${name}: ${fault} ${nameOf(path)}; give the path that the list has as "file"`);
  return all
    .filter(({ file }) => file === named[0])
    .map((result) => {
      if (result.kind === "basis") return result;
      throw new InputError(`${name}: this is a result of hq ${result.kind}, and verify checks those of hq basis`);
    });
}

async function run(path: string, resultPath: string, { json, ...flags }: Flags): Promise<void> {
  const results = await storedBases(path, resultPath);
  // The file is read as it was for each result, unless a flag says otherwise.
  const optionsFor = (result: BasisResult): Flags => ({ ...everySetting({}), ...restoreOptions(result), ...flags });
  const shape = await new Input(path, optionsFor(results[0])).open({ edgeCount: restoreOptions(results[0]).edgeCount });
  const verdicts: VerificationResult[] = [];
  for (const result of results) {
    const verdict = await shape.verify(result, optionsFor(result));
    print(json ? [JSON.stringify(verdict)] : verdictText(nameOf(resultPath), result, verdict));
    verdicts.push(verdict);
  }
  if (verdicts.some(({ holds }) => !holds)) process.exitCode = 1;
  if (json || process.exitCode) return;
  if (verdicts.some(({ unchecked }) => unchecked)) print([TAUT_UNCHECKED]);
  print([
    verdicts[0].optimal
      ? "No basis is smaller: every centre was probed."
      : "Minimality was not checked; --optimal proves it.",
  ]);
}

function verdictText(name: string, result: BasisResult, { holds, fault, label }: VerificationResult): string[] {
  const which = label === undefined ? "" : `label ${label}: `;
  if (!holds) return [printable(`FAILED: ${name}: ${which}${fault}`)];
  const remaining = (result.remaining ?? []).reduce((sum, each) => sum + each.count, 0);
  const extent = result.partial ? "" : ", complete";
  return linesOf(
    `OK: ${which}${counted(result.classes.length, "class", "classes")}. The cycles are closed, independent${extent} and within their stated sizes.`,
    result.partial &&
      `The basis is partial, and is right that ${remaining} more ${remaining === 1 ? "remains" : "remain"}.`,
  );
}
