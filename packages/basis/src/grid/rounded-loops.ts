import type { Mask } from "@hq/complex";
import { AXIS_SETS, holdsVoxel, indexOfPoint, type Lattice } from "@hq/complex/internal";
import type { GridClass } from "./grid-class.js";

/** A loop's length in space is judged by its chords over this share of it. */
const CHORD = 1 / 8;

/**
 * Of the equally long loops around a hole, a lattice offers boxes as readily as rings. This turns a loop's corners over
 * their squares while that shortens its chords, so that it follows the hole. Its class and its length stay.
 */
export function roundedLoop(mask: Mask, lattice: Lattice, found: GridClass): GridClass {
  const count = found.cells.length;
  const span = Math.round(CHORD * count);
  const points = span < 2 ? undefined : walkOf(lattice, found);
  if (!points) return found;
  const places = points.map((point) => indexOfPoint(lattice, point));
  const at = (i: number): number[] => places[(i + count) % count];
  const pending = new Set(places.keys());
  for (const i of pending) {
    pending.delete(i);
    const [before, own, after, behind, ahead] = [at(i - 1), at(i), at(i + 1), at(i - span), at(i + span)];
    const turned = own.map((x, axis) => before[axis] + after[axis] - x);
    // The change in the squares of the two chords that end here. It is zero on a straight stretch.
    const change = own.reduce(
      (sum, x, axis) =>
        sum + (turned[axis] - x) * (turned[axis] + x - behind[axis] - ahead[axis]) * mask.spacing[axis] ** 2,
      0,
    );
    if (change > -1e-9 || !hasSquare(mask, own, turned)) continue;
    places[i] = turned;
    for (const step of [-span, -1, 1, span]) pending.add((i + step + count) % count);
  }
  const moved = places.map((place) => place.reduce((point, x, axis) => point + x * lattice.strides[axis], 0));
  const cells = moved.map((point, i) => {
    const next = moved[(i + 1) % count];
    return Math.min(point, next) * AXIS_SETS + (1 << lattice.strides.indexOf(Math.abs(next - point)));
  });
  // Under a tolerance the loop may not be the shortest of its class, and may come to touch itself.
  return new Set(moved).size === count ? { ...found, center: moved[0], cells } : found;
}

/** The loop's points in order from its centre, or undefined unless it is one ring through that centre. */
function walkOf({ steps }: Lattice, { center, cells }: GridClass): number[] | undefined {
  const neighbours = new Map<number, number[]>();
  for (const cell of cells) {
    const ends = [0, steps[cell % AXIS_SETS]].map((step) => Math.floor(cell / AXIS_SETS) + step);
    ends.forEach((end, i) => neighbours.set(end, [...(neighbours.get(end) ?? []), ends[1 - i]]));
  }
  if (neighbours.size !== cells.length || !neighbours.has(center)) return undefined;
  const walk = [center];
  while (walk.length < cells.length) walk.push(neighbours.get(walk.at(-1)!)!.find((point) => point !== walk.at(-2))!);
  return new Set(walk).size === cells.length ? walk : undefined;
}

/** Whether the square between two opposite corners is in the mask's complex, given the two edges at the first. */
function hasSquare(mask: Mask, corner: readonly number[], opposite: readonly number[]): boolean {
  if (mask.connectivity === "face") return holdsVoxel(mask, opposite);
  const lowest = corner.map((x, axis) => Math.min(x, opposite[axis]));
  const across = corner.findIndex((x, axis) => x === opposite[axis]);
  if (across < 0) return holdsVoxel(mask, lowest);
  return [lowest[across] - 1, lowest[across]].some(
    (x) => x >= 0 && x < mask.shape[across] && holdsVoxel(mask, lowest.with(across, x)),
  );
}
