// A mask while it is repaired, with the cubical complexes that its voxels span.
import type { Mask } from "@hq/complex";
import { AXIS_SETS, countOnes, linkSteps, lowestOne, range } from "@hq/complex/internal";
import type { Voxels } from "./voxels.js";

/** The bits of a voxel's state: the draft holds it, the input held it, a repair has flipped it, and it may not change. */
export const HELD = 1;
const ORIGINAL = 2;
export const EDITED = 4;
export const FIXED = 8;
const HISTORY = HELD | ORIGINAL | EDITED;

/** A set of voxels, as a table with one bit for each value of `HISTORY`. */
export type Part = number;
export const CURRENT: Part = 0b10101010;
/** What the input and all drafts so far have held. */
export const INTERSECTION: Part = 0b00001000;
/** What any of them has held. */
export const UNION: Part = 0b11111110;

export const pointOf = (cell: number): number => Math.floor(cell / AXIS_SETS);
export const axisOf = (edge: number): number => lowestOne(edge % AXIS_SETS);

/**
 * A point has the number of its voxel, or with `vertex` connectivity of the voxel whose lowest corner it is. As on any
 * lattice, a cell is its lowest point times `AXIS_SETS`, plus its axes.
 */
export class Draft {
  readonly state: Uint8Array;
  /** The step along each of a point's links. */
  readonly steps: Int32Array;
  /** The steps from a point to the voxels that meet in it. */
  readonly atPoint: readonly number[];
  /** For each set of axes, the steps from a cell's lowest point to the voxels that decide whether it is there. */
  private readonly supports: readonly number[][];
  /** The steps from a point to the voxels that decide its links, and those links for each pattern of them. */
  private readonly linkVoxels: Int32Array;
  private readonly linksOfPattern: Uint8Array;

  constructor(
    readonly voxels: Voxels,
    reserved?: Mask,
  ) {
    const { strides, touchAtCorners, mask } = voxels;
    this.state = voxels.framed(FIXED);
    if (reserved) voxels.paint(this.state, reserved, FIXED);
    voxels.paint(this.state, mask, HELD | ORIGINAL);
    this.steps = linkSteps(voxels);
    this.supports = Array.from(range(1 << strides.length), (axes) =>
      strides.reduce(
        (support, stride, axis) => {
          // With `vertex`, a cell is a face of the voxels around it. With `face`, its corners are voxels.
          if (Boolean(axes & (1 << axis)) === touchAtCorners) return support;
          return [...support, ...support.map((step) => step + (touchAtCorners ? -stride : stride))];
        },
        [0],
      ),
    );
    this.atPoint = this.supports[0];
    const ofLinks = Array.from(this.steps, (step, link) =>
      this.supports[1 << (link >> 1)].map((offset) => offset + Math.min(0, step)),
    );
    this.linkVoxels = Int32Array.from(new Set(ofLinks.flat()));
    this.linksOfPattern = new Uint8Array(1 << this.linkVoxels.length).map((_, pattern) => {
      const isHeld = (step: number): boolean => Boolean((pattern >> this.linkVoxels.indexOf(step)) & 1);
      const isThere = (support: number[]): boolean => (touchAtCorners ? support.some(isHeld) : support.every(isHeld));
      return ofLinks.reduce((links, support, link) => links | (Number(isThere(support)) << link), 0);
    });
  }

  flip(voxels: Iterable<number>): void {
    for (const voxel of voxels) this.state[voxel] ^= HELD;
  }

  /** Flips voxels, and tells by how much that raises the Euler number. */
  flipAndCount(voxels: Iterable<number>): number {
    let change = 0;
    for (const voxel of voxels) {
      change += this.voxels.eulerChange(this.voxels.blockAt(this.state, voxel));
      this.state[voxel] ^= HELD;
    }
    return change;
  }

  holds(part: Part, voxel: number): boolean {
    return ((part >> (this.state[voxel] & HISTORY)) & 1) === 1;
  }

  /** Whether the draft differs from the input in a voxel. */
  differs(voxel: number): boolean {
    return Boolean(this.state[voxel] & HELD) !== Boolean(this.state[voxel] & ORIGINAL);
  }

  has(part: Part, cell: number): boolean {
    return this.hasAt(part, pointOf(cell), cell % AXIS_SETS);
  }

  /** A bit for each link that a point has in the draft. */
  linksAt(point: number): number {
    const { state, linkVoxels } = this;
    let pattern = 0;
    for (let i = 0; i < linkVoxels.length; i++) pattern |= (state[point + linkVoxels[i]] & HELD) << i;
    return this.linksOfPattern[pattern];
  }

  edgeAt(point: number, link: number): number {
    return (link & 1 ? point : point + this.steps[link]) * AXIS_SETS + (1 << (link >> 1));
  }

  endsOf(edge: number): [number, number] {
    const point = pointOf(edge);
    return [point, point + this.voxels.strides[axisOf(edge)]];
  }

  sidesOf(square: number): number[] {
    const axes = square % AXIS_SETS;
    const first = axes & -axes;
    const second = axes ^ first;
    const across = (axis: number): number => AXIS_SETS * this.voxels.strides[lowestOne(axis)];
    return [square - second, square - second + across(second), square - first, square - first + across(first)];
  }

  /** The squares of the whole lattice that have an edge for a side. */
  squaresAt(edge: number): number[] {
    const squares: number[] = [];
    this.voxels.strides.forEach((stride, axis) => {
      if (axis !== axisOf(edge)) squares.push(edge + (1 << axis), edge + (1 << axis) - AXIS_SETS * stride);
    });
    return squares;
  }

  /** The points of the complex that a voxel brings. */
  pointsOf(voxel: number): number[] {
    return this.atPoint.map((step) => voxel - step);
  }

  /** The squares whose presence a voxel has a say in. */
  squaresOf(voxel: number): number[] {
    return this.supports.flatMap((support, axes) =>
      countOnes(axes) === 2 ? support.map((step) => (voxel - step) * AXIS_SETS + axes) : [],
    );
  }

  /** The vertices, edges and squares that a part has now, and would lose if some voxels flipped. */
  cellsThatNeed(part: Part, voxels: readonly number[]): [Set<number>, Set<number>, Set<number>] {
    const cells: [Set<number>, Set<number>, Set<number>] = [new Set(), new Set(), new Set()];
    this.flip(voxels);
    this.supports.forEach((support, axes) => {
      const own = cells[countOnes(axes)];
      for (const voxel of own ? voxels : [])
        for (const step of support)
          if (!this.hasAt(part, voxel - step, axes)) own.add((voxel - step) * AXIS_SETS + axes);
    });
    this.flip(voxels);
    for (const own of cells) for (const cell of own) if (!this.has(part, cell)) own.delete(cell);
    return cells;
  }

  private hasAt(part: Part, point: number, axes: number): boolean {
    const support = this.supports[axes];
    // With `vertex` one voxel of the part decides, and with `face` one that it lacks.
    const decisive = this.voxels.touchAtCorners;
    for (let i = 0; i < support.length; i++) if (this.holds(part, point + support[i]) === decisive) return decisive;
    return !decisive;
  }
}
