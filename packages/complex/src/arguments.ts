// Checks on what a program passes to a public function. Each costs far less than any work that follows it.
import type { CellComplex, Points, VertexData } from "./cell-complex.js";
import { InputError, inputError } from "./errors.js";
import { message, note, option } from "./messages.js";
import type { WorkOptions } from "./work.js";

/** What a value is, for a message. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined || typeof value === "number" || typeof value === "boolean")
    return String(value);
  if (typeof value === "string") return `the text ${JSON.stringify(value.slice(0, 20))}`;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return "an array";
  return value instanceof Promise
    ? "a promise; await it first"
    : typeof value === "object"
      ? "another object"
      : `a ${typeof value}`;
}

export function refuse(what: string, wanted: string, value: unknown): never {
  throw inputError("bad-argument")`${what} must be ${wanted}, not ${kindOf(value)}`;
}

/** Anything with a length and items, but for a text. */
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  typeof value === "object" && Number.isInteger((value as ArrayLike<unknown> | null)?.length);

export function requireList(what: string, value: unknown): void {
  if (!isList(value)) refuse(what, "an array", value);
}

/** An option that is absent, or of one type. */
export function requireOptional(what: string, value: unknown, type: "boolean" | "function" | "string"): void {
  const wanted = { boolean: "true or false", function: "a function", string: "a text" }[type];
  if (value !== undefined && value !== null && typeof value !== type) refuse(what, wanted, value);
}

const isNumber = (value: unknown): boolean => typeof value === "number";

/** A flat list of numbers, of a given length if there is one. */
export function requireNumbers(what: string, values: unknown, length?: number): asserts values is ArrayLike<number> {
  const isNumbers = Array.isArray(values)
    ? values.every(isNumber)
    : isList(values) && typeof (values[0] ?? 0) === "number";
  if (!isNumbers)
    refuse(what, "a flat array of numbers", Array.isArray(values) ? values.find((x) => !isNumber(x)) : values);
  const own = (values as ArrayLike<number>).length;
  if (length !== undefined && own !== length) throw new InputError(`${what} must have ${length} numbers, not ${own}`);
}

/** A number from `least` on, which may be infinite. */
export function requireNumber(what: string, value: unknown, least = -Infinity): void {
  if (typeof value !== "number" || !(value >= least))
    refuse(what, least > -Infinity ? `a number from ${least}` : "a number", value);
}

export function requireDimension(dimension: unknown): void {
  if (!Number.isInteger(dimension) || (dimension as number) < 0)
    throw new InputError(`a dimension is a whole number from 0, not ${kindOf(dimension)}`);
}

export function requireIndex(what: string, index: unknown, count: number): void {
  if (!Number.isInteger(index) || !((index as number) >= 0 && (index as number) < count))
    refuse(what, `a whole number below ${count}`, index);
}

/** A number or a text in place of the options is a slip. */
export function requireOptions(options: unknown): void {
  if (typeof options !== "object" || options === null || Array.isArray(options) || options instanceof Promise)
    refuse("the options", "an object such as { dimension: 2 }", options);
  const { onProgress, onNote, signal, availableMemory } = options as WorkOptions;
  requireOptional("onProgress", onProgress, "function");
  requireOptional("onNote", onNote, "function");
  requireOptional("availableMemory", availableMemory, "function");
  if (signal !== undefined && signal !== null && typeof signal.throwIfAborted !== "function")
    refuse("signal", "an AbortSignal", signal);
}

const WORK_OPTIONS = ["onProgress", "onNote", "signal", "availableMemory"];

/** The options without those that are not known, each of which gets a note. */
export function knownOptions<Options extends WorkOptions>(options: Options, names: readonly string[]): Options {
  requireOptions(options);
  const isKnown = (name: string): boolean => names.includes(name) || WORK_OPTIONS.includes(name);
  const unknown = Object.entries(options).filter(([name, value]) => value !== undefined && !isKnown(name));
  if (unknown.length === 0) return options;
  for (const [name] of unknown)
    note(options, message("unknown-option")`there is no option ${JSON.stringify(name)} here, so it has no effect`);
  return { ...options, ...Object.fromEntries(unknown.map(([name]) => [name, undefined])) };
}

/** The one dimension that is asked for, under either name. */
export function soleDimension(options: {
  dimension?: number;
  dimensions?: readonly number[] | "all";
}): number | undefined {
  const { dimension, dimensions } = options;
  if (dimensions === undefined) return dimension;
  if (
    !Array.isArray(dimensions) ||
    new Set([...dimensions, dimension ?? dimensions[0]]).size !== 1 ||
    dimensions.length === 0
  )
    throw inputError("bad-option")`this takes one ${option("dimension")} at a time`;
  return dimensions[0];
}

export function requirePoints(points: Points): void {
  if (!Number.isInteger(points?.dimension) || points.dimension < 1)
    refuse("the points", "{ dimension, values }, with the coordinates in one flat array", points);
  requireNumbers("the points' values", points.values);
  if (points.values.length % points.dimension !== 0)
    throw new InputError(
      `${points.values.length} coordinates are not a whole number of points of dimension ${points.dimension}`,
    );
}

export function requireVertexData({ points, labels }: VertexData, count: number): void {
  if (points !== undefined) requirePoints(points);
  if (points && points.values.length !== points.dimension * count)
    throw new InputError(`${count} vertices need ${points.dimension * count} coordinates, not ${points.values.length}`);
  if (labels !== undefined) requireList("the labels", labels);
  if (labels && labels.length !== count) throw new InputError(`${count} vertices have ${labels.length} labels`);
}

const checked = new WeakSet<object>();

export function requireComplex(complex: CellComplex): void {
  if (checked.has(complex)) return;
  if (!Array.isArray(complex?.cells) || !complex.cells[0]?.vertices?.items)
    refuse("the complex", "one that a builder gave, such as fromSimplices or readComplex", complex);
  requireVertexData(complex, complex.cells[0].count);
  if (complex.weights !== undefined)
    requireNumbers("the weights, one for each edge,", complex.weights, complex.cells[1]?.count ?? 0);
  checked.add(complex);
}

/** A copy of a caller's points and labels, so that changing them later leaves no stale sizes. */
export function ownVertexData({ points, labels }: VertexData): VertexData {
  return {
    ...(points && { points: { dimension: points.dimension, values: new Float64Array(points.values) } }),
    ...(labels && { labels: Array.from(labels) }),
  };
}
