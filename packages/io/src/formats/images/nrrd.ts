import type { Dataset, Frame, ImageDataset, Segment } from "@hq/analysis";
import { quoted, unitNamed, type Scalar } from "@hq/analysis/internal/datasets";
import { product, range } from "@hq/complex/internal";
import { BinaryReader, scalarNamed, sizeOf, type NumberArray } from "../../bytes/binary.js";
import { decompress } from "../../bytes/codecs.js";
import { asUtf8, decodeText } from "../../bytes/encoding.js";
import { parseNumber } from "../../bytes/numbers.js";
import { numbersIn, Scanner } from "../../bytes/scanner.js";
import type { Source } from "../../bytes/source.js";
import { lastAxisFastest } from "../../datasets/axes.js";
import { sliceAt } from "../../datasets/channels.js";
import { singleValued } from "../../datasets/colour.js";
import { geometryOf, inOneUnit, stepAlong, volumeDataset, voxelCount, type Description } from "../../datasets/image.js";
import { Fields, storedValues } from "./text-header.js";

/** Teem's NRRD, with its voxels attached or in other files, as bytes, text, hexadecimal digits, gzip or bzip2. */
export async function read(given: Source): Promise<Dataset> {
  const source = asUtf8(given);
  const scanner = new Scanner(source);
  const fields = readHeader(scanner);
  const header = source.bytes.slice(0, scanner.position);
  const sizes = fields.sizes("dimension", "sizes");
  const count = voxelCount(source, sizes);
  const type = typeOf(source, fields.required("type"));
  const decode = (file: Source, share: number): Promise<NumberArray> => decodeVoxels(file, fields, type, share);
  const stored = await storedValues(scanner, fields.text("data file") || undefined, { type, count }, decode);
  const axis = channelAxis(fields, sizes.length);
  const spatial = sizes.filter((_, i) => i !== axis);
  const channels = axis < 0 ? 1 : sizes[axis];
  const stride = product(sizes.slice(0, Math.max(0, axis)));
  const segments = segmentsOf(fields);
  const description: Description = {
    ...placeOf(fields, sizes.length, axis),
    segments,
    stored: { format: "nrrd", type, header },
  };
  if (segments.length > 0 && channels > 1 && source.options.channel === undefined) {
    const layers = Array.from(range(channels), (layer) =>
      lastAxisFastest(sliceAt(stored, channels, stride, layer), spatial),
    );
    return layered(volumeDataset(source, spatial, new Int32Array(product(spatial)), description), layers);
  }
  if (axis > 0 && axis + 1 < sizes.length) source.fail("the axis of colours or channels must be the first or the last");
  const pixels = axis > 0 ? lastAxisFastest(stored, [stride, channels]) : stored;
  const kept = axis < 0 ? description : { ...description, stored: { format: "nrrd" as const } };
  return volumeDataset(source, spatial, singleValued(source, pixels, channels), kept);
}

/** The axis that is not one of space, and runs over each voxel's own values, such as its colours. -1 if there is none. */
function channelAxis(fields: Fields, axisCount: number): number {
  const directions = fields.text("space directions")?.match(/none|\([^)]*\)/g) ?? [];
  const kinds = fields.text("kinds")?.split(/\s+/) ?? [];
  const isOwn = (axis: number): boolean =>
    directions[axis] === "none" || /^(?!domain|space|time|none|\?)\S/i.test(kinds[axis] ?? "");
  return axisCount > 1 ? range(axisCount).findIndex(isOwn) : -1;
}

/** 3D Slicer's segments. Older files give each a layer of its own, and say neither its layer nor its value. */
function segmentsOf({ pairs }: Fields): Segment[] {
  const found: Required<Segment>[] = [];
  for (let i = 0; pairs.has(`Segment${i}_ID`) || pairs.has(`Segment${i}_Name`); i++) {
    const own = (key: string): string | undefined => pairs.get(`Segment${i}_${key}`);
    const value = Number(own("LabelValue") ?? 1);
    found.push({
      label: value,
      name: own("Name") ?? own("ID")!,
      layer: Number(own("Layer") ?? (own("LabelValue") ? 0 : i)),
      value,
    });
  }
  // Layers may use one value twice. Then the segments are numbered in the file's order.
  const areDistinct = new Set(found.map(({ label }) => label)).size === found.length;
  return areDistinct ? found : found.map((segment, i) => ({ ...segment, label: i + 1 }));
}

/** Labels that overlap. The image shows the last at each voxel. */
function layered(blank: ImageDataset, layers: readonly NumberArray[]): ImageDataset {
  const shown = blank.image.values as Int32Array;
  const segments = blank.segments!.filter(({ layer }) => layer! < layers.length);
  for (const { label, layer, value } of segments)
    for (let i = 0; i < shown.length; i++) if (layers[layer!][i] === value) shown[i] = label;
  return { ...blank, segments, layers: layers.map((values) => ({ ...blank.image, values })) };
}

function readHeader(scanner: Scanner): Fields {
  const fields = new Fields(scanner.source);
  if (!scanner.restOfLine().startsWith("NRRD")) scanner.fail("an NRRD file starts with NRRD", 0);
  for (;;) {
    const start = scanner.position;
    const line = scanner.restOfLine();
    if (line === "") break;
    const pair = /^([^#:][^:]*):=(.*)/.exec(line);
    if (pair) fields.pairs.set(pair[1], pair[2]);
    if (line[0] === "#" || pair) continue;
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

/** ITK turns RAS and LAS into LPS, and takes any other space to be LPS already. */
function spaceNamed(name = ""): Pick<Frame, "axes" | "space"> {
  if (/^(LAS|left-anterior-superior)/i.test(name)) return { space: "LAS" };
  return { axes: /^(RAS|right-anterior-superior)/i.test(name) ? "RAS" : "LPS" };
}

/** Newer files give vectors in a space, and older ones a spacing and a start for each axis. */
function placeOf(fields: Fields, axisCount: number, channelAxis: number): Description {
  const spatial = <T>(list?: readonly T[]): T[] | undefined => list?.filter((_, axis) => axis !== channelAxis);
  const unitsIn = (name: string): string[] =>
    Array.from(fields.text(name)?.matchAll(/"([^"]*)"/g) ?? [], ([, unit]) => unit);
  const vectors = (name: string): number[][] =>
    Array.from(fields.text(name)?.matchAll(/\(([^)]*)\)/g) ?? [], ([, list]) =>
      list.split(",").map((x) => parseNumber(x.trim())),
    );
  const steps = vectors("space directions");
  if (steps.length > 0) {
    const geometry = geometryOf(vectors("space origin")[0] ?? [], steps, spaceNamed(fields.text("space")));
    const units = new Set(unitsIn("space units").map(unitNamed));
    const unit = units.size === 1 ? [...units][0] : undefined;
    return steps.length >= axisCount - Number(channelAxis >= 0)
      ? { ...geometry, unit }
      : { spacing: geometry.spacing, unit };
  }
  const given = spatial(fields.numbers(axisCount, "spacings"));
  if (!given) return {};
  const { spacing: spacings = given, unit } = inOneUnit(given, spatial(unitsIn("units"))!);
  const centring = spatial(fields.text("centerings", "centers")?.split(/\s+/));
  const origin = spatial(fields.numbers(axisCount, "axis mins"))?.map((least, axis) =>
    centring?.[axis] === "node" ? least : least + spacings[axis] / 2,
  );
  const alongAxes = spacings.map((size, axis) => stepAlong(axis, size || 1));
  return { ...geometryOf(origin ?? [], alongAxes), unit };
}
