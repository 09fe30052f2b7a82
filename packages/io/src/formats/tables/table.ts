import type { Dataset } from "@hq/analysis";
import { message, option } from "@hq/complex/internal";
import type { Source } from "../../bytes/source.js";
import { gappedLayout, readTriangle, triangleOf } from "./distances.js";
import { isEdgeHeader, looksLikeEdges, readEdges } from "./edges.js";
import { layoutOf } from "./layout.js";
import { readNumbers } from "./numbers.js";
import { readPicture } from "./picture.js";
import { SAMPLE_ROWS, TextTable } from "./rows.js";

/** Delimited text: points, a matrix, edges or a picture. The format `table` means that the content must tell which. */
export function read(source: Source, format: string): Dataset {
  const table = new TextTable(source);
  if (format === "edges" || format === "sparse") return readEdges(table, format === "sparse");
  if (format === "image") return readPicture(table);
  if (format === "lower-distance" || format === "upper-distance") {
    if (isFullSquare(table)) return readNumbers(table, layoutOf(table, isEdgeHeader), "distance");
    return readTriangle(table, format === "lower-distance" ? "lower" : "upper");
  }
  const side = format === "table" || format === "distance" ? triangleOf(table) : undefined;
  if (side) {
    source.note(
      message(
        "guessed-format",
      )`read the rows as the ${side} triangle of a distance matrix (${option("format")} ${side}-distance)`,
    );
    return readTriangle(table, side);
  }
  const gapped = ["table", "distance", "adjacency"].includes(format)
    ? gappedLayout(table, format !== "table")
    : undefined;
  if (gapped) {
    if (format === "table")
      source.note(
        message(
          "guessed-format",
        )`read the square table as a distance matrix; ${option("format", "adjacency")} reads it as a graph`,
      );
    return readNumbers(table, gapped, format === "table" ? "distance" : format);
  }
  const layout = layoutOf(table, isEdgeHeader);
  if (format === "table" && looksLikeEdges(table, layout)) {
    if (layout.numeric[0] && !source.options.cliques)
      source.note(
        message(
          "guessed-format",
        )`read the rows as the edges of a graph; ${option("format", "point-cloud")} reads them as points`,
      );
    return readEdges(table, false, layout);
  }
  if (
    format === "table" &&
    layout.width <= 3 &&
    source.options.rips === undefined &&
    layout.body.every(({ cells }) => /^\d+,\d+$/.test(cells.slice(0, 2).join()))
  ) {
    source.note(
      message(
        "guessed-format",
      )`read the rows as points; ${option("format", "edges")} reads them as the edges of a graph`,
    );
  }
  return readNumbers(table, layout, format);
}

/** A triangle may come as a whole matrix, with zeros or its mirror image in the other half. */
function isFullSquare({ sample }: TextTable): boolean {
  const { length } = sample[0].cells;
  const hasAllRows = sample.length === Math.min(length, SAMPLE_ROWS);
  return length > 1 && hasAllRows && sample.every(({ cells }, i) => cells.length === length && Number(cells[i]) === 0);
}
