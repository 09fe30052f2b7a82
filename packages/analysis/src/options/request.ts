// What a caller gives as one object is split here, once.
import { InputError, type WorkOptions } from "@hq/complex";
import { message, note, requireOptional, requireOptions } from "@hq/complex/internal";
import type { Dataset } from "../dataset.js";
import type { ReadOptions, ReadSettings } from "../settings.js";
import {
  hasAny,
  irrelevantOption,
  isAsking,
  isGiven,
  itIsFor,
  kindsOf,
  unusedOption,
  type OptionTable,
} from "./entry.js";
import { SETTING_ENTRIES, SETTINGS } from "./setting-table.js";

export interface Request<Question = object> {
  /** A frozen copy, so it can key a cache. */
  readonly settings: ReadSettings;
  readonly question: Question & Pick<ReadOptions, "maxDimension">;
  /** The file's name, the signal and the listeners. They belong to one call, and nothing that is kept may hold them. */
  readonly work: WorkOptions & Pick<ReadOptions, "name">;
}

const WORK = ["name", "onProgress", "onNote", "signal", "availableMemory"];
/** What any call may have, beside the settings. */
const COMMON = [...WORK, "maxDimension", "keepSurface", "readRelated", "inflate", "edgeCount"];

const copied = (value: unknown): unknown => (Array.isArray(value) ? value.slice() : value);

/** Those of some options that are given, in their names' order. null is not given. Arrays are copied. */
function picked(given: object, names: readonly string[]): Record<string, unknown> {
  const entries = names.map((name) => [name, copied((given as Record<string, unknown>)[name])]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== null));
}

/** A copy of just the settings that are given, in a fixed order. A typed array becomes a plain one, as JSON needs. */
export function settingsOf(options: ReadSettings): ReadSettings {
  const copy = (value: unknown): unknown =>
    typeof value === "object" && value !== null ? Array.from(value as unknown[], copy) : value;
  return Object.fromEntries(
    Object.entries(picked(options, Object.keys(SETTINGS))).map(([name, value]) => [name, copy(value)]),
  );
}

/** Checks and splits the options. Given a question's table, it notes each option that is not known. */
export function requestOf<Question = object>(given: ReadOptions, table?: OptionTable): Request<Question> {
  requireOptions(given);
  requireOptional("name", given.name, "string");
  requireOptional("readRelated", given.readRelated, "function");
  requireOptional("inflate", given.inflate, "function");
  const entries: OptionTable = { ...SETTINGS, ...table };
  for (const [name, value] of Object.entries(picked(given, Object.keys(given)))) {
    if (Object.hasOwn(entries, name)) entries[name].type.check(name, value);
    else if (table && !COMMON.includes(name))
      note(given, message("unknown-option")`there is no option ${JSON.stringify(name)} here, so it has no effect`);
  }
  const question = picked(given, ["maxDimension", ...Object.keys(table ?? {})]) as Request<Question>["question"];
  return { settings: Object.freeze(settingsOf(given)), question, work: picked(given, WORK) };
}

/** A checked copy of some options, since the caller may go on to change its arrays. */
export function copyOf(options: ReadOptions): ReadOptions {
  const { settings } = requestOf(options);
  return { ...picked(options, Object.keys(options)), ...settings };
}

/** The same for the options of opening a file. Any that is not for reading is noted and left out. */
export function openingOptions(options: ReadOptions): ReadOptions {
  const { settings } = requestOf(options, {});
  return { ...picked(options, COMMON), ...settings };
}

/** Just the settings, with any that are `undefined`, since those undo an earlier one. */
export function settingsIn(options: object): ReadSettings {
  return Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(SETTINGS, name)));
}

/** Every setting, with `undefined` for those that are not given. Passed to a shape, they replace all of its own. */
export function everySetting(options: ReadSettings): ReadSettings {
  return Object.fromEntries(SETTING_ENTRIES.map(([name]) => [name, options[name]]));
}

/** `requestOf` for a dataset. An option for other data is refused, and one with no effect is noted and left out. */
export function requestFor<Question>(
  dataset: Dataset,
  asked: string,
  table: OptionTable,
  given: ReadOptions,
): Request<Question> {
  const { settings, question } = requestOf(given, table);
  const options: Record<string, unknown> = { ...settings, ...question };
  const situation = { asked, kinds: kindsOf(dataset), options };
  const used: Record<string, unknown> = { ...given };
  for (const [name, entry] of [...SETTING_ENTRIES, ...Object.entries(table)]) {
    if (!isGiven(options[name])) continue;
    // Whether a setting suits some formats is for their readers to say.
    const isForOthers = entry.isFor && entry.data?.length && !entry.someFormats && !hasAny(situation.kinds, entry.data);
    if (isForOthers && name in table) throw new InputError(irrelevantOption(name, entry));
    const reason = isForOthers ? isAsking(entry, options[name]) && itIsFor(entry) : entry.unused?.(situation);
    if (!reason) continue;
    note(given, unusedOption(name, reason));
    if (!entry.isRepeated) used[name] = undefined;
  }
  return { ...requestOf(used), question: picked(used, Object.keys(question)) as Request<Question>["question"] };
}

/** Plain data as a text that differs wherever the data does. JSON alone has one spelling for both infinities. */
export function keyOf(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    value === Infinity || value === -Infinity ? [`${value}`] : value,
  );
}

/** Keeps the latest value that was made of a request. The key is all its settings and its question. */
export class Latest<Value> {
  private kept?: { readonly key: string; readonly value: Value };

  of<Question>(request: Request<Question>, make: (request: Request<Question>) => Value): Value {
    const key = keyOf([request.settings, request.question]);
    if (this.kept?.key !== key) this.kept = { key, value: make(request) };
    return this.kept.value;
  }
}

/** The same request under some other settings. */
export function changed<Own extends Request>(request: Own, settings: ReadSettings): Own {
  return { ...request, settings: { ...request.settings, ...settings } };
}
