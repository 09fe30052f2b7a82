// Seams: boundaries that lie on one another, exactly or but for rounding.
import { counted } from "@hq/analysis/internal/datasets";
import { layer, type CellComplex, type Lists, type Points } from "@hq/complex";
import {
  distanceBetween,
  firstAtSamePosition,
  listAt,
  ListsBuilder,
  message,
  option,
  range,
  roundingNoise,
  selectPoints,
  welded,
} from "@hq/complex/internal";
import type { Source } from "../bytes/source.js";

/** Far from the origin the noise can be as long as the edges. No more than this share of the median open edge counts as noise. */
const MOST_OF_EDGE = 1 / 16;

/** The ends of a surface's open edges that lie within a tolerance of each other. */
interface Seams {
  readonly tolerance: number;
  /** For each vertex, the first of those that it is joined to. */
  readonly firsts: Int32Array;
  /** How many are joined to an earlier one. */
  readonly count: number;
}

/** By default the tolerance is the noise of the coordinates. Undefined if nothing is joined. */
export function seamsOf(complex: CellComplex, given?: number): Seams | undefined {
  const { points } = complex;
  if (!points || complex.cells.length !== 3 || given === 0) return undefined;
  return seamsAlong(points, boundaryOf(complex), given);
}

function seamsAlong(points: Points, { items }: Lists, given?: number): Seams | undefined {
  if (items.length === 0) return undefined;
  const lengths = Float64Array.from(range(items.length / 2), (i) =>
    distanceBetween(points, items[2 * i], items[2 * i + 1]),
  );
  const noise = Math.min(roundingNoise(points.values), MOST_OF_EDGE * lengths.sort()[lengths.length >> 1]);
  // Two digits, so that the tolerance in a note is the very one that was used.
  const tolerance = given ?? Number(noise.toPrecision(2));
  const ends = Int32Array.from(new Set(items)).sort();
  const firsts = range(points.values.length / points.dimension);
  welded(selectPoints(points, ends), tolerance).forEach((first, i) => (firsts[ends[i]] = ends[first]));
  const count = ends.filter((end) => firsts[end] !== end).length;
  return count > 0 ? { tolerance, firsts, count } : undefined;
}

/** Suggests welding if a surface's boundary edges, or a solid's boundary faces, lie on one another. */
export function noteSeams(source: Source, complex: CellComplex): void {
  const dimension = complex.cells.length - 2;
  if (!complex.points || (dimension !== 1 && dimension !== 2)) return;
  const boundary = boundaryOf(complex);
  const exact = coincidingCells(boundary, firstAtSamePosition(selectPoints(complex.points, boundary.items)));
  const seams = dimension === 1 ? seamsAlong(complex.points, boundary) : undefined;
  const joined = seams && boundary.items.map((vertex) => seams.firsts[vertex]);
  const near = joined ? coincidingCells(boundary, joined) : 0;
  const count = Math.max(exact, near);
  if (count === 0) return;
  const noun = dimension === 1 ? "boundary edge" : "boundary face";
  const remedy = near > exact ? option("weld", seams!.tolerance) : option("weld");
  source.note(
    message(
      "seams",
    )`the mesh looks split along seams (${counted(count, `${noun} lies`, `${noun}s lie`)} on another); ${remedy} joins them`,
  );
}

/** The vertices of each cell that is a face of just one top cell. */
function boundaryOf(complex: CellComplex): Lists {
  const dimension = complex.cells.length - 2;
  const { count, vertices } = layer(complex, dimension);
  const uses = new Uint8Array(count);
  const { items } = layer(complex, dimension + 1).faces;
  for (let i = 0; i < items.length; i++) uses[items[i]]++;
  const boundary = new ListsBuilder();
  for (let cell = 0; cell < count; cell++) if (uses[cell] === 1) boundary.add(listAt(vertices, cell));
  return boundary.build();
}

/** How many cells lie on an earlier one. `places` names the place of each of their corners. */
function coincidingCells({ offsets }: Lists, places: Int32Array): number {
  // The least, the greatest and the squares of its corners' places tell a cell well enough for a note, and are hashed as a point.
  const keys = new Float64Array(3 * (offsets.length - 1));
  for (let cell = 0; cell + 1 < offsets.length; cell++) {
    keys[3 * cell] = Infinity;
    for (let i = offsets[cell]; i < offsets[cell + 1]; i++) {
      keys[3 * cell] = Math.min(keys[3 * cell], places[i]);
      keys[3 * cell + 1] = Math.max(keys[3 * cell + 1], places[i]);
      keys[3 * cell + 2] += places[i] * places[i];
    }
  }
  return firstAtSamePosition({ dimension: 3, values: keys }).filter((own, cell) => own !== cell).length;
}
