import { columnsOf, inRas } from "@hq/analysis/internal/datasets";
import { InputError, type Affine } from "@hq/complex";
import { cross, dot, norm, product, stepLengths, unit } from "@hq/complex/internal";
import { BinaryReader, sizeOf } from "../../bytes/binary.js";
import { concatenate } from "../../bytes/inflate.js";
import { Source } from "../../bytes/source.js";
import { NIFTI_TYPES, NIFTI_UNITS } from "../../formats/images/nifti.js";
import { ByteWriter } from "../byte-writer.js";
import { bytesOf, codeOf, firstAxisFastest, spacingOf, volumeFrame, type Written } from "./voxel-bytes.js";

/** The place and the type of each field that describes the values, in version 1 of the header and in version 2. */
// prettier-ignore
const FIELDS = {
  dims: [[40, "i2"], [16, "i8"]],
  intent: [[68, "i2"], [504, "i4"]],
  type: [[70, "i2"], [12, "i2"]],
  offset: [[108, "f4"], [168, "i8"]],
  scaling: [[112, "f4"], [176, "f8"]],
  range: [[124, "f4"], [192, "f8"]],
} as const;
const HEADER_BYTES = [348, 540];

/** A NIfTI file gets its own header back, with only the account of the values changed. */
export function nifti(written: Written): Uint8Array {
  const { stored, type, image, keepsValues } = written;
  const own = (stored?.format === "nifti" && stored.header) || newHeader(written);
  const version = String.fromCharCode(...own.subarray(4, 7)) === "n+2" ? 1 : 0;
  const little = own[0] !== 0;
  // An extension may name the values, so it goes with them.
  const header = keepsValues ? own.slice() : concatenate([own.subarray(0, HEADER_BYTES[version]), new Uint8Array(4)]);
  const put = (field: keyof typeof FIELDS, ...numbers: number[]): void => {
    const [at, as] = FIELDS[field][version];
    header.set(bytesOf(numbers, as, little), at);
  };
  put("type", codeOf(NIFTI_TYPES, type), 8 * sizeOf(type));
  put("offset", header.length);
  put("scaling", 1, 0);
  if (!keepsValues) {
    put("range", 0, 0);
    put("intent", 0);
  }
  const [dimsAt, dimsType] = FIELDS.dims[version];
  const dims = new BinaryReader(new Source("", header, {}), dimsAt, little).readMany(dimsType, 8, "sizes");
  // One channel or frame was picked from several.
  if (product(Array.from(dims.subarray(1, 1 + dims[0]))) !== image.values.length)
    put("dims", 3, ...dims.subarray(1, 4), 1, 1, 1, 1);
  return concatenate([header, firstAxisFastest(written, little)]);
}

/** NIfTI-1, whose space is RAS. The affine is given as an sform, and as a qform too if it is a rotation. */
function newHeader(written: Written): Uint8Array {
  const { image, frame } = written;
  const shape = frame?.sliceStep ? [...image.shape, 1] : image.shape;
  if (shape.some((size) => size >= 2 ** 15))
    throw new InputError("NIfTI-1 holds at most 32,767 voxels along an axis; write .nrrd");
  const spacing = frame?.sliceStep ? [...spacingOf(written), norm(frame.sliceStep)] : spacingOf(written);
  const affine = inRas(volumeFrame(written));
  const rotation = quaternionOf(affine, spacing);
  const eight = (first: number, rest: readonly number[]): number[] => [first, ...rest, 1, 1, 1, 1, 1].slice(0, 8);
  return new ByteWriter()
    .number("i4", 348)
    .padTo(40)
    .numbers("i2", eight(shape.length, shape))
    .padTo(76)
    .numbers("f4", eight(rotation?.handedness ?? 1, spacing))
    .padTo(123)
    .number("u1", Math.max(0, NIFTI_UNITS.indexOf(written.unit)))
    .padTo(252)
    .numbers("i2", [frame && rotation ? 1 : 0, frame ? 1 : 0])
    .numbers("f4", [...(rotation?.parts ?? [0, 0, 0]), ...columnsOf(affine)[3], ...affine.flat()])
    .padTo(344)
    .append("n+1")
    .padTo(352)
    .bytes();
}

/** The last three parts of an affine's quaternion, or undefined if it does more than scale by the spacing, mirror and turn. */
function quaternionOf(affine: Affine, spacing: readonly number[]): { parts: number[]; handedness: number } | undefined {
  const [x, y, given] = columnsOf(affine).map(unit);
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
  const longest = rows.reduce((a, b) => (Math.hypot(...b) > Math.hypot(...a) ? b : a));
  const [real, ...parts] = longest.map((part) => part / Math.hypot(...longest));
  return { parts: parts.map((part) => (real < 0 ? -part : part)), handedness: Math.sign(handedness) };
}
