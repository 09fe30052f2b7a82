import { AS_FLAGS, AS_OPTIONS, message, worded, type Message, type phrase, type Remedy } from "./messages.js";

/** The input or an option is at fault, and the message says how. Any other error is a bug in hq. */
export class InputError extends Error implements Message {
  override name = "InputError";
  readonly code: string;
  readonly parts: Message["parts"];
  readonly remedy: readonly Remedy[];
  /** The message for the hq command, which names its flags where `message` names options. */
  readonly withFlags: string;

  /** A plain text gets the code `bad-input`. */
  constructor(cause: string | Message = "", options?: ErrorOptions) {
    const data = typeof cause === "string" ? message("bad-input")`${cause}` : cause;
    super(worded(data, AS_OPTIONS), options);
    this.code = data.code;
    this.parts = data.parts;
    this.remedy = data.remedy;
    this.withFlags = worded(data, AS_FLAGS);
  }
}

/** The tag for an error with a code, as `message` is for a note. */
export function inputError(code: string): (...template: Parameters<typeof phrase>) => InputError {
  return (...template) => new InputError(message(code)(...template));
}

/** The most cells that one complex may have. At about 50 bytes a cell while it is built, that is 5 GB. */
export const MAX_CELLS = 100_000_000;

/** The most vertices of one simplex. A simplex of n vertices has 2^n - 1 faces. */
export const MAX_SIMPLEX_VERTICES = 20;

export function requireChoice(option: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw inputError("bad-option")`the ${option} must be one of ${choices.join(", ")}, not ${String(value)}`;
}

/** A refusal for size alone, which another kind of complex may not meet. */
export class TooLarge extends InputError {}
