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

/** One row for each class, bar or hole. */
export async function csv(result: CycleResult): Promise<Uint8Array> {
  const own = OWN_COLUMNS[result.kind];
  const hasRows = result.input?.multigraph && result.kind !== "persistence";
  const isBarcode = result.kind === "persistence";
  const entries = entriesOf(result);
  // Columns that only some results have come last.
  const has = (name: keyof Entry): boolean => entries.some((entry) => entry[name] !== undefined);
  const extras = [
    ...(has("voxel")
      ? (["voxelI", "voxelJ", "voxelK"] as const).map((name, k) => [name, (entry: Entry) => entry.voxel?.[k]] as const)
      : []),
    ...(has("width")
      ? [
          ["width", (entry: Entry) => entry.width] as const,
          ...["widthX", "widthY", "widthZ"].map((name, k) => [name, (entry: Entry) => entry.widthCenter?.[k]] as const),
        ]
      : []),
    ...(has("girth") ? [["girth", (entry: Entry) => entry.girth] as const] : []),
    ...(has("wraps") ? [["wraps", (entry: Entry) => entry.wraps] as const] : []),
    ...(result.lengthUnit ? [["lengthUnit", () => result.lengthUnit] as const] : []),
    ...COMPONENT_MEASURES.filter((name) => result.kind === "basis" && has(name)).map(
      (name) => [name, (entry: Entry) => entry[name]] as const,
    ),
  ];
  const data = entries.map((entry) => {
    const { dimension, row, center, position = [], cycle, centroid = [], enclosed } = entry;
    const values = own
      .map((key) => (entry as unknown as Record<string, unknown>)[key])
      .map((value) => (value === null ? "inf" : value));
    const word = (label: Label): Label => (/[\s"]/.test(String(label)) ? JSON.stringify(label) : label);
    const vertices = cycle && [...new Set(cycle.flat())].map(word);
    const ends = isBarcode ? [entry.birthPoints ?? entry.birthVoxel, entry.deathPoints ?? entry.deathVoxel] : [];
    return [
      dimension,
      row,
      ...values,
      center,
      position[0],
      position[1],
      position[2],
      cycle?.length,
      vertices?.join(" "),
      ...[0, 1, 2].map((k) => centroid[k]),
      enclosed,
      ...(hasRows ? [entry.edges?.join(" ")] : []),
      ...ends.map((places) => places?.map(word).join(" ")),
      ...extras.map(([, valueOf]) => valueOf(entry)),
    ];
  });
  const fields = [
    "dimension",
    "row",
    ...own,
    "center",
    "x",
    "y",
    "z",
    "cells",
    "vertices",
    "centroidX",
    "centroidY",
    "centroidZ",
    "enclosed",
    ...(hasRows ? ["edges"] : []),
    ...(isBarcode ? ["bornAt", "diesAt"] : []),
    ...extras.map(([name]) => name),
  ];
  return csvOf([fields, ...data]);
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
  const last = ["lengthUnit", "error"].filter((name) => given.delete(name));
  const fields = [...first, ...given, ...last];
  return csvOf([fields, ...rows.map((row) => fields.map((name) => row[name]))]);
}
