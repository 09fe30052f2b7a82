import type { Scalar } from "@hq/analysis/internal/datasets";
import { InputError, type Image, type NoteListener } from "@hq/complex";
import { gridOf, message, note } from "@hq/complex/internal";
import { arrayOf, sizeOf, type NumberArray } from "../../bytes/binary.js";
import { lastAxisFastest } from "../../datasets/axes.js";
import { NIFTI_UNITS } from "../../formats/images/nifti.js";
import { ByteWriter } from "../byte-writer.js";
import type { MaskFormat } from "./mask-formats.js";
import { mgh } from "./mgh.js";
import { nifti } from "./nifti.js";
import { nrrd } from "./nrrd.js";
import { png, tiff } from "./pictures.js";
import { bytesOf, gzipped, type Written } from "./voxel-bytes.js";

const ANY: readonly Scalar[] = ["u1", "i1", "u2", "i2", "i4", "u4", "i8", "u8", "f4", "f8"];

/** Each format's writer, and the types that it holds, narrowest first. */
const WRITERS = {
  nii: [nifti, ANY],
  "nii.gz": [(written: Written) => gzipped(nifti(written)), ANY],
  nrrd: [nrrd, ANY],
  tif: [tiff, ANY],
  tiff: [tiff, ANY],
  png: [png, ["u1", "u2"]],
  npy: [npy, ANY],
  mgz: [(written: Written) => gzipped(mgh(written)), ["u1", "i2", "u2", "i4", "f4"]],
  mgh: [mgh, ["u1", "i2", "u2", "i4", "f4"]],
} as const;

/** An image as a file. `onNote` hears what the format cannot hold. */
export function writeImage(
  given: Omit<Written, "type">,
  format: MaskFormat,
  options: { onNote?: NoteListener },
): Uint8Array {
  const { image, layers, stored, frame, segments, keepsValues } = given;
  if (layers && layers.length > 1 && format !== "nrrd")
    throw new InputError(`.${format} cannot hold labels that overlap; write .nrrd`);
  const [write, types] = WRITERS[format];
  const isPicture = /png|tif/.test(format);
  // NumPy and the readers of pictures index a stack as slice, row and column. That order is kept between the two.
  const isTurned = isPicture ? stored?.format === "array" : format === "npy" && stored?.format === "picture";
  const written = { ...given, type: typeFor(given, types, format) };
  const bytes = write(isTurned ? withAxesReversed(written) : written);
  const hasNames = format === "nrrd" || (stored?.format === "nifti" && format.startsWith("nii") && stored.header);
  const lost = [
    /png|npy/.test(format) && gridOf(image).spacing.some((size) => size !== 1) && "spacing",
    (isPicture || format === "npy") && frame && "origin and orientation",
    given.unit &&
      !/nrrd|tif|npy|png/.test(format) &&
      !(format[0] === "n" ? NIFTI_UNITS : ["mm"]).includes(given.unit) &&
      "unit",
    keepsValues && segments && !hasNames && "names of labels",
  ].filter(Boolean);
  if (lost.length > 0) note(options, message("output-drops")`the output drops the image's ${lost.join(", ")}`);
  return bytes;
}

/** The source's own type if the values are its own, and otherwise the narrowest that holds them. */
function typeFor(
  { image, layers = [image], stored, keepsValues }: Omit<Written, "type">,
  types: readonly Scalar[],
  format: string,
): Scalar {
  const ownArray = (type: Scalar): boolean =>
    layers.every(({ values }) => values.constructor === arrayOf(type, 0).constructor);
  const own = keepsValues && stored?.type ? stored.type : types.find((type) => sizeOf(type) < 8 && ownArray(type));
  if (own && types.includes(own)) return own;
  const distinct = new Set<number>();
  for (const { values } of layers)
    for (let i = 0; i < values.length; i++) if (values[i] !== values[i - 1]) distinct.add(values[i]);
  const fitting = types.find((type) => {
    const stored = arrayOf(type, distinct.size);
    stored.set([...distinct]);
    return [...distinct].every(
      (value, i) => Object.is(value + 0, stored[i]) && (type[0] === "f" || Number.isInteger(value)),
    );
  });
  if (!fitting) throw new InputError(`.${format} cannot hold this image's values; write .nrrd or .nii.gz`);
  return fitting;
}

function withAxesReversed(written: Written): Written {
  const reversed = ({ shape, values, spacing }: Image): Image => ({
    shape: shape.toReversed(),
    spacing: spacing?.toReversed(),
    values: lastAxisFastest(values as NumberArray, shape.toReversed()),
  });
  return { ...written, image: reversed(written.image), layers: written.layers?.map(reversed) };
}

function npy({ image, layers = [image], type }: Written): Uint8Array {
  const descr = `${sizeOf(type) === 1 ? "|" : "<"}${type}`;
  const header = `${`{'descr': '${descr}', 'fortran_order': False, 'shape': (${image.shape.join(", ")},), }`.padEnd(117)}\n`;
  return new ByteWriter()
    .number("u1", 0x93)
    .append("NUMPY\x01\x00")
    .number("u2", header.length)
    .append(header)
    .append(bytesOf(layers[0].values, type))
    .bytes();
}
