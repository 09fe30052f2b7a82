import { arrayOrderOf } from "@hq/analysis/internal/datasets";
import { InputError } from "@hq/complex";
import type { Grid } from "@hq/complex/internal";
import { IS_LITTLE_ENDIAN, sizeOf } from "../../bytes/binary.js";
import { ByteWriter } from "../byte-writer.js";
import { bytesOf, firstAxisFastest, spacingOf, type Written } from "./voxel-bytes.js";
import { encode } from "fast-png";

/** The sizes and steps across, down and through the pages. A bare array has them in the reverse order. */
function asPicture(written: Written, little: boolean): Pick<Grid, "shape" | "spacing"> & { pixels: Uint8Array } {
  const { image, layers = [image], type } = written;
  const [shape, spacing] = [image.shape, spacingOf(written)];
  if (arrayOrderOf(written) !== "bare") return { shape, spacing, pixels: firstAxisFastest(written, little) };
  return { shape: shape.toReversed(), spacing: spacing.toReversed(), pixels: bytesOf(layers[0].values, type, little) };
}

/** Uncompressed pages one after another, described as ImageJ does, and then their directories. */
export function tiff(written: Written): Uint8Array {
  const { shape, spacing, pixels } = asPicture(written, true);
  const [width, height = 1, depth = 1] = shape;
  const [xSize, ySize = 1, zSize = 1] = spacing;
  const { type: scalar, unit } = written;
  const pageBytes = pixels.length / depth;
  const description = `ImageJ=1.11a\nimages=${depth}\nslices=${depth}\nspacing=${zSize}\n${unit ? `unit=${unit.replace("µm", "micron").replace("Å", "angstrom")}\n` : ""}\0`;
  const [descriptionAt, resolutionAt, pixelsAt] = [24, 8, 160];
  const directoriesAt = pixelsAt + pixels.length + (pixels.length & 1);
  const perUnit = (size: number): number[] => [1e9 / Math.max(1, size), 1e9 * Math.min(1, size)].map(Math.round);
  const writer = new ByteWriter().append("II*\0").number("u4", directoriesAt);
  writer
    .numbers("u4", [...perUnit(xSize), ...perUnit(ySize)])
    .append(description)
    .padTo(pixelsAt);
  writer.append(pixels).padTo(directoriesAt);
  const [text, short, long, ratio] = [2, 3, 4, 5];
  for (let page = 0; page < depth; page++) {
    // prettier-ignore
    const entries = [
      [256, long, 1, width], [257, long, 1, height], [258, short, 1, 8 * sizeOf(scalar)], [259, short, 1, 1], [262, short, 1, 1],
      [270, text, description.length, descriptionAt], [273, long, 1, pixelsAt + page * pageBytes],
      [277, short, 1, 1], [278, long, 1, height], [279, long, 1, pageBytes],
      [282, ratio, 1, resolutionAt], [283, ratio, 1, resolutionAt + 8], [296, short, 1, 1],
      [339, short, 1, " uif".indexOf(scalar[0])],
    ];
    writer.number("u2", entries.length);
    for (const [tag, type, count, value] of entries) writer.numbers("u2", [tag, type]).numbers("u4", [count, value]);
    writer.number("u4", page + 1 < depth ? writer.length + 4 : 0);
  }
  return writer.bytes();
}

export function png(written: Written): Uint8Array {
  const { type, stored, keepsValues } = written;
  const { shape, pixels } = asPicture(written, IS_LITTLE_ENDIAN);
  const [width, height = 1, depth = 1] = shape;
  if (depth > 1)
    throw new InputError("a PNG holds one picture, and this is a volume; write .tif, .nii.gz, .nrrd or .npy");
  const data = type === "u1" ? pixels : new Uint16Array(pixels.buffer);
  const palette = keepsValues && written.layers ? stored?.palette?.map((colour) => [...colour]) : undefined;
  return encode({ width, height, channels: 1, depth: type === "u1" ? 8 : 16, data, palette });
}
