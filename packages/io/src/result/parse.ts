import { Validator, type Schema } from "@cfworker/json-schema";
import type { Label } from "@hq/complex";
import { parseJson } from "../read/json.js";
import { Source } from "../read/source.js";
import { SCHEMA_VERSION, type BasisResult } from "./basis-result.js";
import { RESULT_SCHEMA } from "./schema.js";

/** Reads a stored result of `hq basis`. Fields that other writers may leave out get their defaults. */
export function readResult(bytes: Uint8Array, { name = "result" }: { readonly name?: string } = {}): BasisResult {
  const source = new Source(name, bytes, {});
  const stored = parseJson(source) as Partial<BasisResult> | null;
  const version: unknown = stored?.schemaVersion;
  if (typeof version === "number" && version > SCHEMA_VERSION)
    source.fail(`schemaVersion ${version} is from a later hq; this one reads up to ${SCHEMA_VERSION}`);
  const schema = structuredClone({ $defs: RESULT_SCHEMA.$defs, $ref: "#/$defs/basis" }) as Schema;
  const fault = new Validator(schema, "2020-12").validate(stored).errors.at(-1);
  if (fault)
    source.fail(`this is not a result of hq basis: at ${fault.instanceLocation.slice(1) || "the top"}: ${fault.error}`);
  const present = [...new Set(stored!.classes!.map(({ dimension }) => dimension))];
  return {
    objective: "radius",
    algorithm: "fast",
    dimensions: present.length > 0 ? present : [1],
    ...stored,
  } as BasisResult;
}

/** Reads a cycle: a JSON list of cells, or an object that has one as `cycle`, such as a class of a result. */
export function readCycle(
  bytes: Uint8Array,
  { name = "cycle" }: { readonly name?: string } = {},
): { cycle: Label[][]; dimension?: number } {
  const source: Source = new Source(name, bytes, {});
  const stored = parseJson(source) as { cycle?: unknown; dimension?: unknown } | null;
  const cycle = Array.isArray(stored) ? stored : stored?.cycle;
  if (!Array.isArray(cycle)) source.fail("a cycle is a list of cells, such as [[4, 9], [9, 12], [12, 4]]");
  const isCell = (cell: unknown): boolean =>
    Array.isArray(cell) && cell.length > 0 && cell.every((v) => typeof v === "number" || typeof v === "string");
  const bad = cycle.findIndex((cell) => !isCell(cell));
  if (bad >= 0) source.fail(`entry ${bad} is not a cell: each cell is a list of its vertices, such as [4, 9]`);
  return { cycle: cycle as Label[][], dimension: typeof stored?.dimension === "number" ? stored.dimension : undefined };
}
