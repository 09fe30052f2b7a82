// Which open edges belong together: those that lie on one another but for rounding, and those along a crack between
// faces that were cut into triangles one by one.
import { DisjointSets, selectPoints, welded } from "@hq/complex/internal";
import type { Soup } from "../surface/soup.js";
import type { Approach, OpenEdges } from "./open-edges.js";
import type { Tolerances } from "./tolerances.js";

/** A vertex lies on an edge if it is within the noise, or within this share of the edge. */
const ON_LONG_EDGE = 1e-5;
/** Noise is never more than this share of the edge. */
const MOST_OF_EDGE = 0.01;
/** No crack is wider than this share of the diagonal. */
const WIDEST = 0.0025;
/** Nor than this share of the edge beside it: within one rim, and between two, where it allows for a hexagon beside a circle. */
const OF_EDGE = { hairline: 0.02, crack: 0.15 };
/** One of the two rims has more than this share of its vertices along cracks. Open parts that pass each other by chance do not. */
const CRACKED = 0.6;

export interface Stitches {
  /** The vertex that takes the place of another. */
  readonly welds: Map<number, number>;
  /** The vertices that a side gains, in order along it. Each is a T-junction. */
  readonly junctions: Map<number, number[]>;
}

const NONE: Stitches = { welds: new Map(), junctions: new Map() };

/** Each step works on what the one before has left open, the surest first. */
export const STITCHINGS: readonly ((open: OpenEdges, tolerances: Tolerances) => Stitches)[] = [
  seams,
  hairlines,
  junctions,
  cracks,
];

function seams(open: OpenEdges, { noise }: Tolerances): Stitches {
  const { ends, soup } = open;
  const firsts = welded(selectPoints({ dimension: 3, values: soup.surface.positions }, ends), noise);
  const welds = new Map<number, number>();
  ends.forEach((vertex, i) => firsts[i] === i || welds.set(vertex, ends[firsts[i]]));
  return { ...NONE, welds };
}

/** Ends that are far closer than their edges are long, though not within the noise that their digits show. */
function hairlines(open: OpenEdges, { diagonal }: Tolerances): Stitches {
  const reachOf = (length: number): number => Math.min(WIDEST * diagonal, OF_EDGE.hairline * length);
  const approaches = open.approaches(reachOf).filter((approach) => open.isAcross(approach));
  return { ...NONE, welds: weldsAt(open, approaches, reachOf) };
}

function junctions(open: OpenEdges, { noise }: Tolerances): Stitches {
  const reachOf = (length: number): number =>
    Math.min(MOST_OF_EDGE * length, Math.max(ON_LONG_EDGE * length, 2 * noise));
  const isWithin = ({ share, length }: Approach): boolean => Math.min(share, 1 - share) * length > reachOf(length);
  return { ...NONE, junctions: bySide(open.approaches(reachOf).filter(isWithin)) };
}

/** Each end joins the ends beside it on other rims, or else the nearest edge there. A wide crack within one rim is a gap, which a patch can close. */
function cracks(open: OpenEdges, { diagonal }: Tolerances): Stitches {
  const rims = rimsOf(open.soup, open.sides);
  const rimsAt = (vertex: number): number[] => [...new Set(open.sidesAt.get(vertex)!.map((side) => rims.root(side)))];
  const reachOf = (length: number): number => Math.min(WIDEST * diagonal, OF_EDGE.crack * length);
  const across = open
    .approaches(reachOf)
    .filter((approach) => !rimsAt(approach.vertex).includes(rims.root(approach.side)) && open.isAcross(approach));
  const nearest = new Map<number, Approach>();
  for (const approach of across)
    if (approach.distance < (nearest.get(approach.vertex)?.distance ?? Infinity))
      nearest.set(approach.vertex, approach);
  // For each rim, how many more of its vertices are on another or beside one than must be.
  const margins = new Map<number, number>();
  for (const vertex of open.ends) {
    const isMatched = nearest.has(vertex) || rimsAt(vertex).length > 1;
    for (const rim of rimsAt(vertex)) margins.set(rim, (margins.get(rim) ?? 0) + Number(isMatched) - CRACKED);
  }
  const isCracked = ({ side, vertex }: Approach): boolean =>
    [rims.root(side), ...rimsAt(vertex)].some((rim) => margins.get(rim)! > 0);
  // An end is joined more readily than an edge is split, since a split beside an end would leave a sliver.
  const welds = weldsAt(open, across.filter(isCracked), (length) => reachOf(2 * length));
  const isWelded = new Set([...welds].flat());
  const isSplit = ({ vertex, share }: Approach): boolean => !isWelded.has(vertex) && share > 0 && share < 1;
  return { welds, junctions: bySide([...nearest.values()].filter(isCracked).filter(isSplit)) };
}

function weldsAt(
  open: OpenEdges,
  approaches: readonly Approach[],
  reachOf: (length: number) => number,
): Stitches["welds"] {
  const joined = new DisjointSets((open.ends.at(-1) ?? 0) + 1);
  for (const approach of approaches)
    joined.merge(approach.vertex, open.endBeside(approach, reachOf) ?? approach.vertex);
  const moved = open.ends.filter((vertex) => joined.root(vertex) !== vertex);
  return new Map(Array.from(moved, (vertex) => [vertex, joined.root(vertex)]));
}

/** Joins each open side to the next, which is found by turning about its end from face to face. */
function rimsOf(soup: Soup, open: Int32Array): DisjointSets {
  const { nextSide } = soup;
  const { items } = soup.surface.polygons;
  const rims = new DisjointSets(items.length);
  const previous = (side: number): number => {
    let other = side;
    while (nextSide[other] !== side) other = nextSide[other];
    return other;
  };
  for (const side of open) {
    for (const pivot of [items[side], items[nextSide[side]]]) {
      const otherAtPivot = (own: number): number => (items[own] === pivot ? previous(own) : nextSide[own]);
      let other = otherAtPivot(side);
      while (soup.sidesOnEdge(other).length === 2) other = otherAtPivot(soup.mateOf(other));
      rims.merge(side, other);
    }
  }
  return rims;
}

function bySide(approaches: Approach[]): Stitches["junctions"] {
  const gained = new Map<number, number[]>();
  for (const { side, vertex } of approaches.sort((a, b) => a.share - b.share))
    (gained.get(side) ?? gained.set(side, []).get(side)!).push(vertex);
  return gained;
}
