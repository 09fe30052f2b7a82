// What a bare array of numbers holds.
import type { Dataset } from "@hq/analysis";
import { maskValues, wantsAlpha, type Scalar } from "@hq/analysis/internal/datasets";
import { message, option, phrase } from "@hq/complex/internal";
import type { NumberArray } from "../../bytes/binary.js";
import type { Source } from "../../bytes/source.js";
import { arrayChannel } from "../../datasets/channels.js";
import { imageDataset } from "../../datasets/image.js";
import {
  adjacencyMatrix,
  condensedDistances,
  distanceMatrix,
  distanceTriangle,
  everyPair,
  hasZeroDiagonal,
  isPlainAdjacency,
  isSimilarity,
  refuseSimilarity,
} from "../../datasets/matrix.js";
import { cloudOfColumns } from "../../datasets/point-cloud.js";

interface BareArray {
  readonly shape: number[];
  readonly values: NumberArray;
  readonly type: Scalar;
}

/** A matrix with at most this many columns is taken as points. */
const POINT_COLUMNS = 64;

const MEANINGS = ["image", "point-cloud", "distance", "upper-distance", "lower-distance", "adjacency"];

export function arrayDataset(source: Source, array: BareArray, format?: string): Dataset {
  const { shape, values } = array;
  const isList = shape.length === 1 || (shape.length === 2 && shape.includes(1));
  const condensed = !format && isList && !asksForImage(source) && condensedDistances(source, values);
  if (condensed) return condensed;
  const meaning = format ?? guess(source, array);
  if (!MEANINGS.includes(meaning))
    source.fail(message("bad-option")`for a NumPy array, ${option("format")} is one of ${MEANINGS.join(", ")}`);
  if (meaning === "image") {
    const picked = arrayChannel(source, shape, values);
    return imageDataset(source, picked.shape, picked.values, { stored: { format: "array", type: array.type } });
  }
  if (shape.length > 2)
    source.fail(`points and matrices need two axes, and this array has the shape ${shape.join("×")}`);
  const width = shape[1] ?? 1;
  if (meaning === "point-cloud") return cloudOfColumns(source, { dimension: width, values: new Float64Array(values) });
  if (meaning === "adjacency") return adjacencyMatrix(source, { values, width });
  if (isList && values.length > 1)
    return distanceTriangle(source, values, meaning === "lower-distance" ? "lower" : "upper");
  return distanceMatrix(source, { values, width });
}

function asksForImage({ options }: Source): boolean {
  return (
    options.level !== undefined || Boolean(options.label || options.invert || options.connectivity || options.spacing)
  );
}

function guess(source: Source, { shape, values, type }: BareArray): string {
  const { rips, columns } = source.options;
  if (shape.length !== 2 || asksForImage(source)) return "image";
  if (columns || wantsAlpha(source.options)) return "point-cloud";
  const [rows, width] = shape;
  const isFloat = type[0] === "f";
  const square = rows === width ? { values, width } : undefined;
  const hasZeros = square !== undefined && hasZeroDiagonal(square);
  if (rips === undefined && maskValues(values)) {
    if (hasZeros && isPlainAdjacency(square))
      source.note(
        message(
          "guessed-format",
        )`read the symmetric array as a mask; ${option("format", "adjacency")} reads it as a graph`,
      );
    return "image";
  }
  if (square && isFloat && isSimilarity(square))
    refuseSimilarity(source, phrase`; if it is a picture, pass ${option("format", "image")}`);
  const isMatrix = hasZeros && (isFloat || rips !== undefined || everyPair(square, (below, above) => below === above));
  const isCloud = rips !== undefined || (isFloat ? width <= POINT_COLUMNS && rows > 2 * width : width <= 3);
  const meaning = isMatrix ? "distance" : isCloud ? "point-cloud" : "image";
  const words = { distance: "a distance matrix", "point-cloud": "one point a row", image: "an image" };
  if (rips === undefined || square)
    source.note(
      message(
        "guessed-format",
      )`read the ${rows}×${width} array as ${words[meaning]}; ${option("format", "image")}, point-cloud or distance settles it`,
    );
  return meaning;
}
