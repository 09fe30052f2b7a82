// Which open edges belong together: those that lie on one another but for rounding, and those along a crack between
// faces that were cut into triangles one by one.
import {
  DisjointSets,
  dot,
  listAt,
  minus,
  norm,
  plus,
  range,
  selectPoints,
  unit,
  welded,
  type Vector,
} from "@hq/complex/internal";
import { positionIn } from "../places.js";
import { BoxTree } from "../space/box-tree.js";
import type { Soup } from "../surface/soup.js";
import type { Tolerances } from "./tolerances.js";

/** A vertex lies on an edge if it is within the noise, or within this share of the edge. */
const ON_LONG_EDGE = 1e-5;
/** Noise is never more than this share of the edge. */
const MOST_OF_EDGE = 0.01;
/** A crack is at most this share of the diagonal wide, and this share of the edge beside it, which allows for a hexagon beside a circle. */
const CRACK = { ofDiagonal: 0.0025, ofEdge: 0.15 };
/** The two sides of a crack meet at a cosine of at least this. */
const ALONGSIDE = 0.8;
/** One of the two rims has more than this share of its vertices along cracks. Open parts that pass each other by chance do not. */
const CRACKED = 0.6;

export interface Stitches {
  /** The vertex that takes the place of another. */
  readonly welds: Map<number, number>;
  /** The vertices that a side gains, in order along it. Each is a T-junction. */
  readonly junctions: Map<number, number[]>;
}

/** Where a vertex is, as seen from an open side: how far from it, and how far along it, from 0 to 1. */
interface Approach {
  readonly side: number;
  readonly vertex: number;
  readonly distance: number;
  readonly share: number;
  readonly length: number;
}

class OpenEdges {
  readonly sides: Int32Array;
  readonly ends: Int32Array;

  constructor(private readonly soup: Soup) {
    this.sides = range(soup.faceOf.length).filter((side) => soup.faceOf[side] >= 0 && soup.mateOf(side) === side);
    this.ends = Int32Array.from(new Set(Array.from(this.sides, (side) => this.endsOf(side)).flat())).sort();
  }

  at(vertex: number): Vector {
    return positionIn(this.soup.surface.positions, vertex);
  }

  endsOf(side: number): number[] {
    const { items } = this.soup.surface.polygons;
    return [items[side], items[this.soup.nextSide[side]]];
  }

  vectorOf(side: number): Vector {
    const [start, end] = this.endsOf(side);
    return minus(this.at(end), this.at(start));
  }

  /** Each open side with each of some vertices that is within its reach, and is no corner of its face. */
  approaches(vertices: Int32Array, reachOf: (length: number) => number, welds?: Stitches["welds"]): Approach[] {
    const boxes = new Float64Array(6 * vertices.length);
    vertices.forEach((vertex, i) => boxes.set([...this.at(vertex), ...this.at(vertex)], 6 * i));
    const tree = new BoxTree(boxes);
    const box = new Float64Array(6);
    const found: Approach[] = [];
    for (const side of this.sides) {
      const [start, along] = [this.at(this.endsOf(side)[0]), this.vectorOf(side)];
      const length = norm(along);
      const reach = reachOf(length);
      for (let k = 0; k < 3; k++) {
        box[k] = start[k] + Math.min(0, along[k]) - reach;
        box[k + 3] = start[k] + Math.max(0, along[k]) + reach;
      }
      const face = listAt(this.soup.surface.polygons, this.soup.faceOf[side]);
      tree.forEachIn(box, (i) => {
        const vertex = vertices[i];
        if (face.some((corner) => (welds?.get(corner) ?? corner) === vertex)) return;
        const offset = minus(this.at(vertex), start);
        const share = Math.min(1, Math.max(0, dot(offset, along) / length ** 2));
        const distance = norm(plus(offset, along, -share));
        if (distance <= reach) found.push({ side, vertex, distance, share, length });
      });
    }
    return found;
  }
}

