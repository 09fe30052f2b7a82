// A constrained Delaunay triangulation of one triangle, on exact points. Segments are entered by flipping the edges that
// cross them, after Sloan, "A fast algorithm for generating constrained Delaunay triangulations" (1993).
import { incircle } from "robust-predicates";
import type { ExactPoints } from "../space/exact-points.js";

/** Cantor's pairing, which keeps the keys of a small triangulation small. */
const keyOf = (u: number, v: number): number => ((u + v) * (u + v + 1)) / 2 + v;
const edgeKeyOf = (u: number, v: number): number => keyOf(Math.min(u, v), Math.max(u, v));

/** Its vertices have numbers of their own, from 0. Its triangles run the way that the whole does. */
export class Subdivision {
  private readonly pointOf: number[] = [];
  private readonly vertexOf = new Map<number, number>();
  /** For each directed edge, the third vertex of the triangle on its left. */
  private readonly apexes = new Map<number, number>();
  /** For each vertex, the end of one such edge from it. */
  private readonly neighbours: number[] = [];
  /** For each edge that must stay, the two points of the segment that it is part of. */
  private readonly constraints = new Map<number, readonly number[]>();
  private readonly sense: number;
  private seed = 1;

  constructor(
    private readonly points: ExactPoints,
    private readonly axis: number,
    [a, b, c]: readonly number[],
  ) {
    this.sense = points.turn(axis, a, b, c);
    this.addTriangle(this.addVertex(a), this.addVertex(b), this.addVertex(c));
  }

  /** The point must lie in the triangle. All points are entered before any segment. */
  insertPoint(point: number): void {
    if (this.vertexOf.has(point)) return;
    let a = this.pointOf.length - 1;
    let b = this.neighbours[a];
    const vertex = this.addVertex(point);
    for (;;) {
      const c = this.apex(a, b)!;
      // A walk that always tried the edges in one order could go round in a circle.
      this.seed = (Math.imul(this.seed, 1103515245) + 12345) >>> 0;
      const ring = [a, b, c].map((_, i, own) => own[(i + (this.seed >>> 16)) % 3]);
      const sides = ring.map((u, i) => this.turn(u, ring[(i + 1) % 3], vertex));
      const [beyond, on] = [sides.indexOf(-1), sides.indexOf(0)];
      if (beyond >= 0) [a, b] = [ring[(beyond + 1) % 3], ring[beyond]];
      else if (on >= 0) return this.legalize(this.splitEdge(ring[on], ring[(on + 1) % 3], vertex));
      else {
        const edges = ring.map((u, i) => [u, ring[(i + 1) % 3]]);
        for (const [u, v] of edges) this.addTriangle(u, v, vertex);
        return this.legalize(edges);
      }
    }
  }

  /** Its two ends must have been entered. It is split at each vertex that it meets, and where it crosses another segment. */
  insertSegment(segment: readonly number[]): void {
    const [start, end] = segment.map((point) => this.vertexOf.get(point)!);
    for (let from = start; from !== end;) {
      const { crossed, reached } = this.trace(from, end);
      if (reached === undefined) {
        const [u, v] = crossed.at(-1)!;
        const [p, q] = this.constraints.get(edgeKeyOf(u, v))!;
        // From the segments' own ends, so that the digits do not grow with each crossing.
        const point = this.points.segmentMeetsLine(this.axis, segment[0], segment[1], p, q);
        this.legalize(this.splitEdge(u, v, this.addVertex(point)));
        continue;
      }
      const changed = this.flipAway(crossed, from, reached);
      this.constraints.set(edgeKeyOf(from, reached), segment);
      this.legalize(changed);
      from = reached;
    }
  }

  /** Three points for each. */
  triangles(): number[][] {
    return this.pointOf.flatMap((_, u) =>
      this.fanAt(u)
        .filter(([v, w]) => u < v && u < w)
        .map(([v, w]) => [this.pointOf[u], this.pointOf[v], this.pointOf[w]]),
    );
  }

  /** Those that can be reached from the left of an edge between two points without crossing a segment. */
  trianglesLeftOf(edge: readonly number[]): number[][] {
    const found: number[][] = [];
    const seen = new Set<number>();
    const edges = [edge.map((point) => this.vertexOf.get(point)!)];
    for (const [u, v] of edges) {
      const w = this.apex(u, v);
      if (w === undefined || seen.has(keyOf(u, v))) continue;
      seen.add(keyOf(u, v)).add(keyOf(v, w)).add(keyOf(w, u));
      found.push([u, v, w].map((vertex) => this.pointOf[vertex]));
      if (!this.constraints.has(edgeKeyOf(v, w))) edges.push([w, v]);
      if (!this.constraints.has(edgeKeyOf(w, u))) edges.push([u, w]);
    }
    return found;
  }

