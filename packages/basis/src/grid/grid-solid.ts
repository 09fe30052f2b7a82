import { AXIS_SETS, boxOf, indexAlong, linkSteps, type Kinds, type Lattice } from "@hq/complex/internal";
import type { Solid } from "../voids/solid.js";
import { GridBalls } from "./grid-balls.js";

/**
 * A complex on a lattice of three axes as a solid. A room is a cube of the lattice, present or not, and has the number of
 * its lowest corner. Its sides are numbered as a point's links.
 */
export class GridSolid implements Solid {
  readonly roomCount: number;
  readonly edgeLength: number;
  readonly span: number;
  /** The axes of a room. */
  readonly allAxes: number;
  private readonly balls: GridBalls;
  private readonly steps: Int32Array;

  /** The rooms that `isOpen` accepts count as outside. */
  constructor(
    readonly lattice: Lattice,
    readonly kinds: Kinds,
    readonly links: Uint8Array,
    readonly lengths: readonly number[],
    readonly voids: readonly number[],
    private readonly isOpen?: (room: number) => boolean,
  ) {
    this.roomCount = lattice.pointCount;
    this.edgeLength = lengths.reduce((a, b) => a + b) / lengths.length;
    this.allAxes = lattice.steps.length - 1;
    this.span = lattice.pointCount * Math.max(...lengths);
    this.balls = new GridBalls(lattice, links, lengths);
    this.steps = linkSteps(lattice);
  }

  measureFrom(points: readonly number[], limit: number, wanted?: Int32Array): Int32Array {
    return this.balls.grow(wanted ? this.withinReach(points, wanted, limit) : points, limit);
  }

  shrinkTo(limit: number): void {
    this.balls.shrinkTo(limit);
  }

  distanceOf(point: number): number {
    return this.balls.distanceOf(point);
  }

  /** The first vertex on the way down the last axis. A void is shut in, so there is one. */
  vertexNear(room: number): number {
    let point = room;
    while (this.kinds[point] === 0) point--;
    return point;
  }

  /** What a ball shuts in lies within its radius of the centre along the axes, so within twice that of each other. */
  isOutside(room: number, voids: readonly number[], limit: number): boolean {
    const { lattice } = this;
    if (room < 0) return true;
    // A step down from the first index comes round to the last, where no room starts either.
    for (let axis = 0; axis < lattice.sizes.length; axis++)
      if (indexAlong(lattice, room, axis) === lattice.sizes[axis] - 1) return true;
    if (this.isOpen?.(room)) return true;
    for (const near of voids) if (this.alongAxes(room, near) < 2 * limit) return false;
    return true;
  }

  remoteness(room: number, point: number): number {
    const { lattice, lengths } = this;
    let squares = 0;
    for (let axis = 0; axis < lattice.sizes.length; axis++)
      squares += (lengths[axis] * (indexAlong(lattice, room, axis) + 0.5 - indexAlong(lattice, point, axis))) ** 2;
    return squares;
  }

  sideCount(): number {
    return this.steps.length;
  }

  beyond(room: number, side: number): number {
    return room + this.steps[side];
  }

  farthestCorner(room: number, side: number): number {
    const { steps } = this.lattice;
    const anchor = room + Math.max(0, this.steps[side]);
    const axes = this.allAxes ^ (1 << (side >> 1));
    if (!((this.kinds[anchor] >> axes) & 1)) return -1;
    let farthest = anchor;
    for (let moved = axes; moved !== 0; moved = (moved - 1) & axes)
      if (this.distanceOf(anchor + steps[moved]) > this.distanceOf(farthest)) farthest = anchor + steps[moved];
    return farthest;
  }

  wallAt(room: number, side: number): number {
    return (room + Math.max(0, this.steps[side])) * AXIS_SETS + (this.allAxes ^ (1 << (side >> 1)));
  }

  /** The distance of two points where nothing is in the way. No path is shorter. */
  private alongAxes(a: number, b: number): number {
    const { lattice, lengths } = this;
    let sum = 0;
    for (let axis = 0; axis < lattice.sizes.length; axis++)
      sum += lengths[axis] * Math.abs(indexAlong(lattice, a, axis) - indexAlong(lattice, b, axis));
    return sum;
  }

  /** The points that are nearer than `limit` to the box around some others. */
  private withinReach(points: readonly number[], others: Int32Array, limit: number): number[] {
    const { lattice, lengths } = this;
    const { lows, highs } = boxOf(lattice, others);
    const gap = (point: number, axis: number): number => {
      const index = indexAlong(lattice, point, axis);
      return lengths[axis] * Math.max(0, lows[axis] - index, index - highs[axis]);
    };
    return points.filter((point) => lengths.reduce((sum, _, axis) => sum + gap(point, axis), 0) < limit);
  }
}
