// A loop of a mask, pulled taut. Its points are in voxels, where voxel i spans from i to i + 1.
import type { Label, Mask } from "@hq/complex";
import { affineOf, bitAt, indexOfPoint, latticeOf, positionOfIndex } from "@hq/complex/internal";

type Point = readonly number[];

/** A swept triangle is sampled at this step. No tunnel of a voxel's width can pass between the samples. */
const SAMPLE_STEP = 0.4;
/** Pulling ends after so many rounds, or once two in a row gain less than this share. */
const MOST_ROUNDS = 40;
const LEAST_GAIN = 2e-3;
const LEAST_MOVE = 0.05;
/** A loop longer than this many voxels is slid up to so many times, by about so many voxels. */
const SHORTEST_SLID = 50;
const MOST_SLIDES = 4;
const SLIDE = 3;
/** A point this near to a voxel counts as on it. */
const TOUCH = 1e-6;

export interface TautLoop {
  readonly girth: number;
  /** The corners of each of its closed strands. */
  readonly strands: number[][][];
}

/** Shortens a loop as far as it goes by moves within the mask. Each move sweeps triangles that lie in it. */
export function tautLoop(mask: Mask, loop: readonly (readonly Label[])[]): TautLoop {
  const lattice = latticeOf(mask);
  const shift = mask.connectivity === "face" ? 0.5 : 0;
  const puller = new Puller(mask);
  const placed = { ...mask, affine: affineOf(mask) };
  const strands = closedWalks(loop).map((walk) => {
    const points = walk.map((point) => [0, ...indexOfPoint(lattice, point).map((i) => i + shift)].slice(-3));
    return puller.pull(points).map((point) =>
      positionOfIndex(
        placed,
        point.slice(-mask.shape.length).map((x) => x - 0.5),
      ),
    );
  });
  const steps = strands.flatMap((strand) =>
    strand.map((point, i) => Math.hypot(...point.map((x, k) => x - strand.at(i - 1)![k]))),
  );
  return { girth: steps.reduce((a, b) => a + b), strands };
}

/** The edges of a loop come in walking order. A walk ends where it returns to its start. */
function closedWalks(loop: readonly (readonly Label[])[]): Label[][] {
  const walks: Label[][] = [[]];
  for (const [from, to] of loop) {
    const walk = walks.at(-1)!;
    walk.push(from);
    if (to === walk[0]) walks.push([]);
  }
  return walks.filter(({ length }) => length > 0);
}

const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
  a[2] + share * (b[2] - a[2]),
];
const stepsApart = (a: Point, b: Point): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

/** A picture is a volume of one slice, in whose lowest face the loop lies. */
class Puller {
  private readonly depth: number;
  private readonly height: number;
  private readonly width: number;
  private readonly spacing: readonly number[];

  constructor(private readonly mask: Mask) {
    [this.depth, this.height, this.width] = [1, ...mask.shape].slice(-3);
    this.spacing = [1, ...mask.spacing].slice(-3);
  }

  /** A band round a rough waist sticks before it reaches the narrowest place. So a long one is lifted, slid, and pulled again. */
  pull(start: readonly Point[]): readonly Point[] {
    let best = this.pulledOnce(start);
    for (
      let slides = 0;
      slides < MOST_SLIDES && this.lengthOf(best) > SHORTEST_SLID * Math.min(...this.mask.spacing);
      slides++
    ) {
      const next = this.pulledOnce(this.slid(best));
      const share = this.lengthOf(next) / this.lengthOf(best);
      if (share < 1) best = next;
      if (share > 1 - 2 * LEAST_GAIN) break;
    }
    return best;
  }