  /** The edges that the way from one vertex toward another crosses, up to the next vertex on it or the first constraint. */
  private trace(from: number, to: number): { crossed: number[][]; reached?: number } {
    if (this.apex(from, to) !== undefined || this.apex(to, from) !== undefined) return { crossed: [], reached: to };
    let [right, left] = this.fanAt(from).find(([v, w]) => this.turn(from, v, to) >= 0 && this.turn(from, w, to) <= 0)!;
    const ahead = [right, left].find((vertex) => this.turn(from, vertex, to) === 0);
    if (ahead !== undefined) return { crossed: [], reached: ahead };
    const crossed: number[][] = [];
    for (;;) {
      crossed.push([right, left]);
      if (this.constraints.has(edgeKeyOf(right, left))) return { crossed };
      const next = this.apex(left, right)!;
      const side = this.turn(from, to, next);
      if (side === 0) return { crossed, reached: next };
      if (side > 0) left = next;
      else right = next;
    }
  }

  /** Flips edges until none crosses the way between two vertices. Returns the edges that may no longer be Delaunay. */
  private flipAway(crossed: number[][], from: number, to: number): number[][] {
    const changed: number[][] = [];
    for (const [u, v] of crossed) {
      const [p, q] = [this.apex(u, v)!, this.apex(v, u)!];
      if (!this.isConvex(u, v, p, q)) crossed.push([u, v]);
      else {
        changed.push(...this.flip(u, v, p, q));
        (this.turn(from, to, p) * this.turn(from, to, q) < 0 ? crossed : changed).push([p, q]);
      }
    }
    return changed;
  }

  /**
   * Lawson's flips. Only the triangles' shape depends on the circles, so the nearest doubles serve for those. Each flip
   * lowers their lifted volume, so the flips come to an end.
   */
  private legalize(edges: number[][]): void {
    while (edges.length > 0) {
      const [u, v] = edges.pop()!;
      const [p, q] = [this.apex(u, v), this.apex(v, u)];
      if (p === undefined || q === undefined || this.constraints.has(edgeKeyOf(u, v))) continue;
      if (this.isInCircle(u, v, p, q) && this.isConvex(u, v, p, q)) edges.push(...this.flip(u, v, p, q));
    }
  }

  /** Replaces the edge from u to v by that between its apexes, and returns the four edges around. */
  private flip(u: number, v: number, p: number, q: number): number[][] {
    this.apexes.delete(keyOf(u, v));
    this.apexes.delete(keyOf(v, u));
    this.addTriangle(p, u, q);
    this.addTriangle(q, v, p);
    return [p, u, q, v].map((corner, i, ring) => [corner, ring[(i + 1) % 4]]);
  }

  /** Returns the edges around the new vertex. */
  private splitEdge(a: number, b: number, middle: number): number[][] {
    const around: number[][] = [];
    const constraint = this.constraints.get(edgeKeyOf(a, b));
    for (const u of [a, b]) {
      const v = a + b - u;
      const apex = this.apex(u, v);
      if (constraint) this.constraints.set(edgeKeyOf(u, middle), constraint);
      if (apex === undefined) continue;
      this.apexes.delete(keyOf(u, v));
      this.addTriangle(u, middle, apex);
      this.addTriangle(middle, v, apex);
      around.push([apex, u], [v, apex]);
    }
    return around;
  }

  /** The other two vertices of each triangle at a vertex. */
  private fanAt(vertex: number): number[][] {
    const fan: number[][] = [];
    const first = this.neighbours[vertex];
    for (let v = first, w = this.apex(vertex, v); w !== undefined; v = w, w = this.apex(vertex, v)) {
      fan.push([v, w]);
      if (w === first) return fan;
    }
    for (let w = first, v = this.apex(w, vertex); v !== undefined; w = v, v = this.apex(w, vertex)) fan.push([v, w]);
    return fan;
  }

  private addVertex(point: number): number {
    this.vertexOf.set(point, this.pointOf.length);
    return this.pointOf.push(point) - 1;
  }

  private addTriangle(u: number, v: number, w: number): void {
    this.apexes.set(keyOf(u, v), w).set(keyOf(v, w), u).set(keyOf(w, u), v);
    this.neighbours[u] = v;
    this.neighbours[v] = w;
    this.neighbours[w] = u;
  }

  private apex(u: number, v: number): number | undefined {
    return this.apexes.get(keyOf(u, v));
  }

  private turn(u: number, v: number, w: number): number {
    return this.sense * this.points.turn(this.axis, this.pointOf[u], this.pointOf[v], this.pointOf[w]);
  }

  private isConvex(u: number, v: number, p: number, q: number): boolean {
    return this.turn(p, u, q) > 0 && this.turn(q, v, p) > 0;
  }

  private isInCircle(u: number, v: number, p: number, q: number): boolean {
    const x = (vertex: number): number => this.points.nearest.data[3 * this.pointOf[vertex] + ((this.axis + 1) % 3)];
    const y = (vertex: number): number => this.points.nearest.data[3 * this.pointOf[vertex] + ((this.axis + 2) % 3)];
    return this.sense * incircle(x(u), y(u), x(v), y(v), x(p), y(p), x(q), y(q)) > 0;
  }
}
