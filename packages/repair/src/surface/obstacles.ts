import { BoxTree, emptyBoxes } from "../space/box-tree.js";
import { clash, hasNoArea, type Triangle } from "../space/crossing.js";
import { FACE, type HalfEdges } from "./half-edges.js";

/** The real faces by where they lie, so that a patch can be checked against its surroundings. */
export class Obstacles {
  /** The one shell whose faces are in the way, or -1 for all. */
  private shell = -1;
  /**
   * Each tree holds the faces from its `start` to the next one's, and has at most half as many as the one before
   * (Bentley and Saxe, 1980). They are made at the first query, so a sound surface never pays for them.
   */
  private readonly trees: { start: number; tree: BoxTree }[] = [];
  private indexedFaces = 0;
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

  /** Takes note that a face has moved. New faces need no notice. */
  enter(face: number): void {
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
      if (face === own) continue;
      const before = count;
      const second = next[first[face]];
      if (next[next[second]] === first[face])
        count += clash(triangle, positions, from[first[face]], from[second], from[next[second]]);
      else for (const [a, b, c] of mesh.trianglesOf(face)) count += clash(triangle, positions, a, b, c);
      if (count > before) onCrossing?.(own, face);
      if (count >= limit) break;
    }
    return count;
  }

  /** The list is used again by the next query. */
  private facesNear({ points: [a, b, c] }: Triangle): readonly number[] {
    const { mesh, box, found, shell } = this;
    this.refresh();
    for (let k = 0; k < 3; k++) {
      box[k] = Math.min(a[k], b[k], c[k]);
      box[k + 3] = Math.max(a[k], b[k], c[k]);
    }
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
