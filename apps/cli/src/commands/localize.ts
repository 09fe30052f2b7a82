import type { BasisObjective } from "@hq/basis";
import { BASIS_OBJECTIVES } from "@hq/basis/internal";
import { InputError, type Metric } from "@hq/complex";
import { localizationResult, readCycle, RESULT_FORMATS, writeResult, type GivenClass, type ReadSettings } from "@hq/io";
import type { LocalizeObjective } from "@hq/localize";
import { DEFAULT_TIME_LIMIT, LOCALIZE_OBJECTIVES } from "@hq/localize/internal";
import { Option, type Command } from "commander";
import { answerEach, type OutputFlags } from "../answer.js";
import { nameOf, readBytes } from "../files.js";
import {
  dimensionOption,
  examples,
  jsonOption,
  metricOption,
  numberThat,
  secondsLeft,
  timeLimitOption,
  withReadingOptions,
  outputOption,
} from "../options.js";
import { summary } from "../terminal/basis-table.js";
import { localizationText } from "../terminal/localization-text.js";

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

async function givenClass({ cycle, loop, class: rows, table, dim }: Flags): Promise<GivenClass> {
  if (loop && dim !== undefined && dim !== 1) throw new InputError(`a --loop has dimension 1, not ${dim}`);
  if (loop) return { loop };
  if (rows) return { rows, table, dimension: dim };
  if (!cycle) throw new InputError("give the class with --class, --loop or --cycle");
  const stored = readCycle(await readBytes(cycle), { name: nameOf(cycle) });
  return { ...stored, dimension: dim ?? stored.dimension };
}

/** A list of cells does not state its dimension, but in a Rips complex each cell is a simplex. */
function dimensionOf(given: GivenClass): number {
  return "loop" in given
    ? 1
    : (given.dimension ?? ("cycle" in given && given.cycle.length > 0 ? given.cycle[0].length - 1 : 1));
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const given = await givenClass(flags);
  await answerEach(
    paths,
    flags,
    RESULT_FORMATS,
    async (file) => {
      const start = performance.now();
      const { complex, input } = await file.complex(flags, dimensionOf(given));
      const timeLimit = secondsLeft(flags.timeLimit, start);
      const result = await localizationResult(complex, given, file.options({ ...flags, input, timeLimit }));
      return {
        result,
        text: () => [...summary(file.name, result), "", ...localizationText(result)],
        encode: (format) => writeResult(result, format, complex),
      };
    },
    flags.cycle ? [flags.cycle] : [],
  );
}
