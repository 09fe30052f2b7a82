// Winding numbers of closed triangles about a point, by an exact count along a ray.
import type { Vector } from "@hq/complex/internal";
import type { TriangleTree } from "./box-tree.js";
import { ExactPoints, signOf } from "./exact-points.js";

export class Winding {
  /** `points` must start with the tree's vertices. */
  constructor(
    private readonly tree: TriangleTree,
    private readonly points = new ExactPoints(tree.triangles.positions),
  ) {}

  /**
   * Visits the triangles that the ray from a point along an axis passes through, with 1 for those that it leaves by
   * their front and -1 for the others. These sum to the winding number. `isAtStart` is true where the ray starts in one.
   */
  forEachHit(point: number, axis: number, visit: (triangle: number, sign: number, isAtStart: boolean) => void): void {
    const { points } = this;
    const { positions, corners } = this.tree.triangles;
    const [x, y] = [(axis + 1) % 3, (axis + 2) % 3];
    // Rounding keeps the order of numbers, so the nearest doubles miss no box that the point itself is in.
    const [startX, startY, start] = [x, y, axis].map((k) => points.nearest.data[3 * point + k]);
    // A ray through an edge is taken as moved by ε along x and ε² along y, so that it passes just one of its triangles.
    const sideOf = (u: number, v: number): number =>
      points.turn(axis, u, v, point) ||
      Math.sign(positions[3 * u + y] - positions[3 * v + y]) ||
      Math.sign(positions[3 * v + x] - positions[3 * u + x]);
    this.tree.search(
      (boxes, at) =>
        boxes[at + x] <= startX &&
        startX <= boxes[at + 3 + x] &&
        boxes[at + y] <= startY &&
        startY <= boxes[at + 3 + y] &&
        start <= boxes[at + 3 + axis]
          ? 0
          : Infinity,
      (triangle) => {
        const a = corners[3 * triangle];
        const b = corners[3 * triangle + 1];
        const c = corners[3 * triangle + 2];
        const sign = sideOf(a, b);
        if (sign === 0 || sideOf(b, c) !== sign || sideOf(c, a) !== sign) return Infinity;
        const isBeyond = Math.min(positions[3 * a + axis], positions[3 * b + axis], positions[3 * c + axis]) > start;
        const height = isBeyond ? -sign : signOf(points.height(points.planeThrough(a, b, c), point));
        if (height !== sign) visit(triangle, sign, height === 0);
        return Infinity;
      },
    );
  }

  /** The shells that wind round a position. `shellOf` gives each triangle's. */
  shellsAround(position: Vector, shellOf: (triangle: number) => number = () => 0): number[] {
    const windings = new Map<number, number>();
    this.forEachHit(this.points.add(position), 0, (triangle, sign) =>
      windings.set(shellOf(triangle), (windings.get(shellOf(triangle)) ?? 0) + sign),
    );
    return [...windings.keys()].filter((shell) => windings.get(shell) !== 0);
  }
}
