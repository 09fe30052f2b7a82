import type { Dataset } from "@hq/analysis";
import { counted, quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { message, range, selectPoints } from "@hq/complex/internal";
import { BinaryReader, SCALARS, sizeOf } from "../../bytes/binary.js";
import { decompress } from "../../bytes/codecs.js";
import { scanText, type Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { pointCloud } from "../../datasets/point-cloud.js";

interface Field {
  readonly name: string;
  readonly type: Scalar;
  /** Its number of values. */
  readonly count: number;
}

/** The Point Cloud Library's PCD, as text, bytes or compressed bytes. A point of NaN is one that the sensor missed. */
export async function read(source: Source): Promise<Dataset> {
  const scanner = scanText(source);
  const { fields, pointCount, encoding } = readHeader(scanner);
  const axes = [..."xyz"]
    .map((axis) => fields.findIndex(({ name }) => name === axis))
    .filter((axis, k) => axis >= 0 || k < 2);
  if (axes.includes(-1)) source.fail("the points have no fields x and y");
  const values =
    encoding === "ascii"
      ? readText(scanner, fields, axes, pointCount)
      : await readBinary(scanner, fields, axes, pointCount, encoding === "binary_compressed");
  const points = { dimension: axes.length, values };
  const seen = range(pointCount).filter((p) => axes.every((_, k) => !Number.isNaN(values[p * axes.length + k])));
  if (seen.length === pointCount) return pointCloud(source, points);
  source.note(
    message("points-without-position")`left out ${counted(pointCount - seen.length, "point")} whose position is NaN`,
  );
  return pointCloud(source, selectPoints(points, seen), Array.from(seen));
}

function readHeader(scanner: Scanner): { fields: Field[]; pointCount: number; encoding: string } {
  const lines = new Map<string, string[]>();
  while (!lines.has("DATA")) {
    if (!scanner.seek()) scanner.fail("the file ends before DATA");
    const [keyword, ...words] = scanner.restOfLine().split(/\s+/);
    lines.set(
      keyword.toUpperCase(),
      words.map((word) => word.toLowerCase()),
    );
  }
  const word = (keyword: string, i = 0): string | undefined => lines.get(keyword)?.[i];
  const fields = (lines.get("FIELDS") ?? []).map((name, i): Field => {
    const type = `${word("TYPE", i) ?? "f"}${word("SIZE", i) ?? 4}`;
    const count = Number(word("COUNT", i) ?? 1);
    if (!Object.hasOwn(SCALARS, type) || !(Number.isInteger(count) && count > 0))
      scanner.source.fail(`the field ${quoted(name)} has no valid TYPE, SIZE and COUNT`);
    return { name, type: type as Scalar, count };
  });
  const pointCount = Number(word("POINTS") ?? Number(word("WIDTH")) * Number(word("HEIGHT") ?? 1));
  if (!(Number.isInteger(pointCount) && pointCount >= 0)) scanner.source.fail("the header gives no number of POINTS");
  const encoding = word("DATA") ?? "";
  if (!/^(ascii|binary(_compressed)?)$/.test(encoding))
    scanner.source.fail(`DATA must be ascii, binary or binary_compressed, not ${quoted(encoding)}`);
  return { fields, pointCount, encoding };
}

function readText(
  scanner: Scanner,
  fields: readonly Field[],
  axes: readonly number[],
  pointCount: number,
): Float64Array {
  if (pointCount > scanner.source.bytes.length) scanner.fail(`the file is too short for ${pointCount} points`);
  const values = new Float64Array(pointCount * axes.length);
  for (let point = 0; point < pointCount; point++) {
    scanner.seekItem(point, pointCount, "points");
    fields.forEach(({ name, count }, field) => {
      const [value] = scanner.values(`a value of ${name}`, count);
      if (axes.includes(field)) values[point * axes.length + axes.indexOf(field)] = value;
    });
    scanner.skipLine();
  }
  if (scanner.seek()) scanner.fail(`the points go on after the ${pointCount} that the header counts`);
  return values;
}

/** Plain bytes hold one point after another, and compressed ones one field after another. */
async function readBinary(
  scanner: Scanner,
  fields: readonly Field[],
  axes: readonly number[],
  pointCount: number,
  isCompressed: boolean,
): Promise<Float64Array> {
  const { source } = scanner;
  const bytesOf = (some: readonly Field[]): number =>
    some.reduce((sum, { type, count }) => sum + sizeOf(type) * count, 0);
  const size = pointCount * bytesOf(fields);
  let bytes = source.bytes.subarray(scanner.position);
  if (isCompressed) {
    const [packed, unpacked] = new BinaryReader(source, scanner.position, true).readMany("u4", 2, "sizes");
    bytes = await decompress(source, "lzf", bytes.subarray(8, 8 + packed), Math.min(size, unpacked));
  }
  if (bytes.length < size)
    source.fail(`the ${pointCount} points take ${size} bytes, but the file ends after ${bytes.length}`);
  const reader = new BinaryReader(source.with(bytes), 0, true);
  const values = new Float64Array(pointCount * axes.length);
  axes.forEach((field, k) => {
    const start = bytesOf(fields.slice(0, field)) * (isCompressed ? pointCount : 1);
    const step = bytesOf(isCompressed ? [fields[field]] : fields);
    for (let point = 0; point < pointCount; point++) {
      reader.position = start + point * step;
      values[point * axes.length + k] = reader.read(fields[field].type, "a coordinate");
    }
  });
  return values;
}
