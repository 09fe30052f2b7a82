import type { Frame, ImageDataset } from "@hq/analysis";
import { columnsOf, namingFile, unitFactor, unitNamed, type Scalar } from "@hq/analysis/internal/datasets";
import type { Affine } from "@hq/complex";
import { message, option, product, requireMemory, stepLengths } from "@hq/complex/internal";
import { BinaryReader, sizeOf, type NumberArray } from "../bytes/binary.js";
import type { Source } from "../bytes/source.js";
import { lastAxisFastest } from "./axes.js";
import { withoutOuterAxes } from "./channels.js";

/** The most voxels of one image: 1290 cubed. A voxel's number must fit in 32 bits, with a sign. */
const MAX_VOXELS = 2 ** 31 - 1;

export function voxelCount(source: Source, shape: readonly number[]): number {
  const count = product(shape);
  if (!shape.every((size) => Number.isInteger(size) && size > 0))
    source.fail(`the shape ${shape.join("×")} holds nothing`);
  if (count > MAX_VOXELS)
    source.fail(
      `the shape ${shape.join("×")} has more than ${MAX_VOXELS} values, which is the limit; crop or downsample it`,
    );
  return count;
}

/** How a binary header says that its voxels are stored, and where they start. */
export interface Layout {
  readonly sizes: number[];
  readonly type: Scalar;
  readonly little: boolean;
  readonly offset: number;
}

export function voxelsOf(source: Source, { sizes, type, little, offset }: Layout, what = "voxels"): NumberArray {
  return new BinaryReader(source, offset, little).readStored(type, voxelCount(source, sizes), what);
}

export function endOfVoxels(source: Source, { sizes, type, offset }: Layout): number {
  return offset + voxelCount(source, sizes) * sizeOf(type);
}

/** Values as a file scales them. */
export function scaled(source: Source, stored: NumberArray, slope: number, intercept: number): NumberArray {
  if (slope === 1 && intercept === 0) return stored;
  namingFile(source, () => requireMemory(8 * stored.length, "scaling the values", source.options));
  const values = new Float64Array(stored.length);
  for (let i = 0; i < values.length; i++) values[i] = stored[i] * slope + intercept;
  return values;
}

/** All that a file says beside its voxels. */
export interface Description extends Pick<ImageDataset, "arrayOrder" | "frame" | "unit" | "segments" | "stored"> {
  readonly spacing?: readonly number[];
}

/** The geometry of voxels that go from an origin by one step along each axis. Missing coordinates are zero. */
export function geometryOf(
  origin: readonly number[],
  steps: readonly (readonly number[])[],
  space: Pick<Frame, "axes" | "space"> = { space: "unnamed" },
): { spacing: number[]; frame: Frame } {
  const affine = [0, 1, 2].map((k) => [...steps, origin].map((vector) => vector[k] ?? 0));
  return { spacing: stepLengths(affine), frame: { affine, ...space } };
}

/** The step of some length along one axis. */
export function stepAlong(axis: number, length: number): number[] {
  return [0, 1, 2].map((k) => (k === axis ? length : 0));
}

/**
 * An image from voxels whose first axis runs fastest, as most formats store them. Last axes of one voxel are dropped,
 * so that a single slice is a picture.
 */
export function volumeDataset(
  source: Source,
  sizes: readonly number[],
  stored: NumberArray,
  description: Description,
): ImageDataset {
  const shape = sizes.slice(0, 3);
  while (shape.length > 2 && shape.at(-1) === 1) shape.pop();
  const { spacing, frame } = description;
  const affine = frame?.affine.map((row) => [...row.slice(0, shape.length), row.at(-1)!]);
  const isOneSlice = shape.length === 2 && sizes.length > 2 && frame?.affine[0].length === 4 && isUsable(frame.affine);
  const slice = isOneSlice && { sliceStep: columnsOf(frame.affine)[2] };
  return imageDataset(source, shape, lastAxisFastest(withoutOuterAxes(source, sizes, stored), shape), {
    arrayOrder: "xyz",
    ...description,
    spacing: spacing && shape.map((_, axis) => (spacing[axis] > 0 && spacing[axis] < Infinity ? spacing[axis] : 1)),
    frame: affine && isUsable(affine) ? { ...frame, affine, ...slice } : undefined,
  });
}

/** Writers leave zeros or NaN where they know no orientation. */
function isUsable(affine: Affine): boolean {
  return affine.flat().every(Number.isFinite) && stepLengths(affine).every((length) => length > 0);
}

/** An image from voxels whose last axis runs fastest. Unless its description says otherwise, it is a bare array. */
export function imageDataset(
  source: Source,
  shape: number[],
  values: NumberArray,
  geometry: Description = { stored: { format: "array" } },
): ImageDataset {
  if (shape.length > 4) source.fail(`an image has at most 4 axes, and this one has the shape ${shape.join("×")}`);
  const { world, spacing: given } = source.options;
  const asked = given?.length === 1 ? shape.map(() => given[0]) : given;
  const frame = geometry.frame && asked?.length === shape.length ? rescaled(geometry.frame, asked) : geometry.frame;
  // A header's own account of the geometry, and its unit, end where the options give another spacing.
  const stored = geometry.stored && asked ? { ...geometry.stored, header: undefined } : geometry.stored;
  const unit = asked ? undefined : geometry.unit;
  const affine = world ? frame?.affine : undefined;
  const spacing = asked ?? (affine ? stepLengths(affine) : geometry.spacing);
  if (world && !frame)
    source.note(message("no-affine")`the file gives no origin or orientation, so ${option("world")} changes nothing`);
  if (!world && frame && movesVoxels(frame.affine, spacing))
    source.note(
      message(
        "own-axes",
      )`positions are along the image's own axes; ${option("world")} uses the file's affine, so that they lie on the scan`,
    );
  return {
    kind: "image",
    image: { shape, values, spacing, ...(affine && { affine }) },
    ...(frame && { frame }),
    arrayOrder: geometry.arrayOrder ?? "bare",
    ...(unit && { unit }),
    ...(asked && geometry.frame && { stated: { frame: geometry.frame, unit: geometry.unit } }),
    ...(geometry.segments?.length && { segments: geometry.segments }),
    ...(stored && { stored }),
  };
}

function rescaled(frame: Frame, spacing: readonly number[]): Frame {
  const factors = stepLengths(frame.affine).map((length, axis) => spacing[axis] / length);
  return { ...frame, affine: frame.affine.map((row) => row.map((x, axis) => x * (factors[axis] ?? 1))) };
}

/** Whether an affine does more than scale by the spacing, beyond the rounding of single precision. */
function movesVoxels(affine: Affine, spacing: readonly number[] = []): boolean {
  return affine.some((row, k) =>
    row.some((x, axis) => {
      const plain = axis === k && axis < row.length - 1 ? (spacing[axis] ?? 1) : 0;
      return Math.abs(x - plain) > 1e-6 * (spacing[axis] ?? 1);
    }),
  );
}

/** Steps in the unit of the first. If some unit is not known, they stay as they are and have none. */
export function inOneUnit(
  steps: readonly number[],
  units: readonly (string | undefined)[],
): Pick<Description, "spacing" | "unit"> {
  const known = steps.map((_, axis) => unitNamed(units[axis]));
  if (known.includes(undefined)) return { spacing: steps };
  const spacing = steps.map((step, axis) => Number((step * unitFactor(known[axis], known[0])).toPrecision(15)));
  return { spacing: known.every((unit) => unit === known[0]) ? steps : spacing, unit: known[0] };
}
