import { RESULT_SCHEMA, SCHEMA_VERSION, type BasisResult, type Result } from "@hq/analysis";
import { RESULT_KINDS } from "@hq/analysis/internal";
import type { Label } from "@hq/complex";
import { requireOptions } from "@hq/complex/internal";
import { textOf } from "../bytes/encoding.js";
import { parseJson } from "../bytes/json.js";
import { requireBytes, Source } from "../bytes/source.js";
import { Validator, type Schema } from "@cfworker/json-schema";

/** Reads a stored result of any kind. One without a `kind` is taken for a basis. Unknown fields are kept. */
export function readResult(bytes: Uint8Array, options: { readonly name?: string } = {}): Result {
  const source = sourceOf(bytes, options, "result");
  return resultOf(source, parseJson(source));
}

/** The same for one result, or for a list's line each. The line of a file that failed is left out. */
export function readResults(
  bytes: Uint8Array,
  options: { readonly name?: string } = {},
): (Result & { readonly file?: string })[] {
  const source = sourceOf(bytes, options, "result");
  const text = textOf(source);
  const lines = text.split("\n");
  // JSON that is spread over lines does not end its first line with a whole object.
  if (!/^\{.*\}\s*$/.test(lines[0])) return [resultOf(source, parseJson(source, text))];
  return lines.flatMap((line, i) => {
    const stored = line.trim() === "" ? undefined : parseJson(source, line, i + 1);
    return stored === undefined || "error" in Object(stored) ? [] : [resultOf(source, stored, i + 1)];
  });
}

function sourceOf(bytes: Uint8Array, options: { readonly name?: string }, usualName: string): Source {
  requireBytes(bytes);
  requireOptions(options);
  return new Source(options.name ?? usualName, bytes, {});
}

function resultOf(source: Source, stored: unknown, line?: number): Result {
  const { schemaVersion, kind = "basis" } = Object(stored) as { schemaVersion?: unknown; kind?: unknown };
  if (typeof schemaVersion === "number" && schemaVersion > SCHEMA_VERSION)
    source.fail(`schemaVersion ${schemaVersion} is from a later hq; this one reads up to ${SCHEMA_VERSION}`, line);
  if (!RESULT_KINDS.includes(kind as string))
    source.fail(`this is not a result of hq: its kind must be one of ${RESULT_KINDS.join(", ")}`, line);
  const schema = JSON.parse(JSON.stringify({ $defs: RESULT_SCHEMA.$defs, $ref: `#/$defs/${kind}` })) as Schema;
  const fault = new Validator(schema, "2020-12").validate(stored).errors.at(-1);
  if (fault)
    source.fail(
      `this is not a result of hq ${kind}: at ${fault.instanceLocation.slice(1) || "the top"}: ${fault.error}`,
      line,
    );
  return kind === "basis" ? withDefaults(stored as BasisResult) : (stored as Result);
}

/** Fills in the fields that another program's basis may leave out. */
function withDefaults(
  stored: Omit<BasisResult, "kind" | "objective" | "algorithm" | "tolerance" | "optimal" | "dimensions">,
): BasisResult {
  const present = [...new Set(stored.classes.map(({ dimension }) => dimension))];
  // Where nothing is claimed, nothing is proven.
  const classes = stored.classes.map((each) => ({ ...each, lowerBound: each.lowerBound ?? 0 }));
  return {
    kind: "basis",
    objective: "radius",
    algorithm: "fast",
    tolerance: 0,
    optimal: false,
    dimensions: present.length > 0 ? present : [1],
    ...stored,
    classes,
  };
}

/** Reads a cycle: a JSON list of cells, or an object that has one as `cycle`, such as a class of a result. */
export function readCycle(
  bytes: Uint8Array,
  options: { readonly name?: string } = {},
): { cycle: Label[][]; dimension?: number } {
  const source: Source = sourceOf(bytes, options, "cycle");
  const stored = parseJson(source) as { cycle?: unknown; dimension?: unknown } | null;
  const cycle = Array.isArray(stored) ? stored : stored?.cycle;
  if (!Array.isArray(cycle)) source.fail("a cycle is a list of cells, such as [[4, 9], [9, 12], [12, 4]]");
  const isCell = (cell: unknown): boolean =>
    Array.isArray(cell) && cell.length > 0 && cell.every((v) => typeof v === "number" || typeof v === "string");
  const bad = cycle.findIndex((cell) => !isCell(cell));
  if (bad >= 0) source.fail(`entry ${bad} is not a cell: each cell is a list of its vertices, such as [4, 9]`);
  return { cycle: cycle as Label[][], dimension: typeof stored?.dimension === "number" ? stored.dimension : undefined };
}
