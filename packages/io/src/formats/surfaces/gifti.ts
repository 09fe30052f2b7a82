import type { Dataset } from "@hq/analysis";
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { message } from "@hq/complex/internal";
import { BinaryReader, scalarNamed, sizeOf, type NumberArray } from "../../bytes/binary.js";
import { textOf } from "../../bytes/encoding.js";
import { inflate } from "../../bytes/inflate.js";
import { numbersIn } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { fromBase64, parseXml, type XmlElement } from "../../bytes/xml.js";
import { lastAxisFastest } from "../../datasets/axes.js";
import type { Extras } from "../../datasets/extras.js";
import { Mesh } from "../../datasets/mesh.js";

/** A GIfTI surface, with its arrays as text, as base64 that may be compressed, or in another file. */
export async function read(source: Source): Promise<Dataset> {
  const text = textOf(source);
  const arrays = parseXml(source, "GIFTI", text).children("DataArray");
  const withIntent = (intent: string): XmlElement[] =>
    arrays.filter((array) => array.attribute("Intent") === `NIFTI_INTENT_${intent}`);
  const [points, ...otherPoints] = withIntent("POINTSET");
  const [triangles] = withIntent("TRIANGLE");
  if (!points) source.fail("the file holds values, but no positions; give the .surf.gii that they belong to");
  if (otherPoints.length > 0)
    source.note(message("several-arrays")`read the first of ${otherPoints.length + 1} sets of positions`);
  const mesh = new Mesh(source);
  mesh.addVertices(await rowsOf(source, points, 3, "positions"));
  if (triangles) mesh.addTriangles(await rowsOf(source, triangles, 3, "triangles"));
  if (mesh.extras) await keepFields(source, mesh.extras, arrays, points, text);
  return mesh.finish();
}

async function keepFields(
  source: Source,
  extras: Extras,
  arrays: readonly XmlElement[],
  points: XmlElement,
  text: string,
): Promise<void> {
  extras.remarks.format = "gifti";
  const [start, ...bodies] = text.split("<DataArray");
  const intents: Record<string, string> = Object.create(null) as Record<string, string>;
  extras.remarks.gifti = {
    head: /<GIFTI\b[^>]*>([^]*)/.exec(start)?.[1].trim() ?? "",
    transforms:
      /<CoordinateSystemTransformMatrix\b[^]*<\/CoordinateSystemTransformMatrix>/.exec(
        bodies[arrays.indexOf(points)] ?? "",
      )?.[0] ?? "",
    intents,
  };
  for (const entry of metadataOf(points)) extras.remarks.lines.push(...entry);
  for (const [i, array] of arrays.entries()) {
    if (/POINTSET|TRIANGLE/.test(array.attribute("Intent") ?? "")) continue;
    const name = new Map(metadataOf(array)).get("Name") ?? `array ${i + 1}`;
    intents[name] = /^NIFTI_INTENT_(\w+)$/.exec(array.attribute("Intent") ?? "")?.[1] ?? "NONE";
    const width = Number(array.attribute("Dim1") ?? 1);
    if (array.attribute("Dim0") !== points.attribute("Dim0") || !(width <= 4)) extras.unread.add(quoted(name));
    else extras.addArray(name, await rowsOf(source, array, width, "values"), width, typeOf(source, array));
  }
}

function metadataOf(array: XmlElement): [string, string][] {
  return (array.child("MetaData")?.children("MD") ?? []).map((entry) => [
    entry.child("Name")?.text ?? "",
    entry.child("Value")?.text ?? "",
  ]);
}

function typeOf(source: Source, array: XmlElement): Scalar {
  const name = array.attribute("DataType") ?? "";
  return scalarNamed(name.replace("NIFTI_TYPE_", "")) ?? source.fail(`${quoted(name)} is not a GIfTI type`);
}

/** An array of so many columns, by rows. */
async function rowsOf(source: Source, array: XmlElement, width: number, what: string): Promise<NumberArray> {
  const rows = Number(array.attribute("Dim0"));
  if (!(Number.isInteger(rows) && rows >= 0) || Number(array.attribute("Dim1") ?? 1) !== width)
    source.fail(`the ${what} must be an array of ${width} columns`);
  const text = array.child("Data")?.text ?? "";
  const isText = array.attribute("Encoding") === "ASCII";
  const values = isText ? numbersIn(source, text) : await binaryValues(source, array, text, width * rows);
  if (values.length !== width * rows)
    source.fail(`the ${what} should have ${width * rows} numbers, and have ${values.length}`);
  // Text that is laid out as a table goes by rows, whatever order it claims.
  const isByColumns =
    array.attribute("ArrayIndexingOrder") === "ColumnMajorOrder" && !(isText && text.split("\n").length === rows);
  return isByColumns ? lastAxisFastest(values, [rows, width]) : values;
}

async function binaryValues(source: Source, array: XmlElement, text: string, count: number): Promise<NumberArray> {
  const type = typeOf(source, array);
  const encoding = array.attribute("Encoding") ?? "";
  let bytes: Uint8Array;
  if (encoding === "Base64Binary") bytes = fromBase64(source, text);
  else if (encoding === "GZipBase64Binary")
    bytes = await inflate(source, fromBase64(source, text), count * sizeOf(type));
  else if (encoding === "ExternalFileBinary") {
    const file = await source.related(array.attribute("ExternalFileName") ?? "");
    bytes = file.bytes.subarray(Number(array.attribute("ExternalFileOffset")));
  } else source.fail(`${quoted(encoding)} is not a GIfTI encoding`);
  const little = array.attribute("Endian") !== "BigEndian";
  return new BinaryReader(source.with(bytes), 0, little).readStored(type, count, "values");
}