  /** Each point leaves the wall, and moves along that wall's mean plane toward the loop's middle. */
  private slid(corners: readonly Point[]): Point[] {
    const points = corners.flatMap((corner, i) => {
      const count = Math.ceil(stepsApart(corners.at(i - 1)!, corner) / SLIDE);
      return Array.from({ length: count }, (_, j) => between(corners.at(i - 1)!, corner, (j + 1) / count));
    });
    const middle = points.reduce((mean, point, i) => between(mean, point, 1 / (i + 1)));
    points.forEach((start, i) => {
      const normal = this.awayFromWall(start);
      const inward = start.map((x, k) => (middle[k] - x) / stepsApart(start, middle));
      const across = inward.reduce((sum, x, k) => sum + x * normal[k], 0);
      const lifted = start.map((x, k) => x + normal[k]);
      const moved = lifted.map((x, k) => x + SLIDE * (inward[k] - across * normal[k]));
      for (const target of normal.some(Boolean) ? [lifted, moved] : [])
        if (this.holdsMove(points.at(i - 1)!, points[i], target, points[(i + 1) % points.length])) points[i] = target;
    });
    return points;
  }

  /** The unit vector from the empty voxels near a point toward the full ones, or zero if there are none. */
  private awayFromWall([x, y, z]: Point): Point {
    const sum = [0, 0, 0];
    for (let i = this.depth === 1 ? 0 : -2; i <= (this.depth === 1 ? 0 : 2); i++)
      for (let j = -2; j <= 2; j++)
        for (let k = -2; k <= 2; k++)
          if (i * i + j * j + k * k <= 6 && !this.isInVoxel(x + i, y + j, z + k))
            [i, j, k].forEach((step, axis) => (sum[axis] -= step));
    return sum.map((part) => part / (Math.hypot(...sum) || 1));
  }

  private holdsMove(before: Point, from: Point, to: Point, after: Point): boolean {
    return (
      this.holds(to[0], to[1], to[2]) && this.holdsTriangle(before, from, to) && this.holdsTriangle(after, from, to)
    );
  }

  private pulledOnce(start: readonly Point[]): readonly Point[] {
    let points = this.withoutSlack(start);
    for (let round = 0, idle = 0; round < MOST_ROUNDS && idle < 2; round++) {
      // A corner that is held fast may be cut, once it has points on both sides.
      const share = [0.5, 0.2, 0.8][round % 3];
      const split = (point: Point, before: Point): Point[] =>
        stepsApart(before, point) > 2 * SAMPLE_STEP ? [between(before, point, share), point] : [point];
      const next = this.tightened(points.flatMap((point, i) => split(point, points.at(i - 1)!)));
      idle = this.lengthOf(next) > (1 - LEAST_GAIN) * this.lengthOf(points) ? idle + 1 : 0;
      points = next;
    }
    return points;
  }

  /** Moves each point, and then drops those that hold nothing. */
  private tightened(given: readonly Point[]): Point[] {
    const points = [...given];
    for (const first of [1, 0])
      for (let i = first; i < points.length; i += 2)
        points[i] = this.moved(points.at(i - 1)!, points[i], points[(i + 1) % points.length]);
    return this.withoutSlack(points);
  }

  private withoutSlack(points: readonly Point[]): Point[] {
    const kept: Point[] = [];
    points.forEach((point, i) => {
      const [before, after] = [kept.at(-1) ?? points.at(-1)!, points[i + 1] ?? kept[0]];
      if (kept.length + points.length - i <= 3 || !this.holdsTriangle(before, point, after)) kept.push(point);
    });
    return kept;
  }

  /** Toward the line between its neighbours, or where a wall is in the way, along one axis at a time. */
  private moved(before: Point, start: Point, after: Point): Point {
    let point = start;
    for (let axis = -1; axis < 3; axis++) {
      const a = this.distance(before, point, axis);
      const b = this.distance(after, point, axis);
      const chord = between(before, after, a / (a + b || 1));
      const target =
        axis < 0
          ? chord
          : [axis === 0 ? chord[0] : point[0], axis === 1 ? chord[1] : point[1], axis === 2 ? chord[2] : point[2]];
      for (let share = 1; share * stepsApart(point, target) > LEAST_MOVE; share /= 3) {
        const tried = between(point, target, share);
        if (!this.holdsMove(before, point, tried, after)) continue;
        point = tried;
        break;
      }
    }
    return point;
  }

