// Points in a cell that repeats: which cell holds, and its copies.
import { InputError, type Label } from "@hq/complex";
import { inputError, message, note, option, phrase, range, UnitCell, type Phrase } from "@hq/complex/internal";
import type { Dataset } from "../dataset.js";
import type { Request } from "../options/request.js";
import type { ReadSettings } from "../settings.js";
import { rounded } from "../words.js";

export type CloudData = Extract<Dataset, { kind: "space" }>;

/** More copies than this are surely a slip. */
const MOST_POINTS = 30_000_000;

/** The cell of a result's settings, if its points repeat. */
export function cellIn({ cell, periodic = [] }: ReadSettings, dimension: number): UnitCell | undefined {
  if (cell) return new UnitCell(cell);
  return periodic.length > 0 ? UnitCell.ofSides(periodic, dimension) : undefined;
}

/** A cloud under the options `periodic` and `repeat`: its points with their copies, and the cell that then holds. */
export interface Supercell {
  readonly data: CloudData;
  readonly cell?: UnitCell;
  /** The cell as a result stores it. Plain sides are in the setting `periodic` already. */
  readonly stored?: ReadSettings["cell"];
  /** For each vector of the file's cell, how often it is laid, and whether space repeats along it. */
  readonly axes: readonly { readonly copies: number; readonly repeats: boolean }[];
}

export function supercellOf(given: CloudData, { settings, work }: Request): Supercell {
  const { periodic, repeat } = settings;
  const dimension = given.space.points?.dimension ?? 0;
  const box = periodic?.length && dimension <= 3 ? UnitCell.ofSides(periodic, dimension) : undefined;
  const vectors = box?.vectors.map((vector) => vector.slice(0, dimension)) ?? given.cell?.vectors ?? [];
  const counts = repeat?.length === 1 ? vectors.map(() => repeat[0]) : (repeat ?? vectors.map(() => 1));
  if (repeat && vectors.length === 0)
    throw inputError(
      "irrelevant-option",
    )`${option("repeat")} is for crystals, and for points with ${option("periodic")}`;
  if (counts.length !== vectors.length || !counts.every((count) => Number.isInteger(count) && count >= 1))
    throw inputError(
      "bad-option",
    )`${option("repeat")} needs ${vectors.length} whole numbers from 1, one for each side of the cell`;
  const data = vectors.reduce((laid, vector, axis) => tiled(laid, vector, counts[axis]), given);
  const usesOwn = periodic === undefined && settings.landmarks === undefined;
  if (given.cell && periodic === undefined && !usesOwn)
    note(work, message("ignored-cell")`the cell is ignored, since ${option("landmarks")} has no proven bound in one`);
  const axes = counts.map((copies, axis) => ({
    copies,
    repeats: box !== undefined || (usesOwn && given.cell!.repeats[axis]),
  }));
  const repeating = vectors.flatMap((vector, axis) =>
    axes[axis].repeats ? [vector.map((x) => x * counts[axis])] : [],
  );
  const whole = (periodic?.length === 0 ? undefined : settings.cell) ?? (repeating.length > 0 ? repeating : undefined);
  if (whole?.some(({ length }) => length !== dimension) || (periodic?.length && !box))
    throw new InputError(
      `a cell is for points in up to three dimensions, and its vectors need as many coordinates as they`,
    );
  return {
    data,
    axes,
    cell: whole && new UnitCell(whole),
    stored: box && !repeat && !settings.cell ? undefined : whole,
  };
}

/** Names the copies that would make the cell as thick as some use of it needs. */
export function refuseCell({ cell, axes }: Supercell, use: Phrase, height: number): never {
  const heights = [...cell!.heights];
  const counts = axes.map(({ copies, repeats }) =>
    repeats ? Math.floor((copies * height) / heights.shift()!) + 1 : 1,
  );
  const enough = counts.map((count, axis) => Math.max(count, axes[axis].copies));
  throw inputError(
    "small-cell",
  )`the cell is ${rounded(cell!.thinnest)} across, which is too small for ${use}; ${enough.length > 0 ? phrase`give ${option("repeat", enough.join(","))}` : `it needs more than ${rounded(height)}`}`;
}

/** The first copy keeps its names. The others go on counting, or add their number to a name. */
function tiled(data: CloudData, vector: readonly number[], copies: number): CloudData {
  if (copies === 1) return data;
  const { points, labels } = data.space;
  const { dimension, values } = points!;
  const count = values.length / dimension;
  if (count * copies > MOST_POINTS)
    throw inputError("too-large")`${option("repeat")} would make more than ${MOST_POINTS / 1e6} million points`;
  const all = range(count * copies);
  const moved = new Float64Array(values.length * copies).map(
    (_, i) => values[i % values.length] + Math.floor(i / values.length) * vector[i % dimension],
  );
  const span = 1 + (labels ?? []).reduce<number>((most, label) => Math.max(most, Number(label) || 0), 0);
  const nameOf = (v: number): Label => {
    const label = labels![v % count];
    if (v < count) return label;
    return typeof label === "number" ? label + Math.floor(v / count) * span : `${label.replace(/@\d+$/, "")}@${v}`;
  };
  return {
    ...data,
    space: { points: { dimension, values: moved }, labels: labels && Array.from(all, nameOf) },
    ...(data.radii && { radii: Float64Array.from(all, (v) => data.radii![v % count]) }),
  };
}