export function seamStitches(soup: Soup, { noise }: Tolerances): Stitches {
  const open = new OpenEdges(soup);
  const { ends } = open;
  const firsts = welded(selectPoints({ dimension: 3, values: soup.surface.positions }, ends), noise);
  const welds = new Map<number, number>();
  ends.forEach((vertex, i) => firsts[i] === i || welds.set(vertex, ends[firsts[i]]));
  const reachOf = (length: number): number =>
    Math.min(MOST_OF_EDGE * length, Math.max(ON_LONG_EDGE * length, 2 * noise));
  const isWithin = ({ share, length }: Approach): boolean => Math.min(share, 1 - share) * length > reachOf(length);
  const kept = ends.filter((vertex) => !welds.has(vertex));
  return { welds, junctions: bySide(open.approaches(kept, reachOf, welds).filter(isWithin)) };
}

/** Each end of an open edge joins the nearest open edge of another rim. A crack within one rim is a gap, which a patch can close. */
export function crackStitches(soup: Soup, { diagonal }: Tolerances): Stitches {
  const open = new OpenEdges(soup);
  const vertexCount = soup.surface.positions.length / 3;
  const rims = rimsOf(soup, open.sides);
  const sidesAt = new Map(Array.from(open.ends, (vertex): [number, number[]] => [vertex, []]));
  for (const side of open.sides) for (const end of open.endsOf(side)) sidesAt.get(end)!.push(side);
  const reachOf = (length: number): number => Math.min(CRACK.ofDiagonal * diagonal, CRACK.ofEdge * length);
  const nearest = new Map<number, Approach>();
  for (const approach of open.approaches(open.ends, reachOf)) {
    const { side, vertex, distance } = approach;
    const own = sidesAt.get(vertex)!;
    const isAlongside = (other: number): boolean =>
      Math.abs(dot(unit(open.vectorOf(side)), unit(open.vectorOf(other)))) > ALONGSIDE;
    if (own.some((other) => rims.root(other) === rims.root(side)) || !own.some(isAlongside)) continue;
    if (distance < (nearest.get(vertex)?.distance ?? Infinity)) nearest.set(vertex, approach);
  }
  // For each rim, how many more of its vertices are on another or beside one than must be.
  const margins = new Map<number, number>();
  for (const [vertex, own] of sidesAt) {
    const ownRims = new Set(own.map((side) => rims.root(side)));
    const isMatched = nearest.has(vertex) || ownRims.size > 1;
    for (const rim of ownRims) margins.set(rim, (margins.get(rim) ?? 0) + Number(isMatched) - CRACKED);
  }
  const joined = new DisjointSets(vertexCount);
  const splits: Approach[] = [];
  for (const approach of nearest.values()) {
    const { side, vertex, share } = approach;
    if (![side, ...sidesAt.get(vertex)!].some((each) => margins.get(rims.root(each))! > 0)) continue;
    const end = open.endsOf(side)[Math.round(share)];
    // A weld must collapse no edge at either vertex.
    const shortest = Math.min(...[vertex, end].flatMap((v) => sidesAt.get(v)!.map((own) => norm(open.vectorOf(own)))));
    if (norm(minus(open.at(vertex), open.at(end))) <= reachOf(2 * shortest)) joined.merge(vertex, end);
    else if (share > 0 && share < 1) splits.push(approach);
  }
  const welds = new Map<number, number>();
  for (const vertex of open.ends) if (joined.root(vertex) !== vertex) welds.set(vertex, joined.root(vertex));
  const isWelded = new Set([...welds].flat());
  return { welds, junctions: bySide(splits.filter(({ vertex }) => !isWelded.has(vertex))) };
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
  const junctions = new Map<number, number[]>();
  for (const { side, vertex } of approaches.sort((a, b) => a.share - b.share))
    (junctions.get(side) ?? junctions.set(side, []).get(side)!).push(vertex);
  return junctions;
}
