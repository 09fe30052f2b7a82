import { requireComplex } from "./arguments.js";
import { layer, type CellComplex } from "./cell-complex.js";
import { DisjointSets } from "./disjoint-sets.js";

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
  const { count: faceCount, vertices: corners } = complex.cells[2];
  const { firstSide, secondSide, isCrowded } = sidesOfEdges(complex);
  let closed = true;
  let oriented = true;
  for (let edge = 0; edge < firstSide.length; edge++) {
    if (firstSide[edge] < 0 || secondSide[edge] === CROWDED) continue;
    if (secondSide[edge] < 0) closed = false;
    else if (corners.items[firstSide[edge]] === corners.items[secondSide[edge]]) oriented = false;
  }
  const broken = { manifold: false, oriented, closed, genus: null, gaps: null };
  if (isCrowded || firstSide.includes(-1)) return broken;

  const faceOf = new Int32Array(corners.items.length);
  for (let face = 0; face < faceCount; face++)
    for (let side = corners.offsets[face]; side < corners.offsets[face + 1]; side++) faceOf[side] = face;
  const endOf = (side: number): number =>
    side + 1 < corners.offsets[faceOf[side] + 1] ? side + 1 : corners.offsets[faceOf[side]];
  const vertexCount = layer(complex, 0).count;
  const fans = new DisjointSets(faceOf.length);
  const rims = new DisjointSets(closed ? 0 : vertexCount);
  // Each face has two sides here, which are joined to those of its neighbours. An oriented surface needs only one.
  const sheets = new DisjointSets(oriented ? faceCount : 2 * faceCount);
  const onRim: number[] = [];
  for (let edge = 0; edge < firstSide.length; edge++) {
    const a = firstSide[edge];
    const b = secondSide[edge];
    if (b < 0) {
      rims.merge(corners.items[a], corners.items[endOf(a)]);
      onRim.push(corners.items[a]);
      continue;
    }
    const isParallel = corners.items[a] === corners.items[b];
    fans.merge(a, isParallel ? b : endOf(b));
    fans.merge(endOf(a), isParallel ? endOf(b) : b);
    sheets.merge(faceOf[a], faceOf[b] + (isParallel ? faceCount : 0));
    if (!oriented) sheets.merge(faceOf[a] + faceCount, faceOf[b] + (isParallel ? 0 : faceCount));
  }
  const hasFan = new Uint8Array(vertexCount);
  let usedCount = 0;
  for (let corner = 0; corner < faceOf.length; corner++) {
    if (fans.root(corner) !== corner) continue;
    if (hasFan[corners.items[corner]]++) return broken;
    usedCount++;
  }
  const gaps = new Set(onRim.map((vertex) => rims.root(vertex))).size;
  let pieces = 0;
  for (let face = 0; face < faceCount; face++) {
    if (!oriented && sheets.root(face) === sheets.root(face + faceCount)) return { ...broken, manifold: true, gaps };
    if (sheets.root(face) === face) pieces += oriented ? 1 : 0.5;
    if (!oriented && sheets.root(face + faceCount) === face + faceCount) pieces += 0.5;
  }
  const euler = usedCount - firstSide.length + faceCount;
  return { manifold: true, oriented, closed, genus: (2 * pieces - euler - gaps) / 2, gaps };
}

const CROWDED = -2;

/** The polygons' sides on each edge, by the corners at which they start, or -1. */
function sidesOfEdges(complex: CellComplex): { firstSide: Int32Array; secondSide: Int32Array; isCrowded: boolean } {
  const { count, vertices: corners, faces: edges } = complex.cells[2];
  const ends = complex.cells[1].vertices.items;
  const firstSide = new Int32Array(ends.length / 2).fill(-1);
  const secondSide = firstSide.slice();
  let isCrowded = false;
  for (let face = 0; face < count; face++) {
    const start = corners.offsets[face];
    const size = corners.offsets[face + 1] - start;
    for (let i = edges.offsets[face]; i < edges.offsets[face + 1]; i++) {
      const edge = edges.items[i];
      // A polygon's edges mostly follow its corners, so the search starts there.
      let place = i - edges.offsets[face];
      for (let tries = 0; tries < size; tries++, place = (place + 1) % size) {
        const u = corners.items[start + place];
        const v = corners.items[place + 1 < size ? start + place + 1 : start];
        if (u + v === ends[2 * edge] + ends[2 * edge + 1] && (u === ends[2 * edge] || v === ends[2 * edge])) break;
      }
      if (firstSide[edge] < 0) firstSide[edge] = start + place;
      else if (secondSide[edge] === -1) secondSide[edge] = start + place;
      else {
        secondSide[edge] = CROWDED;
        isCrowded = true;
      }
    }
  }
  return { firstSide, secondSide, isCrowded };
}
