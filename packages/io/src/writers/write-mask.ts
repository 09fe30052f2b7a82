// Images of one byte a voxel, with their spacing and orientation.
import type { Frame } from "@hq/analysis";
import { InputError, type Affine, type NoteListener } from "@hq/complex";
import { affineOf, message, note, stepLengths } from "@hq/complex/internal";
import { lastAxisFastest } from "../datasets/axes.js";
import { ByteWriter } from "./byte-writer.js";
import { cross, unit } from "./tubes.js";
import { encode } from "fast-png";
import { gzipSync } from "fflate";

export interface ByteImage {
  readonly shape: readonly number[];
  /** With the last axis fastest. */
  readonly values: Uint8Array;
  readonly spacing: readonly number[];
  readonly frame?: Frame;
}

const WRITERS = { nii: nifti, "nii.gz": (image: ByteImage) => gzipped(nifti(image)), nrrd, tif: tiff, tiff, png, npy };

export type MaskFormat = keyof typeof WRITERS;

/** `onNote` hears what the format cannot hold. */
export function writeMask(image: ByteImage, format: MaskFormat, onNote?: NoteListener): Uint8Array {
  const lost = [
    /png|npy/.test(format) && image.spacing.some((size) => size !== 1) && "spacing",
    !/nii|nrrd/.test(format) && image.frame && "origin and orientation",
  ].filter(Boolean);
  const bytes = WRITERS[format](image);
  if (lost.length > 0) note({ onNote }, message("output-drops")`the output drops the image's ${lost.join(", ")}`);
  return bytes;
}

/** With no time in its header, so that the same mask gives the same bytes. */
const gzipped = (bytes: Uint8Array): Uint8Array => gzipSync(bytes, { level: 3, mtime: 0 });

const firstAxisFastest = ({ values, shape }: ByteImage): Uint8Array => lastAxisFastest(values, shape.toReversed());

function npy({ shape, values }: ByteImage): Uint8Array {
  const header = `${`{'descr': '|u1', 'fortran_order': False, 'shape': (${shape.join(", ")}), }`.padEnd(117)}\n`;
  return new ByteWriter()
    .number("u1", 0x93)
    .append("NUMPY\x01\x00")
    .number("u2", header.length)
    .append(header)
    .append(values)
    .bytes();
}

function png(image: ByteImage): Uint8Array {
  const [width, height, depth] = image.shape;
  if (depth !== undefined)
    throw new InputError("a PNG holds one picture, and this is a volume; write .tif, .nii.gz, .nrrd or .npy");
  return encode({ width, height, channels: 1, data: firstAxisFastest(image) });
}

function nrrd(image: ByteImage): Uint8Array {
  const { shape, spacing, frame } = image;
  const column = (k: number): string => `(${frame!.affine.map((row) => row[k]).join(",")})`;
  const spaces = { RAS: "space: right-anterior-superior", LPS: "space: left-posterior-superior" };
  const place = frame
    ? [
        frame.axes ? spaces[frame.axes] : "space dimension: 3",
        `space directions: ${shape.map((_, axis) => column(axis)).join(" ")}`,
        `space origin: ${column(shape.length)}`,
      ]
    : [`spacings: ${spacing.join(" ")}`];
  const header = [
    "NRRD0004",
    "type: uint8",
    `dimension: ${shape.length}`,
    `sizes: ${shape.join(" ")}`,
    ...place,
    "encoding: gzip",
  ];
  return new ByteWriter()
    .append(`${header.join("\n")}\n\n`)
    .append(gzipped(firstAxisFastest(image)))
    .bytes();
}

