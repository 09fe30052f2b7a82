// Where two triangles meet, as exact points. Each piece of that is a point or a segment, given by its one or two ends.
import { side, turn } from "../space/crossing.js";
import type { ExactPoints, Homogeneous } from "../space/exact-points.js";
import { normalOf, type Triangles } from "../space/triangles.js";

export class Intersections {
  private readonly planes = new Map<number, Homogeneous>();
  /** Each edge has two triangles, so the point where it passes through a third is asked for twice. */
  private readonly piercings = new Map<number, Map<number, number>>();

  constructor(
    private readonly triangles: Triangles,
    private readonly points: ExactPoints,
  ) {}

  cornersOf(triangle: number): number[] {
    const { corners } = this.triangles;
    return [corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]];
  }

  /** The axis along which a triangle shows most of its area. The exact test guards against a normal that rounding has spoilt. */
  axisOf(triangle: number): number {
    const [a, b, c] = this.cornersOf(triangle);
    const normal = normalOf(this.triangles, triangle).map(Math.abs);
    return [0, 1, 2]
      .sort((i, j) => normal[j] - normal[i])
      .find((axis) => turn(this.triangles.positions, axis, a, b, c) !== 0)!;
  }

  areCoplanar(first: number, second: number): boolean {
    const [a, b, c] = this.cornersOf(first);
    return this.cornersOf(second).every((corner) => side(this.triangles.positions, a, b, c, corner) === 0);
  }

  /** What two triangles in different planes have in common. Each end of it lies on the boundary of one of them. */
  transversal(first: number, second: number): number[] {
    return [...new Set([...this.boundaryIn(first, second), ...this.boundaryIn(second, first)])];
  }

  /** The parts of one triangle's edges that lie in another of the same plane. */
  edgesWithin(guest: number, host: number): number[][] {
    const { positions } = this.triangles;
    const axis = this.axisOf(host);
    const ring = this.cornersOf(host);
    return this.cornersOf(guest).map((p, i, own) => {
      const q = own[(i + 1) % 3];
      const isBetween = (vertex: number): boolean =>
        [0, 1, 2].every((k) => {
          const [start, end, x] = [p, q, vertex].map((each) => positions[3 * each + k]);
          return Math.min(start, end) <= x && x <= Math.max(start, end);
        });
      const sides = ring.map((corner) => turn(positions, axis, p, q, corner));
      const ends = [p, q].filter((end) => this.holds(host, end, axis));
      ring.forEach((a, j) => {
        const b = ring[(j + 1) % 3];
        if (sides[j] === 0 && isBetween(a)) ends.push(a);
        if (sides[j] * sides[(j + 1) % 3] < 0 && turn(positions, axis, a, b, p) * turn(positions, axis, a, b, q) < 0)
          ends.push(this.points.segmentMeetsLine(axis, p, q, a, b));
      });
      return [...new Set(ends)];
    });
  }

  /** Whether a point of a triangle's plane lies in it or on its boundary. */
  holds(triangle: number, point: number, axis = this.axisOf(triangle)): boolean {
    const [a, b, c] = this.cornersOf(triangle);
    const { points } = this;
    return haveOneSign(points.turn(axis, a, b, point), points.turn(axis, b, c, point), points.turn(axis, c, a, point));
  }

  /** The corners of one triangle that lie in another, and the points where its edges pass through that. */
  private boundaryIn(guest: number, host: number): number[] {
    const { positions } = this.triangles;
    const [a, b, c] = this.cornersOf(host);
    const ring = this.cornersOf(guest);
    const sides = ring.map((corner) => side(positions, a, b, c, corner));
    const found: number[] = [];
    ring.forEach((p, i) => {
      const q = ring[(i + 1) % 3];
      if (sides[i] === 0 && this.holds(host, p)) found.push(p);
      if (
        sides[i] * sides[(i + 1) % 3] < 0 &&
        haveOneSign(side(positions, p, q, a, b), side(positions, p, q, b, c), side(positions, p, q, c, a))
      )
        found.push(this.piercing(p, q, host));
    });
    return found;
  }

  private piercing(p: number, q: number, host: number): number {
    if (!this.planes.has(host)) {
      const [a, b, c] = this.cornersOf(host);
      this.planes.set(host, this.points.planeThrough(a, b, c));
      this.piercings.set(host, new Map());
    }
    const known = this.piercings.get(host)!;
    const edge = Math.min(p, q) * this.triangles.positions.length + Math.max(p, q);
    if (!known.has(edge)) known.set(edge, this.points.segmentMeetsPlane(p, q, this.planes.get(host)!));
    return known.get(edge)!;
  }
}

/** Zero goes with either sign. */
const haveOneSign = (a: number, b: number, c: number): boolean => Math.max(a, b, c) - Math.min(a, b, c) < 2;
