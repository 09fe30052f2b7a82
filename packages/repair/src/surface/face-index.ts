import { range, transpose } from "@hq/complex/internal";
import { BoxTree, emptyBoxes } from "../space/box-tree.js";
import { clash, hasNoArea, trianglesCross, type Triangle } from "../space/crossing.js";
import { FACE, type HalfEdges } from "./half-edges.js";
import { plainFans } from "./plain-fans.js";

/** The real faces by where they lie, so that a patch can be checked against its surroundings. */
export class FaceIndex {
  /** The one shell whose faces are in the way, or -1 for all. */
  private shell = -1;
  /**
   * Each tree holds the faces from its `start` to the next one's, and has at most half as many as the one before
   * (Bentley and Saxe, 1980). They are made at the first query, so a sound surface never pays for them.
   */
  private readonly trees: { start: number; tree: BoxTree }[] = [];
  private indexedFaces = 0;
  /** The pairs that crossed when `crossingPairs` was last asked, the number of faces then, and those that moved since. */
  private known?: { pairs: number[][]; faceCount: number; moved: Set<number> };
  private readonly box = new Float64Array(6);
  private readonly found: number[] = [];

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

  /** How many real faces a triangle crosses, counted up to a limit. */
  crossings(triangle: Triangle, limit = Infinity): number {
    return this.count(triangle, -1, limit);
  }

  /** How often some faces of the mesh cross others, or have no area, counted up to a limit. `onCrossing` hears of both faces. */
  crossingsOf(faces: Iterable<number>, limit = Infinity, onCrossing?: (face: number, other: number) => void): number {
    const { mesh } = this;
    let count = 0;
    for (const face of faces) {
      for (const vertices of mesh.trianglesOf(face)) {
        const isFlat = hasNoArea(mesh.positions, vertices[0], vertices[1], vertices[2]);
        if (isFlat) onCrossing?.(face, face);
        const triangle = { vertices, points: vertices.map((vertex) => mesh.position(vertex)) };
        count += Number(isFlat) + this.count(triangle, face, limit - count, onCrossing);
        if (count >= limit) return count;
      }
    }
    return count;
  }

  /** All pairs of real faces that cross. A face with no area is paired with itself. After the first call, only what changed is tested. */
  crossingPairs(): number[][] {
    const { mesh, known } = this;
    const pairs = known ? [] : this.allCrossingPairs();
    if (known) {
      const isReal = (face: number): boolean => mesh.kind[face] === FACE.real;
      const changed = known.moved;
      for (let face = known.faceCount; face < mesh.faceCount; face++) changed.add(face);
      for (const pair of known.pairs) if (pair.every((face) => isReal(face) && !changed.has(face))) pairs.push(pair);
      this.crossingsOf([...changed].filter(isReal), Infinity, (face, other) => {
        if (face <= other || !changed.has(other)) pairs.push([face, other]);
      });
    }
    this.known = { pairs, faceCount: mesh.faceCount, moved: new Set() };
    return pairs;
  }

