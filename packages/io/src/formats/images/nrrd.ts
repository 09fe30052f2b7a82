import type { Dataset } from "@hq/analysis";
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader, scalarNamed, sizeOf, type NumberArray } from "../../bytes/binary.js";
import { decompress } from "../../bytes/codecs.js";
import { asUtf8, decodeText } from "../../bytes/encoding.js";
import { parseNumber } from "../../bytes/numbers.js";
import { numbersIn, Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { singleValued } from "../../datasets/colour.js";
import { geometryOf, stepAlong, volumeDataset, voxelCount, type Geometry } from "../../datasets/image.js";
import { dataFiles, Fields, valuesInFiles } from "./text-header.js";

/** Teem's NRRD, with its voxels attached or in other files, as bytes, text, hexadecimal digits, gzip or bzip2. */
export async function read(given: Source): Promise<Dataset> {
  const source = asUtf8(given);
  const scanner = new Scanner(source);
  const fields = readHeader(scanner);
  const sizes = fields.sizes("dimension", "sizes");
  const count = voxelCount(source, sizes);
  const type = typeOf(source, fields.required("type"));
  const decode = (file: Source, share: number): Promise<NumberArray> => decodeVoxels(file, fields, type, share);
  const named = fields.text("data file");
  const stored = await (named
    ? valuesInFiles(
        source,
        dataFiles(source, named, () => scanner.remainingLines(), count),
        { type, count },
        decode,
      )
    : decode(source.with(source.bytes.subarray(scanner.position)), count));
  // A first axis that is not one of space runs over each voxel's own values, such as its colours.
  const hasChannels =
    sizes.length > 1 &&
    (/^none/.test(fields.text("space directions") ?? "") ||
      /^(?!domain|space|time|none|\?)\S/i.test(fields.text("kinds") ?? ""));
  const first = hasChannels ? 1 : 0;
  const values = singleValued(source, stored, hasChannels ? sizes[0] : 1);
  return volumeDataset(source, sizes.slice(first), values, placeOf(fields, sizes.length, first));
}

function readHeader(scanner: Scanner): Fields {
  const fields = new Fields(scanner.source);
  if (!scanner.restOfLine().startsWith("NRRD")) scanner.fail("an NRRD file starts with NRRD", 0);
  for (;;) {
    const start = scanner.position;
    const line = scanner.restOfLine();
    if (line === "") break;
    if (line[0] === "#" || /^[^:]*:=/.test(line)) continue;
    const colon = line.indexOf(":");
    if (colon >= 0) fields.put(line.slice(0, colon), line.slice(colon + 1));
    else scanner.fail(`expected a field, or a blank line before the data, not ${quoted(line)}`, start);
    if (/^data ?file:\s*LIST/i.test(line)) break;
  }
  return fields;
}

function typeOf(source: Source, name: string): Scalar {
  const plain = name
    .toLowerCase()
    .replace(/long ?long/, "long")
    .replace(/(?<=short|long) int$|_t$/, "")
    .replace(" ", "_");
  return scalarNamed(plain) ?? source.fail(`the voxels must be plain numbers, not ${quoted(name)}`);
}

async function decodeVoxels(file: Source, fields: Fields, type: Scalar, count: number): Promise<NumberArray> {
  const encoding = fields.required("encoding").toLowerCase();
  const [lineSkip] = fields.numbers(1, "line skip") ?? [0];
  const [byteSkip] = fields.numbers(1, "byte skip") ?? [0];
  const scanner = new Scanner(file);
  for (let line = 0; line < lineSkip && scanner.position < file.bytes.length; line++) scanner.skipLine();
  let bytes = file.bytes.subarray(scanner.position);
  const size = count * sizeOf(type);
  let start = Math.max(0, byteSkip);
  if (/^(ascii|te?xt)$/.test(encoding)) {
    const values = numbersIn(file, decodeText(file, bytes.subarray(start)).replaceAll(",", " "));
    if (values.length !== count) file.fail(`the file should have ${count} voxels, and has ${values.length}`);
    return type === "u1" ? new Uint8Array(values) : values;
  }
  if (encoding === "hex") {
    bytes = fromHex(file, decodeText(file, bytes.subarray(start)));
    start = 0;
  } else if (/^(gz|gzip|bz2|bzip2)$/.test(encoding))
    bytes = await decompress(file, encoding[0] === "g" ? "deflate" : "bzip2", bytes, start + size);
  else if (encoding !== "raw") file.fail(`the encoding ${quoted(encoding)} is not supported; save the file with gzip`);
  // A skip of -1 means that the voxels are the last bytes.
  if (byteSkip < 0) start = Math.max(0, bytes.length - size);
  const little = fields.text("endian")?.toLowerCase() !== "big";
  return new BinaryReader(file.with(bytes), start, little).readStored(type, count, "voxels");
}

function fromHex(source: Source, text: string): Uint8Array {
  const digits = text.replace(/\s+/g, "");
  if (/[^\da-f]/i.test(digits)) source.fail("the data holds more than hexadecimal digits");
  return new Uint8Array(digits.length >> 1).map((_, i) => Number.parseInt(digits.slice(2 * i, 2 * i + 2), 16));
}

/** Newer files give vectors in a space, and older ones a spacing and a start for each axis. */
function placeOf(fields: Fields, axisCount: number, first: number): Geometry {
  const vectors = (name: string): number[][] =>
    Array.from(fields.text(name)?.matchAll(/\(([^)]*)\)/g) ?? [], ([, list]) =>
      list.split(",").map((x) => parseNumber(x.trim())),
    );
  const steps = vectors("space directions");
  if (steps.length > 0) {
    const initials = fields
      .text("space")
      ?.toUpperCase()
      .replace(/(?<=[A-Z])[A-Z]+-|(?<=-[A-Z])[A-Z]+/g, "");
    const geometry = geometryOf(
      vectors("space origin")[0] ?? [],
      steps,
      (["RAS", "LPS"] as const).find((axes) => initials?.startsWith(axes)),
    );
    return steps.length >= axisCount - first ? geometry : { spacing: geometry.spacing };
  }
  const spacings = fields.numbers(axisCount, "spacings")?.slice(first);
  if (!spacings) return {};
  const centring = fields.text("centerings", "centers")?.split(/\s+/).slice(first);
  const origin = fields
    .numbers(axisCount, "axis mins")
    ?.slice(first)
    .map((least, axis) => (centring?.[axis] === "node" ? least : least + spacings[axis] / 2));
  return geometryOf(
    origin ?? [],
    spacings.map((size, axis) => stepAlong(axis, size || 1)),
  );
}
