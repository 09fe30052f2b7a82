import { secondsLeft } from "@hq/analysis/internal";
import type { BasisObjective } from "@hq/basis";
import { BASIS_OBJECTIVES } from "@hq/basis/internal";
import { InputError, type Metric } from "@hq/complex";
import { readCycle, RESULT_FORMATS, type GivenClass, type ReadSettings } from "@hq/io";
import type { LocalizeObjective } from "@hq/localize";
import { DEFAULT_TIME_LIMIT, LOCALIZE_OBJECTIVES } from "@hq/localize/internal";
import { answerEach, type OutputFlags } from "../answer.js";
import { nameOf, readBytes } from "../files.js";
import {
  dimensionOption,
  examples,
  jsonOption,
  metricOption,
  numberThat,
  outputOption,
  timeLimitOption,
  withReadingOptions,
} from "../options.js";
import { summary } from "../terminal/basis-table.js";
import { localizationText } from "../terminal/localization-text.js";
import { Option, type Command } from "commander";

interface Flags extends ReadSettings, OutputFlags {
  readonly objective: LocalizeObjective;
  readonly cycle?: string;
  readonly loop?: string[];
  readonly class?: number[];
  readonly table?: BasisObjective;
  readonly dim?: number;
  readonly metric?: Metric;
  readonly timeLimit: number;
}

const row = numberThat((n) => Number.isInteger(n) && n >= 1, "rows of the hq basis table, such as 1+3");

export function addLocalize(program: Command): void {
  const command = program
    .command("localize")
    .description("find the best cycle of a class that you give")
    .argument("<file...>", "the shape, or - for standard input")
    .addOption(
      new Option("--class <sum>", "a sum of rows of the hq basis table, such as 1+3")
        .argParser((text) => text.split("+").map(row))
        .conflicts(["loop", "cycle"]),
    )
    .addOption(
      new Option(
        "--table <objective>",
        "whose rows --class means: hq basis by radius (the default), or with --objective length",
      )
        .choices(BASIS_OBJECTIVES)
        .conflicts(["loop", "cycle"]),
    )
    .addOption(
      new Option("--loop <walk>", "a closed walk, such as 4,9,12,7")
        .argParser((text) => text.split(",").map((label) => label.trim()))
        .conflicts("cycle"),
    )
    .option("--cycle <file>", "a JSON list of cells, as in a result's cycle")
    .addOption(new Option("--objective <name>", "what to minimise").choices(LOCALIZE_OBJECTIVES).default("radius"))
    .addOption(dimensionOption())
    .addOption(metricOption())
    .addOption(timeLimitOption("then return the best cycle so far, with a lower bound").default(DEFAULT_TIME_LIMIT))
    .addOption(jsonOption())
    .addOption(outputOption(RESULT_FORMATS))
    .addHelpText(
      "after",
      examples(
        "hq localize scan.ply --class 1+3 --objective volume",
        "hq localize scan.ply --loop 4,9,12,7 --objective diameter --json",
        "hq localize part.msh --dim 2 --class 1 --objective volume --metric euclidean",
      ),
    );
  withReadingOptions(command).action(run);
}

async function givenClass({ cycle, loop, class: rows, table }: Flags): Promise<GivenClass> {
  if (loop) return { loop };
  if (rows) return { rows, table };
  if (!cycle) throw new InputError("give the class with --class, --loop or --cycle");
  return readCycle(await readBytes(cycle), { name: nameOf(cycle) });
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const given = await givenClass(flags);
  await answerEach(
    paths,
    flags,
    { formats: RESULT_FORMATS, otherInputs: flags.cycle ? [flags.cycle] : [] },
    async (file) => {
      const start = performance.now();
      const shape = await file.open(flags);
      const { objective, metric, dim: dimension } = flags;
      const timeLimit = secondsLeft(flags.timeLimit, start);
      const result = await shape.localize(given, { objective, metric, dimension, timeLimit });
      return {
        results: [result],
        text: () => [...summary(file.name, result), "", ...localizationText(result)],
        encode: (format) => shape.write(result, format),
      };
    },
  );
}
