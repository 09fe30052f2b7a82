import { InputError } from "@hq/complex";
import { writeTable, type TableRow } from "@hq/io";
import { jsonPieces } from "@hq/io/internal";
import { outputFormat, writeBytes } from "./files.js";
import { Input } from "./input.js";
import { wasInterrupted } from "./terminal/interrupt.js";
import { print, printPieces, say, sayError } from "./terminal/status.js";

export interface OutputFlags {
  readonly json?: boolean;
  readonly output?: string;
  readonly eachLabel?: boolean;
}

/** What a command found in one file. */
export interface Answer<Format> {
  /** One, or one for each label. */
  readonly results: readonly object[];
  /** The lines for people. */
  text(): string[];
  /** The file that -o asks for. Many results have only the formats of a list. */
  encode?(format: Format): Uint8Array | Promise<Uint8Array>;
  /** True if that file is the whole point, so that nothing is printed without it. */
  readonly needsFile?: boolean;
}

export interface Task<Format> {
  readonly formats: readonly Format[];
  /** Whether many results can be written as a table, with a row for each. */
  readonly hasTable?: boolean;
  readonly otherInputs?: readonly string[];
}

type ListFormat = "jsonl" | "json" | "csv";

/** Runs a command on its files, and prints and writes what it finds. Several files give one JSON line for each result. */
export async function answerEach<Format extends string>(
  paths: readonly string[],
  flags: OutputFlags,
  { formats, hasTable, otherInputs = [] }: Task<Format>,
  answer: (input: Input) => Promise<Answer<Format>>,
): Promise<void> {
  const { json, output } = flags;
  const inputs = [...paths, ...otherInputs];
  if (inputs.filter((path) => path === "-").length > 1) throw new InputError("standard input can be read only once");
  const isList = paths.length > 1 || flags.eachLabel;
  const listFormats: ListFormat[] = hasTable ? ["jsonl", "json", "csv"] : ["jsonl", "json"];
  const format =
    output === undefined
      ? undefined
      : outputFormat<Format | ListFormat>(output, isList ? listFormats : formats, inputs);
  if (paths.length > 1) return answerSeveral(paths, output, format as ListFormat, answer);
  const found = await answer(new Input(paths[0]));
  // The file comes first, in case the reader of standard output leaves. If it fails, the result is still printed.
  const show = async (): Promise<void> => {
    if (!json) print(found.text());
    else for (const result of found.results) await printPieces(jsonPieces(result));
  };
  try {
    const rows = format === "csv" ? found.results.map((result) => ({ file: paths[0], ...result })) : found.results;
    if (format)
      writeBytes(output!, await (isList ? listed(rows, format as ListFormat) : found.encode!(format as Format)));
  } catch (error) {
    if (!found.needsFile) await show();
    throw error;
  }
  await show();
  if (format) say(`Wrote ${output}`);
}

async function listed(rows: readonly object[], format: ListFormat): Promise<Uint8Array> {
  return format === "csv"
    ? writeTable(rows as TableRow[])
    : Buffer.concat(rows.map((row) => Buffer.from(`${JSON.stringify(row)}\n`)));
}

async function answerSeveral(
  paths: readonly string[],
  output: string | undefined,
  format: ListFormat,
  answer: (input: Input) => Promise<Answer<never>>,
): Promise<void> {
  const rows: object[] = [];
  for (const file of paths) {
    const results = await answer(new Input(file, true)).then(
      (found) => found.results,
      (error: unknown) => [{ error: sayError(error) }],
    );
    for (const result of results) {
      if (output === undefined) print([JSON.stringify({ file, ...result })]);
      else rows.push({ file, ...result });
    }
    if (wasInterrupted()) break;
  }
  if (output === undefined) return;
  writeBytes(output, await listed(rows, format));
  say(`Wrote ${output}`);
}
