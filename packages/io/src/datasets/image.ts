import type { Dataset, Frame } from "@hq/analysis";
import type { Affine } from "@hq/complex";
import { message, option, product, stepLengths } from "@hq/complex/internal";
import type { NumberArray } from "../bytes/binary.js";
import type { Source } from "../bytes/source.js";
import { lastAxisFastest } from "./axes.js";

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

/** Values as a file scales them. */
export function scaled(stored: NumberArray, slope: number, intercept: number): NumberArray {
  if (slope === 1 && intercept === 0) return stored;
  const values = new Float64Array(stored.length);
  for (let i = 0; i < values.length; i++) values[i] = stored[i] * slope + intercept;
  return values;
}

/** What a file says of its voxels' size and place. */
export interface Geometry {
  readonly spacing?: readonly number[];
  readonly frame?: Frame;
}

/** The geometry of voxels that go from an origin by one step along each axis. Missing coordinates are zero. */
export function geometryOf(
  origin: readonly number[],
  steps: readonly (readonly number[])[],
  axes?: Frame["axes"],
): Required<Geometry> {
  const affine = [0, 1, 2].map((k) => [...steps, origin].map((vector) => vector[k] ?? 0));
  return { spacing: stepLengths(affine), frame: { affine, ...(axes && { axes }) } };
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
  geometry: Geometry,
): Dataset {
  const shape = [...sizes];
  while (shape.length > 2 && shape.at(-1) === 1) shape.pop();
  if (shape.length > 3) source.fail(`the file is a series of volumes (${shape.join("×")}); save one of them`);
  const { spacing, frame } = geometry;
  const affine = frame?.affine.map((row) => [...row.slice(0, shape.length), row.at(-1)!]);
  return imageDataset(source, shape, lastAxisFastest(stored, shape), {
    spacing: spacing && shape.map((_, axis) => (spacing[axis] > 0 && spacing[axis] < Infinity ? spacing[axis] : 1)),
    frame: affine && isUsable(affine) ? { ...frame, affine } : undefined,
  });
}

/** Writers leave zeros or NaN where they know no orientation. */
function isUsable(affine: Affine): boolean {
  return affine.flat().every(Number.isFinite) && stepLengths(affine).every((length) => length > 0);
}

export function imageDataset(source: Source, shape: number[], values: NumberArray, geometry: Geometry = {}): Dataset {
  if (shape.length > 4) source.fail(`an image has at most 4 axes, and this one has the shape ${shape.join("×")}`);
  const { world, spacing: given } = source.options;
  const asked = given?.length === 1 ? shape.map(() => given[0]) : given;
  const frame = geometry.frame && asked?.length === shape.length ? rescaled(geometry.frame, asked) : geometry.frame;
  if (world && frame) {
    const { affine } = frame;
    return { kind: "image", image: { shape, values, spacing: asked ?? stepLengths(affine), affine }, frame };
  }
  const spacing = asked ?? geometry.spacing;
  if (world)
    source.note(message("no-affine")`the file gives no origin or orientation, so ${option("world")} changes nothing`);
  else if (frame && movesVoxels(frame.affine, spacing))
    source.note(
      message(
        "own-axes",
      )`positions are along the image's own axes; ${option("world")} uses the file's affine, so that they lie on the scan`,
    );
  return { kind: "image", image: { shape, values, spacing }, ...(frame && { frame }) };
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
