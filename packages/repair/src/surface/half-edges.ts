import { GrowingArray, unit, widened, type Vector } from "@hq/complex/internal";
import { areaVector, positionIn } from "../places.js";
import type { FaceTriangles } from "../space/triangles.js";
import { trianglesOfPolygon } from "./triangulation.js";

/** What a face is. A gap is a face that only stands for the space within a rim, so that the surface is always closed. */
export const FACE = { none: 0, real: 1, gap: 2 } as const;

function grown<T extends Int32Array | Float64Array | Uint8Array>(array: T, length: number): T {
  return length <= array.length ? array : widened(array, Math.ceil(1.25 * length));
}

/** A closed oriented surface that can be cut and patched. Its arrays are replaced as they grow. */
export class HalfEdges {
  vertexCount = 0;
  positions = new Float64Array(0);
  /** A half-edge that leaves each vertex, or -1 if the vertex is not used. */
  leaving = new Int32Array(0);
  /** The input's vertex that each is, or was made from. */
  vertexOrigin = new Int32Array(0);

  halfEdgeCount = 0;
  from = new Int32Array(0);
  next = new Int32Array(0);
  twin = new Int32Array(0);
  face = new Int32Array(0);
  /** The input's corner that each half-edge starts at, or one near it. */
  cornerOrigin = new Int32Array(0);
  /** The same on twins. They sum to zero around each face, and to something else along nearly every other kind of loop. */
  hash = new Int32Array(0);

  faceCount = 0;
  first = new Int32Array(0);
  kind = new Uint8Array(0);
  /** For each face, the shell that it was in when the shells were numbered, or that of the faces which it replaced. */
  shell = new Int32Array(0);
  /** Pairs of faces whose shells count as one, because they share an edge and only a union can tell them apart. */
  joints: number[][] = [];
  /** Not 0 for each face that lies where the input had none. */
  isPatch = new Uint8Array(0);
  /** The faces below this number are the input's own, and the rest are patches or parts of faces. */
  firstNewFace = 0;

  /** The least and then the greatest coordinates that it had at the start. */
  box: Float64Array = new Float64Array(6);
  /** Whether new positions are rounded to single precision, because all the input's are. */
  isSingle = false;

  /** Each of these three adds some items, and returns the number of the first. */
  addVertices(count: number): number {
    this.vertexCount += count;
    const length = this.vertexCount;
    this.positions = grown(this.positions, 3 * length);
    this.leaving = grown(this.leaving, length);
    this.vertexOrigin = grown(this.vertexOrigin, length);
    return length - count;
  }

  addHalfEdges(count: number): number {
    this.halfEdgeCount += count;
    const length = this.halfEdgeCount;
    if (length > this.from.length)
      for (const name of ["from", "next", "twin", "face", "cornerOrigin", "hash"] as const)
        this[name] = grown(this[name], length);
    return length - count;
  }

  addFaces(count: number): number {
    this.faceCount += count;
    const length = this.faceCount;
    this.first = grown(this.first, length);
    this.kind = grown(this.kind, length);
    this.shell = grown(this.shell, length);
    this.isPatch = grown(this.isPatch, length);
    return length - count;
  }

  /** A new vertex at the place of another. */
  copyVertex(vertex: number): number {
    const copy = this.addVertices(1);
    this.positions.copyWithin(3 * copy, 3 * vertex, 3 * vertex + 3);
    this.vertexOrigin[copy] = this.vertexOrigin[vertex];
    this.leaving[copy] = -1;
    return copy;
  }

  /** A new half-edge from a vertex, with the origin of another. It is in no face yet. */
  addHalfEdge(vertex: number, like: number): number {
    const halfEdge = this.addHalfEdges(1);
    this.from[halfEdge] = vertex;
    this.cornerOrigin[halfEdge] = this.cornerOrigin[like];
    return halfEdge;
  }

  /** Links some half-edges in a ring, as a new face or as the one given. */
  setFace(ring: readonly number[], kind: number, face = this.addFaces(1)): number {
    ring.forEach((halfEdge, i) => {
      this.next[halfEdge] = ring[(i + 1) % ring.length];
      this.face[halfEdge] = face;
    });
    this.first[face] = ring[0];
    this.kind[face] = kind;
    return face;
  }

