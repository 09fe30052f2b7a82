import type { BasisResult, BettiResult, ComparisonResult } from "@hq/analysis";
import { COMPONENT_MEASURES, summaryOf } from "@hq/analysis/app";
import type { CycleResult } from "@hq/analysis/internal";
import type { Label } from "@hq/complex";
import { refuse } from "@hq/complex/internal";
import { entriesOf, type Entry } from "./entries.js";
import { encodeLines } from "./lines.js";

const OWN_COLUMNS = {
  basis: ["size", "lowerBound", "volume"],
  localize: ["objective", "value", "lowerBound", "optimal"],
  compare: ["kind", "size", "voxels"],
  persistence: ["birth", "death", "size"],
};

type Column = readonly [name: string, valueOf: (entry: Entry) => unknown];

const word = (label: Label): Label => (/[\s"]/.test(String(label)) ? JSON.stringify(label) : label);
const words = (labels?: Iterable<Label>): string | undefined => labels && Array.from(labels, word).join(" ");
/** null stands for infinity, as in a result. */
const plain = (name: string): Column => [
  name,
  (entry) => (entry[name as keyof Entry] === null ? "inf" : entry[name as keyof Entry]),
];
const triple = (names: readonly string[], field: "position" | "centroid" | "voxel" | "widthCenter"): Column[] =>
  names.map((name, k) => [name, (entry) => entry[field]?.[k]]);

/** One row for each class, bar or hole. */
export async function csv(result: CycleResult): Promise<Uint8Array> {
  const entries = entriesOf(result);
  const has = (name: keyof Entry): boolean => entries.some((entry) => entry[name] !== undefined);
  const columns: Column[] = [
    ...["dimension", "row", ...OWN_COLUMNS[result.kind], "center"].map(plain),
    ...triple(["x", "y", "z"], "position"),
    ["cells", ({ cycle }) => cycle?.length],
    ["vertices", ({ cycle }) => words(cycle && new Set(cycle.flat()))],
    ...triple(["centroidX", "centroidY", "centroidZ"], "centroid"),
    plain("enclosed"),
  ];
  // Columns that only some results have come last.
  if (result.kind === "persistence")
    columns.push(
      ["bornAt", (bar) => words(bar.birthPoints ?? bar.birthVoxel)],
      ["diesAt", (bar) => words(bar.deathPoints ?? bar.deathVoxel)],
    );
  else if (result.input?.multigraph) columns.push(["edges", ({ edges }) => words(edges)]);
  if (has("voxel")) columns.push(...triple(["voxelI", "voxelJ", "voxelK"], "voxel"));
  if (has("width")) columns.push(plain("width"), ...triple(["widthX", "widthY", "widthZ"], "widthCenter"));
  columns.push(...(["girth", "wraps"] as const).filter(has).map(plain));
  if (result.lengthUnit) columns.push(["lengthUnit", () => result.lengthUnit]);
  if (result.kind === "basis") columns.push(...COMPONENT_MEASURES.filter(has).map(plain));
  return csvOf([
    columns.map(([name]) => name),
    ...entries.map((entry) => columns.map(([, valueOf]) => valueOf(entry))),
  ]);
}

async function csvOf(rows: readonly (readonly unknown[])[]): Promise<Uint8Array> {
  const { default: Papa } = await import("papaparse");
  // Text that starts like a formula gets an apostrophe before it. Numbers, negative ones too, stay numbers.
  return encodeLines([Papa.unparse(rows as unknown[][], { newline: "\n", escapeFormulae: /^(\s*[=+\-@]|[\t\r])/ })]);
}

/** A result or a failure, with the file that it is about. */
export type TableRow = { readonly file?: string } & (
  BettiResult | BasisResult | ComparisonResult | { readonly error: string }
);

/** Many results as CSV, with one row for each: its file, its label, and its counts by dimension. */
export async function writeTable(results: readonly TableRow[]): Promise<Uint8Array> {
  if (
    !Array.isArray(results) ||
    !results.every((row) => ["betti", "basis", "compare"].includes(row?.kind) || typeof row?.error === "string")
  )
    refuse("the results", "an array of those of betti, basis or compare", results);
  const rows = results.map((row): Record<string, unknown> =>
    "error" in row ? row : { file: row.file, ...summaryOf(row) },
  );
  const names = new Set(rows.flatMap(Object.keys));
  const given = new Set([...names].filter((name) => rows.some((row) => row[name] !== undefined)));
  const first = ["file", "label", "name"].filter((name) => given.delete(name));
  const widths = [...given].filter((name) => name.startsWith("largestWidth"));
  const last = ["lengthUnit", "error", ...widths].filter((name) => given.delete(name));
  const fields = [...first, ...given, ...last];
  return csvOf([fields, ...rows.map((row) => fields.map((name) => row[name]))]);
}
