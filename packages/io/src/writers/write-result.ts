import type { Result } from "@hq/analysis";
import { requireBasisResult } from "@hq/analysis/internal";
import { asDrawn } from "@hq/analysis/app";
import { chainFromLabels, InputError, isMask, type CellComplex, type Mask } from "@hq/complex";
import { cyclesIn, refuse, requireChoice, woundOutward } from "@hq/complex/internal";
import { concatenate } from "../bytes/inflate.js";
import { drawnCell, inSpace, type Drawing, type DrawnCell } from "./drawing.js";
import { entriesOf, type Entry } from "./entries.js";
import { jsonPieces } from "./json.js";
import { csv, writeTable } from "./tables.js";
import { withTubes } from "./tubes.js";
import { writeDrawing } from "./write-drawing.js";

export type ResultFormat = "json" | "csv" | "obj" | "ply" | "vtu";

export const RESULT_FORMATS: readonly ResultFormat[] = ["json", "csv", "obj", "ply", "vtu"];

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
  if (result.kind === "betti" && format === "csv") return writeTable([result]);
  if (result.kind === "betti" || result.kind === "seal" || result.kind === "repair" || result.kind === "verify")
    throw new InputError(`a result of hq ${result.kind} holds no cycles; write .json`);
  if (format === "csv") return csv(result);
  const listed = entriesOf(result).filter(({ cycle }) => cycle);
  const entries = listed.map((entry) => asDrawn(entry, result.input));
  const top = entries.reduce((highest, { dimension }) => Math.max(highest, dimension), 0);
  if (top > (format === "vtu" ? 3 : 2))
    throw new InputError(`.${format} cannot hold cycles of dimension ${top}; write .json`);
  const cycles = listed.map(({ cycle }) => cycle!);
  const drawing = drawingOf(entries, complex && isMask(complex) ? cyclesIn(complex, cycles) : complex);
  return writeDrawing(format === "ply" ? withTubes(drawing) : drawing, format);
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
  const groups = entries.map(({ dimension, row, size }) => ({
    name: `H${dimension}_${row}`,
    number: row,
    size: size ?? -1,
  }));
  return { points, cells, groups };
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
