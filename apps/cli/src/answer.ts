import { InputError } from "@hq/complex";
import { jsonPieces, writeTable, type TableRow } from "@hq/io";
import { outputFormat, writeBytes } from "./files.js";
import { Input, type Flags } from "./input.js";
import { wasInterrupted } from "./terminal/interrupt.js";
import { print, printPieces, say, sayError } from "./terminal/status.js";

/** What a command found in one file. */
export interface Answer<Format> {
  /** One, or one for each label. */
  readonly results: readonly object[];
  /** The lines for people, with so many rows in a table of holes. */
  text(top: number): string[];
  /** The file that -o asks for. Many results have only the formats of a list. */
  encode?(format: Format): Uint8Array | Promise<Uint8Array>;
}

type ListFormat = "jsonl" | "json" | "csv";

export const LINES: readonly ListFormat[] = ["jsonl", "json"];
export const LINES_OR_TABLE: readonly ListFormat[] = [...LINES, "csv"];

export interface Task<Format> {
  readonly formats: readonly Format[];
  /** The formats of a list of results. A command without any makes a file of the shape, which is its whole point. */
  readonly lists?: readonly ListFormat[];
  readonly otherInputs?: readonly string[];
}

const USUAL_ROWS = 10;

/** Runs a command on its files, and prints and writes what it finds. In a list, each row names its file. */
export async function answerEach<Format extends string>(
  paths: readonly string[],
  flags: Flags,
  { formats, lists, otherInputs = [] }: Task<Format>,
  answer: (input: Input) => Promise<Answer<Format>>,
): Promise<void> {
  const { json, output, top } = flags;
  const inputs = [...paths, ...otherInputs];
  if (inputs.filter((path) => path === "-").length > 1) throw new InputError("standard input can be read only once");
  const isList = paths.length > 1 || Boolean(flags.eachFile);
  const writesRows = lists !== undefined && (isList || Boolean(flags.eachLabel) || /\.jsonl$/i.test(output ?? ""));
  const format =
    output === undefined ? undefined : outputFormat<Format | ListFormat>(output, writesRows ? lists : formats, inputs);
  if (top !== undefined && (json || isList || (lists ? flags.eachLabel : format)))
    say("note: --top has no effect: no table of holes is printed");

  const rows: object[] = [];
  let only: Answer<Format> | undefined;
  for (const file of paths) {
    const answered = answer(new Input(file, flags, isList));
    if (!isList) only = await answered;
    const { results } = await answered.catch((error: unknown) => ({ results: [{ error: sayError(error) }] }));
    for (const result of results) {
      if (format) rows.push({ file, ...result });
      if (isList && (json || !format)) await printPieces(jsonPieces({ file, ...result }));
    }
    if (wasInterrupted()) break;
  }

  // The file comes first, in case the reader of standard output leaves. If it fails, a result is still printed.
  const show = async (): Promise<void> => {
    if (only && !json) print(only.text(top ?? USUAL_ROWS));
    else for (const result of only?.results ?? []) await printPieces(jsonPieces(result));
  };
  try {
    if (format) writeBytes(output!, await (writesRows ? listed(rows, format) : only!.encode!(format as Format)));
  } catch (error) {
    if (lists) await show();
    throw error;
  }
  await show();
  if (format) say(`Wrote ${output}`);
}

async function listed(rows: readonly object[], format: string): Promise<Uint8Array> {
  if (format === "csv") return writeTable(rows as TableRow[]);
  return Buffer.concat(rows.flatMap((row) => Array.from(jsonPieces(row), (piece) => Buffer.from(piece))));
}
