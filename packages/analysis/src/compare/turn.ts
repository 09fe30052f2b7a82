// Which axis of a guess runs along which of the truth. An axis of one voxel orders nothing, and is left out.
import type { Image, WorkOptions } from "@hq/complex";
import {
  copyStrided,
  dot,
  inputError,
  message,
  minus,
  norm,
  note,
  plus,
  stridesOf,
  unit,
  ZERO,
  type Vector,
} from "@hq/complex/internal";
import { arrayOrderOf, columnsOf, inRas, type Frame, type ImageDataset } from "../dataset.js";
import { unitFactor } from "../units.js";

/** Grids are one if no corner of theirs is farther apart than this share of a voxel. */
const GRID_TOLERANCE = 0.01;

type Named = ImageDataset & { readonly name: string };

/** The guess's axes in the order of the truth's, and those of them that run the other way. */
interface Turn {
  readonly axes: readonly number[];
  readonly flipped: readonly number[];
}

const longAxes = ({ image: { shape } }: Named): number[] => [...shape.keys()].filter((axis) => shape[axis] > 1);
const sizesOf = (side: Named, axes = longAxes(side)): number[] => axes.map((axis) => side.image.shape[axis]);

export const isTransposed = ({ axes }: Turn): boolean => axes.some((axis, i) => axis < axes[i - 1]);

/** The values of a guess, in the order of the truth's. */
export function turned({ shape, values }: Image, turn: Turn): Image["values"] {
  const sizes = turn.axes.map((axis) => shape[axis]);
  const strides = turn.axes.map((axis) => (turn.flipped.includes(axis) ? -1 : 1) * stridesOf(shape)[axis]);
  return isTransposed(turn) || turn.flipped.length > 0 ? copyStrided(values, sizes, strides) : values;
}

export function turnOnto(truth: Named, guess: Named, work: WorkOptions): Turn {
  const refuse = (what: string, of: (side: Named) => string): never => {
    const both = `${truth.name} has ${of(truth)}, and ${guess.name} has ${of(guess)}`;
    throw inputError("other-grid")`the grids differ in their ${what}: ${both}; resample one onto the other`;
  };
  const refuseShape = (): never => refuse("shape", ({ image }) => image.shape.join("×"));
  const lengths = (rows: readonly Vector[], { unit }: Named): string =>
    JSON.stringify(rows.map((row) => row.map((x) => Number(x.toPrecision(6))))) + (unit ? ` ${unit}` : "");
  if (String(sizesOf(truth).sort()) !== String(sizesOf(guess).sort())) refuseShape();
  if (truth.frame && guess.frame) {
    // The option `spacing` stretches each grid from its own first voxel, so a turned one fits only as it was stated.
    const stated = (side: Named): Named => ({ ...side, ...side.stated });
    const turn = turnByFrames(stated(truth), stated(guess), work) ?? turnByFrames(truth, guess, work);
    return turn ?? refuse("affine", (side) => lengths(inRas(side.frame!), side));
  }
  // A file that does not state its place, or even its spacing, may lie on any grid of that shape.
  const axes = axesByArrayOrder(truth, guess, work) ?? refuseShape();
  if (!hasSameSpacing(truth, guess, axes)) refuse("spacing", (side) => lengths([side.image.spacing!], side));
  return { axes, flipped: [] };
}

function turnByFrames(truth: Named, guess: Named, work: WorkOptions): Turn | undefined {
  const turn = turnBetween(truth, guess, inRas);
  const unnamed = [truth, guess].find(({ frame }) => frame!.space === "unnamed");
  // Not every program takes an unnamed space for LPS. Others copy its coordinates as they are.
  const copied = unnamed && turnBetween(truth, guess, ({ affine }) => affine);
  if (!copied || String(turn?.flipped) === String(copied.flipped)) return turn;
  const way = turn
    ? "it fits mirrored too, and was laid so that more voxels agree"
    : "it was taken to share the other's";
  note(work, message("guessed-axes")`${unnamed.name} names no space; ${way}`);
  const agreeing = (each: Turn): number =>
    (turned(guess.image, each) as number[]).reduce((sum, value, i) => sum + Number(value === truth.image.values[i]), 0);
  return turn && agreeing(turn) >= agreeing(copied) ? turn : copied;
}

function turnBetween(truth: Named, guess: Named, affineOf: (frame: Frame) => Frame["affine"]): Turn | undefined {
  const factor = unitFactor(guess.unit, truth.unit);
  const own = columnsOf(affineOf(truth.frame!));
  const other = columnsOf(affineOf(guess.frame!)).map((column) => plus(ZERO, column, factor));
  const steps = longAxes(truth).map((axis) => own[axis]);
  const cosine = (step: Vector, axis: number): number => dot(unit(step), unit(other[axis]));
  const axes = steps.map((step) =>
    longAxes(guess).reduce((a, b) => (Math.abs(cosine(step, b)) > Math.abs(cosine(step, a)) ? b : a)),
  );
  const flipped = axes.filter((axis, i) => cosine(steps[i], axis) < 0).sort();
  const sizes = sizesOf(guess, axes);
  if (new Set(axes).size < axes.length || String(sizes) !== String(sizesOf(truth))) return undefined;
  // The first voxels lie so far apart, and each step along an axis may add to that.
  const start = flipped.reduce((at, axis) => plus(at, other[axis], guess.image.shape[axis] - 1), other.at(-1)!);
  const drifts = axes.map((axis, i) => sizes[i] * norm(plus(steps[i], other[axis], flipped.includes(axis) ? 1 : -1)));
  const apart = drifts.reduce((sum, drift) => sum + drift, norm(minus(start, own.at(-1)!)));
  return apart <= GRID_TOLERANCE * Math.min(...own.slice(0, -1).map(norm)) ? { axes, flipped } : undefined;
}

/** Files agree on x, y and z. A bare array may run either way: its shape tells, or else the other's custom. */
function axesByArrayOrder(truth: Named, guess: Named, work: WorkOptions): number[] | undefined {
  const [array, file] = arrayOrderOf(guess) === "bare" ? [guess, truth] : [truth, guess];
  const [straight, reversed] = [longAxes(guess), longAxes(guess).reverse()];
  const usual = arrayOrderOf(file) === "zyx" ? [reversed, straight] : [straight, reversed];
  const orders = arrayOrderOf(array) === "bare" ? usual : [straight];
  const fitting = orders.filter((axes) => String(sizesOf(guess, axes)) === String(sizesOf(truth)));
  const isInDoubt = fitting.length > 1 && straight.length > 1 && arrayOrderOf(file) !== "bare";
  if (isInDoubt || (fitting.length > 0 && fitting[0] !== orders[0])) {
    const order = fitting[0] === straight ? "in the same order as" : "in the reverse order of";
    const reason = isInDoubt ? "as is usual, though its shape fits both ways" : "since only that fits its shape";
    note(work, message("guessed-axes")`took the axes of ${array.name} ${order} those of ${file.name}, ${reason}`);
  }
  return fitting[0];
}

function hasSameSpacing(truth: Named, guess: Named, axes: readonly number[]): boolean {
  const [own, other] = [truth.image.spacing, guess.image.spacing];
  const factor = unitFactor(guess.unit, truth.unit);
  // The option `spacing` gives both sides one list, whatever the order of their axes.
  if (!own || !other || (factor === 1 && String(own) === String(other))) return true;
  const drifts = longAxes(truth).map((axis, i) => (own[axis] - factor * other[axes[i]]) * truth.image.shape[axis]);
  return Math.hypot(...drifts) <= GRID_TOLERANCE * Math.min(...own);
}
