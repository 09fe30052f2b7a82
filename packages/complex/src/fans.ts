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
        const start = ends[2 * edge] === from ? 2 * edge : 2 * edge + 1;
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
  readonly cornerCounts: Int32Array;
  /** Whether a polygon runs along an edge twice. */
  hasKeyhole = false;
  /** For each end, the exclusive or of the ends that it is joined to. With two of them, one gives the other. */
  private readonly joined: Int32Array;
  /** For each vertex, the two ends of one of its corners. */
  private readonly seeds: Int32Array;

  constructor(complex: CellComplex) {
    const [vertices, edges, faces] = complex.cells;
    const ends = edges.vertices.items;
    const { offsets } = faces.vertices;
    this.runs = new Uint8Array(2 * edges.count);
    this.joined = new Int32Array(2 * edges.count);
    this.cornerCounts = new Int32Array(vertices.count);
    this.seeds = new Int32Array(2 * vertices.count);
    const { runs, joined, cornerCounts, seeds } = this;
    forEachRing(complex, (starts, size, face) => {
      if (size < offsets[face + 1] - offsets[face]) this.hasKeyhole = true;
      for (let i = 0; i < size; i++) {
        const leaving = starts[i];
        const arriving = starts[i > 0 ? i - 1 : size - 1] ^ 1;
        const vertex = ends[leaving];
        if (runs[leaving] < MOST_RUNS) runs[leaving]++;
        joined[leaving] ^= arriving;
        joined[arriving] ^= leaving;
        cornerCounts[vertex]++;
        seeds[2 * vertex] = leaving;
        seeds[2 * vertex + 1] = arriving;
      }
    });
  }

  /** Whether a vertex's corners form one fan. Every edge must have one face or two. */
  isSingle(vertex: number): boolean {
    const { runs, joined, seeds, cornerCounts } = this;
    let seen = 1;
    // The walk leaves the seed by one end. If it stops at a rim, a second walk leaves by the other.
    for (let side = 0; side < 2; side++) {
      const behind = seeds[2 * vertex + 1 - side];
      let previous = behind;
      let end = seeds[2 * vertex + side];
      while (runs[end] + runs[end ^ 1] === 2) {
        if (end === behind) return seen === cornerCounts[vertex];
        const next = joined[end] ^ previous;
        previous = end;
        end = next;
        seen++;
      }
    }
    return seen === cornerCounts[vertex];
  }
}
