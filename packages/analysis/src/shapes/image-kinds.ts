// Signs that an image is not what a plain level takes it for.
import { cellCounts, type Image, type Mask } from "@hq/complex";
import { bitAt, indexAlong, product, rowWords, stridesOf } from "@hq/complex/internal";

/** So many voxels are sampled. */
const SAMPLE = 100_000;
const MAX_LABELS = 2000;
/** Whole numbers that all lie below this are labels, however they are spread. */
const FEW = 16;

/** The values that a sample of a label map holds, in order, or undefined for a mask or a grey image. */
export function labelsOf({ values }: Image): number[] | undefined {
  const tallies = new Map<number, { voxels: number; likeNext: number }>();
  // A step that is odd does not fall in time with the rows of most images.
  const step = Math.floor(values.length / SAMPLE) | 1;
  for (let i = 0; i < values.length; i += step) {
    if (Number.isNaN(values[i])) continue;
    if (!Number.isInteger(values[i]) || tallies.size > MAX_LABELS) return undefined;
    const tally = tallies.get(values[i]) ?? { voxels: 0, likeNext: 0 };
    tallies.set(values[i], tally);
    tally.voxels++;
    if (values[i + 1] === values[i]) tally.likeNext++;
  }
  const labels = [...tallies.keys()].sort((a, b) => a - b);
  if (labels.length < 3) return undefined;
  if (labels[0] >= 0 && labels.at(-1)! < FEW) return labels;
  // Labels come in patches. The two commonest values prove nothing, since a mask with soft edges has them too.
  const rest = [...tallies.values()].sort((a, b) => b.voxels - a.voxels).slice(2);
  return rest.reduce((balance, { voxels, likeNext }) => balance + likeNext - 0.6 * voxels, 0) > 0 ? labels : undefined;
}

export function describeLabels(labels: readonly number[]): string {
  const listed = labels.length > 8 ? [...labels.slice(0, 6), "…", labels.at(-1)] : labels;
  return `the image looks like a label map, with the values ${listed.join(", ")}`;
}

/** Whether a mask has nearly all of its image's border, but not the whole image. A tiny image says nothing. */
export function fillsBorder(mask: Mask): boolean {
  const { shape, bits } = mask;
  if (shape.length < 2 || Math.min(...shape) < 5) return false;
  const width = shape.at(-1)!;
  const words = rowWords(mask);
  const rows = { sizes: shape.slice(0, -1), strides: stridesOf(shape.slice(0, -1)) };
  let [border, kept] = [0, 0];
  for (let row = 0; row * words < bits.length; row++) {
    const isOuter = rows.sizes.some((size, axis) => indexAlong(rows, row, axis) % (size - 1) === 0);
    for (let x = 0; x < width; x += isOuter ? 1 : width - 1) {
      border++;
      kept += bitAt(mask, row, x);
    }
  }
  if (kept < 0.98 * border) return false;
  const counts = cellCounts(mask);
  return counts[mask.connectivity === "face" ? 0 : shape.length] < product(shape);
}

/** The two values of a mask, lower first, or the one of a blank image. Undefined if there are more. NaN is no value. */
export function maskValues(values: ArrayLike<number>): number[] | undefined {
  const found: number[] = [];
  let i = 0;
  while (found.length < 2) {
    const known = found[0] ?? NaN;
    while (i < values.length && (values[i] === known || values[i] !== values[i])) i++;
    if (i === values.length) return found;
    found.push(values[i]);
  }
  const [first, second] = found;
  // Which of the two comes next cannot be predicted, so both tests make one branch.
  for (; i < values.length; i++)
    if (+(values[i] !== first) & +(values[i] !== second) && values[i] === values[i]) return undefined;
  return found.sort((a, b) => a - b);
}

/** The least and the greatest of the values that are finite. */
export function finiteRange(values: ArrayLike<number>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least && values[i] > -Infinity) least = values[i];
    if (values[i] > most && values[i] < Infinity) most = values[i];
  }
  return [least, most];
}
