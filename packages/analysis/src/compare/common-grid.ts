import type { Image, WorkOptions } from "@hq/complex";
import { inputError, message, note } from "@hq/complex/internal";
import type { Dataset, ImageDataset } from "../dataset.js";
import { withFileName } from "../read-error.js";
import { unitFactor } from "../units.js";
import { isTransposed, turned, turnOnto } from "./turn.js";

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
  const turn = turnOnto(truth, guess, work);
  const { axes, flipped } = turn;
  const changes = [
    isTransposed(turn) && `its axes were put in the order ${axes.join(", ")}`,
    flipped.length > 0 && `it was flipped along its ${flipped.length > 1 ? "axes" : "axis"} ${flipped.join(", ")}`,
    unitFactor(guess.unit, truth.unit) !== 1 && `its ${guess.unit} were converted to ${truth.unit}`,
  ].filter(Boolean);
  if (changes.length > 0)
    note(work, message("turned-guess")`to lay ${guess.name} on the grid of ${truth.name}, ${changes.join(", and ")}`);
  const laid = (image: Image): Image => ({ ...truth.image, values: turned(image, turn) });
  return [truth, { ...truth, image: laid(guess.image), layers: guess.layers?.map(laid), segments: guess.segments }];
}
