import { GrowingArray } from "@hq/complex/internal";
import { pointCloud } from "../read/point-cloud.js";
import type { Dataset } from "../read/source.js";
import { counted, quoted } from "../words.js";
import { fullMatrix, hasZeroDiagonal } from "./distances.js";
import { chosenColumns, forEachDataRow, INDEX_NAME, type Layout } from "./layout.js";
import type { TextTable } from "./rows.js";

/** Columns that describe a point, and do not place it. */
const ATTRIBUTE = /^(n[xyz]|normal.?[xyz]|[rgb]|red|green|blue|alpha|intensity|label|class|classification|cluster)$/i;

/** The columns of coordinates or distances, when none were chosen. */
function dataColumns({ source }: TextTable, { names, numeric, width, body }: Layout, format: string): number[] {
  const start = Number(body[0].cells[0]);
  const countsUp =
    (start === 0 || start === 1) && body.length > 2 && body.every(({ cells }, i) => cells[0] === String(start + i));
  const hasIndex =
    numeric[0] &&
    width > 1 &&
    (names ? INDEX_NAME.test(names[0]) : countsUp && width > (format === "xyz" ? 3 : 2) && body.length !== width);
  let columns = [...numeric.keys()].filter((j) => numeric[j] && !(j === 0 && hasIndex));
  if (format === "xyz") columns = columns.slice(0, 3);
  if (names?.some((name) => /^x$/i.test(name))) {
    const axis = (j: number): number => (["x", "y", "z"].indexOf(names[j]?.toLowerCase()) + 4) % 4;
    columns = columns.filter((j) => !ATTRIBUTE.test(names[j])).sort((a, b) => axis(a) - axis(b));
  }
  if (columns.length === 0)
    source.fail("the table has no column of numbers; if it lists edges, pass --format edges", body[0].line);
  const left = [...numeric.keys()].filter(
    (j) => !columns.includes(j) && j !== numeric.indexOf(false) && (format !== "xyz" || j === 0),
  );
  if (left.length > 0) {
    const described = left
      .slice(0, 8)
      .map((j) => `${names?.[j] ? quoted(names[j]) : j + 1}${j === 0 ? " (an index)" : ""}`);
    source.note(
      `left out ${left.length > 1 ? "columns" : "column"} ${described.join(", ")}; --columns chooses the ones to use`,
    );
  }
  return columns;
}

/** A table of numbers: one point a row, or a full distance matrix. A column of distinct words names the rows. */
export function readNumbers(table: TextTable, layout: Layout, format: string): Dataset {
  const { source } = table;
  const chosen = chosenColumns(source, layout.width, layout.names);
  const columns = chosen ?? dataColumns(table, layout, format);
  const [entries, lines] = [new GrowingArray(Float64Array), new GrowingArray(Int32Array)];
  const nameColumn = layout.numeric.indexOf(false);
  const rowNames = new Set<string>();
  // A matrix that is cut short, or has an infinite entry, is still known by how it starts.
  const corner = layout.body
    .slice(0, columns.length)
    .map(({ cells }) => columns.slice(0, 8).map((j) => cells[j]))
    .slice(0, 8);
  const startsAsMatrix =
    corner.length > 3 &&
    corner.every(
      (row, i) => Number(row[i]?.replace(",", ".")) === 0 && row.slice(0, i).every((cell, j) => cell === corner[j][i]),
    ) &&
    new Set(corner.flat()).size > 2;
  const isMatrix = format === "distance" || (format === "table" && !chosen && startsAsMatrix);
  forEachDataRow(
    table,
    layout,
    (row) => {
      for (const j of columns) entries.push(table.number(row, j, isMatrix ? "a distance" : "a coordinate", isMatrix));
      lines.push(row.line);
      if (row.cells[nameColumn]) rowNames.add(row.cells[nameColumn]);
    },
    chosen || format === "xyz" ? columns.reduce((a, b) => Math.max(a, b)) + 1 : undefined,
  );

  const [values, width] = [entries.view(), columns.length];
  const labels = rowNames.size === lines.length ? [...rowNames] : undefined;
  if (!labels && rowNames.size > 0 && !chosen && format !== "xyz")
    source.note(`left out column ${nameColumn + 1}, which holds text`);
  const isAmbiguous = format === "table" && !chosen && lines.length === width && width > 1;
  if (isMatrix || (isAmbiguous && hasZeroDiagonal(values, width))) {
    const matrix = fullMatrix(source, values, width, labels, lines.data);
    if (format === "table")
      source.note("read the square table as a distance matrix; --format point-cloud reads its rows as points");
    return matrix;
  }
  if (isAmbiguous)
    source.note(
      `read the square table as ${counted(width, "point")}, since its diagonal is not zero; --format distance would read a matrix`,
    );
  return pointCloud(source, { dimension: width, values }, labels);
}
