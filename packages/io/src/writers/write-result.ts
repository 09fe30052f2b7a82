import { rankedClasses, type Result } from "@hq/analysis";
import { requireBasisResult, type CycleResult } from "@hq/analysis/internal";
import { chainFromLabels, InputError, isMask, type CellComplex, type Label, type Mask } from "@hq/complex";
import { cyclesIn, refuse, requireChoice, woundOutward } from "@hq/complex/internal";
import type { BarPlaces } from "@hq/persistence";
import { concatenate } from "../bytes/inflate.js";
import { drawnCell, inSpace, type Drawing, type DrawnCell } from "./drawing.js";
import { jsonPieces } from "./json.js";
import { encodeLines } from "./lines.js";
import { obj, ply } from "./surface-formats.js";
import { withTubes } from "./tubes.js";
import { vtu } from "./vtu.js";

export type ResultFormat = "json" | "csv" | "obj" | "ply" | "vtu";

export const RESULT_FORMATS: readonly ResultFormat[] = ["json", "csv", "obj", "ply", "vtu"];

/** A class, a bar or a localized cycle, as one row of any table. */
interface Entry extends BarPlaces {
  readonly dimension: number;
  /** Its row within its dimension, from 1. */
  readonly row: number;
  readonly size?: number | null;
  readonly center?: Label;
  readonly position?: readonly number[];
  readonly cycle?: readonly (readonly Label[])[];
  readonly vertices?: readonly Label[];
  readonly positions?: readonly (readonly number[])[];
  readonly centroid?: readonly number[];
  readonly enclosed?: number;
  readonly edges?: readonly number[];
}

function entriesOf(result: CycleResult): Entry[] {
  if (result.kind === "localize") return [{ ...result, row: 1, size: result.value }];
  return result.dimensions.flatMap((dimension) => {
    const rows: Omit<Entry, "row">[] =
      result.kind === "persistence"
        ? result.bars.filter((bar) => bar.dimension === dimension)
        : rankedClasses(result, dimension);
    return rows.map((entry, i) => ({ ...entry, row: i + 1 }));
  });
}

/**
 * A result as a file. OBJ, PLY and VTU hold its cycles, and need the complex or the mask that it is about, unless it is a barcode.
 */
export async function writeResult(
  result: Result,
  format: ResultFormat,
  complex?: CellComplex | Mask,
): Promise<Uint8Array> {
  if (typeof result?.schemaVersion !== "number") refuse("the result", "one that basisResult or the like gave", result);
  if (result.kind === "basis") requireBasisResult(result);
  requireChoice("format", format, RESULT_FORMATS);
  if (format === "json") return concatenate(Array.from(jsonPieces(result), (piece) => new TextEncoder().encode(piece)));
  if (result.kind !== "basis" && result.kind !== "localize" && result.kind !== "persistence")
    throw new InputError(`a result of hq ${result.kind} holds no cycles; write .json`);
  if (format === "csv") return csv(result);
  const entries = entriesOf(result).filter(({ cycle }) => cycle);
  const top = entries.reduce((highest, { dimension }) => Math.max(highest, dimension), 0);
  if (top > (format === "vtu" ? 3 : 2))
    throw new InputError(`.${format} cannot hold cycles of dimension ${top}; write .json`);
  const drawing = drawingOf(
    entries,
    complex && isMask(complex)
      ? cyclesIn(
          complex,
          entries.map(({ cycle }) => cycle!),
        )
      : complex,
  );
  return encodeLines(format === "ply" ? ply(withTubes(drawing)) : { obj, vtu }[format](drawing));
}

const OWN_COLUMNS = {
  basis: ["size", "lowerBound", "volume"],
  localize: ["objective", "value", "lowerBound", "optimal"],
  persistence: ["birth", "death", "size"],
};

async function csv(result: CycleResult): Promise<Uint8Array> {
  const { default: Papa } = await import("papaparse");
  const own = OWN_COLUMNS[result.kind];
  const hasRows = result.input?.multigraph && result.kind !== "persistence";
  const isBarcode = result.kind === "persistence";
  const data = entriesOf(result).map((entry) => {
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
  ];
  // Text that starts like a formula gets an apostrophe before it. Numbers, negative ones too, stay numbers.
  return encodeLines([Papa.unparse([fields, ...data], { newline: "\n", escapeFormulae: /^(\s*[=+\-@]|[\t\r])/ })]);
}

/** Each cycle gets its own copies of its vertices, so that it can be moved, coloured or hidden alone. */
function drawingOf(entries: readonly Entry[], complex: CellComplex | undefined): Drawing {
  const points: number[][] = [];
  const cells = entries.flatMap((entry, group) => {
    const { drawn, positionOf } = cellsOf(entry, complex);
    const copies = new Map<number, number>();
    const copy = (v: number): number => copies.get(v) ?? copies.set(v, points.push(positionOf(v)) - 1).get(v)!;
    const listed = drawn.map(({ vertices }) => vertices);
    const corners = entry.dimension === 2 ? woundOutward(listed, positionOf) : listed;
    return drawn.map(({ dimension, faces }, i) => ({
      dimension,
      group,
      vertices: corners[i].map(copy),
      faces: faces && (() => faces().map((face) => face.map(copy))),
    }));
  });
  return {
    points,
    cells,
    groups: entries.map(({ dimension, row, size }) => ({
      name: `H${dimension}_${row}`,
      number: row,
      size: size ?? -1,
    })),
  };
}

function cellsOf(
  { dimension, cycle, vertices, positions }: Entry,
  complex: CellComplex | undefined,
): { drawn: DrawnCell[]; positionOf: (v: number) => number[] } {
  // Only the complex knows the faces of a solid cell.
  if (vertices && positions && (dimension < 3 || !complex)) {
    const places = new Map(vertices.map((label, i) => [label, i]));
    return {
      drawn: cycle!.map((cell) => ({ dimension, vertices: cell.map((label) => places.get(label)!) })),
      positionOf: (v) => [...positions[v], 0, 0].slice(0, 3),
    };
  }
  if (!complex) throw new InputError("this format needs coordinates, and the input has none; write .json or .csv");
  return {
    drawn: Array.from(chainFromLabels(complex, cycle!, dimension).cells, (cell) => drawnCell(complex, dimension, cell)),
    positionOf: (v) => inSpace(complex, v),
  };
}
