// An *end* is a place in the edges' list of vertices, so edge e has the ends 2e and 2e + 1.
import type { CellComplex } from "./cell-complex.js";

/** More runs than this along one edge are not counted, since a surface has at most two. */
const MOST_RUNS = 3;

/**
 * Hands over each polygon as the ends at which its sides start, in order. The bridge of a keyhole polygon is not
 * among the polygon's edges, and is left out. The array is used again for the next polygon.
 */
export function forEachRing(
  complex: CellComplex,
  visit: (starts: Int32Array, size: number, face: number) => void,
): void {
  const { count, vertices: corners, faces: edges } = complex.cells[2];
  const ends = complex.cells[1].vertices.items;
  let starts = new Int32Array(4);
  for (let face = 0; face < count; face++) {
    const firstCorner = corners.offsets[face];
    const cornerCount = corners.offsets[face + 1] - firstCorner;
    const firstEdge = edges.offsets[face];
    const edgeCount = edges.offsets[face + 1] - firstEdge;
    if (cornerCount > starts.length) starts = new Int32Array(2 * cornerCount);
    let size = 0;
    // A polygon's edges mostly follow its corners, so each search starts after the last edge found.
    let place = 0;
    for (let i = 0; i < cornerCount; i++) {
      const from = corners.items[firstCorner + i];
      const to = corners.items[firstCorner + (i + 1 < cornerCount ? i + 1 : 0)];
      for (let tries = 0; tries < edgeCount; tries++) {
        const edge = edges.items[firstEdge + place];
        place = place + 1 < edgeCount ? place + 1 : 0;
        const start = 2 * edge + +(ends[2 * edge] !== from);
        if (ends[start] !== from || ends[start ^ 1] !== to) continue;
        starts[size++] = start;
        break;
      }
    }
    visit(starts, size, face);
  }
}

/** How the polygons lie around each vertex. A corner joins the two ends that it lies between. */
export class Fans {
  /** For each end, how many sides start there. */
  readonly runs: Uint8Array;
  /** Whether a polygon runs along an edge twice. */
  hasKeyhole = false;
  // In these two, ends count from 1, so that 0 is none.
  /** For each end, the exclusive or of the ends that it is joined to. With two of them, one gives the other. */
  private readonly joined: Int32Array;
  /** For each vertex, its number of corners, and then the two ends of one of them. */
  private readonly corners: Int32Array;
  private readonly ends: Int32Array;

  constructor(complex: CellComplex) {
    const [vertices, edges, faces] = complex.cells;
    const { offsets } = faces.vertices;
    this.ends = edges.vertices.items;
    this.runs = new Uint8Array(2 * edges.count);
    this.joined = new Int32Array(2 * edges.count + 1);
    this.corners = new Int32Array(3 * vertices.count);
    const { ends, runs, joined, corners } = this;
    forEachRing(complex, (starts, size, face) => {
      if (size < offsets[face + 1] - offsets[face]) this.hasKeyhole = true;
      for (let i = 0, arriving = starts[size - 1] ^ 1; i < size; arriving = starts[i++] ^ 1) {
        const leaving = starts[i];
        if (runs[leaving] < MOST_RUNS) runs[leaving]++;
        joined[leaving + 1] ^= arriving + 1;
        joined[arriving + 1] ^= leaving + 1;
        const at = 3 * ends[leaving];
        corners[at]++;
        corners[at + 1] = leaving + 1;
        corners[at + 2] = arriving + 1;
      }
    });
  }

  /** Whether the corners at each vertex form one fan. The edges of the rims must have one face, and all others two. */
  areSingle(rimEdges: readonly number[]): boolean {
    const { ends, joined, corners } = this;
    // Any corner may stand for its vertex, and a walk that starts at a rim takes in its whole fan.
    for (const end of rimEdges.flatMap((edge) => [2 * edge, 2 * edge + 1])) {
      corners[3 * ends[end] + 1] = end + 1;
      corners[3 * ends[end] + 2] = joined[end + 1];
    }
    for (let at = 0; at < corners.length; at += 3) {
      const first = corners[at + 1];
      let previous = first;
      let end = corners[at + 2];
      for (let left = corners[at] - 1; left > 0; left--) {
        const next = joined[end] ^ previous;
        // With corners still to go, the walk has come round, or it has met a rim.
        if (end === first || next === 0) return false;
        previous = end;
        end = next;
      }
    }
    return true;
  }
}
