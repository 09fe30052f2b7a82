import type { CellLayer } from "../cell-complex.js";
import { edgeLayer } from "../cells.js";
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
  const repeated = repeatedPolygons(sides, edgeCount);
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
function repeatedPolygons(sides: Lists, edgeCount: number): number[] {
  const suspects = suspectedPolygons(sides, edgeCount);
  // A polygon is known by two pairs of edges, whichever way it is listed. A quadrilateral pairs its opposite sides, and a
  // triangle its least edge with its greatest, and the third with itself.
  const count = suspects.length;
  const firsts = new Int32Array(2 * count);
  const pairs = new Int32Array(2 * count);
  suspects.forEach((face, i) => {
    const own = listAt(sides, face);
    const isTriangle = own.length === 3;
    firsts[i] = isTriangle ? leastEdge(sides, face) : own[0];
    pairs[i] = isTriangle ? greatestEdge(sides, face) : own[2];
    firsts[count + i] = isTriangle ? own[0] ^ own[1] ^ own[2] ^ firsts[i] ^ pairs[i] : own[1];
    pairs[count + i] = isTriangle ? firsts[count + i] : own[3];
  });
  const pairCount = count === 0 ? 0 : numberPairs(firsts, pairs, edgeCount);
  const numbers = pairs.subarray(count);
  numberPairs(pairs.subarray(0, count), numbers, pairCount);
  const repeated: number[] = [];
  suspects.forEach((face, i) => {
    // A new polygon gets the next number.
    if (numbers[i] < i - repeated.length) repeated.push(face);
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
