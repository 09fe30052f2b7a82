import { BinaryReader, scalarNamed, sizeOf, type NumberArray } from "../../bytes/binary.js";
import { textOf } from "../../bytes/encoding.js";
import { inflate } from "../../bytes/inflate.js";
import { numbersIn } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { fromBase64, parseXml, type XmlElement } from "../../bytes/xml.js";
import { lastAxisFastest } from "../../datasets/axes.js";
import type { Dataset } from "../../datasets/dataset.js";
import { Mesh } from "../../datasets/mesh.js";
import { quoted } from "../../words.js";

/** A GIfTI surface, with its arrays as text, as base64 that may be compressed, or in another file. */
export async function read(source: Source): Promise<Dataset> {
  const arrays = parseXml(source, textOf(source), "GIFTI").children("DataArray");
  const withIntent = (intent: string): XmlElement[] =>
    arrays.filter((array) => array.attribute("Intent") === `NIFTI_INTENT_${intent}`);
  const [points, ...otherPoints] = withIntent("POINTSET");
  const [triangles] = withIntent("TRIANGLE");
  if (!points) source.fail("the file holds values, but no positions; give the .surf.gii that they belong to");
  if (otherPoints.length > 0) source.note(`read the first of ${otherPoints.length + 1} sets of positions`);
  const mesh = new Mesh(source);
  mesh.addVertices(await triples(source, points, "positions"));
  if (triangles) mesh.addTriangles(await triples(source, triangles, "triangles"));
  return mesh.finish();
}

/** An array of three columns, by rows. */
async function triples(source: Source, array: XmlElement, what: string): Promise<NumberArray> {
  const rows = Number(array.attribute("Dim0"));
  if (!(Number.isInteger(rows) && rows >= 0) || array.attribute("Dim1") !== "3")
    source.fail(`the ${what} must be an array of three columns`);
  const text = array.child("Data")?.text ?? "";
  const isText = array.attribute("Encoding") === "ASCII";
  const values = isText ? numbersIn(source, text) : await binaryValues(source, array, text, 3 * rows);
  if (values.length !== 3 * rows) source.fail(`the ${what} should have ${3 * rows} numbers, and have ${values.length}`);
  // Text that is laid out as a table goes by rows, whatever order it claims.
  const isByColumns =
    array.attribute("ArrayIndexingOrder") === "ColumnMajorOrder" && !(isText && text.split("\n").length === rows);
  return isByColumns ? lastAxisFastest(values, [rows, 3]) : values;
}

async function binaryValues(source: Source, array: XmlElement, text: string, count: number): Promise<NumberArray> {
  const typeName = array.attribute("DataType") ?? "";
  const type =
    scalarNamed(typeName.replace("NIFTI_TYPE_", "")) ?? source.fail(`${quoted(typeName)} is not a GIfTI type`);
  const encoding = array.attribute("Encoding") ?? "";
  let bytes: Uint8Array;
  if (encoding === "Base64Binary") bytes = fromBase64(source, text);
  else if (encoding === "GZipBase64Binary")
    bytes = await inflate(source, fromBase64(source, text), count * sizeOf(type));
  else if (encoding === "ExternalFileBinary") {
    const file = await source.related(array.attribute("ExternalFileName") ?? "");
    bytes = file.bytes.subarray(Number(array.attribute("ExternalFileOffset")));
  } else source.fail(`${quoted(encoding)} is not a GIfTI encoding`);
  return new BinaryReader(source.with(bytes), 0, array.attribute("Endian") !== "BigEndian").readStored(
    type,
    count,
    "values",
  );
}