  private allCrossingPairs(): number[][] {
    const { mesh, trees } = this;
    const { positions, corners, faces } = mesh.triangles();
    const starts = transpose({ offsets: range(faces.length + 1), items: faces }, mesh.faceCount).offsets;
    const isPlain = plainFans(mesh);
    const pairs: number[][] = [];
    const isFlat = new Uint8Array(faces.length);
    for (let t = 0; t < faces.length; t++) {
      isFlat[t] = Number(
        !isPlain[corners[3 * t]] && hasNoArea(positions, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]),
      );
      if (isFlat[t]) pairs.push([faces[t], faces[t]]);
    }
    const cross = (s: number, t: number): boolean => {
      const p = corners[3 * t];
      const q = corners[3 * t + 1];
      const r = corners[3 * t + 2];
      for (let i = 3 * s; i < 3 * s + 3; i++)
        if ((corners[i] === p || corners[i] === q || corners[i] === r) && isPlain[corners[i]]) return false;
      return (
        !isFlat[s] &&
        !isFlat[t] &&
        trianglesCross(positions, corners[3 * s], corners[3 * s + 1], corners[3 * s + 2], p, q, r)
      );
    };
    const test = (first: number, second: number): void => {
      for (let s = starts[first]; s < starts[first + 1]; s++)
        for (let t = first === second ? s + 1 : starts[second]; t < starts[second + 1]; t++)
          if (cross(s, t)) return void pairs.push([first, second]);
    };
    for (let face = 0; face < mesh.faceCount; face++) test(face, face);
    this.refresh();
    // The first tree holds nearly all faces. The others' faces are looked up one by one.
    trees[0]?.tree.forEachPair(test);
    for (let face = trees[1]?.start ?? Infinity; face < mesh.faceCount; face++) {
      if (mesh.kind[face] !== FACE.real) continue;
      this.measure(face, this.box, 0);
      for (const other of this.facesIn(this.box)) if (other < face) test(other, face);
    }
    return pairs;
  }

  /** Takes note that a face has moved. New faces need no notice. */
  enter(face: number): void {
    this.known?.moved.add(face);
    if (face >= this.indexedFaces) return;
    const { start, tree } = this.trees.findLast((each) => each.start <= face)!;
    this.measure(face, this.box, 0);
    tree.widen(face - start, this.box);
  }

  /** Takes in the new faces, as must be done before any of them is hidden for a while. */
  refresh(): void {
    const { mesh, trees } = this;
    const end = mesh.faceCount;
    let start = this.indexedFaces;
    if (start === end) return;
    while (trees.length > 0 && start - trees.at(-1)!.start < 2 * (end - start)) start = trees.pop()!.start;
    const boxes = emptyBoxes(end - start);
    for (let face = start; face < end; face++)
      if (mesh.kind[face] === FACE.real) this.measure(face, boxes, face - start);
    trees.push({ start, tree: new BoxTree(boxes) });
    this.indexedFaces = end;
  }

  private count(
    triangle: Triangle,
    own: number,
    limit: number,
    onCrossing?: (own: number, face: number) => void,
  ): number {
    const { mesh } = this;
    const { first, next, from, positions } = mesh;
    let count = 0;
    for (const face of this.facesNear(triangle)) {
      if (face === own && mesh.isTriangle(face)) continue;
      const before = count;
      const second = next[first[face]];
      if (mesh.isTriangle(face))
        count += clash(triangle, positions, from[first[face]], from[second], from[next[second]]);
      else
        for (const part of mesh.trianglesOf(face))
          if (face !== own || String(part) !== String(triangle.vertices))
            count += clash(triangle, positions, part[0], part[1], part[2]);
      if (count > before) onCrossing?.(own, face);
      if (count >= limit) break;
    }
    return count;
  }

  private facesNear({ points: [a, b, c] }: Triangle): readonly number[] {
    const { box } = this;
    for (let k = 0; k < 3; k++) {
      box[k] = Math.min(a[k], b[k], c[k]);
      box[k + 3] = Math.max(a[k], b[k], c[k]);
    }
    return this.facesIn(this.box);
  }

  /** The faces whose boxes meet one. The list is used again by the next query. */
  facesIn(box: Float64Array): readonly number[] {
    const { mesh, found, shell } = this;
    this.refresh();
    found.length = 0;
    for (const { start, tree } of this.trees) {
      tree.forEachIn(box, (item) => {
        const face = start + item;
        if (mesh.kind[face] === FACE.real && (shell < 0 || mesh.shell[face] === shell)) found.push(face);
      });
    }
    return found;
  }

  private measure(face: number, boxes: Float64Array, box: number): void {
    const { first, next, from, positions } = this.mesh;
    for (let k = 0; k < 3; k++) {
      let low = Infinity;
      let high = -Infinity;
      let halfEdge = first[face];
      do {
        const x = positions[3 * from[halfEdge] + k];
        if (x < low) low = x;
        if (x > high) high = x;
        halfEdge = next[halfEdge];
      } while (halfEdge !== first[face]);
      boxes[6 * box + k] = low;
      boxes[6 * box + 3 + k] = high;
    }
  }
}
