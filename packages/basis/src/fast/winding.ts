import { layer, type CellComplex } from "@hq/complex";
import { BallSearch, cofaces, listAt, type RenumberedGraph } from "@hq/complex/internal";
import { ColumnReducer } from "@hq/z2-linalg/internal";
import { ROUNDING } from "../rounding.js";
import type { Quotient } from "./quotient.js";

/** Every sum of the unsealed cocycles may be tried, so they must be few. */
export const MAX_WINDING_RANK = 4;
const MAX_LAPS = 12;
const MAX_FAILURES = 3;

/**
 * Tries to prove that no loop of an unsealed class is shorter than a length, with no probe. This ends the search on a
 * symmetric shape, where all centres tie and no probe bounds its neighbours. False means only that no proof was found.
 *
 * Give each edge of a cocycle a direction, and let a loop's winding be its crossings with their signs. If some potential
 * rises along each arc by at most its length less L times its crossing, then each loop is at least L times its winding
 * long. A loop on which the cocycle is odd has a winding that is not zero. Any directions are sound, and those that
 * agree across each polygon succeed. It is enough that the cocycles proven in this way span all.
 */
export function provesNoLoopBelow(
  complex: CellComplex,
  graph: RenumberedGraph,
  quotient: Quotient,
  length: number,
): boolean {
  const { vectors, vectorOf } = quotient;
  const coordinates = [...new Set(vectors.flat())];
  const proven = new ColumnReducer();
  let failures = 0;
  for (let sum = 1; sum < 1 << coordinates.length && failures < MAX_FAILURES; sum++) {
    const places = [...coordinates.keys()].filter((place) => (sum >> place) & 1);
    if (proven.reduce(places) < 0) continue;
    const isOdd = vectors.map(
      (vector) => places.filter((place) => vector.includes(coordinates[place])).length % 2 === 1,
    );
    const support: number[] = [];
    for (let edge = 0; edge < vectorOf.length; edge++)
      if (vectorOf[edge] !== 0 && isOdd[vectorOf[edge]]) support.push(edge);
    if (hasPotential(graph, tailsOf(complex, support), length / ROUNDING)) proven.keep();
    else failures++;
  }
  return proven.rank === coordinates.length;
}

/** For each edge of a cocycle, the end at which it starts. A walk around a polygon crosses once each way. */
function tailsOf(complex: CellComplex, support: readonly number[]): Map<number, number> {
  const ends = layer(complex, 1).vertices.items;
  const { vertices, faces } = layer(complex, 2);
  const inSupport = new Set(support);
  const tails = new Map<number, number>();
  for (const seed of support) {
    if (tails.has(seed)) continue;
    tails.set(seed, ends[2 * seed]);
    for (const stack = [seed]; stack.length > 0;) {
      const edge = stack.pop()!;
      for (const polygon of listAt(cofaces(complex, 1), edge)) {
        const others = listAt(faces, polygon).filter((other) => other !== edge && inSupport.has(other));
        if (others.length !== 1 || tails.has(others[0])) continue;
        const ring = listAt(vertices, polygon);
        const far = (own: number, end: number): number => ends[2 * own] ^ ends[2 * own + 1] ^ end;
        const runsForward = (own: number, tail: number): boolean =>
          ring[(ring.indexOf(tail) + 1) % ring.length] === far(own, tail);
        const end = ends[2 * others[0]];
        tails.set(
          others[0],
          runsForward(others[0], end) === runsForward(edge, tails.get(edge)!) ? far(others[0], end) : end,
        );
        stack.push(others[0]);
      }
    }
  }
  return tails;
}

/** Bellman and Ford's method, a lap at a time: the crossings, which may gain, then Dijkstra's on all other arcs. */
function hasPotential(graph: RenumberedGraph, tails: Map<number, number>, gain: number): boolean {
  const { vertexCount, offsets, targets, edges, vertices } = graph;
  const lengths = graph.lengths?.slice() ?? new Float64Array(targets.length).fill(1);
  const crossings: { from: number; to: number; cost: number }[] = [];
  for (let from = 0; from < vertexCount; from++) {
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
      const tail = tails.get(edges[arc]);
      if (tail === undefined) continue;
      crossings.push({ from, to: targets[arc], cost: lengths[arc] + (tail === vertices[from] ? -gain : gain) });
      lengths[arc] = Infinity;
    }
  }
  const search = new BallSearch({ ...graph, lengths });
  const potential = new Float64Array(vertexCount);
  for (let lap = 0; lap < MAX_LAPS; lap++) {
    const gaining = crossings.filter(({ from, to, cost }) => potential[from] + cost < potential[to]);
    if (gaining.length === 0) return true;
    search.start([]);
    for (const { from, to, cost } of gaining) search.offer(to, potential[from] + cost);
    search.growThrough((vertex, reached) => {
      if (reached >= potential[vertex]) return false;
      potential[vertex] = reached;
      return true;
    });
  }
  return false;
}
