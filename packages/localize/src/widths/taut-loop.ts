// A loop of a mask, pulled taut. Its points are in voxels, where voxel i spans from i to i + 1.
import type { Label, Mask } from "@hq/complex";
import { affineOf, indexOfPoint, latticeOf, positionOfIndex } from "@hq/complex/internal";
import { between, VoxelSolid, SAMPLE_STEP, stepsApart, type Point } from "./voxel-solid.js";

/** Pulling ends after so many rounds, or once two in a row gain less than this share. */
const MOST_ROUNDS = 40;
const LEAST_GAIN = 2e-3;
const LEAST_MOVE = 0.05;
/** A loop longer than this many voxels is slid up to so many times, by about so many voxels. */
const SHORTEST_SLID = 50;
const MOST_SLIDES = 4;
const SLIDE = 3;

/** Shortens a loop fully, by moves that sweep triangles within the mask. Gives the corners of each closed strand. */
export function tautStrands(mask: Mask, loop: readonly (readonly Label[])[]): number[][][] {
  const lattice = latticeOf(mask);
  const shift = mask.connectivity === "face" ? 0.5 : 0;
  const puller = new Puller(mask);
  const placed = { ...mask, affine: affineOf(mask) };
  return closedWalks(loop).map((walk) => {
    const points = walk.map((point) => [0, ...indexOfPoint(lattice, point).map((i) => i + shift)].slice(-3));
    return puller.pull(points).map((point) =>
      positionOfIndex(
        placed,
        point.slice(-mask.shape.length).map((x) => x - 0.5),
      ),
    );
  });
}

export function lengthOfStrands(strands: readonly (readonly Point[])[]): number {
  const steps = strands.flatMap((strand) =>
    strand.map((point, i) => Math.hypot(...point.map((x, k) => x - strand.at(i - 1)![k]))),
  );
  return steps.reduce((a, b) => a + b, 0);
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

class Puller {
  private readonly spacing: readonly number[];
  private readonly solid: VoxelSolid;

  constructor(private readonly mask: Mask) {
    this.solid = new VoxelSolid(mask);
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
      const normal = this.solid.awayFromWall(start);
      const inward = start.map((x, k) => (middle[k] - x) / stepsApart(start, middle));
      const across = inward.reduce((sum, x, k) => sum + x * normal[k], 0);
      const lifted = start.map((x, k) => x + normal[k]);
      const moved = lifted.map((x, k) => x + SLIDE * (inward[k] - across * normal[k]));
      for (const target of normal.some(Boolean) ? [lifted, moved] : [])
        if (this.solid.holdsMove(points.at(i - 1)!, points[i], target, points[(i + 1) % points.length]))
          points[i] = target;
    });
    return points;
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
      if (kept.length + points.length - i <= 3 || !this.solid.holdsTriangle(before, point, after)) kept.push(point);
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
        if (!this.solid.holdsMove(before, point, tried, after)) continue;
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
}
