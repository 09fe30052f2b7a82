import { InputError, type Message } from "@hq/complex";
import { AS_OPTIONS, message, worded } from "@hq/complex/internal";

/** A fault in a file. The message gives the file, the line where there is one, and the cause. */
export class ReadError extends InputError {
  override name = "ReadError";
  readonly reason: string;

  /** A plain text gets the code `bad-file`. */
  constructor(
    readonly file: string,
    readonly line: number | undefined,
    reason: string | Message,
  ) {
    const cause = typeof reason === "string" ? message("bad-file")`${reason}` : reason;
    super(message(cause.code)`${file}${line === undefined ? "" : `:${line}`}: ${cause}`);
    this.reason = worded(cause, AS_OPTIONS);
  }
}

/** Puts a file's name before a fault in the input that does not have it yet. */
export function withFileName({ name = "input" }: { readonly name?: string }, error: unknown): unknown {
  return error instanceof InputError && !(error instanceof ReadError) ? new ReadError(name, undefined, error) : error;
}

/** Runs work on what a file holds, and puts the file's name before any fault in the input. */
export function namingFile<T>(file: { readonly name?: string }, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw withFileName(file, error);
  }
}