/** Uncompressed pages one after another, described as ImageJ does, and then their directories. */
function tiff(image: ByteImage): Uint8Array {
  const [width, height, depth = 1] = image.shape;
  const [xSize, ySize, zSize = 1] = image.spacing;
  const description = `ImageJ=1.11a\nimages=${depth}\nslices=${depth}\nspacing=${zSize}\n\0`;
  const [descriptionAt, resolutionAt, pixelsAt] = [24, 8, 128];
  const directoriesAt = pixelsAt + image.values.length + (image.values.length & 1);
  const perUnit = (size: number): number[] => [1e9 / Math.max(1, size), 1e9 * Math.min(1, size)].map(Math.round);
  const writer = new ByteWriter().append("II*\0").number("u4", directoriesAt);
  writer
    .numbers("u4", [...perUnit(xSize), ...perUnit(ySize)])
    .append(description)
    .padTo(pixelsAt);
  writer.append(firstAxisFastest(image)).padTo(directoriesAt);
  const [text, short, long, ratio] = [2, 3, 4, 5];
  for (let page = 0; page < depth; page++) {
    // prettier-ignore
    const entries = [
      [256, long, 1, width], [257, long, 1, height], [258, short, 1, 8], [259, short, 1, 1], [262, short, 1, 1],
      [270, text, description.length, descriptionAt], [273, long, 1, pixelsAt + page * width * height],
      [277, short, 1, 1], [278, long, 1, height], [279, long, 1, width * height],
      [282, ratio, 1, resolutionAt], [283, ratio, 1, resolutionAt + 8], [296, short, 1, 1],
    ];
    writer.number("u2", entries.length);
    for (const [tag, type, count, value] of entries) writer.numbers("u2", [tag, type]).numbers("u4", [count, value]);
    writer.number("u4", page + 1 < depth ? writer.length + 4 : 0);
  }
  return writer.bytes();
}

/** NIfTI-1, whose space is RAS. The affine is given as an sform, and as a qform too if it is a rotation. */
function nifti(image: ByteImage): Uint8Array {
  const { shape, spacing, frame } = image;
  if (shape.some((size) => size >= 2 ** 15))
    throw new InputError("NIfTI-1 holds at most 32,767 voxels along an axis; write .nrrd");
  const rows = (frame?.affine ?? affineOf({ spacing: [...spacing, 1].slice(0, 3) })).map((row, k) =>
    row.map((x) => (frame?.axes === "LPS" && k < 2 ? -x : x)),
  );
  const columns = rows[0].map((_, axis) => rows.map((row) => row[axis]));
  if (columns.length === 3) columns.splice(2, 0, unit(cross(columns[0], columns[1])));
  const affine = [0, 1, 2].map((k) => columns.map((column) => column[k]));
  const rotation = quaternionOf(affine, spacing);
  const eight = (first: number, rest: readonly number[]): number[] => [first, ...rest, 1, 1, 1, 1, 1].slice(0, 8);
  return new ByteWriter()
    .number("i4", 348)
    .padTo(40)
    .numbers("i2", eight(shape.length, shape))
    .padTo(70)
    .numbers("i2", [2, 8, 0]) // bytes, of eight bits
    .numbers("f4", [...eight(rotation?.handedness ?? 1, spacing), 352, 1, 0])
    .padTo(252)
    .numbers("i2", [frame && rotation ? 1 : 0, frame ? 1 : 0])
    .numbers("f4", [...(rotation?.parts ?? [0, 0, 0]), ...columns[3], ...affine.flat()])
    .padTo(344)
    .append("n+1")
    .padTo(352)
    .append(firstAxisFastest(image))
    .bytes();
}

/** The last three parts of an affine's quaternion, or undefined if it does more than scale by the spacing, mirror and turn. */
function quaternionOf(affine: Affine, spacing: readonly number[]): { parts: number[]; handedness: number } | undefined {
  const dot = (a: readonly number[], b: readonly number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const [x, y, given] = [0, 1, 2].map((axis) => unit(affine.map((row) => row[axis])));
  const z = cross(x, y);
  const handedness = dot(z, given);
  if (
    Math.abs(handedness) < 1 - 1e-8 ||
    spacing.some((size, axis) => Math.abs(size / stepLengths(affine)[axis] - 1) > 1e-4)
  )
    return undefined;
  // Each row is the quaternion times four times one of its parts. The longest is the most precise.
  const rows = [
    [1 + x[0] + y[1] + z[2], y[2] - z[1], z[0] - x[2], x[1] - y[0]],
    [y[2] - z[1], 1 + x[0] - y[1] - z[2], x[1] + y[0], z[0] + x[2]],
    [z[0] - x[2], x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1]],
    [x[1] - y[0], z[0] + x[2], y[2] + z[1], 1 - x[0] - y[1] + z[2]],
  ];
  const [real, ...parts] = unit(rows.reduce((a, b) => (Math.hypot(...b) > Math.hypot(...a) ? b : a)));
  return { parts: parts.map((part) => (real < 0 ? -part : part)), handedness: Math.sign(handedness) };
}