  /** In the file's units, and perhaps without one axis. */
  private distance(a: Point, b: Point, without = -1): number {
    let sum = 0;
    for (let k = 0; k < 3; k++) if (k !== without) sum += (this.spacing[k] * (a[k] - b[k])) ** 2;
    return Math.sqrt(sum);
  }

  private lengthOf(points: readonly Point[]): number {
    return points.reduce((sum, point, i) => sum + this.distance(points.at(i - 1)!, point), 0);
  }

  /** By the segments from `apex` to the side from `near` to `far`. The one to `near` is known to lie in the mask. */
  private holdsTriangle(apex: Point, near: Point, far: Point): boolean {
    const height = widthOf(apex, near, far);
    for (let count = Math.ceil(height / SAMPLE_STEP) || 1, i = count; i > 0; i--) {
      // The segments are spread evenly by their angle, and not along the side.
      const weight = i * stepsApart(apex, near);
      const end = between(near, far, weight / (weight + (count - i) * stepsApart(apex, far)) || i / count);
      const samples = Math.ceil(stepsApart(apex, end) / SAMPLE_STEP);
      const x = (end[0] - apex[0]) / samples;
      const y = (end[1] - apex[1]) / samples;
      const z = (end[2] - apex[2]) / samples;
      for (let j = samples; j > 0; j--)
        if (!this.holds(apex[0] + j * x, apex[1] + j * y, apex[2] + j * z)) return false;
    }
    return true;
  }

  private holds(x: number, y: number, z: number): boolean {
    return this.isInVoxel(x, y, z) || this.filledShare(this.mask.shape.length === 2 ? 0.5 : x, y, z) >= 0.5;
  }

  private isInVoxel(x: number, y: number, z: number): boolean {
    const { depth, height, width } = this;
    for (let i = Math.max(0, Math.floor(x - TOUCH)); i <= x + TOUCH && i < depth; i++)
      for (let j = Math.max(0, Math.floor(y - TOUCH)); j <= y + TOUCH && j < height; j++)
        for (let k = Math.max(0, Math.floor(z - TOUCH)); k <= z + TOUCH && k < width; k++)
          if (bitAt(this.mask, i * height + j, k)) return true;
    return false;
  }

  /**
   * The mask, interpolated between its voxels' centres. It passes one half in the notches of a slanted wall. Those count as
   * part of the shape, since a loop would catch on every step of the wall, and stay several per cent too long.
   */
  private filledShare(x: number, y: number, z: number): number {
    const { depth, height, width } = this;
    let share = 0;
    for (let i = Math.max(0, Math.floor(x - 0.5)); i < x + 0.5 && i < depth; i++)
      for (let j = Math.max(0, Math.floor(y - 0.5)); j < y + 0.5 && j < height; j++)
        for (let k = Math.max(0, Math.floor(z - 0.5)); k < z + 0.5 && k < width; k++)
          if (bitAt(this.mask, i * height + j, k))
            share += (1 - Math.abs(i + 0.5 - x)) * (1 - Math.abs(j + 0.5 - y)) * (1 - Math.abs(k + 0.5 - z));
    return share;
  }
}

/** How far the segments from the apex spread: the arc of their angle, at the longer one's end. */
function widthOf(apex: Point, near: Point, far: Point): number {
  const a = stepsApart(apex, near);
  const b = stepsApart(apex, far);
  const c = stepsApart(near, far);
  const cosine = (a * a + b * b - c * c) / (2 * a * b || 1);
  return cosine <= 0 ? c : Math.max(a, b) * Math.acos(Math.min(1, cosine));
}
