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

export interface Subcommand {
  readonly name: string;
  readonly description: string;
  readonly arguments: Readonly<Record<string, string>>;
  /** Its question's options, and the flags that only the command has. */
  readonly options: OptionTable;
  readonly flags: readonly Option[];
  readonly required?: readonly string[];
  readonly examples: readonly string[];
  /** Gets the arguments, and then the parsed flags. */
  run(...parsed: never[]): Promise<void>;
}

export function addSubcommand(program: Command, own: Subcommand): void {
  const command = program.command(own.name).description(own.description);
  for (const [name, meaning] of Object.entries(own.arguments)) command.argument(name, meaning);
  const entries = Object.entries({ ...own.options, ...SETTINGS }).filter(([, { help }]) => help);
  const flags = [...entries.map(([name, entry]) => new Flag(name, entry)), ...own.flags];
  // Help lists the groups in the order of their first flags, and what most people need is in none.
  const [common, grouped] = [false, true].map((isGrouped) =>
    flags.filter((flag) => Boolean(flag.helpGroupHeading) === isGrouped),
  );
  for (const flag of [...common, ...grouped])
    command.addOption(own.required?.includes(flag.attributeName()) ? flag.makeOptionMandatory() : flag);
  command.addHelpText("after", examples(...own.examples)).action((...parsed) => own.run(...(parsed as never[])));
}

export function wholeNumber(text: string, least: number, wanted: string): number {
  const isWhole = text.trim() !== "" && Number.isInteger(Number(text));
  return isWhole && Number(text) >= least ? Number(text) : invalid(`Give ${wanted}.`);
}

export const endingsOf = (formats: readonly string[]): string => formats.map((name) => `.${name}`).join(", ");

/** The flags that several commands have. */
export const FLAGS = {
  output: (formats: readonly string[]): Option =>
    new Option(
      "-o, --output <file>",
      `also write the result, by its ending: ${endingsOf(formats)}, or .jsonl for a list`,
    ),
  json: new Option("--json", "print the whole result as JSON"),
  top: new Option("--top <n>", "rows to show in each table, by default 10, or all").argParser((text) =>
    text === "all" ? Infinity : wholeNumber(text, 0, "a whole number from 0, or all"),
  ),
  eachLabel: new Option("--each-label", "take each label of a map in turn, and give a row or a line of JSON for each"),
  eachFile: new Option("--each-file", "give a row or a line of JSON for each file, even if there is only one"),
};

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
