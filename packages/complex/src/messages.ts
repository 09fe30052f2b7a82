// Notes and errors as data. Each app words a remedy its own way: as a flag, a control, or an option's name.

/** An option that a message names, perhaps with a value to give it. */
export interface Remedy {
  readonly option: string;
  readonly value?: string | number;
}

/** Text, with the options and the commands that it names left open. */
export interface Phrase {
  readonly parts: readonly (string | Remedy | { readonly command: string })[];
}

export interface Message extends Phrase {
  /** What happened, for programs to test. The text may change between releases, and the code stays. */
  readonly code: string;
  /** The options among the parts. */
  readonly remedy: readonly Remedy[];
}

/** How an app names options and commands. */
export interface Wording {
  option(remedy: Remedy): string;
  command(name: string): string;
}

type Insert = string | number | undefined | Phrase;

export const option = (name: string, value?: string | number): Phrase => ({
  parts: [value === undefined ? { option: name } : { option: name, value }],
});

export const command = (name: string): Phrase => ({ parts: [{ command: name }] });

/** A tag for template strings. What is inserted stays as it is, so a user's text is never taken for an option. */
export function phrase(texts: TemplateStringsArray, ...inserts: Insert[]): Phrase {
  const partsOf = (insert: Insert): Phrase["parts"] => (typeof insert === "object" ? insert.parts : [String(insert)]);
  return { parts: texts.flatMap((text, i) => (i === 0 ? [text] : [...partsOf(inserts[i - 1]), text])).filter(Boolean) };
}

/** The tag for a whole message with a code. */
export function message(code: string): (texts: TemplateStringsArray, ...inserts: Insert[]) => Message {
  return (texts, ...inserts) => {
    const { parts } = phrase(texts, ...inserts);
    return { code, parts, remedy: parts.filter((part) => typeof part === "object" && "option" in part) };
  };
}

/** A message as text. */
export function worded({ parts }: Phrase, wording: Wording): string {
  const textOf = (part: Phrase["parts"][number]): string =>
    typeof part === "string" ? part : "option" in part ? wording.option(part) : wording.command(part.command);
  return parts.map(textOf).join("");
}

export const AS_OPTIONS: Wording = {
  option: ({ option, value }) => `\`${option}${value === undefined ? "" : `: ${JSON.stringify(value)}`}\``,
  command: (name) => `\`${name}()\``,
};

/** The options whose flags are not just their names in lower case, with hyphens. */
const FLAGS: Record<string, string> = { maxDimension: "dim", dimension: "dim", dimensions: "dim" };

export const AS_FLAGS: Wording = {
  option({ option, value }) {
    const flag = FLAGS[option] ?? option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return `--${flag}${value === undefined ? "" : ` ${value}`}`;
  },
  command: (name) => `hq ${name}`,
};

/**
 * Hears what was assumed, repaired or left out: as text that names options, and as data. hq always gives both. A
 * program that passes a note on may give the text alone, and as a method's type this suits listeners of either kind.
 */
export type NoteListener = { hear(note: string, data?: Message): void }["hear"];

export function note({ onNote }: { readonly onNote?: NoteListener }, data: Message): void {
  onNote?.(worded(data, AS_OPTIONS), data);
}
