// Removing what is too fine to survive rounding: short edges are collapsed, and a vertex that nearly lies on an edge
// joins it. Each step keeps the triangles closed, so their winding numbers still say where the material is.
import { GrowingArray, listAt, minus, norm, range, transpose, type Vector } from "@hq/complex/internal";
import type { Lists } from "@hq/complex";
import { areaVector, positionIn } from "../places.js";
import type { FaceTriangles } from "../space/triangles.js";

/** Only `isLoose` vertices move, and only triangles with such a corner count as too fine. Changed triangles' corners become loose. */
export function snapped(triangles: FaceTriangles, isLoose: Uint8Array, tolerance: number): FaceTriangles {
  return new Snapping(triangles, isLoose, tolerance).result();
}

class Snapping {
  private readonly corners: GrowingArray<Int32Array>;
  /** -1 for a triangle that is gone. */
  private readonly faces: GrowingArray<Int32Array>;
  private readonly firstStars: Lists;
  /** The triangles at each vertex that has been looked at. */
  private readonly stars = new Map<number, number[]>();

  constructor(
    private readonly given: FaceTriangles,
    private readonly isLoose: Uint8Array,
    private readonly tolerance: number,
  ) {
    const { positions, corners, faces } = given;
    [this.corners, this.faces] = [corners, faces].map((values) => {
      const copy = new GrowingArray(Int32Array, values.length + 64);
      copy.data.set(values);
      copy.length = values.length;
      return copy;
    });
    this.firstStars = transpose({ offsets: range(faces.length + 1, 3), items: corners }, positions.length / 3);
  }

  result(): FaceTriangles {
    const { corners, faces, isLoose } = this;
    // New triangles are added at the end, so each loop comes to them too.
    for (const mayFlip of [false, true]) {
      for (let t = 0; t < faces.length; t++) {
        const isNear =
          isLoose[corners.data[3 * t]] | isLoose[corners.data[3 * t + 1]] | isLoose[corners.data[3 * t + 2]];
        if (faces.data[t] < 0 || !isNear) continue;
        if (!this.cancel(t) && !this.collapseShortEdge(t) && mayFlip) this.flipCap(t);
      }
    }
    return {
      positions: this.given.positions,
      corners: corners.view().filter((_, i) => faces.data[(i / 3) | 0] >= 0),
      faces: faces.view().filter((face) => face >= 0),
    };
  }

  /** Removes a triangle that has a vertex twice, or with another that is the same but reversed. */
  private cancel(triangle: number): boolean {
    const [a, b, c] = this.cornersOf(triangle);
    const isFlat = a === b || b === c || c === a;
    const reverse = isFlat
      ? triangle
      : this.starOf(a).find((other) => this.runs(other, a, c) && this.runs(other, c, b));
    if (reverse === undefined) return false;
    this.remove(triangle);
    this.remove(reverse);
    return true;
  }

  private collapseShortEdge(triangle: number): boolean {
    const ring = this.cornersOf(triangle);
    for (const [i, u] of ring.entries()) {
      const v = ring[(i + 1) % 3];
      if (!(this.isLoose[u] | this.isLoose[v]) || this.distance(u, v) >= this.tolerance) continue;
      // The older vertex stays, which is the input's own if either is.
      const leaving = this.isLoose[Math.max(u, v)] ? Math.max(u, v) : Math.min(u, v);
      for (const other of [...this.starOf(leaving)])
        this.replace(other, [this.cornersOf(other).map((corner) => (corner === leaving ? u + v - leaving : corner))]);
      return true;
    }
    return false;
  }

  /** A cap's apex lies close to its longest edge. The other triangles on that edge are split at the apex, if that leaves none as thin. */
  private flipCap(triangle: number): void {
    const ring = this.cornersOf(triangle);
    const height = this.heightOf(ring);
    if (height >= this.tolerance) return;
    const lengths = ring.map((u, i) => this.distance(u, ring[(i + 1) % 3]));
    const longest = lengths.indexOf(Math.max(...lengths));
    const [a, b, apex] = [0, 1, 2].map((i) => ring[(longest + i) % 3]);
    const others = this.starOf(a).filter((other) => this.cornersOf(other).includes(b));
    const halves = others.map((other) =>
      this.cornersOf(other).includes(apex)
        ? []
        : [a, b].map((end) => this.cornersOf(other).map((corner) => (corner === end ? apex : corner))),
    );
    if (halves.flat().some((half) => this.heightOf(half) <= height)) return;
    others.forEach((other, i) => this.replace(other, halves[i]));
  }

  private replace(triangle: number, parts: readonly number[][]): void {
    const face = this.faces.data[triangle];
    this.remove(triangle);
    for (const part of parts) {
      for (const corner of new Set(part)) this.starOf(corner).push(this.faces.length);
      for (const corner of part) this.corners.push(corner);
      this.faces.push(face);
      if (!part.some((corner) => this.isLoose[corner])) this.isLoose[Math.max(...part)] = 1;
    }
  }

  private remove(triangle: number): void {
    if (this.faces.data[triangle] < 0) return;
    this.faces.data[triangle] = -1;
    for (const corner of this.cornersOf(triangle))
      this.stars.set(
        corner,
        this.starOf(corner).filter((other) => other !== triangle),
      );
  }

  private starOf(vertex: number): number[] {
    if (!this.stars.has(vertex)) this.stars.set(vertex, Array.from(listAt(this.firstStars, vertex)));
    return this.stars.get(vertex)!;
  }

  private cornersOf(triangle: number): number[] {
    const { data } = this.corners;
    return [data[3 * triangle], data[3 * triangle + 1], data[3 * triangle + 2]];
  }

  private runs(triangle: number, from: number, to: number): boolean {
    const { data } = this.corners;
    for (let k = 0; k < 3; k++) if (data[3 * triangle + k] === from) return data[3 * triangle + ((k + 1) % 3)] === to;
    return false;
  }

  private at(vertex: number): Vector {
    return positionIn(this.given.positions, vertex);
  }

  private distance(u: number, v: number): number {
    return norm(minus(this.at(u), this.at(v)));
  }

  /** The least height of a triangle. Its corners are put in order, so that rounding gives it one height and no flip is undone. */
  private heightOf(ring: readonly number[]): number {
    const [a, b, c] = ring.toSorted((u, v) => u - v);
    const longest = Math.max(this.distance(a, b), this.distance(b, c), this.distance(c, a));
    return norm(areaVector([this.at(a), this.at(b), this.at(c)])) / longest;
  }
}
