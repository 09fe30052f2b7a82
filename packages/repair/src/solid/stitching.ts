// Before a solid's faces are glued: open edges that lie on one another get the same vertices.
import {
  dot,
  firstAbove,
  listAt,
  ListsBuilder,
  minus,
  norm,
  plus,
  range,
  selectPoints,
  welded,
  type Vector,
} from "@hq/complex/internal";
import { positionIn } from "../places.js";
import { Soup } from "../surface/soup.js";
import { hasSoundFan, trianglesOfPolygon } from "../surface/triangulation.js";
import type { Change, Surface } from "../types.js";
import type { Tolerances } from "./tolerances.js";

/** A vertex lies on an edge if it is within this share of the coordinates' size, which is a few roundings in single precision. */
const ON_EDGE = 2 ** -20;
/** Or within this share of the edge, as after printing with six digits. */
const ON_LONG_EDGE = 1e-5;

/** Polygons that are ready to be glued. Their vertices keep their numbers. */
export interface Stitched {
  readonly soup: Soup;
  /** The input's corner that each of its own stands for, unless they are the same. */
  readonly cornerOrigins?: Int32Array;
}

export function stitched(surface: Surface, { noise }: Tolerances, changes: Change[]): Stitched {
  const faults: Change[] = [];
  const soup = new Soup(surface, faults);
  const sewn = sewnWithin(noise, soup, changes);
  if (sewn) return { soup: new Soup(sewn, changes), cornerOrigins: sewn.cornerOrigins };
  for (const fault of faults) changes.push(fault);
  return { soup };
}

/**
 * Welds the open edges' ends that coincide, and splits an open edge at each such end that lies on it: a T-junction.
 * A polygon that gains a corner, or whose fan folds over, is cut into triangles. Undefined if nothing changes.
 */
function sewnWithin(
  tolerance: number,
  soup: Soup,
  changes: Change[],
): (Surface & { cornerOrigins: Int32Array }) | undefined {
  const { positions, polygons } = soup.surface;
  const { offsets, items } = polygons;
  const at = (vertex: number): Vector => positionIn(positions, vertex);
  const open = range(items.length).filter((side) => soup.faceOf[side] >= 0 && soup.mateOf(side) === side);
  const ends = Int32Array.from(
    new Set(Array.from(open, (side) => [items[side], items[soup.nextSide[side]]]).flat()),
  ).sort();
  const firsts = welded(selectPoints({ dimension: 3, values: positions }, ends), tolerance);
  const welds = new Map(
    Array.from(ends, (vertex, i): [number, number] => [vertex, ends[firsts[i]]]).filter(
      ([vertex, first]) => vertex !== first,
    ),
  );
  const junctionsOn = junctionFinder(
    positions,
    ends.filter((vertex) => !welds.has(vertex)),
  );
  const junctions = new Map<number, number[]>();
  for (const side of open) {
    const face = Array.from(listAt(polygons, soup.faceOf[side]), (vertex) => welds.get(vertex) ?? vertex);
    const found = junctionsOn(at(items[side]), at(items[soup.nextSide[side]])).filter(
      (vertex) => !face.includes(vertex),
    );
    if (found.length > 0) junctions.set(side, found);
  }
  for (const vertex of new Set([...junctions.values()].flat()))
    changes.push({ kind: "T-junction", action: "stitched", position: at(vertex), cells: 0 });
  const isFolded = (face: number): boolean =>
    offsets[face + 1] - offsets[face] > 3 && soup.firstSide[face] >= 0 && !hasSoundFan(soup.ringOf(face));
  if (welds.size + junctions.size === 0 && !range(soup.faceCount).some(isFolded)) return undefined;

  // A polygon's first triangle takes its place, and the others come last, where they count as new.
  const [kept, added] = [0, 1].map(() => [] as { vertex: number; origin: number }[][]);
  for (let face = 0; face < soup.faceCount; face++) {
    const ring = Array.from(listAt(polygons, face)).flatMap((vertex, i) =>
      [welds.get(vertex) ?? vertex, ...(junctions.get(offsets[face] + i) ?? [])].map((own) => ({
        vertex: own,
        origin: offsets[face] + i,
      })),
    );
    const isCut = ring.length > offsets[face + 1] - offsets[face] || isFolded(face);
    const [first, ...rest] = isCut
      ? trianglesOfPolygon(ring.map(({ vertex }) => at(vertex))).map((places) => places.map((place) => ring[place]))
      : [ring];
    kept.push(first);
    for (const triangle of rest) added.push(triangle);
  }
  const builder = new ListsBuilder();
  for (const ring of [...kept, ...added]) builder.add(ring.map(({ vertex }) => vertex));
  return {
    positions,
    polygons: builder.build(),
    cornerOrigins: Int32Array.from([...kept, ...added].flat(), ({ origin }) => origin),
  };
}

/** Gives those of some vertices that lie within a segment, in order along it. They are looked up along the axis where that is quickest. */
function junctionFinder(positions: Float64Array, vertices: Int32Array): (start: Vector, end: Vector) => number[] {
  const axes = [0, 1, 2].map((k) => {
    const order = vertices.toSorted((u, v) => positions[3 * u + k] - positions[3 * v + k]);
    return { order, keys: Float64Array.from(order, (vertex) => positions[3 * vertex + k]) };
  });
  return (start, end) => {
    const along = minus(end, start);
    const length = norm(along);
    const tolerance = Math.min(
      0.01 * length,
      Math.max(ON_LONG_EDGE * length, ON_EDGE * Math.max(norm(start), norm(end))),
    );
    const slabs = axes.map(({ order, keys }, k) =>
      order.subarray(
        firstAbove(keys, Math.min(start[k], end[k]) - tolerance),
        firstAbove(keys, Math.max(start[k], end[k]) + tolerance),
      ),
    );
    const found: [number, number][] = [];
    for (const vertex of slabs.reduce((a, b) => (b.length < a.length ? b : a))) {
      const offset = minus(positionIn(positions, vertex), start);
      const way = dot(offset, along) / length;
      if (way > tolerance && way < length - tolerance && norm(plus(offset, along, -way / length)) <= tolerance)
        found.push([way, vertex]);
    }
    return found.sort((a, b) => a[0] - b[0]).map(([, vertex]) => vertex);
  };
}
