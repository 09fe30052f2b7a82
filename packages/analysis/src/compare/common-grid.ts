import type { Image, WorkOptions } from "@hq/complex";
import { copyStrided, inputError, message, note, stridesOf } from "@hq/complex/internal";
import type { Dataset, ImageDataset } from "../dataset.js";
import { withFileName } from "../read-error.js";
import { unitFactor } from "../units.js";
import { turnOnto } from "./turn.js";

/** The truth and the guess, on the truth's grid. The guess may be turned and flipped, but not resampled. */
export function onOneGrid(sides: readonly { dataset: Dataset; name?: string }[], work: WorkOptions): ImageDataset[] {
  work.signal?.throwIfAborted();
  const [truth, guess] = sides.map(({ dataset, name }, side) => {
    if (dataset.kind === "image" && dataset.image.shape.length <= 3)
      return { ...dataset, name: name ?? ["the truth", "the guess"][side] };
    throw withFileName(
      { name },
      inputError("not-comparable")`only masks and label maps of up to three axes can be compared`,
    );
  });
  const { axes, flipped } = turnOnto(truth, guess, work);
  const isTransposed = axes.some((axis, i) => axis < axes[i - 1]);
  const changes = [
    isTransposed && `its axes were put in the order ${axes.join(", ")}`,
    flipped.length > 0 && `it was flipped along its ${flipped.length > 1 ? "axes" : "axis"} ${flipped.join(", ")}`,
    unitFactor(guess.unit, truth.unit) !== 1 && `its ${guess.unit} were converted to ${truth.unit}`,
  ].filter(Boolean);
  if (changes.length > 0)
    note(work, message("turned-guess")`to lay ${guess.name} on the grid of ${truth.name}, ${changes.join(", and ")}`);

  const sizes = axes.map((axis) => guess.image.shape[axis]);
  const strides = axes.map((axis) => (flipped.includes(axis) ? -1 : 1) * stridesOf(guess.image.shape)[axis]);
  const laid = ({ values }: Image): Image => ({
    ...truth.image,
    values: isTransposed || flipped.length > 0 ? copyStrided(values, sizes, strides) : values,
  });
  return [truth, { ...truth, image: laid(guess.image), layers: guess.layers?.map(laid), segments: guess.segments }];
}
