// The types of an option's value: how a program's value is checked, a person's text read, and the value stored.
import { refuse, requireChoice, requireNumber, requireNumbers, requireOptional } from "@hq/complex/internal";

export interface ValueType {
  /** Refuses a program's value of another type. */
  check(name: string, value: unknown): void;
  /** The value that a person's text stands for, or undefined if it is not what is `wanted`. A switch takes no text. */
  parse?(text: string): unknown;
  readonly wanted?: string;
  readonly choices?: readonly string[];
  /** The value of an option that is given without a text. */
  readonly preset?: boolean | number;
  /** Its JSON Schema in a stored result. */
  readonly schema?: object;
}

/** What only a program can give, or what the step that uses it checks more closely. */
export const UNCHECKED: ValueType = { check: () => {} };

export const SWITCH: ValueType = {
  check: (name, value) => requireOptional(name, value, "boolean"),
  preset: true,
  schema: { type: "boolean" },
};

export const TEXT: ValueType = {
  check: (name, value) => requireOptional(name, value, "string"),
  parse: (text) => text,
  schema: { type: "string" },
};

export function oneOf(choices: readonly string[]): ValueType {
  return {
    ...TEXT,
    check: (name, value) => requireChoice(name, value as string, choices),
    choices,
    schema: { enum: choices },
  };
}

function numberThat(wanted: string, holds: (value: number) => boolean, schema: object = { type: "number" }): ValueType {
  const parse = (text: string): number | undefined =>
    text.trim() !== "" && Number.isFinite(Number(text)) && holds(Number(text)) ? Number(text) : undefined;
  return { check: requireNumber, parse, wanted, schema };
}

const wholeFrom = (least: number, wanted = `a whole number from ${least}`, end = Infinity): ValueType =>
  numberThat(wanted, (n) => Number.isInteger(n) && n >= least && n < end, { type: "integer", minimum: 0 });

export const NUMBER = numberThat("a number", () => true);
export const INDEX = wholeFrom(0);
export const COUNT = wholeFrom(1);
export const DIMENSION = { ...wholeFrom(0, "one dimension, such as 1", 100), ...UNCHECKED };
export const POSITIVE = numberThat("a positive number", (value) => value > 0);
export const LENGTH: ValueType = {
  ...numberThat("a number from 0", (value) => value >= 0),
  check: (name, value) => requireNumber(name, value, 0),
};

/** A number, or `true` for one that hq chooses. */
export const NUMBER_OR_CHOSEN: ValueType = {
  ...NUMBER,
  check: (name, value) => typeof value === "boolean" || requireNumber(name, value),
  preset: true,
  schema: { type: ["number", "boolean"] },
};

/** Items between commas. Some single words may stand for a value of their own. */
export function listOf(item: ValueType, wanted?: string, words = new Map<string, unknown>()): ValueType {
  const parse = (text: string): unknown => {
    const items = text.split(",").map((each) => item.parse!(each.trim()));
    return words.get(text) ?? (items.includes(undefined) ? undefined : items);
  };
  return { check: requireNumbers, parse, wanted, schema: { type: "array", items: item.schema } };
}

export const WORDS: ValueType = {
  ...listOf(TEXT),
  check: (name, value) => Array.isArray(value) || refuse(name, "an array of names or numbers", value),
};

const NAME_OR_NUMBER: ValueType = {
  ...UNCHECKED,
  parse: (text) => (/^-?\d{1,15}$/.test(text) ? Number(text) : text),
  schema: { type: ["number", "string"] },
};

export const LABELS: ValueType = { ...listOf(NAME_OR_NUMBER), check: WORDS.check };

export const VECTORS: ValueType = {
  check(name, value) {
    if (!Array.isArray(value)) refuse(name, "an array of vectors", value);
    for (const vector of value) requireNumbers(`a vector of the ${name}`, vector);
  },
  schema: listOf(listOf(NUMBER)).schema,
};
