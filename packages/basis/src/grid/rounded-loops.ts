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
  const axisCount = lattice.sizes.length;
  const squares = mask.spacing.map((size) => size ** 2);
  // Each point's index, axis by axis.
  const places = new Int32Array(count * axisCount);
  points.forEach((point, i) => places.set(indexOfPoint(lattice, point), i * axisCount));
  const around = (i: number): number => (i < 0 ? i + count : i < count ? i : i - count);
  const at = (i: number, axis: number): number => places[around(i) * axisCount + axis];
  const [own, turned] = [0, 1].map(() => new Array<number>(axisCount).fill(0));
  const pending = [...points.keys()];
  const isPending = new Uint8Array(count).fill(1);
  const neighbours = [-span, -1, 1, span];
  for (let next = 0; next < pending.length; next++) {
    const i = pending[next];
    isPending[i] = 0;
    const isStraight = points[around(i - 1)] + points[around(i + 1)] === 2 * points[i];
    if (isStraight) continue;
    // The change in the squares of the two chords that end here.
    let change = 0;
    for (let axis = 0; axis < axisCount; axis++) {
      own[axis] = at(i, axis);
      turned[axis] = at(i - 1, axis) + at(i + 1, axis) - own[axis];
      const pull = turned[axis] + own[axis] - at(i - span, axis) - at(i + span, axis);
      change += (turned[axis] - own[axis]) * pull * squares[axis];
    }
    if (change > -1e-9 || !hasSquare(mask, own, turned)) continue;
    for (let axis = 0; axis < axisCount; axis++) {
      places[i * axisCount + axis] = turned[axis];
      points[i] += (turned[axis] - own[axis]) * lattice.strides[axis];
    }
    for (const step of neighbours) {
      const other = around(i + step);
      if (isPending[other] === 0) pending.push(other);
      isPending[other] = 1;
    }
  }
  const cells = points.map((point, i) => {
    const next = points[around(i + 1)];
    return Math.min(point, next) * AXIS_SETS + (1 << lattice.strides.indexOf(Math.abs(next - point)));
  });
  // Under a tolerance the loop may not be the shortest of its class, and may come to touch itself.
  return new Set(points).size === count ? { ...found, center: points[0], cells } : found;
}

/** The loop's points in order from its centre, or undefined unless it is one ring through that centre. */
function walkOf({ steps }: Lattice, { center, cells }: GridClass): number[] | undefined {
  const neighbours = new Map<number, number[]>();
  const link = (from: number, to: number): void => {
    if (!neighbours.get(from)?.push(to)) neighbours.set(from, [to]);
  };
  for (const cell of cells) {
    const start = Math.floor(cell / AXIS_SETS);
    link(start, start + steps[cell % AXIS_SETS]);
    link(start + steps[cell % AXIS_SETS], start);
  }
  if (neighbours.size !== cells.length || !neighbours.has(center)) return undefined;
  const walk = [center];
  while (walk.length < cells.length) walk.push(neighbours.get(walk.at(-1)!)!.find((point) => point !== walk.at(-2))!);
  return new Set(walk).size === cells.length ? walk : undefined;
}

/** Whether the square between two opposite corners is in the mask's complex, given the two edges at the first. */
function hasSquare(mask: Mask, corner: readonly number[], opposite: readonly number[]): boolean {
  if (mask.connectivity === "face") return holdsVoxel(mask, opposite);
  const lowest = corner.slice();
  let across = -1;
  for (let axis = 0; axis < lowest.length; axis++) {
    if (opposite[axis] === corner[axis]) across = axis;
    else if (opposite[axis] < corner[axis]) lowest[axis]--;
  }
  if (across < 0) return holdsVoxel(mask, lowest);
  return [lowest[across] - 1, lowest[across]].some(
    (x) => x >= 0 && x < mask.shape[across] && holdsVoxel(mask, lowest.with(across, x)),
  );
}
