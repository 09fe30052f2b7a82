// Points in a cell that repeats: which cell holds, its copies, and the scale of its bonds.
import { InputError, type Label, type MetricSpace } from "@hq/complex";
import {
  DisjointSets,
  message,
  nearestCopy,
  note,
  option,
  periodicPairs,
  phrase,
  pointCount,
  range,
  RIPS_SHARE,
  UnitCell,
  type Phrase,
} from "@hq/complex/internal";
import type { CycleGeometry } from "../results/fields.js";
import type { ReadOptions, ReadSettings } from "../settings.js";
import { rounded } from "../words.js";
import type { CloudData } from "./cloud.js";

/** More copies than this are surely a slip. */
const MOST_POINTS = 30_000_000;
/** The bonds end at the widest gap among the distances up to this multiple of the one that joins all atoms. */
const BOND_SPREAD = 1.3;
/** The search for bonds lays copies of the cell, and gives up at this many on a side. */
const MOST_CELLS_APART = 4;

/** The cell of a result's settings, if its points repeat. */
export function cellIn({ cell, periodic = [] }: ReadSettings, dimension: number): UnitCell | undefined {
  if (cell) return new UnitCell(cell);
  return periodic.length > 0 ? UnitCell.ofSides(sidesOf(periodic, dimension)) : undefined;
}

export const isPeriodic = ({ cell, periodic = [] }: ReadSettings): boolean => cell !== undefined || periodic.length > 0;

function sidesOf(periodic: readonly number[], dimension: number): readonly number[] {
  const sides = periodic.length === 1 ? Array<number>(dimension).fill(periodic[0]) : periodic;
  if (sides.length !== dimension || !sides.every((side) => side > 0 && side < 1e50))
    throw new InputError(`the periodic box needs ${dimension} positive sides, one for each coordinate`);
  return sides;
}

/** A cloud under the options `periodic` and `repeat`: its points with their copies, and the cell that then holds. */
export class Crystal {
  readonly data: CloudData;
  readonly cell?: UnitCell;
  /** The cell as a result stores it. Plain sides are in the setting `periodic` already. */
  readonly stored?: readonly (readonly number[])[];
  /** For each vector of the file's cell, how often it is laid, and whether space repeats along it. */
  private readonly axes: { readonly copies: number; readonly repeats: boolean }[] = [];

  constructor(given: CloudData, options: ReadOptions) {
    const { periodic, repeat } = options;
    const dimension = given.space.points?.dimension ?? 0;
    const box = periodic?.length && dimension <= 3 ? UnitCell.ofSides(sidesOf(periodic, dimension)) : undefined;
    const vectors = box?.vectors.map((vector) => vector.slice(0, dimension)) ?? given.cell?.vectors ?? [];
    const counts = repeat?.length === 1 ? vectors.map(() => repeat[0]) : (repeat ?? vectors.map(() => 1));
    if (repeat && vectors.length === 0)
      throw new InputError(
        message("irrelevant-option")`${option("repeat")} is for crystals, and for points with ${option("periodic")}`,
      );
    if (counts.length !== vectors.length || !counts.every((count) => Number.isInteger(count) && count >= 1))
      throw new InputError(
        message(
          "bad-option",
        )`${option("repeat")} needs ${vectors.length} whole numbers from 1, one for each side of the cell`,
      );
    this.data = vectors.reduce((data, vector, axis) => tiled(data, vector, counts[axis]), given);
    const usesOwn = periodic === undefined && options.landmarks === undefined;
    if (given.cell && periodic === undefined && !usesOwn)
      note(
        options,
        message("ignored-cell")`the cell is ignored, since ${option("landmarks")} has no proven bound in one`,
      );
    this.axes = counts.map((copies, axis) => ({
      copies,
      repeats: box !== undefined || (usesOwn && given.cell!.repeats[axis]),
    }));
    const repeating = vectors.flatMap((vector, axis) =>
      this.axes[axis].repeats ? [vector.map((x) => x * counts[axis])] : [],
    );
    const whole = (periodic?.length === 0 ? undefined : options.cell) ?? (repeating.length > 0 ? repeating : undefined);
    if (whole?.some(({ length }) => length !== dimension) || (periodic?.length && !box))
      throw new InputError(
        `a cell is for points in up to three dimensions, and its vectors need as many coordinates as they`,
      );
    this.cell = whole && new UnitCell(whole);
    this.stored = box && !repeat && !options.cell ? undefined : whole;
  }

