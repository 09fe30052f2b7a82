import { BinaryReader, SCALARS, type NumberArray, type Scalar } from "../read/binary.js";
import { imageDataset, lastAxisFastest, maskValues, voxelCount } from "../read/image.js";
import { pointCloud } from "../read/point-cloud.js";
import type { Dataset, Source } from "../read/source.js";
import { quoted } from "../words.js";
import { fullMatrix, hasZeroDiagonal } from "../table/distances.js";
import { chosenColumns } from "../table/layout.js";

/** A matrix with at most this many columns is taken as points. */
const POINT_COLUMNS = 64;

/** A NumPy array: an image, one point a row, or a distance matrix. The format `npy` means that the content must tell. */
export function read(source: Source, format: string): Dataset {
  const { shape, values: stored, isFloat } = readArray(source);
  const meaning = format === "npy" ? guess(source, shape, stored, isFloat) : format;
  if (meaning === "image") return imageDataset(source, shape, stored);
  const values = new Float64Array(stored);
  if (meaning !== "distance" && meaning !== "point-cloud")
    source.fail("for a NumPy array, --format is image, point-cloud or distance");
  if (shape.length > 2)
    source.fail(`points and distances need two axes, and this array has the shape ${shape.join("×")}`);
  const width = shape[1] ?? 1;
  if (meaning === "distance") return fullMatrix(source, values, width);
  const columns = chosenColumns(source, width);
  if (!columns) return pointCloud(source, { dimension: width, values });
  const chosen = new Float64Array(shape[0] * columns.length).map(
    (_, k) => values[Math.floor(k / columns.length) * width + columns[k % columns.length]],
  );
  return pointCloud(source, { dimension: columns.length, values: chosen });
}

function guess(source: Source, shape: number[], values: NumberArray, isFloat: boolean): string {
  const { level, rips, columns, connectivity, spacing } = source.options;
  if (shape.length !== 2 || level !== undefined || connectivity || spacing) return "image";
  if (columns) return "point-cloud";
  const [rows, width] = shape;
  const isMask = rips === undefined && maskValues(values) !== undefined;
  const isMatrix =
    !isMask &&
    rows === width &&
    hasZeroDiagonal(values, rows) &&
    (isFloat || rips !== undefined || values.every((x, k) => x === values[(k % rows) * rows + Math.floor(k / rows)]));
  const isCloud =
    rips !== undefined || (!isMask && (isFloat ? width <= POINT_COLUMNS && rows > 2 * width : width <= 3));
  const meaning = isMatrix ? "distance" : isCloud ? "point-cloud" : "image";
  const words = { distance: "a distance matrix", "point-cloud": "one point a row", image: "an image" };
  if (!isMask && (rips === undefined || rows === width))
    source.note(
      `read the ${rows}×${width} array as ${words[meaning]}; --format image, point-cloud or distance settles it`,
    );
  return meaning;
}

function readArray(source: Source): { shape: number[]; values: NumberArray; isFloat: boolean } {
  if (source.head(6) !== "\x93NUMPY") source.fail("this is not a NumPy .npy file");
  const reader = new BinaryReader(source, 8, true);
  const end = reader.read(source.bytes[6] === 1 ? "u2" : "u4", "the header's length") + reader.position;
  const header = source.head(Math.min(end, 65536));
  const type = /['"]descr['"]:\s*['"]([<>|=]?)(\w+)['"]/.exec(header);
  const sizes = /['"]shape['"]:\s*\(([\d\s,L]+)\)/.exec(header);
  const scalar = type?.[2].replace("b1", "u1") ?? "";
  if (!Object.hasOwn(SCALARS, scalar))
    source.fail(
      `the array must hold plain numbers${type ? `, not ${quoted(type[2])}` : ""}; save it with astype(float)`,
    );
  const shape = sizes?.[1].match(/\d+/g)?.map(Number) ?? source.fail("the array's header gives no shape");
  const values = new BinaryReader(source, end, type![1] !== ">").readStored(
    scalar as Scalar,
    voxelCount(source, shape),
    "values",
  );
  return {
    shape,
    values: /['"]fortran_order['"]:\s*True/.test(header) ? lastAxisFastest(values, shape) : values,
    isFloat: scalar[0] === "f",
  };
}
