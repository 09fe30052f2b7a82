import type { Dataset } from "@hq/analysis";
import { counted, wantsAlpha } from "@hq/analysis/internal/datasets";
import { GrowingArray, message, option, phrase } from "@hq/complex/internal";
import { noteAttributes } from "../../datasets/attributes.js";
import { chosenColumns } from "../../datasets/columns.js";
import {
  adjacencyMatrix,
  condensedDistances,
  distanceMatrix,
  distanceTriangle,
  hasZeroDiagonal,
  isPlainAdjacency,
  isSimilarity,
  refuseSimilarity,
  type Matrix,
} from "../../datasets/matrix.js";
import { pointCloud } from "../../datasets/point-cloud.js";
import { radiusColumn } from "../../datasets/radii.js";
import { axisColumns } from "./axis-names.js";
import { dataColumns, withNumberedHeader } from "./data-columns.js";
import { isMissing } from "./distances.js";
import { forEachDataRow, type Layout } from "./layout.js";
import type { TextTable } from "./rows.js";

/** A table of numbers: one point a row, or a square matrix. A column of distinct words names the rows. */
export function readNumbers(table: TextTable, given: Layout, format: string): Dataset {
  const { source } = table;
  const isMatrixFormat = format === "distance" || format === "adjacency";
  const layout = isMatrixFormat ? given : withNumberedHeader(table, given);
  const chosen = chosenColumns(source, layout.width, layout.names);
  const radius = radiusColumn(source, layout.width, layout.names);
  const columns = chosen ?? dataColumns(table, layout, format, radius);
  const isOpen = format === "table" && !chosen && !axisColumns(layout.names) && !wantsAlpha(source.options);
  const isMatrix = isMatrixFormat || (isOpen && startsAsMatrix(layout, columns));
  const matrix = readColumns(table, layout, columns, { isMatrix, isChosen: chosen !== undefined || format === "xyz" });
  const { values, width, labels } = matrix;
  const rows = values.length / width;
  if (format === "adjacency") return adjacencyMatrix(source, matrix);
  const isList = (rows === 1 || width === 1) && values.length > 1;
  if (format === "distance" && isList)
    source.note(
      message(
        "guessed-triangle",
      )`took the list as the upper triangle by rows, as SciPy writes it; for Ripser's order, pass ${option("format", "lower-distance")}`,
    );
  if (format === "distance") return isList ? distanceTriangle(source, values, "upper") : distanceMatrix(source, matrix);
  const isSquare = rows === width && width > 1;
  if (isMatrix || (isOpen && isSquare && hasZeroDiagonal(matrix))) return guessedMatrix(table, matrix);
  const condensed = isOpen && isList && condensedDistances(source, values, rows === 1);
  if (condensed) return condensed;
  if (isOpen && isSquare) {
    if (isSimilarity(matrix))
      refuseSimilarity(
        source,
        phrase`; if the rows are points, pass ${option("format", "point-cloud")}`,
        layout.firstLine,
      );
    source.note(
      message(
        "guessed-format",
      )`read the square table as ${counted(width, "point")}, since its diagonal is not zero; ${option("format", "distance")} would read a matrix`,
    );
  }
  if (isOpen && width > 4 && values.every((value) => value === 0 || value === 1))
    source.note(
      message(
        "guessed-format",
      )`read the rows of zeros and ones as points; ${option("format", "image")} reads them as a mask`,
    );
  const points = { dimension: width, values };
  if (!chosen && !axisColumns(layout.names)) noteAttributes(source, points, columns);
  const radii =
    radius === undefined ? undefined : readColumns(table, layout, [radius], { isMatrix: false, isChosen: true }).values;
  return pointCloud(source, points, labels, { radii });
}

/** A matrix that is cut short, or has an infinite entry, is still known by how it starts. */
function startsAsMatrix({ body }: Layout, columns: readonly number[]): boolean {
  const corner = body
    .slice(0, Math.min(8, columns.length))
    .map(({ cells }) => columns.slice(0, 8).map((j) => cells[j]));
  return (
    corner.length > 3 &&
    corner.every(
      (row, i) => Number(row[i]?.replace(",", ".")) === 0 && row.slice(0, i).every((cell, j) => cell === corner[j][i]),
    ) &&
    new Set(corner.flat()).size > 2
  );
}

function readColumns(
  table: TextTable,
  layout: Layout,
  columns: readonly number[],
  { isMatrix, isChosen }: { isMatrix: boolean; isChosen: boolean },
): Matrix & { values: Float64Array } {
  const entries = new GrowingArray(Float64Array);
  const lines = new GrowingArray(Int32Array);
  const nameColumn = layout.numeric.indexOf(false);
  const rowNames = new Set<string>();
  const needed = columns.reduce((a, b) => Math.max(a, b)) + 1;
  let missing = 0;
  forEachDataRow(
    table,
    layout,
    (row) => {
      columns.forEach((j, place) => {
        if (!isMatrix || !isMissing(row.cells[j]))
          return entries.push(table.number(row, j, isMatrix ? "a distance" : "a coordinate", isMatrix));
        const isDiagonal = place === lines.length;
        entries.push(isDiagonal ? 0 : Infinity);
        if (!isDiagonal) missing++;
      });
      lines.push(row.line);
      if (row.cells[nameColumn]) rowNames.add(row.cells[nameColumn]);
    },
    needed,
  );
  if (missing > 0)
    table.source.note(
      message("missing-distances")`${counted(missing, "entry is", "entries are")} missing; such a pair is never joined`,
    );
  const labels = rowNames.size === lines.length ? [...rowNames] : undefined;
  if (!labels && rowNames.size > 0 && !isChosen)
    table.source.note(message("columns-left-out")`left out column ${nameColumn + 1}, which holds text`);
  return { values: entries.view(), width: columns.length, labels, lines: lines.data };
}

function guessedMatrix({ source }: TextTable, matrix: Matrix): Dataset {
  const isSquare = matrix.values.length === matrix.width ** 2;
  if (isSquare && source.options.rips === undefined && isPlainAdjacency(matrix)) {
    source.note(
      message(
        "guessed-format",
      )`read the square table of zeros and ones as a graph (${option("format", "adjacency")}); ${option("format", "image")} reads a mask`,
    );
    return adjacencyMatrix(source, matrix);
  }
  const dataset = distanceMatrix(source, matrix);
  source.note(
    message(
      "guessed-format",
    )`read the square table as a distance matrix; ${option("format", "point-cloud")} reads its rows as points`,
  );
  return dataset;
}
