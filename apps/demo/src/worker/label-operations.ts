import { regionsOf } from "@hq/analysis/internal";
import { labelsOf, maskValues } from "@hq/analysis/internal/datasets";
import { InputError, type Mask, type Metric, type WorkOptions } from "@hq/complex";
import { indexOfPoint, positionOfIndex, stridesOf } from "@hq/complex/internal";
import type { ComparisonResult } from "@hq/io";
import { figureOfCells, figureOfListed } from "./figures.js";
import type { Figure, Subject, UserFile } from "./protocol.js";
import { doorOf, open, openFile } from "./session.js";

/** A piece is drawn by so many of its voxels at most. */
const MOST_DOTS = 3000;

/** The labels of a file that is a label map, and otherwise none. */
export async function labels(subject: Subject, work: WorkOptions): Promise<{ label: number; name?: string }[]> {
  try {
    const { dataset } = await doorOf(subject, work);
    if (dataset.kind !== "image" || !(dataset.segments || labelsOf(dataset.layers?.[0] ?? dataset.image))) return [];
    return regionsOf(dataset, {}).map(({ label, name }) => ({ label, name }));
  } catch (error) {
    // The measurement has told of any fault in the file.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** How a guess differs from the mask on show, with a figure for each unmatched hole. */
export async function comparison(
  { subject, guess, metric, stored }: { subject: Subject; guess: UserFile; metric: Metric; stored?: ComparisonResult },
  work: WorkOptions,
): Promise<{ result: ComparisonResult; figures: Figure[] }> {
  const { door, shape, placement } = await open(subject, work);
  // A level that was chosen for one mask of two values need not suit the other.
  const { level, ...settings } = subject.options;
  const isGrey = door.dataset.kind === "image" && !maskValues(door.dataset.image.values);
  const result =
    stored ??
    (await door.compare(await openFile(guess, { ...settings, level: isGrey ? level : undefined }), { metric }));
  const mask = shape as Mask;
  const layout = { sizes: mask.shape, strides: stridesOf(mask.shape) };
  const figures = result.holes.map(({ cycle, vertices, positions, runs = [] }) => {
    if (cycle) return figureOfListed(cycle, vertices!, positions!.flatMap(placement.locate));
    const ends = runs.flatMap(([first, length]) => [first, first + length - 1]);
    const dots = ends.filter((_, i) => i % Math.ceil(ends.length / MOST_DOTS) === 0);
    const corners = dots.flatMap((voxel) => placement.locate(positionOfIndex(mask, indexOfPoint(layout, voxel))));
    return figureOfCells(
      new Float32Array(corners),
      dots.map((_, i) => [i]),
    );
  });
  return { result, figures };
}
