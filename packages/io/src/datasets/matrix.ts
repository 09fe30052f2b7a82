// Square tables and their triangles, whether they come as text or as arrays: distances, or a graph's adjacency.
import type { Dataset } from "@hq/analysis";
import { counted } from "@hq/analysis/internal/datasets";
import type { Label } from "@hq/complex";
import { message, option, phrase, type Phrase } from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";
import { Graph } from "./graph.js";

/** Two halves of a matrix may differ by this share, as when they were rounded apart. */
const ASYMMETRY = 1e-6;

export const differ = (a: number, b: number): boolean =>
  a !== b && !(Math.abs(a - b) <= ASYMMETRY * Math.min(Math.abs(a), Math.abs(b)));

/** A table of numbers by rows. An entry that the file leaves blank is Infinity. */
export interface Matrix {
  readonly values: ArrayLike<number>;
  readonly width: number;
  readonly labels?: Label[];
  /** Each row's line in the file. */
  readonly lines?: ArrayLike<number>;
}

/** Whether a square matrix has zeros on its diagonal, up to rounding. */
export function hasZeroDiagonal({ values, width }: Matrix): boolean {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > largest && values[i] < Infinity) largest = values[i];
  const noise = ASYMMETRY * largest;
  for (let i = 0; i < width; i++) if (!(Math.abs(values[i * width + i]) <= noise)) return false;
  return true;
}

/** Whether a test holds for each entry below the diagonal of a square matrix and its mirror image. */
export function everyPair({ values, width }: Matrix, holds: (below: number, above: number) => boolean): boolean {
  for (let i = 1; i < width; i++)
    for (let j = 0; j < i; j++) if (!holds(values[i * width + j], values[j * width + i])) return false;
  return true;
}

const isSymmetric = (matrix: Matrix): boolean => everyPair(matrix, (below, above) => !differ(below, above));

const isVacant = (value: number): boolean => value === 0 || value === Infinity;

/** The one triangle that holds anything, if the other is all zeros or blanks. */
function filledSide(matrix: Matrix): "lower" | "upper" | undefined {
  if (everyPair(matrix, (below, above) => below === above)) return undefined;
  if (everyPair(matrix, (_, above) => isVacant(above))) return "lower";
  return everyPair(matrix, isVacant) ? "upper" : undefined;
}

function hasUnitDiagonal({ values, width }: Matrix): boolean {
  for (let i = 0; i < width; i++) if (differ(values[i * width + i], 1)) return false;
  return true;
}

/** Whether a square matrix that could be anything is one of similarities. The identity may well be points. */
export function isSimilarity(matrix: Matrix): boolean {
  if (matrix.width < 3 || !hasUnitDiagonal(matrix)) return false;
  if (everyPair(matrix, (below, above) => below === 0 && above === 0)) return false;
  return isSymmetric(matrix) || filledSide(matrix) !== undefined;
}

export function refuseSimilarity(source: Source, otherwise: Phrase | string = "", line?: number): never {
  return source.fail(
    message(
      "similarities",
    )`the diagonal is all ones, so this is a matrix of similarities, such as correlations; turn them into distances first, as by 1 − r${otherwise}`,
    line,
  );
}

function requireSquare(source: Source, matrix: Matrix, what: string, otherwise: Phrase | string = ""): void {
  const { values, width, lines } = matrix;
  const rows = values.length / width;
  if (rows !== width)
    source.fail(
      message(
        "bad-file",
      )`${what} is square, and this one has ${rows} rows of ${width}; it may be cut short${otherwise}`,
      lines?.[rows - 1],
    );
}

/** A full matrix of distances, or one triangle of it beside zeros or blanks. */
export function distanceMatrix(source: Source, matrix: Matrix): Dataset {
  const { values, width: count, labels, lines } = matrix;
  const otherwise = source.options.format
    ? ""
    : phrase`; if the rows are points, pass ${option("format", "point-cloud")}`;
  requireSquare(source, matrix, "a distance matrix", otherwise);
  if (hasUnitDiagonal(matrix)) refuseSimilarity(source, otherwise, lines?.[0]);
  if (!hasZeroDiagonal(matrix))
    source.fail("a distance matrix has zeros on its diagonal, and this one has not", lines?.[0]);
  const side = filledSide(matrix);
  const entry = (i: number, j: number): number => {
    const value = values[i * count + j];
    if (value >= 0) return value;
    return source.fail(
      message(
        "bad-file",
      )`row ${i + 1}, column ${j + 1} is ${value}, and a distance cannot be negative or NaN${otherwise}`,
      lines?.[i],
    );
  };
  const distances = new Float64Array((count * (count - 1)) / 2);
  for (let i = 1, at = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      const above = entry(j, i);
      const below = entry(i, j);
      if (!side && differ(below, above))
        source.fail(
          message(
            "bad-file",
          )`the matrix is not symmetric: row ${i + 1}, column ${j + 1} is ${below}, but row ${j + 1}, column ${i + 1} is ${above}${otherwise}`,
          lines?.[i],
        );
      distances[at++] = side === "upper" ? above : below;
    }
  }
  if (side)
    source.note(message("half-matrix")`only the ${side} triangle of the matrix is filled, so it gives the distances`);
  const zeros = distances.reduce((sum, distance) => sum + Number(distance === 0), 0);
  if (4 * zeros > distances.length)
    source.note(
      message(
        "zero-distances",
      )`${counted(zeros, "pair is", "pairs are")} at distance 0; if 0 means no edge, pass ${option("format", "adjacency")}`,
    );
  return { kind: "space", space: { count, distances, labels } };
}

