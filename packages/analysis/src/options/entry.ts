import { message, option, phrase, type Phrase } from "@hq/complex/internal";
import type { Message } from "@hq/complex";
import type { Dataset } from "../dataset.js";
import type { ValueType } from "./value-types.js";

/** A complex with coordinates is a `mesh`, any other `abstract`. It may be a `graph` too, perhaps with `lengths`. */
export type DataKind = "image" | "points" | "distances" | "mesh" | "abstract" | "graph" | "lengths";

export function kindsOf(dataset: Dataset): DataKind[] {
  if (dataset.kind === "image") return ["image"];
  if (dataset.kind === "space") return [dataset.space.points ? "points" : "distances"];
  const { points, cells, weights } = dataset.complex;
  const kinds: DataKind[] = [points ? "mesh" : "abstract"];
  if (cells.length <= 2) kinds.push("graph");
  if (weights) kinds.push("lengths");
  return kinds;
}

/** A question, such as `basis`, with its data and all its options. */
export interface Situation {
  readonly asked: string;
  readonly kinds: readonly DataKind[];
  readonly options: Readonly<Record<string, unknown>>;
}

/** All that is declared of an option, once. Its check, its flag, its control and its schema follow from this. */
export interface OptionEntry {
  readonly type: ValueType;
  /** Its flag's line of help, the name of its value there, and its heading. Without help it has no flag. */
  readonly help?: string;
  readonly value?: string;
  readonly group?: string;
  /** Its control's label, and what that shows while it is empty. Without a label it has no control. */
  readonly label?: string;
  readonly hint?: string;
  /** The options that it takes the place of, when a person fills it in. */
  readonly replaces?: readonly string[];
  /** The data that it applies to, where that is not all. */
  readonly data?: readonly DataKind[];
  /** Data for which only some formats use it. Their readers then say so. */
  readonly someFormats?: readonly DataKind[];
  /** Both in words, with which any other file is refused. */
  readonly isFor?: string | Phrase;
  /** Why it can have no effect on some question, if it cannot. */
  readonly unused?: (situation: Situation) => string | Phrase | false;
  /** Whether a result repeats it even then. */
  readonly isRepeated?: boolean;
  /** A value that asks for nothing, and so suits any file. */
  readonly neutral?: unknown;
}

export type OptionTable = Readonly<Record<string, OptionEntry>>;

/** A switch that is off asks for nothing. */
export const isGiven = (value: unknown): boolean => value !== undefined && value !== false;

export const isAsking = ({ neutral }: OptionEntry, value: unknown): boolean =>
  isGiven(value) && JSON.stringify(value) !== JSON.stringify(neutral);

export const itIsFor = ({ isFor }: OptionEntry): Phrase => phrase`it is for ${isFor}`;

export const hasAny = (kinds: readonly DataKind[], wanted: readonly DataKind[] = []): boolean =>
  wanted.some((kind) => kinds.includes(kind));

export function unusedOption(name: string, reason: string | Phrase): Message {
  return message("unused-option")`${option(name)} has no effect: ${reason}`;
}

export function irrelevantOption(name: string, { isFor }: OptionEntry): Message {
  return message("irrelevant-option")`${option(name)} is for ${isFor}`;
}