  /** The largest scale at which the cell has a Rips complex. */
  get largestScale(): number {
    return RIPS_SHARE * this.cell!.thinnest;
  }

  /** The pairs within a scale, as a space. */
  within(scale: number): MetricSpace {
    const { points, labels } = this.data.space;
    if (scale >= this.largestScale) this.refuse(phrase`${option("rips", scale)}`, scale / RIPS_SHARE);
    return { count: pointCount(this.data.space), points, labels, pairs: periodicPairs(points!, this.cell!, scale) };
  }

  /** Names the copies that would make the cell as thick as some use of it needs. */
  refuse(use: Phrase, height: number): never {
    const heights = [...this.cell!.heights];
    const counts = this.axes.map(({ copies, repeats }) =>
      repeats ? Math.floor((copies * height) / heights.shift()!) + 1 : 1,
    );
    const enough = counts.map((count, axis) => Math.max(count, this.axes[axis].copies));
    throw new InputError(
      message(
        "small-cell",
      )`the cell is ${rounded(this.cell!.thinnest)} across, which is too small for ${use}; ${enough.length > 0 ? phrase`give ${option("repeat", enough.join(","))}` : `it needs more than ${rounded(height)}`}`,
    );
  }

  /** The gap in the distances that follows the one at which all atoms are joined. */
  bondGap(): { from: number; to: number } {
    const { points } = this.data.space;
    const count = pointCount(this.data.space);
    for (let reach = this.cell!.thinnest / Math.cbrt(count); ; reach *= 1.5) {
      if (reach > MOST_CELLS_APART * this.cell!.thinnest)
        this.refuse(phrase`its atoms to be joined`, reach / RIPS_SHARE);
      const { ends, lengths } = periodicPairs(points!, this.cell!, reach);
      const order = range(lengths.length).sort((a, b) => lengths[a] - lengths[b]);
      const pieces = new DisjointSets(count);
      const joining = order.filter((pair) => pieces.merge(ends[2 * pair], ends[2 * pair + 1]) >= 0);
      // A lone atom is joined to its own copies, and an atom on a wall may be listed on both sides.
      const joined = Math.max(
        lengths[joining.at(-1)!] ?? 0,
        lengths[order.find((pair) => lengths[pair] > 1e-6 * reach)!],
      );
      if (joining.length < count - 1 || !(BOND_SPREAD ** 2 * joined < reach)) continue;
      const beyond = [...Array.from(order, (pair) => lengths[pair]).filter((length) => length >= joined), reach];
      const gaps = beyond
        .filter((length) => length <= BOND_SPREAD * joined)
        .map((from, i) => ({ from, to: beyond[i + 1] }));
      return gaps.reduce((widest, gap) => (gap.to / gap.from > widest.to / widest.from ? gap : widest));
    }
  }
}

/** The first copy keeps its names. The others go on counting, or add their number to a name. */
function tiled(data: CloudData, vector: readonly number[], copies: number): CloudData {
  if (copies === 1) return data;
  const { points, labels } = data.space;
  const { dimension, values } = points!;
  const count = values.length / dimension;
  if (count * copies > MOST_POINTS)
    throw new InputError(
      message("too-large")`${option("repeat")} would make more than ${MOST_POINTS / 1e6} million points`,
    );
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

/**
 * A cycle as it is drawn where space repeats. Its vertices become places in a list of copies, so that each of its cells is
 * whole, and one that goes round the cell ends at a copy of its start.
 */
export function inOnePiece<Cycle extends CycleGeometry & { readonly cycle?: readonly (readonly Label[])[] }>(
  found: Cycle,
  input: ReadSettings = {},
): Cycle {
  const { cycle, vertices, unwrapped: places } = found;
  const cell = places && cellIn(input, places[0]?.length ?? 3);
  if (!cell || !cycle || !vertices) return found;
  const placeOf = new Map(vertices.map((label, i) => [label, places[i]]));
  const positions = [...places];
  const numbers = new Map(places.map((place, i) => [String(place), i]));
  const whole = cycle.map((simplex) =>
    simplex.map((label) => {
      const copy = nearestCopy(cell, placeOf.get(simplex[0])!, placeOf.get(label)!);
      if (!numbers.has(String(copy))) numbers.set(String(copy), positions.push(copy) - 1);
      return numbers.get(String(copy))!;
    }),
  );
  return { ...found, cycle: whole, vertices: [...positions.keys()], positions };
}
