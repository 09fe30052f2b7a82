import { GrowingArray } from "@hq/complex/internal";
import { clash, hasNoArea, type Triangle } from "../space/crossing.js";
import { FACE, type HalfEdges } from "./half-edges.js";

/** A cell of the grid is this many typical edges wide. */
const CELL_EDGES = 3;
/** A face that reaches into more cells than this is kept in a list that every query reads. */
const MOST_CELLS = 512;

/** The real faces by where they lie, so that a patch can be checked against its surroundings. */
export class Obstacles {
  /** The one shell whose faces are in the way, or -1 for all. */
  private shell = -1;
  private cellSize = 1;
  /** The grid is hashed into chains of entries. It is filled at the first query, so a sound surface never pays for it. */
  private heads?: Int32Array;
  private readonly links = new GrowingArray(Int32Array);
  private readonly entries = new GrowingArray(Int32Array);
  private readonly largeFaces = new Set<number>();
  private indexedFaces = 0;
  /** For each face, the latest query that came across it. */
  private seen = new Int32Array(0);
  private queries = 0;
  /** The least and then the greatest coordinates of the face in hand. */
  private readonly box = new Float64Array(6);

  constructor(private readonly mesh: HalfEdges) {}

  /** Runs work with only one face's shell in the way. Where that meets other shells, they can be united. */
  withinShell<T>(face: number, work: () => T): T {
    const { shell } = this;
    this.shell = this.mesh.shell[face];
    try {
      return work();
    } finally {
      this.shell = shell;
    }
  }

  triangle(vertices: readonly number[]): Triangle {
    return { vertices, points: vertices.map((vertex) => this.mesh.position(vertex)) };
  }

  trianglesOf(face: number): Triangle[] {
    return this.mesh.trianglesOf(face).map((vertices) => this.triangle(vertices));
  }

  /** How many real faces a triangle crosses, beside the one that it is part of. `onCrossing` hears of each. */
  crossings(triangle: Triangle, ownFace = -1, onCrossing?: (face: number) => void): number {
    const coordinates = [0, 1, 2].map((k) => triangle.points.map((point) => point[k]));
    const query = Float64Array.of(
      ...coordinates.map((xs) => Math.min(...xs)),
      ...coordinates.map((xs) => Math.max(...xs)),
    );
    let count = 0;
    for (const face of this.facesIn(query)) {
      if (face === ownFace || (this.shell >= 0 && this.mesh.shell[face] !== this.shell)) continue;
      const before = count;
      for (const other of this.trianglesOf(face)) count += clash(triangle, other);
      if (count > before) onCrossing?.(face);
    }
    return count;
  }

  /** How often some faces of the mesh cross others, or have no area. `onCrossing` hears of both faces. */
  crossingsOf(faces: Iterable<number>, onCrossing?: (face: number, other: number) => void): number {
    let count = 0;
    for (const face of faces) {
      for (const triangle of this.trianglesOf(face)) {
        const [a, b, c] = triangle.vertices;
        const isFlat = hasNoArea(this.mesh.positions, a, b, c);
        if (isFlat) onCrossing?.(face, face);
        count += Number(isFlat) + this.crossings(triangle, face, (other) => onCrossing?.(face, other));
      }
    }
    return count;
  }

  /** Enters a face, anew if it has moved. New faces are entered without this. */
  enter(face: number): void {
    if (!this.heads || this.mesh.kind[face] !== FACE.real) return;
    this.measure(face);
    if (this.cellsIn(this.box) > MOST_CELLS) return void this.largeFaces.add(face);
    const isKnown = face < this.indexedFaces;
    this.forEachChain(this.box, (chain) => {
      // A face is moved many times, and mostly within its cells.
      for (let entry = this.heads![chain]; isKnown && entry >= 0; entry = this.links.data[entry])
        if (this.entries.data[entry] === face) return;
      this.links.push(this.heads![chain]);
      this.heads![chain] = this.entries.length;
      this.entries.push(face);
    });
  }

  /** Brings the grid up to date, as it must be before a face is hidden for a while. */
  refresh(): Int32Array {
    const heads = this.heads ?? this.start();
    for (; this.indexedFaces < this.mesh.faceCount; this.indexedFaces++) this.enter(this.indexedFaces);
    return heads;
  }

  private facesIn(query: Float64Array): number[] {
    const { mesh, box } = this;
    const heads = this.refresh();
    const found: number[] = [];
    if (this.seen.length < mesh.faceCount) this.seen = new Int32Array(2 * mesh.faceCount);
    const { seen } = this;
    const stamp = ++this.queries;
    const offer = (face: number): void => {
      if (seen[face] === stamp || mesh.kind[face] !== FACE.real) return;
      seen[face] = stamp;
      this.measure(face);
      for (let k = 0; k < 3; k++) if (box[k] > query[k + 3] || box[k + 3] < query[k]) return;
      found.push(face);
    };
    if (this.cellsIn(query) > mesh.faceCount) for (let face = 0; face < mesh.faceCount; face++) offer(face);
    else {
      this.largeFaces.forEach(offer);
      this.forEachChain(query, (chain) => {
        for (let entry = heads[chain]; entry >= 0; entry = this.links.data[entry]) offer(this.entries.data[entry]);
      });
    }
    return found;
  }

  private start(): Int32Array {
    const { mesh } = this;
    const lengths: number[] = [];
    for (let halfEdge = 0; halfEdge < mesh.halfEdgeCount; halfEdge += 1 + (mesh.halfEdgeCount >> 10))
      if (mesh.face[halfEdge] >= 0) lengths.push(mesh.distance(mesh.from[halfEdge], mesh.to(halfEdge)));
    this.cellSize = CELL_EDGES * lengths.sort((a, b) => a - b)[Math.floor(0.75 * lengths.length)] || 1;
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(mesh.faceCount / 2 + 64))).fill(-1);
    return this.heads;
  }

  private measure(face: number): void {
    const { box } = this;
    const { first, next, from, positions } = this.mesh;
    for (let k = 0; k < 3; k++) {
      box[k] = Infinity;
      box[k + 3] = -Infinity;
    }
    let halfEdge = first[face];
    do {
      for (let k = 0; k < 3; k++) {
        const x = positions[3 * from[halfEdge] + k];
        if (x < box[k]) box[k] = x;
        if (x > box[k + 3]) box[k + 3] = x;
      }
      halfEdge = next[halfEdge];
    } while (halfEdge !== first[face]);
  }

  private cellsIn(box: Float64Array): number {
    const size = this.cellSize;
    return ((box[3] - box[0]) / size + 1) * ((box[4] - box[1]) / size + 1) * ((box[5] - box[2]) / size + 1);
  }

  private forEachChain(box: Float64Array, visit: (chain: number) => void): void {
    const size = this.cellSize;
    const mask = this.heads!.length - 1;
    for (let x = Math.floor(box[0] / size); x <= box[3] / size; x++)
      for (let y = Math.floor(box[1] / size); y <= box[4] / size; y++)
        for (let z = Math.floor(box[2] / size); z <= box[5] / size; z++)
          visit((Math.imul(x, 73856093) ^ Math.imul(y, 19349663) ^ Math.imul(z, 83492791)) & mask);
  }
}
