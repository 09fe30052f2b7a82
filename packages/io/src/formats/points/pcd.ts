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

interface Header {
  readonly fields: readonly Field[];
  /** The places of x, y and perhaps z among the fields. */
  readonly axes: readonly number[];
  readonly pointCount: number;
  readonly encoding: string;
}

/** The Point Cloud Library's PCD, as text, bytes or compressed bytes. A point of NaN is one that the sensor missed. */
export async function read(source: Source): Promise<Dataset> {
  const scanner = scanText(source);
  const header = readHeader(scanner);
  const { axes, pointCount } = header;
  const values = header.encoding === "ascii" ? readText(scanner, header) : await readBinary(scanner, header);
  const points = { dimension: axes.length, values };
  const seen = range(pointCount).filter((p) => axes.every((_, k) => !Number.isNaN(values[p * axes.length + k])));
  if (seen.length === pointCount) return pointCloud(source, points);
  source.note(
    message("points-without-position")`left out ${counted(pointCount - seen.length, "point")} whose position is NaN`,
  );
  return pointCloud(source, selectPoints(points, seen), Array.from(seen));
}

function readHeader(scanner: Scanner): Header {
  const lines = new Map<string, string[]>();
  while (!lines.has("DATA")) {
    if (!scanner.seek()) scanner.fail("the file ends before DATA");
    const [keyword, ...words] = scanner.restOfLine().split(/\s+/);
    lines.set(keyword.toUpperCase(), words);
  }
  const word = (keyword: string, i = 0): string | undefined => lines.get(keyword)?.[i]?.toLowerCase();
  const fields = (lines.get("FIELDS") ?? []).map((_, i): Field => {
    const name = word("FIELDS", i)!;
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
  const places = [..."xyz"].map((axis) => fields.findIndex(({ name }) => name === axis));
  if (places[0] < 0 || places[1] < 0) scanner.source.fail("the points have no fields x and y");
  return { fields, axes: places.filter((place) => place >= 0), pointCount, encoding };
}

function readText(scanner: Scanner, { fields, axes, pointCount }: Header): Float64Array {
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
async function readBinary(scanner: Scanner, { fields, axes, pointCount, encoding }: Header): Promise<Float64Array> {
  const { source } = scanner;
  const isCompressed = encoding === "binary_compressed";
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
