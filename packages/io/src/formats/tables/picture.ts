import type { Dataset } from "@hq/analysis";
import { GrowingArray } from "@hq/complex/internal";
import { imageDataset } from "../../datasets/image.js";
import { isNumber } from "./cells.js";
import { isEdgeHeader } from "./edges.js";
import { forEachDataRow, layoutOf } from "./layout.js";
import type { TextTable } from "./rows.js";

const WORDS = new Map(Object.entries({ true: 1, false: 0, nan: NaN, na: NaN, "": NaN }));

/** A table as a picture whose first axis runs down its rows, as NumPy loads it. A blank cell is background. */
export function readPicture(table: TextTable): Dataset {
  const { sample } = table;
  const [top] = sample;
  // Words and blanks that are pixels must not pass for a header. One of pandas has no pixel twice.
  const isPixel = (cell: string): boolean => isNumber(cell) || WORDS.has(cell.toLowerCase());
  const startsWithPixels = top.cells.every(isPixel) && new Set(top.cells).size < top.span;
  const layout = startsWithPixels
    ? { width: top.span, numeric: [], firstLine: top.line, body: sample, names: undefined }
    : layoutOf(table, isEdgeHeader);
  const first = layout.names?.[0] === "" ? 1 : 0;
  const width = layout.width - first;
  const values = new GrowingArray(Float64Array);
  forEachDataRow(
    table,
    layout,
    (row) => {
      for (let j = first; j < layout.width; j++)
        values.push(WORDS.get((row.cells[j] ?? "").toLowerCase()) ?? table.number(row, j, "a pixel", true));
    },
    layout.width,
  );
  return imageDataset(table.source, [values.length / width, width], values.view());
}
