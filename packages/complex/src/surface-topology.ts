import { requireComplex } from "./arguments.js";
import type { CellComplex } from "./cell-complex.js";
import { layer, maximalCells } from "./cells.js";
import { DisjointSets, ParitySets } from "./disjoint-sets.js";
import { Fans, forEachRing } from "./fans.js";
import { breadthFirstForest } from "./spanning-forest.js";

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
  const fans = new Fans(complex);
  const { rimEdges, oriented, isBranched } = edgeUses(fans.runs);
  const manifold = !fans.hasKeyhole && !isBranched && fans.areSingle(rimEdges);
  const known = { manifold, oriented, closed: rimEdges.length === 0 };
  if (!manifold) return { ...known, genus: null, gaps: null };

  const unusedCount = maximalCells(complex, 0).length;
  const pieceCount = breadthFirstForest(complex).componentCount - unusedCount;
  const gaps = rimCount(complex, rimEdges);
  const euler = vertices.count - unusedCount - edges.count + faces.count;
  const genus = oriented || canBeOriented(complex) ? (2 * pieceCount - euler - gaps) / 2 : null;
  return { ...known, genus, gaps };
}

/** What follows from how often each edge is run from each end. An edge is branched unless it has one face or two. */
function edgeUses(runs: Uint8Array): { rimEdges: number[]; oriented: boolean; isBranched: boolean } {
  const uses = { rimEdges: [] as number[], oriented: true, isBranched: false };
  for (let end = 0; end < runs.length; end += 2) {
    const faceCount = runs[end] + runs[end + 1];
    if (faceCount === 1) uses.rimEdges.push(end >> 1);
    else if (faceCount !== 2) uses.isBranched = true;
    else if (runs[end] !== 1) uses.oriented = false;
  }
  return uses;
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
