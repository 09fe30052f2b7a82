import { InputError, type Metric } from "@hq/complex";
import { localizationResult, readCycle, type GivenClass } from "@hq/io";
import { DEFAULT_TIME_LIMIT, type Objective } from "@hq/localize";
import { Option, type Command } from "commander";
import { nameOf, readBytes } from "../files.js";
import { loadComplex } from "../input.js";
import {
  dimensionOption,
  examples,
  jsonOption,
  metricOption,
  numberThat,
  withReadingOptions,
  type ReadingFlags,
} from "../options.js";
import { summary } from "../terminal/basis-table.js";
import { localizationText } from "../terminal/localization-text.js";
import { print, progressBar } from "../terminal/status.js";

interface Flags extends ReadingFlags {
  readonly objective: Objective;
  readonly cycle?: string;
  readonly loop?: string[];
  readonly class?: number[];
  readonly dim?: number;
  readonly metric?: Metric;
  readonly timeLimit: number;
  readonly json?: boolean;
}

const row = numberThat((n) => Number.isInteger(n) && n >= 1, "rows of the hq basis table, such as 1+3");

export function addLocalize(program: Command): void {
  const command = program
    .command("localize")
    .description("find the best cycle of a class that you give")
    .argument("<file>", "the shape, or - for standard input")
    .addOption(
      new Option("--class <sum>", "a sum of rows of the hq basis table, such as 1+3")
        .argParser((text) => text.split("+").map(row))
        .conflicts(["loop", "cycle"]),
    )
    .addOption(
      new Option("--loop <walk>", "a closed walk, such as 4,9,12,7")
        .argParser((text) => text.split(",").map((label) => label.trim()))
        .conflicts("cycle"),
    )
    .option("--cycle <file>", "a JSON list of cells, as in a result's cycle")
    .addOption(
      new Option("--objective <name>", "what to minimise").choices(["radius", "volume", "diameter"]).default("radius"),
    )
    .addOption(dimensionOption())
    .addOption(metricOption())
    .option(
      "--time-limit <seconds>",
      "then return the best cycle so far, with a lower bound",
      numberThat((seconds) => seconds >= 0, "seconds from 0"),
      DEFAULT_TIME_LIMIT,
    )
    .addOption(jsonOption())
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

async function givenClass({ cycle, loop, class: rows, dim }: Flags): Promise<GivenClass> {
  if (loop && dim !== undefined && dim !== 1) throw new InputError(`a --loop has dimension 1, not ${dim}`);
  if (loop) return { loop };
  if (rows) return { rows, dimension: dim };
  if (!cycle) throw new InputError("give the class with --class, --loop or --cycle");
  const stored = readCycle(await readBytes(cycle), { name: nameOf(cycle) });
  return { ...stored, dimension: dim ?? stored.dimension };
}

async function run(path: string, flags: Flags): Promise<void> {
  const given = await givenClass(flags);
  const complex = await loadComplex(path, flags);
  // The limit counts from the start of the process, reading included.
  const timeLimit = Math.max(0, flags.timeLimit - performance.now() / 1000);
  const result = await localizationResult(complex, given, { ...flags, timeLimit, onProgress: progressBar() });
  print(flags.json ? [JSON.stringify(result)] : [...summary(nameOf(path), result), "", ...localizationText(result)]);
}
