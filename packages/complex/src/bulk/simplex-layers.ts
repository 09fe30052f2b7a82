import type { CellLayer } from "../cell-complex.js";
import { edgeLayer, simplexLayer } from "../cells.js";
import { greater, lesser, type Lists } from "../lists.js";
import { numberPairs } from "./number-pairs.js";

/** A simplex's edges by their ends, and its triangles by their corners and edges, in the order of `ComplexBuilder`. */
interface Parts {
  readonly tails: readonly number[];
  readonly heads: readonly number[];
  readonly corners: readonly number[];
  readonly edges: readonly number[];
}

/** For a point, an edge, a triangle and a tetrahedron. */
// prettier-ignore
const PARTS: readonly Parts[] = [
  { tails: [], heads: [], corners: [], edges: [] },
  { tails: [0], heads: [1], corners: [], edges: [] },
  { tails: [0, 1, 2], heads: [1, 2, 0], corners: [0, 1, 2], edges: [0, 1, 2] },
  {
    tails: [1, 2, 3, 0, 3, 0], heads: [2, 3, 1, 2, 0, 1],
    corners: [1, 2, 3, 0, 2, 3, 0, 1, 3, 0, 1, 2], edges: [0, 1, 2, 3, 1, 4, 5, 2, 4, 5, 0, 3],
  },
];

const partsOf = ({ offsets }: Lists, simplex: number): Parts => PARTS[offsets[simplex + 1] - offsets[simplex] - 1];

/**
 * The edges, triangles and tetrahedra of some simplices of one to four different corners, numbered as `ComplexBuilder`
 * would, and how many of the given triangles were there already. Two of its faces fix a simplex.
 */
export function simplexLayers(simplices: Lists, vertexCount: number): { layers: CellLayer[]; repeated: number } {
  const counts = partCounts(simplices);
  const [tails, sides] = listSides(simplices, counts.sides);
  const edges = edgesOf(simplices, sides, numberPairs(tails, sides, vertexCount));
  // The tails are spent, and their memory serves again.
  const least = tails.subarray(0, counts.triangles);
  const faces = listTriangles(simplices, sides, least);
  const { triangles, repeated } = trianglesOf(simplices, sides, faces, numberPairs(least, faces, edges.count));
  const tetrahedra = tetrahedraOf(simplices, faces, counts.tetrahedra, triangles.count);
  return { layers: [edges, triangles, tetrahedra], repeated };
}

function partCounts(simplices: Lists): { sides: number; triangles: number; tetrahedra: number } {
  const counts = { sides: 0, triangles: 0, tetrahedra: 0 };
  for (let simplex = 0; simplex + 1 < simplices.offsets.length; simplex++) {
    const parts = partsOf(simplices, simplex);
    counts.sides += parts.tails.length;
    counts.triangles += (parts.edges.length / 3) | 0;
    counts.tetrahedra += +(parts === PARTS[3]);
  }
  return counts;
}

/** The two ends of each edge of each simplex. */
function listSides(simplices: Lists, count: number): Int32Array[] {
  const { offsets, items } = simplices;
  const from = new Int32Array(count);
  const to = new Int32Array(count);
  for (let simplex = 0, side = 0; side < count; simplex++) {
    const { tails, heads } = partsOf(simplices, simplex);
    const start = offsets[simplex];
    for (let i = 0; i < tails.length; i++, side++) {
      from[side] = items[start + tails[i]];
      to[side] = items[start + heads[i]];
    }
  }
  return [from, to];
}

function edgesOf(simplices: Lists, sides: Int32Array, count: number): CellLayer {
  const { offsets, items } = simplices;
  const ends = new Int32Array(2 * count);
  for (let simplex = 0, side = 0, edge = 0; edge < count; simplex++) {
    const { tails, heads } = partsOf(simplices, simplex);
    for (let i = 0; i < tails.length; i++, side++) {
      if (sides[side] !== edge) continue;
      ends[2 * edge] = items[offsets[simplex] + tails[i]];
      ends[2 * edge + 1] = items[offsets[simplex] + heads[i]];
      edge++;
    }
  }
  return edgeLayer(ends);
}

/** The greatest edge of each triangle of each simplex. The least goes into `least`. */
function listTriangles(simplices: Lists, sides: Int32Array, least: Int32Array): Int32Array {
  const greatest = new Int32Array(least.length);
  for (let simplex = 0, side = 0, face = 0; face < least.length; simplex++) {
    const { tails, edges } = partsOf(simplices, simplex);
    for (let i = 0; i < edges.length; i += 3, face++) {
      const a = sides[side + edges[i]];
      const b = sides[side + edges[i + 1]];
      const c = sides[side + edges[i + 2]];
      least[face] = lesser(a, lesser(b, c));
      greatest[face] = greater(a, greater(b, c));
    }
    side += tails.length;
  }
  return greatest;
}

function trianglesOf(
  simplices: Lists,
  sides: Int32Array,
  faces: Int32Array,
  count: number,
): { triangles: CellLayer; repeated: number } {
  const { offsets, items } = simplices;
  const ownVertices = new Int32Array(3 * count);
  const ownEdges = new Int32Array(3 * count);
  let repeated = 0;
  for (let simplex = 0, side = 0, face = 0, triangle = 0; face < faces.length; simplex++) {
    const { tails, corners, edges } = partsOf(simplices, simplex);
    for (let i = 0; i < edges.length; i += 3, face++) {
      if (faces[face] !== triangle) {
        repeated += +(edges.length === 3);
        continue;
      }
      for (let k = 0; k < 3; k++) {
        ownVertices[3 * triangle + k] = items[offsets[simplex] + corners[i + k]];
        ownEdges[3 * triangle + k] = sides[side + edges[i + k]];
      }
      triangle++;
    }
    side += tails.length;
  }
  return { triangles: simplexLayer(ownVertices, ownEdges, 3), repeated };
}

/** The tetrahedra's triangles are gathered at the start of `faces`. */
function tetrahedraOf(simplices: Lists, faces: Int32Array, given: number, triangleCount: number): CellLayer {
  const { offsets, items } = simplices;
  const vertices = new Int32Array(4 * given);
  const least = new Int32Array(given);
  const numbers = new Int32Array(given);
  for (let simplex = 0, face = 0, cell = 0; cell < given; simplex++) {
    const size = offsets[simplex + 1] - offsets[simplex];
    if (size === 3) face++;
    if (size < 4) continue;
    least[cell] = lesser(lesser(faces[face], faces[face + 1]), lesser(faces[face + 2], faces[face + 3]));
    numbers[cell] = greater(greater(faces[face], faces[face + 1]), greater(faces[face + 2], faces[face + 3]));
    for (let k = 0; k < 4; k++) {
      vertices[4 * cell + k] = items[offsets[simplex] + k];
      faces[4 * cell + k] = faces[face++];
    }
    cell++;
  }
  const count = numberPairs(least, numbers, triangleCount);
  for (let cell = 0, kept = 0; count < given && kept < count; cell++) {
    if (numbers[cell] !== kept) continue;
    for (const own of [vertices, faces]) own.copyWithin(4 * kept, 4 * cell, 4 * cell + 4);
    kept++;
  }
  return simplexLayer(vertices.subarray(0, 4 * count), faces.subarray(0, 4 * count), 4);
}
