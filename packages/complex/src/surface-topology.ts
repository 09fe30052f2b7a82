import { requireComplex } from "./arguments.js";
import type { CellComplex } from "./cell-complex.js";
import { layer } from "./cells.js";
import { DisjointSets, ParitySets } from "./disjoint-sets.js";
import { Fans, forEachRing } from "./fans.js";

/** What kind of surface some polygons form. Vertices that are in no edge are ignored. */
export interface SurfaceTopology {
  /** Whether each edge has one or two faces, and the faces at each vertex form one fan. */
  readonly manifold: boolean;
  /** Whether each edge that two faces share is run one way by each. */
  readonly oriented: boolean;
  /** Whether no edge has just one face. */
  readonly closed: boolean;
  /** The handles of all pieces, or null unless this is a manifold that can be oriented. */
  readonly genus: number | null;
  /** The number of rims, or null unless this is a manifold. */
  readonly gaps: number | null;
}

/** Undefined unless the highest cells are polygons. */
export function surfaceTopology(complex: CellComplex): SurfaceTopology | undefined {
  requireComplex(complex);
  if (complex.cells.length !== 3 || complex.truncated || complex.cells[2].count === 0) return undefined;
  const [vertices, edges, faces] = complex.cells;
  const ends = edges.vertices.items;
  const fans = new Fans(complex);
  const { runs } = fans;
  const pieces = new DisjointSets(vertices.count);
  const rimEdges: number[] = [];
  let oriented = true;
  let manifold = !fans.hasKeyhole;
  for (let edge = 0; edge < edges.count; edge++) {
    const faceCount = runs[2 * edge] + runs[2 * edge + 1];
    if (faceCount === 1) rimEdges.push(edge);
    else if (faceCount !== 2) manifold = false;
    else if (runs[2 * edge] !== 1) oriented = false;
    pieces.merge(ends[2 * edge], ends[2 * edge + 1]);
  }
  const broken = { manifold: false, oriented, closed: rimEdges.length === 0, genus: null, gaps: null };
  if (!manifold) return broken;

  let usedCount = 0;
  let pieceCount = 0;
  for (let vertex = 0; vertex < vertices.count; vertex++) {
    if (fans.cornerCounts[vertex] === 0) continue;
    if (!fans.isSingle(vertex)) return broken;
    usedCount++;
    if (pieces.root(vertex) === vertex) pieceCount++;
  }
  const gaps = rimCount(complex, rimEdges);
  const euler = usedCount - edges.count + faces.count;
  const genus = oriented || canBeOriented(complex) ? (2 * pieceCount - euler - gaps) / 2 : null;
  return { ...broken, manifold, genus, gaps };
}

function rimCount(complex: CellComplex, rimEdges: readonly number[]): number {
  const ends = complex.cells[1].vertices.items;
  const rims = new DisjointSets(rimEdges.length > 0 ? layer(complex, 0).count : 0);
  for (const edge of rimEdges) rims.merge(ends[2 * edge], ends[2 * edge + 1]);
  return new Set(rimEdges.map((edge) => rims.root(ends[2 * edge]))).size;
}

function canBeOriented(complex: CellComplex): boolean {
  const [, edges, faces] = complex.cells;
  const turns = new ParitySets(faces.count);
  // For each edge, twice its first face, plus the end from which that face runs it.
  const firstUse = new Int32Array(edges.count).fill(-1);
  let isOrientable = true;
  forEachRing(complex, (starts, size, face) => {
    for (let i = 0; i < size; i++) {
      const other = firstUse[starts[i] >> 1];
      if (other < 0) firstUse[starts[i] >> 1] = 2 * face + (starts[i] & 1);
      else isOrientable &&= turns.relate(face, other >> 1, ~(other ^ starts[i]) & 1);
    }
  });
  return isOrientable;
}
