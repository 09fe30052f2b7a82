import { InputError } from "@hq/complex";
import { jsonPieces } from "@hq/io/internal";
import { outputFormat, writeBytes } from "./files.js";
import { Input } from "./input.js";
import { wasInterrupted } from "./terminal/interrupt.js";
import { print, printPieces, say, sayError } from "./terminal/status.js";

export interface OutputFlags {
  readonly json?: boolean;
  readonly output?: string;
}

/** What a command found in one file. */
export interface Answer<Format> {
  readonly result: object;
  /** The lines for people. */
  text(): string[];
  /** The file that -o asks for. */
  encode(format: Format): Uint8Array | Promise<Uint8Array>;
  /** True if that file is the whole point, so that nothing is printed without it. */
  readonly needsFile?: boolean;
}

/** Runs a command on its files, and prints and writes what it finds. Several files give one JSON line each. */
export async function answerEach<Format extends string>(
  paths: readonly string[],
  flags: OutputFlags,
  formats: readonly Format[],
  answer: (input: Input) => Promise<Answer<Format>>,
  otherInputs: readonly string[] = [],
): Promise<void> {
  const { json, output } = flags;
  const inputs = [...paths, ...otherInputs];
  if (inputs.filter((path) => path === "-").length > 1) throw new InputError("standard input can be read only once");
  if (paths.length > 1) {
    if (output !== undefined) outputFormat(output, ["jsonl", "json"], inputs);
    return answerSeveral(paths, output, answer);
  }
  const format = output === undefined ? undefined : outputFormat(output, formats, inputs);
  const input = new Input(paths[0]);
  const found = await answer(input);
  // The file comes first, in case the reader of standard output leaves. If it fails, the result is still printed.
  const show = async (): Promise<void> => (json ? printPieces(jsonPieces(found.result)) : print(found.text()));
  try {
    if (format) writeBytes(output!, await found.encode(format));
  } catch (error) {
    if (!found.needsFile) await show();
    throw error;
  }
  await show();
  if (format) say(`Wrote ${output}`);
}

async function answerSeveral(
  paths: readonly string[],
  output: string | undefined,
  answer: (input: Input) => Promise<Answer<never>>,
): Promise<void> {
  const lines: Uint8Array[] = [];
  for (const file of paths) {
    const input = new Input(file, true);
    const result = await answer(input).then(
      (found) => found.result,
      (error: unknown) => ({ error: sayError(error) }),
    );
    const line = JSON.stringify({ file, ...result });
    if (output === undefined) print([line]);
    else lines.push(Buffer.from(`${line}\n`));
    if (wasInterrupted()) break;
  }
  if (output === undefined) return;
  writeBytes(output, Buffer.concat(lines));
  say(`Wrote ${output}`);
}