/** Whether a square matrix holds only zeros and ones, with both among the pairs. As distances it would say nothing. */
export function isPlainAdjacency(matrix: Matrix): boolean {
  return (
    everyPair(matrix, (below, above) => below === above && (below === 0 || below === 1)) &&
    !everyPair(matrix, (below) => below === 1) &&
    !everyPair(matrix, (below) => below === 0)
  );
}

/** A graph with an edge for each entry that is neither zero nor blank. Unless all those are 1, they are lengths. */
export function adjacencyMatrix(source: Source, matrix: Matrix): Dataset {
  const { values, width, labels, lines } = matrix;
  requireSquare(source, matrix, "an adjacency matrix");
  const hasLengths = !everyPair(matrix, (...pair) => pair.every((value) => value === 1 || isVacant(value)));
  const graph = new Graph(source);
  for (let i = 0; i < width; i++) {
    for (let j = i; j < width; j++) {
      const given = [values[i * width + j], values[j * width + i]].filter((value) => !isVacant(value));
      if (given.length > 0) graph.add(i, j, hasLengths ? Math.min(...given) : undefined, lines?.[i]);
    }
  }
  if (!filledSide(matrix) && !isSymmetric(matrix))
    source.note(
      message(
        "asymmetric-matrix",
      )`the matrix is not symmetric; an entry in either direction makes an edge, with the lesser length`,
    );
  return graph.finish(width, { labels });
}

/** The number of points that have so many pairs. It is a whole number only if the pairs fill a triangle. */
function pointsWithPairs(pairs: number): number {
  return (Math.sqrt(8 * pairs + 1) + 1) / 2;
}

/** One triangle of a distance matrix, by rows. Without its diagonal, the upper one is what SciPy's pdist gives. */
export function distanceTriangle(
  source: Source,
  entries: ArrayLike<number>,
  side: "lower" | "upper",
  { hasDiagonal = false, lastLine }: { hasDiagonal?: boolean; lastLine?: number } = {},
): Dataset {
  const skip = hasDiagonal ? 1 : 0;
  const count = pointsWithPairs(entries.length) - skip;
  if (!Number.isInteger(count))
    source.fail(
      message(
        "bad-file",
      )`${entries.length} distances do not fill a triangle; the file may be cut short, or need another ${option("format")}`,
      lastLine,
    );
  for (let i = 0; i < entries.length; i++)
    if (!(entries[i] >= 0)) source.fail(`entry ${i + 1} is ${entries[i]}, and a distance cannot be negative or NaN`);
  const distances = new Float64Array((count * (count - 1)) / 2);
  for (let i = 0, at = 0; i < count; i++) {
    if (side === "lower") for (let j = 0; j < i; j++) distances[(i * (i - 1)) / 2 + j] = entries[at++];
    at += skip;
    if (side === "upper") for (let j = i + 1; j < count; j++) distances[(j * (j - 1)) / 2 + i] = entries[at++];
  }
  return { kind: "space", space: { count, distances } };
}

/** Of this many points, all triples are tried. */
const TRIED_POINTS = 40;

/**
 * Reads a bare list of numbers as condensed distances if it must be that, and notes it if it only may be.
 * Other numbers keep the triangle inequality only if they are all alike, or by a chance that vanishes beyond six points.
 */
export function condensedDistances(source: Source, entries: ArrayLike<number>, isOneRow = false): Dataset | undefined {
  const count = pointsWithPairs(entries.length);
  if (!Number.isInteger(count) || count < 4) return undefined;
  let [least, most] = [Infinity, 0];
  for (let i = 0; i < entries.length; i++) {
    least = Math.min(least, entries[i]);
    most = Math.max(most, entries[i]);
  }
  if (!(least >= 0)) return undefined;
  const tried = Math.min(count, TRIED_POINTS);
  const between = (i: number, j: number): number => entries[i * count - (i * (i + 3)) / 2 + j - 1];
  let isMetric = count > 6 && most > 2.5 * least;
  for (let i = 0; i < tried; i++) {
    for (let j = i + 1; j < tried; j++) {
      for (let k = j + 1; k < tried; k++) {
        const [a, b, c] = [between(i, j), between(i, k), between(j, k)];
        isMetric &&= 2 * Math.max(a, b, c) <= 1.01 * (a + b + c) && a + b + c > 0;
      }
    }
  }
  if (!isMetric && !isOneRow) {
    source.note(
      message(
        "guessed-format",
      )`if these are the condensed distances of ${count} points, as from pdist, pass ${option("format", "upper-distance")}, or for Ripser's order ${option("format", "lower-distance")}`,
    );
    return undefined;
  }
  source.note(
    message(
      "guessed-format",
    )`read the list as the condensed distances of ${count} points, as from pdist (${option("format", "upper-distance")}); for Ripser's order, pass ${option("format", "lower-distance")}`,
  );
  return distanceTriangle(source, entries, "upper");
}