  /** Takes a face out with its half-edges. Whoever does so must leave none of them in use. */
  removeFace(face: number): void {
    this.kind[face] = FACE.none;
    for (const halfEdge of this.ring(this.first[face])) {
      this.face[halfEdge] = -1;
      this.hash[halfEdge] = 0;
    }
  }

  pair(halfEdge: number, other: number, hash = 0): void {
    this.twin[halfEdge] = other;
    this.twin[other] = halfEdge;
    this.hash[halfEdge] = hash;
    this.hash[other] = hash;
  }

  /** Makes a vertex the start of a half-edge and of all that turn with it. */
  setFan(halfEdge: number, vertex: number): void {
    for (const each of this.fan(halfEdge)) this.from[each] = vertex;
    this.leaving[vertex] = halfEdge;
  }

  to(halfEdge: number): number {
    return this.from[this.next[halfEdge]];
  }

  isReal(halfEdge: number): boolean {
    return this.kind[this.face[halfEdge]] === FACE.real;
  }

  isTriangle(face: number): boolean {
    const { first, next } = this;
    return next[next[next[first[face]]]] === first[face];
  }

  /** The half-edges of a face, from this one on. */
  ring(start: number): number[] {
    const ring = [start];
    for (let halfEdge = this.next[start]; halfEdge !== start; halfEdge = this.next[halfEdge]) ring.push(halfEdge);
    return ring;
  }

  /** The half-edges that leave a vertex, clockwise from this one. */
  fan(start: number): number[] {
    const fan = [start];
    for (let halfEdge = this.next[this.twin[start]]; halfEdge !== start; halfEdge = this.next[this.twin[halfEdge]])
      fan.push(halfEdge);
    return fan;
  }

  gaps(): number[] {
    const gaps: number[] = [];
    for (let face = 0; face < this.faceCount; face++) if (this.kind[face] === FACE.gap) gaps.push(face);
    return gaps;
  }

  /** The real faces at a vertex. */
  facesAt(vertex: number): number[] {
    return this.fan(this.leaving[vertex])
      .filter((halfEdge) => this.isReal(halfEdge))
      .map((halfEdge) => this.face[halfEdge]);
  }

  neighbours(vertex: number): number[] {
    return this.fan(this.leaving[vertex]).map((halfEdge) => this.to(halfEdge));
  }

  corners(face: number): number[] {
    return this.ring(this.first[face]).map((halfEdge) => this.from[halfEdge]);
  }

  /** A polygon is the fan from its first corner, unless that folds over. */
  trianglesOf(face: number): number[][] {
    const corners = this.corners(face);
    if (corners.length === 3) return [corners];
    return trianglesOfPolygon(corners.map((vertex) => this.position(vertex))).map((places) =>
      places.map((place) => corners[place]),
    );
  }

  /** Those of some faces, or of all real ones, on the mesh's own positions. */
  triangles(chosen?: readonly number[]): FaceTriangles {
    const count = chosen?.length ?? this.faceCount;
    const { first, next, from, kind } = this;
    const corners = new GrowingArray(Int32Array, 3 * count);
    const faces = new GrowingArray(Int32Array, count);
    const add = (face: number, a: number, b: number, c: number): void => {
      faces.push(face);
      corners.push(a);
      corners.push(b);
      corners.push(c);
    };
    for (let i = 0; i < count; i++) {
      const face = chosen ? chosen[i] : i;
      if (kind[face] !== FACE.real) continue;
      const second = next[first[face]];
      if (this.isTriangle(face)) add(face, from[first[face]], from[second], from[next[second]]);
      else for (const [a, b, c] of this.trianglesOf(face)) add(face, a, b, c);
    }
    return {
      positions: this.positions.subarray(0, 3 * this.vertexCount),
      corners: corners.view(),
      faces: faces.view(),
    };
  }

  position(vertex: number): Vector {
    return positionIn(this.positions, vertex);
  }

  move(vertex: number, position: Vector): void {
    this.positions.set(this.isSingle ? position.map(Math.fround) : position, 3 * vertex);
  }

  normal(face: number): Vector {
    return unit(areaVector(this.corners(face).map((vertex) => this.position(vertex))));
  }

  distance(u: number, v: number): number {
    const { positions } = this;
    const x = positions[3 * u] - positions[3 * v];
    const y = positions[3 * u + 1] - positions[3 * v + 1];
    const z = positions[3 * u + 2] - positions[3 * v + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }
}
