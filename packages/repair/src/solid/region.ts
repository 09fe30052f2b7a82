import { norm } from "@hq/complex/internal";
import { areaVector } from "../places.js";
import { boxAround, diagonalOf } from "../space/triangles.js";
import { FACE, type HalfEdges } from "../surface/half-edges.js";

/** Some faces that are to be replaced, with no pinch in their boundary. */
export class Region {
  readonly faces: Set<number>;
  /** Each boundary as a ring of its faces' own half-edges. */
  rims: number[][] = [];

  constructor(
    private readonly mesh: HalfEdges,
    faces: Iterable<number>,
  ) {
    this.faces = new Set(faces);
  }

  get vertices(): Set<number> {
    const vertices = new Set<number>();
    for (const face of this.faces) for (const vertex of this.mesh.corners(face)) vertices.add(vertex);
    return vertices;
  }

  get area(): number {
    const { mesh } = this;
    let sum = 0;
    for (const face of this.faces) sum += norm(areaVector(mesh.corners(face).map((vertex) => mesh.position(vertex))));
    return sum / 2;
  }

  /** The diagonal of its box. */
  get extent(): number {
    return diagonalOf(boxAround(this.mesh.positions, Int32Array.from(this.vertices)));
  }

  /** The number of handles within it, for a connected region. */
  get genus(): number {
    const sides = [...this.faces].reduce((sum, face) => sum + this.mesh.corners(face).length, this.rims.flat().length);
    return (2 - this.rims.length - (this.vertices.size - sides / 2 + this.faces.size)) / 2;
  }

  /** Takes in the faces across its edges, or all that touch it. */
  widen(by: "edges" | "vertices"): this {
    const { mesh, faces } = this;
    const near =
      by === "vertices"
        ? [...this.vertices].flatMap((vertex) => mesh.facesAt(vertex))
        : [...faces].flatMap((face) => mesh.ring(mesh.first[face]).map((halfEdge) => mesh.face[mesh.twin[halfEdge]]));
    for (const face of near) if (mesh.kind[face] === FACE.real) faces.add(face);
    return this;
  }

  /** Finds its rims, after taking in what pinches it, and the parts of up to `most` faces that it cuts off. False at a gap that pinches it. */
  close(most: number): boolean {
    if (!this.unpinch()) return false;
    this.findRims();
    for (const island of this.rims.length > 1 ? this.cutOff(most) : []) for (const face of island) this.faces.add(face);
    this.findRims();
    return true;
  }

  /** Runs work as if the region's faces were gone. */
  hidden<T>(work: () => T): T {
    for (const face of this.faces) this.mesh.kind[face] = FACE.none;
    try {
      return work();
    } finally {
      for (const face of this.faces) this.mesh.kind[face] = FACE.real;
    }
  }

  /** Removes the faces, and gives the gap that each rim leaves. */
  remove(): number[] {
    const { mesh } = this;
    const shell = mesh.shell[[...this.faces][0]];
    for (const vertex of this.vertices) mesh.leaving[vertex] = -1;
    for (const face of this.faces) mesh.removeFace(face);
    return this.rims.map((rim) => {
      for (const halfEdge of rim) mesh.leaving[mesh.from[halfEdge]] = halfEdge;
      const gap = mesh.setFace(rim, FACE.gap);
      mesh.shell[gap] = shell;
      return gap;
    });
  }

  /** Where the faces outside fall into several wedges at a vertex, all but the largest join the region. */
  private unpinch(): boolean {
    const { mesh, faces } = this;
    const pending = this.vertices;
    for (const vertex of pending) {
      pending.delete(vertex);
      const fan = mesh.fan(mesh.leaving[vertex]).map((halfEdge) => mesh.face[halfEdge]);
      const first = fan.findIndex((face) => faces.has(face));
      const wedges: number[][] = [[]];
      for (const face of [...fan.slice(first), ...fan.slice(0, first)]) {
        if (faces.has(face)) wedges.push([]);
        else wedges.at(-1)!.push(face);
      }
      const weightOf = (wedge: number[]): number =>
        wedge.some((face) => mesh.kind[face] === FACE.gap) ? 2 ** 30 : wedge.length;
      for (const face of wedges
        .sort((a, b) => weightOf(b) - weightOf(a))
        .slice(1)
        .flat()) {
        if (mesh.kind[face] === FACE.gap) return false;
        faces.add(face);
        for (const corner of mesh.corners(face)) pending.add(corner);
      }
    }
    return true;
  }

  private findRims(): void {
    const { mesh, faces } = this;
    const leaving = new Map<number, number>();
    for (const face of faces)
      for (const halfEdge of mesh.ring(mesh.first[face]))
        if (!faces.has(mesh.face[mesh.twin[halfEdge]])) leaving.set(mesh.from[halfEdge], halfEdge);
    this.rims = [];
    for (const start of leaving.keys()) {
      const rim: number[] = [];
      for (let vertex = start; leaving.has(vertex); vertex = mesh.to(rim.at(-1)!)) {
        rim.push(leaving.get(vertex)!);
        leaving.delete(vertex);
      }
      this.rims.push(rim);
    }
  }

  /** The small parts of the surface beyond its rims. The largest part is never among them. */
  private cutOff(most: number): Set<number>[] {
    const { mesh, faces } = this;
    const parts: Set<number>[] = [];
    for (const rim of this.rims) {
      const seed = mesh.face[mesh.twin[rim[0]]];
      if (parts.some((part) => part.has(seed))) continue;
      const part = new Set([seed]);
      for (const face of part) {
        if (part.size > most) break;
        for (const halfEdge of mesh.ring(mesh.first[face]))
          if (!faces.has(mesh.face[mesh.twin[halfEdge]])) part.add(mesh.face[mesh.twin[halfEdge]]);
      }
      parts.push(part);
    }
    parts.sort((a, b) => b.size - a.size);
    return parts
      .slice(1)
      .filter((part) => part.size <= most && [...part].every((face) => mesh.kind[face] === FACE.real));
  }
}
