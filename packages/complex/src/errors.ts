/** The flags that messages may name. Each is the option of the same name, but for `--dim`. */
const FLAGS =
  "algorithm alpha cliques columns connectivity cycles dim dtype force format invert label landmarks level multigraph periodic radii rips shape spacing superlevel threads threshold values weld world";

/** A user's quoted text, which stays as it is, or a flag with any word that is its value. */
const FLAG = new RegExp(
  `"(?:[^"\\\\]|\\\\.)*"|(?<=^|[\\s(])--(${FLAGS.replaceAll(" ", "|")})\\b(?: ((?<=(?:format|algorithm) )(?!is |to )[a-z-]+))?`,
  "g",
);

/** A text that names the command's flags, with the library's options in their place. */
export function withOptionNames(text: string): string {
  return text.replace(FLAG, (whole, flag?: string, value?: string) => {
    if (!flag) return whole;
    return `\`${flag === "dim" ? "maxDimension" : flag}${value ? `: "${value}"` : ""}\``;
  });
}

/** The input or an option is at fault, and the message says how. Any other error is a bug in hq. */
export class InputError extends Error {
  override name = "InputError";
  /** The message for the hq command, which names its flags where `message` names options. It is written that way. */
  readonly withFlags: string;

  constructor(message = "", options?: ErrorOptions) {
    super(withOptionNames(message), options);
    this.withFlags = message;
  }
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
