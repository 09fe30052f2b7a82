import { FORMAT_NAMES } from "@hq/io";
import { InvalidArgumentError, Option, type Command } from "commander";

/** A parser for an option whose value is a number that passes a test. */
export function numberThat(holds: (value: number) => boolean, wanted: string): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !Number.isFinite(Number(text)) || !holds(Number(text)))
      throw new InvalidArgumentError(`Give ${wanted}.`);
    return Number(text);
  };
}

export const wholeNumber = numberThat((value) => Number.isInteger(value) && value >= 0, "a whole number from 0");

export function dimensionsOption(): Option {
  return new Option("--dim <list>", "1 for loops, 2 for cavities, a list such as 1,2, or all")
    .default([1], "1")
    .argParser((text) =>
      text === "all"
        ? text
        : text
            .split(",")
            .map(
              numberThat((d) => Number.isInteger(d) && d >= 0 && d < 100, "a dimension, a list such as 1,2, or all"),
            ),
    );
}

export function metricOption(): Option {
  return new Option(
    "--metric <name>",
    "how to measure edges; by default hops, or weights if the file states lengths",
  ).choices(["hops", "euclidean", "weights"]);
}

export function topOption(): Option {
  return new Option("--top <n>", "rows to show in each table, or all")
    .default(10)
    .argParser((text) => (text === "all" ? Infinity : wholeNumber(text)));
}

export function jsonOption(): Option {
  return new Option("--json", "print the whole result as JSON");
}

export interface ReadingFlags {
  readonly format?: string;
}

/** Adds the options that say how to read a file. They mean the same in every command. */
export function withReadingOptions(command: Command): Command {
  return command
    .optionsGroup("Reading the file:")
    .option("--format <name>", `where the ending does not tell: ${FORMAT_NAMES.join(", ")}`);
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

export function dimensionOption(): Option {
  return new Option("--dim <d>", "1 for loops, 2 for cavities").argParser(
    numberThat((d) => Number.isInteger(d) && d >= 0 && d < 100, "one dimension, such as 1"),
  );
}

export function algorithmOption(): Option {
  return new Option("--algorithm <name>", "the fast search, or the paper's own slow algorithms")
    .choices(["fast", "sealing", "rank"])
    .default("fast");
}
