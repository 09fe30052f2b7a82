import type { CellLayer } from "../cell-complex.js";
import { edgeLayer, sameRing } from "../cells.js";
import { greater, lesser, listAt, placesWhere, withoutLists, type Lists } from "../lists.js";
import { numberPairs } from "./number-pairs.js";

/**
 * The edges and faces of some triangles and quadrilaterals, each with different corners, numbered as `ComplexBuilder`
 * would, and how many were repeated. If none was, the faces keep the given lists.
 */
export function surfaceLayers(polygons: Lists, vertexCount: number): { layers: CellLayer[]; repeated: number } {
  const sides = { offsets: polygons.offsets, items: nextCorners(polygons) };
  const edgeCount = numberPairs(polygons.items, sides.items, vertexCount);
  const edges = edgeLayer(endsOfEdges(polygons, sides.items, edgeCount));
  const repeated = repeatedPolygons(polygons, sides, edgeCount);
  const [vertices, faces] = [polygons, sides].map((lists) => withoutLists(lists, repeated));
  return { layers: [edges, { count: vertices.offsets.length - 1, vertices, faces }], repeated: repeated.length };
}

/** For each corner, the next one round its polygon. */
function nextCorners({ offsets, items }: Lists): Int32Array {
  const next = new Int32Array(items.length);
  next.set(items.subarray(1));
  for (let face = 1; face < offsets.length; face++) next[offsets[face] - 1] = items[offsets[face - 1]];
  return next;
}

/** An edge runs as its first side does. Going backwards, that side is the last to write its ends. */
function endsOfEdges({ offsets, items }: Lists, sides: Int32Array, edgeCount: number): Int32Array {
  const ends = new Int32Array(2 * edgeCount);
  for (let face = offsets.length - 2; face >= 0; face--) {
    const first = offsets[face];
    for (let corner = offsets[face + 1] - 1, head = items[first]; corner >= first; head = items[corner--]) {
      ends[2 * sides[corner]] = items[corner];
      ends[2 * sides[corner] + 1] = head;
    }
  }
  return ends;
}

/** The polygons that repeat an earlier one, in increasing order. */
function repeatedPolygons(polygons: Lists, sides: Lists, edgeCount: number): number[] {
  const suspects = suspectedPolygons(sides, edgeCount);
  if (suspects.length === 0) return [];
  const keys = suspects.map((face) => greatestEdge(sides, face));
  numberPairs(
    suspects.map((face) => leastEdge(sides, face)),
    keys,
    edgeCount,
  );
  // Two edges fix a triangle, but a few quadrilaterals may share them. Each key has a chain of its different polygons.
  const latest = new Int32Array(keys.length).fill(-1);
  const earlier = new Int32Array(keys.length);
  const repeated: number[] = [];
  suspects.forEach((face, i) => {
    let other = latest[keys[i]];
    while (other >= 0 && !areSame(polygons, face, suspects[other])) other = earlier[other];
    if (other >= 0) repeated.push(face);
    else [earlier[i], latest[keys[i]]] = [latest[keys[i]], i];
  });
  return repeated;
}

/**
 * Equal polygons have the same greatest edge and the same least. An edge is the greatest of at most two polygons of a
 * manifold, so one pass clears nearly all.
 */
function suspectedPolygons(sides: Lists, edgeCount: number): Int32Array {
  const count = sides.offsets.length - 1;
  // For each edge: 0 at first, one more than the least edge of the first polygon whose greatest it is, and then -1.
  const seen = new Int32Array(edgeCount);
  const isSuspect = new Uint8Array(edgeCount);
  for (let face = 0; face < count; face++) {
    const edge = greatestEdge(sides, face);
    const mark = leastEdge(sides, face) + 1;
    const before = seen[edge];
    if (before === mark || before < 0) isSuspect[edge] = 1;
    seen[edge] = mark | (0 - +(before !== 0));
  }
  if (!isSuspect.includes(1)) return new Int32Array(0);
  return placesWhere(count, (face) => isSuspect[greatestEdge(sides, face)] === 1);
}

// In a triangle, the last side is the third.
function leastEdge({ offsets, items }: Lists, face: number): number {
  const first = offsets[face];
  return lesser(lesser(items[first], items[first + 1]), lesser(items[first + 2], items[offsets[face + 1] - 1]));
}

function greatestEdge({ offsets, items }: Lists, face: number): number {
  const first = offsets[face];
  return greater(greater(items[first], items[first + 1]), greater(items[first + 2], items[offsets[face + 1] - 1]));
}

function areSame(polygons: Lists, face: number, other: number): boolean {
  const [ring, otherRing] = [listAt(polygons, face), listAt(polygons, other)];
  return ring.length === otherRing.length && sameRing(ring, 0, otherRing, ring.length);
}
