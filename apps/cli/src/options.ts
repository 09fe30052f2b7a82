// Flags from the table of options, and those of the command itself.
import { AS_FLAGS, SETTINGS, type OptionEntry, type OptionTable } from "@hq/analysis/app";
import { FORMAT_NAMES } from "@hq/io";
import { InvalidArgumentError, Option, type Command } from "commander";

/** An option's flag. Its value lands under the option's own name, so the parsed flags are the library's options. */
class Flag extends Option {
  constructor(
    private readonly key: string,
    { type, value = "", help, group }: OptionEntry,
  ) {
    const flag = AS_FLAGS.option({ option: key });
    super(`${flag} ${value}`.trim(), key === "format" ? `${help}: ${FORMAT_NAMES.join(", ")}` : help);
    if (group) this.helpGroup(`${group}:`);
    if (typeof type.preset === "number") this.preset(String(type.preset));
    // A flag whose value is optional takes the file's name for it.
    const advice = `Give ${type.wanted}${this.optional ? `, or put ${flag} after the file` : ""}.`;
    if (type.choices) this.choices(type.choices);
    else if (value) this.argParser((text) => type.parse!(text) ?? invalid(advice));
  }

  override attributeName(): string {
    return this.key;
  }
}

function invalid(advice: string): never {
  throw new InvalidArgumentError(advice);
}

/** Adds a question's flags, the command's own, and those that say how to read a file. What most people need comes first. */
export function withFlags(command: Command, table: OptionTable, ...own: Option[]): Command {
  const entries = Object.entries({ ...table, ...SETTINGS }).filter(([, { help }]) => help);
  const flags: Option[] = entries.map(([name, entry]) => new Flag(name, entry));
  // Help lists the groups in the order of their first flags.
  for (const flag of flags.filter(({ helpGroupHeading }) => !helpGroupHeading).concat(own)) command.addOption(flag);
  for (const flag of flags.filter(({ helpGroupHeading }) => helpGroupHeading)) command.addOption(flag);
  return command;
}

export function wholeNumber(text: string, least: number, wanted: string): number {
  const isWhole = text.trim() !== "" && Number.isInteger(Number(text));
  return isWhole && Number(text) >= least ? Number(text) : invalid(`Give ${wanted}.`);
}

export function topOption(): Option {
  return new Option("--top <n>", "rows to show in each table, by default 10, or all").argParser((text) =>
    text === "all" ? Infinity : wholeNumber(text, 0, "a whole number from 0, or all"),
  );
}

export const jsonOption = (): Option => new Option("--json", "print the whole result as JSON");

export const endingsOf = (formats: readonly string[]): string => formats.map((name) => `.${name}`).join(", ");

export function outputOption(formats: readonly string[]): Option {
  return new Option(
    "-o, --output <file>",
    `also write the result, by its ending: ${endingsOf(formats)}, or .jsonl for a list`,
  );
}

export function eachFileOption(): Option {
  return new Option("--each-file", "give one row or one line of JSON for each file, even if there is only one");
}

export function eachLabelOption(): Option {
  return new Option("--each-label", "take each label of a map in turn, and give one row or one line of JSON for each");
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
