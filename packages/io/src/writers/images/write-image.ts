import { arrayOrderOf, unitNamed, type Scalar } from "@hq/analysis/internal/datasets";
import { InputError, type NoteListener } from "@hq/complex";
import { gridOf, message, note } from "@hq/complex/internal";
import { arrayOf, sizeOf } from "../../bytes/binary.js";
import { NIFTI_UNITS } from "../../formats/images/nifti.js";
import { ByteWriter } from "../byte-writer.js";
import type { MaskFormat } from "./mask-formats.js";
import { mgh } from "./mgh.js";
import { nifti } from "./nifti.js";
import { nrrd } from "./nrrd.js";
import { png, tiff } from "./pictures.js";
import { bytesOf, firstAxisFastest, gzipped, type Written } from "./voxel-bytes.js";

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
  const bytes = write({ ...given, type: typeFor(given, types, format) });
  const hasNames = format === "nrrd" || (stored?.format === "nifti" && format.startsWith("nii") && stored.header);
  const lost = [
    /png|npy/.test(format) && gridOf(image).spacing.some((size) => size !== 1) && "spacing",
    /png|tif|npy/.test(format) && frame && "origin and orientation",
    format.startsWith("nii") && !NIFTI_UNITS.includes(given.unit) && "unit",
    format.startsWith("mg") && given.unit && !unitNamed(given.unit) && "unit",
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

/** The array that the source's usual reader would give. */
function npy(written: Written): Uint8Array {
  const { image, layers = [image], type } = written;
  const isReversed = arrayOrderOf(written) === "zyx";
  const shape = isReversed ? image.shape.toReversed() : image.shape;
  const descr = `${sizeOf(type) === 1 ? "|" : "<"}${type}`;
  const header = `${`{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape.join(", ")},), }`.padEnd(117)}\n`;
  return new ByteWriter()
    .number("u1", 0x93)
    .append("NUMPY\x01\x00")
    .number("u2", header.length)
    .append(header)
    .append(isReversed ? firstAxisFastest(written) : bytesOf(layers[0].values, type))
    .bytes();
}
