/** The input or an option is at fault, and the message says how. Any other error is a bug in hq. */
export class InputError extends Error {
  override name = "InputError";
}

/** The most cells that one complex may have. At about 50 bytes a cell while it is built, that is 5 GB. */
export const MAX_CELLS = 100_000_000;

/** The most vertices of one simplex. A simplex of n vertices has 2^n - 1 faces. */
export const MAX_SIMPLEX_VERTICES = 20;

export function requireChoice(option: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value))
    throw new InputError(`the ${option} must be one of ${choices.join(", ")}, not ${String(value)}`);
}

/** A refusal for size alone, which another kind of complex may not meet. */
export class TooLarge extends InputError {}
