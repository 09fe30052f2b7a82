import type { Dataset, Source } from "../read/source.js";
import { readTriangle, triangleOf } from "../table/distances.js";
import { isEdgeHeader, looksLikeEdges, readEdges } from "../table/edges.js";
import { layoutOf } from "../table/layout.js";
import { readNumbers } from "../table/points.js";
import { TextTable } from "../table/rows.js";

/** Delimited text: points, distances or edges. The format `table` means that the content must tell which. */
export function read(source: Source, format: string): Dataset {
  const table = new TextTable(source);
  if (format === "edges" || format === "sparse") return readEdges(table, format === "sparse");
  if (format === "lower-distance" || format === "upper-distance")
    return readTriangle(table, format === "lower-distance" ? "lower" : "upper");
  const side = format === "table" || format === "distance" ? triangleOf(table) : undefined;
  if (side) {
    source.note(`read the rows as the ${side} triangle of a distance matrix (--format ${side}-distance)`);
    return readTriangle(table, side);
  }
  const layout = layoutOf(table, isEdgeHeader);
  if (format === "table" && looksLikeEdges(table, layout)) {
    if (layout.numeric[0] && !source.options.cliques)
      source.note("read the rows as the edges of a graph; --format point-cloud reads them as points");
    return readEdges(table, false, layout);
  }
  if (
    format === "table" &&
    layout.width <= 3 &&
    source.options.rips === undefined &&
    layout.body.every(({ cells }) => /^\d+,\d+$/.test(cells.slice(0, 2).join()))
  ) {
    source.note("read the rows as points; --format edges reads them as the edges of a graph");
  }
  return readNumbers(table, layout, format);
}
