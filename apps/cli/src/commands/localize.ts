import { QUESTIONS } from "@hq/analysis/app";
import type { BasisObjective } from "@hq/basis";
import { InputError } from "@hq/complex";
import { readCycle, RESULT_FORMATS, type GivenClass } from "@hq/io";
import { answerEach, LINES } from "../answer.js";
import { nameOf, readBytes } from "../files.js";
import type { Flags } from "../input.js";
import { FLAGS, wholeNumber, type Subcommand } from "../options.js";
import { summary } from "../terminal/basis-table.js";
import { localizationText } from "../terminal/localization-text.js";
import { Option } from "commander";

interface ClassFlags extends Flags {
  readonly cycle?: string;
  readonly loop?: string[];
  readonly class?: number[];
  readonly table?: BasisObjective;
}

const row = (text: string): number => wholeNumber(text, 1, "rows of the hq basis table, such as 1+3");

export const localize: Subcommand = {
  name: "localize",
  description: "find the best cycle of a class that you give",
  arguments: { "<file...>": "the shape, or - for standard input" },
  options: QUESTIONS.localize,
  flags: [
    new Option("--class <sum>", "a sum of rows of the hq basis table, such as 1+3")
      .argParser((text) => text.split("+").map(row))
      .conflicts(["loop", "cycle"]),
    new Option(
      "--table <objective>",
      "whose rows --class means: hq basis by radius (the default), or with --objective length",
    )
      .choices(QUESTIONS.basis.objective.type.choices!)
      .conflicts(["loop", "cycle"]),
    new Option("--loop <walk>", "a closed walk, such as 4,9,12,7")
      .argParser((text) => text.split(",").map((label) => label.trim()))
      .conflicts("cycle"),
    new Option("--cycle <file>", "a JSON list of cells, as in a result's cycle"),
    FLAGS.output(RESULT_FORMATS),
    FLAGS.json,
    FLAGS.eachFile,
  ],
  examples: [
    "hq localize scan.ply --class 1+3 --objective volume",
    "hq localize scan.ply --loop 4,9,12,7 --objective diameter --json",
    "hq localize part.msh --dim 2 --class 1 --objective volume --metric euclidean",
  ],
  run,
};

async function givenClass({ cycle, loop, class: rows, table }: ClassFlags): Promise<GivenClass> {
  if (loop) return { loop };
  if (rows) return { rows, table };
  if (!cycle) throw new InputError("give the class with --class, --loop or --cycle");
  return readCycle(await readBytes(cycle), { name: nameOf(cycle) });
}

async function run(paths: string[], flags: ClassFlags): Promise<void> {
  const given = await givenClass(flags);
  const task = { formats: RESULT_FORMATS, lists: LINES, otherInputs: flags.cycle ? [flags.cycle] : [] };
  await answerEach(paths, flags, task, async (file) => {
    const shape = await file.open();
    const result = await shape.localize(given, file.question(QUESTIONS.localize));
    return {
      results: [result],
      text: () => [...summary(file.name, result), "", ...localizationText(result)],
      encode: (format) => shape.write(result, format),
    };
  });
}
