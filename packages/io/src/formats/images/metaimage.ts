import type { Dataset } from "@hq/analysis";
import { quoted, type Scalar } from "@hq/analysis/internal/datasets";
import { BinaryReader, scalarNamed, sizeOf, type NumberArray } from "../../bytes/binary.js";
import { asUtf8 } from "../../bytes/encoding.js";
import { inflate } from "../../bytes/inflate.js";
import { Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { singleValued } from "../../datasets/colour.js";
import { geometryOf, stepAlong, volumeDataset, voxelCount, type Description } from "../../datasets/image.js";
import { Fields, storedValues } from "./text-header.js";

/** ITK's MetaImage: an .mha holds its voxels, and an .mhd names their files. */
export async function read(given: Source): Promise<Dataset> {
  const source = asUtf8(given);
  const scanner = new Scanner(source);
  const fields = readHeader(scanner);
  const sizes = fields.sizes("NDims", "DimSize");
  const [channels] = fields.numbers(1, "ElementNumberOfChannels") ?? [1];
  const count = voxelCount(source, channels === 1 ? sizes : [channels, ...sizes]);
  const type = typeOf(source, fields.required("ElementType"));
  const decode = (file: Source, share: number): Promise<NumberArray> => decodeVoxels(file, fields, type, share);
  const named = fields.required("ElementDataFile");
  const stored = await storedValues(scanner, /^local$/i.test(named) ? undefined : named, { type, count }, decode);
  return volumeDataset(source, sizes, singleValued(source, stored, channels), placeOf(fields, sizes.length));
}

/** The field that names the data is always the last. */
function readHeader(scanner: Scanner): Fields {
  const fields = new Fields(scanner.source);
  while (fields.text("ElementDataFile") === undefined) {
    if (!scanner.seek()) scanner.fail("the header ends before ElementDataFile");
    const { position } = scanner;
    const line = scanner.restOfLine();
    const sign = line.indexOf("=");
    if (sign < 0) scanner.fail(`expected a field such as NDims = 3, not ${quoted(line)}`, position);
    fields.put(line.slice(0, sign), line.slice(sign + 1));
  }
  return fields;
}

/** A long has four bytes here, on every machine. */
function typeOf(source: Source, name: string): Scalar {
  const plain = name
    .replace(/^MET_|_ARRAY$/g, "")
    .replace(/^(U?)LONG$/, "$1INT")
    .replace("LONG_LONG", "LONG");
  return scalarNamed(plain) ?? source.fail(`the voxels must be plain numbers, not ${quoted(name)}`);
}

async function decodeVoxels(file: Source, fields: Fields, type: Scalar, count: number): Promise<NumberArray> {
  const isSet = (...names: string[]): boolean => /^[t1]/i.test(fields.text(...names) ?? "");
  if (fields.text("BinaryData") !== undefined && !isSet("BinaryData"))
    return new Scanner(file, true).values("a voxel", count);
  const size = count * sizeOf(type);
  const [skip] = fields.numbers(1, "HeaderSize") ?? [0];
  const isCompressed = isSet("CompressedData");
  // A size of -1 means that the voxels are the last bytes.
  const stored = file.bytes.subarray(skip < 0 && !isCompressed ? -size : Math.max(0, skip));
  const bytes = isCompressed ? await inflate(file, stored, size) : stored;
  const little = !isSet("BinaryDataByteOrderMSB", "ElementByteOrderMSB");
  return new BinaryReader(file.with(bytes), 0, little).readStored(type, count, "voxels");
}

/** The matrix lists each axis's direction in turn. */
function placeOf(fields: Fields, axes: number): Description {
  const spacing = fields.numbers(axes, "ElementSpacing", "ElementSize") ?? Array<number>(axes).fill(1);
  const matrix = fields.numbers(axes * axes, "TransformMatrix", "Rotation", "Orientation");
  const steps = spacing.map((size, axis) =>
    matrix ? matrix.slice(axis * axes, (axis + 1) * axes).map((x) => x * size) : stepAlong(axis, size),
  );
  const origin = fields.numbers(axes, "Offset", "Origin", "Position") ?? [];
  return { ...geometryOf(origin, steps, { axes: "LPS" }), spacing: spacing.map(Math.abs) };
}
