import { InputError, type Affine, type WorkOptions } from "@hq/complex";
import { affineOf, message, stepLengths } from "@hq/complex/internal";
import { inRas, type Dataset, type ImageDataset } from "../dataset.js";
import { withFileName } from "../read-error.js";

/** Grids are one if no corner of theirs is farther apart than this share of a voxel. */
const GRID_TOLERANCE = 0.01;

/** The truth and then the guess, as images on the truth's grid. */
export function onOneGrid(sides: readonly { dataset: Dataset; name?: string }[], work: WorkOptions): ImageDataset[] {
  work.signal?.throwIfAborted();
  const images = sides.map(({ dataset, name }) => {
    if (dataset.kind === "image" && dataset.image.shape.length <= 3) return dataset;
    throw withFileName(
      { name },
      new InputError(message("not-comparable")`only masks and label maps of up to three axes can be compared`),
    );
  });
  const [a, b] = images;
  const refuseGrids = (what: string, of: (dataset: ImageDataset) => string): never => {
    const [first, second] = images.map(
      (dataset, side) => `${sides[side].name ?? ["the truth", "the guess"][side]} has ${of(dataset)}`,
    );
    throw new InputError(
      message("other-grid")`the grids differ in their ${what}: ${first}, and ${second}; resample one onto the other`,
    );
  };
  if (String(a.image.shape) !== String(b.image.shape)) refuseGrids("shape", ({ image }) => image.shape.join("×"));
  // A file that does not state its place, or even its spacing, may lie on any grid of that shape.
  const hasFrames = a.frame && b.frame;
  if (!hasFrames && !(a.image.spacing && b.image.spacing)) return images;
  const affineIn = ({ frame, image }: ImageDataset): Affine =>
    hasFrames ? inRas(frame!) : affineOf({ spacing: image.spacing! });
  const [first, second] = [a, b].map(affineIn);
  const apart = first.map((row, k) =>
    row.reduce((sum, x, axis) => sum + Math.abs(x - second[k][axis]) * (a.image.shape[axis] ?? 1), 0),
  );
  if (Math.hypot(...apart) > GRID_TOLERANCE * Math.min(...stepLengths(first)))
    refuseGrids(hasFrames ? "affine" : "spacing", (dataset) =>
      JSON.stringify(affineIn(dataset).map((row) => row.map((x) => Number(x.toPrecision(6))))),
    );
  return images;
}
