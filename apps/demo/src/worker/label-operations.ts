import { imageKind, labelsIn, positionOfVoxel } from "@hq/analysis/app";
import { InputError, type Mask, type Message, type Metric } from "@hq/complex";
import type { ComparisonResult } from "@hq/io";
import { figureOfCells, figureOfCycle } from "./figures.js";
import type { Figure, Input, UserFile } from "./protocol.js";
import { open, openFile, shapeOf } from "./session.js";

/** A component is drawn by so many of its voxels at most. */
const MOST_DOTS = 3000;

/** The labels of a file that is a label map, and otherwise none. */
export async function labels(input: Input): Promise<{ label: number; name?: string }[]> {
  try {
    const { dataset } = await shapeOf(input);
    return dataset.kind === "image" && (dataset.segments || imageKind(dataset) === "labels") ? labelsIn(dataset) : [];
  } catch (error) {
    // The measurement has told of any fault in the file.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** How a guess differs from the mask on show, with a figure for each unmatched hole. */
export async function comparison(
  input: Input,
  guess: UserFile,
  metric: Metric,
  stored?: ComparisonResult,
): Promise<{ result: ComparisonResult; figures: Figure[]; notes: Message[] }> {
  const opened = await open(input);
  const { shape, built, placement } = opened;
  // A level that was chosen for one mask of two values need not suit the other.
  const { level, ...settings } = input.options;
  const isGrey = shape.dataset.kind === "image" && imageKind(shape.dataset) !== "mask";
  const notes: Message[] = [];
  const onNote = (_: string, data: Message): number => notes.push(data);
  const result =
    stored ??
    (await shape.compare(await openFile(guess, { ...settings, level: isGrey ? level : undefined }), {
      metric,
      onNote,
    }));
  const figures = result.holes.map((hole) => {
    if (!hole.runs) return figureOfCycle(hole, opened);
    const ends = hole.runs.flatMap(([first, length]) => [first, first + length - 1]);
    const dots = ends.filter((_, i) => i % Math.ceil(ends.length / MOST_DOTS) === 0);
    const corners = dots.flatMap((voxel) => placement.locate(positionOfVoxel(built as Mask, voxel)));
    const points = dots.map((_, i) => [i]);
    return figureOfCells(new Float32Array(corners), points);
  });
  return { result, figures, notes };
}
