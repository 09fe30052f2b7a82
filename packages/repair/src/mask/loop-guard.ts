// Whether a fill has made a kept loop smaller than the size that was asked for.
import { ROUNDING } from "@hq/basis/internal";
import { GrowingArray, type Box } from "@hq/complex/internal";
import type { Draft } from "./draft.js";
import type { LoopClasses } from "./loop-classes.js";

/** Fills of so many voxels are few, and shorten paths the most. Even if they are not watched, so many of their points are tried. */
const LARGE_FILL = 8;
const SAMPLES = 4;

/** A class can shrink only by a walk along new edges, so a ball of that size around the fill finds it. */
export class LoopGuard {
  /** A class that is too small has a closed walk shorter than this. */
  private readonly limit: number;
  /** One more than each point's place in the ball in hand. */
  private readonly places: Int32Array;
  /** For each place, nearest first: its point, its distance, the sum of the kept hashes on the way there, and its links. */
  private readonly points = new GrowingArray(Int32Array);
  private readonly distances = new GrowingArray(Float64Array);
  private readonly hashes = new GrowingArray(Int32Array);
  private readonly links = new GrowingArray(Int32Array);

  /** `lengths` are those of the edges along each axis. The answer is sure only for fills in the `watched` boxes. */
  constructor(
    private readonly draft: Draft,
    private readonly classes: LoopClasses,
    private readonly lengths: readonly number[],
    below: number,
    private readonly watched: readonly Box[],
  ) {
    // With equal edges a size is half a walk. Otherwise it may fall short of that by half an edge, and the guard errs to the safe side.
    const isEven = lengths.every((length) => length === lengths[0]);
    this.limit = (2 * below) / ROUNDING + (isEven ? 0 : Math.max(...lengths));
    this.places = new Int32Array(draft.voxels.count);
  }

  /** For a connected set of voxels that are filled. */
  isShrunkBy(filled: readonly number[]): boolean {
    const isWatched = filled.some((voxel) => this.isWatched(voxel));
    if (!isWatched && filled.length < LARGE_FILL) return false;
    const points = new Set(filled.flatMap((voxel) => this.draft.pointsOf(voxel)));
    // If no walk is short even where the fill is crossed for free, one ball has settled all its points.
    if (!this.hasShortWalk(points)) return false;
    const stride = isWatched ? 1 : Math.ceil(points.size / SAMPLES);
    return points.size === 1 || [...points].some((point, i) => i % stride === 0 && this.hasShortWalk(new Set([point])));
  }

  private isWatched(voxel: number): boolean {
    const index = this.draft.voxels.indexOf(voxel);
    return this.watched.some(({ lows, highs }) => index.every((i, axis) => i >= lows[axis] && i <= highs[axis]));
  }

  /** Whether a kept loop is short if the edges among some connected points cost nothing. */
  private hasShortWalk(centre: ReadonlySet<number>): boolean {
    const { points, distances, hashes, links, places } = this;
    for (let place = 0; place < points.length; place++) places[points.data[place]] = 0;
    points.length = distances.length = hashes.length = links.length = 0;
    const { steps } = this.draft;
    const [first] = centre;
    this.take(first, 0, 0);
    for (let place = 0; place < points.length; place++) {
      for (let link = 0; link < steps.length; link++)
        if (centre.has(points.data[place] + steps[link]) && this.follow(place, link, 0)) return true;
    }
    return this.grow();
  }

  /** Edges along one axis are equally long, so the ball's own order serves as a sorted queue for each axis. */
  private grow(): boolean {
    const { points, distances, lengths } = this;
    // For each axis, the first place whose edges along that axis have not been followed.
    const heads = lengths.map(() => 0);
    const reachAlong = (axis: number): number =>
      heads[axis] < points.length ? distances.data[heads[axis]] + lengths[axis] : Infinity;
    for (;;) {
      const reach = Math.min(...lengths.map((_, axis) => reachAlong(axis)));
      if (reach === Infinity) return false;
      const axis = lengths.findIndex((_, each) => reachAlong(each) === reach);
      let place = heads[axis];
      for (const base = distances.data[place]; place < points.length && distances.data[place] === base; place++)
        if (this.follow(place, 2 * axis, reach) || this.follow(place, 2 * axis + 1, reach)) return true;
      heads[axis] = place;
    }
  }

  /** Goes along a link, if it is there, to a point at a distance. Tells whether that closes a short walk round a kept hole. */
  private follow(place: number, link: number, distance: number): boolean {
    if (!((this.links.data[place] >> link) & 1)) return false;
    const point = this.points.data[place];
    const far = point + this.draft.steps[link];
    const hash = this.hashes.data[place] ^ this.classes.keptHash(point, link);
    const other = this.places[far] - 1;
    if (other >= 0) return hash !== this.hashes.data[other] && distance + this.distances.data[other] < this.limit;
    if (2 * distance < this.limit) this.take(far, distance, hash);
    return false;
  }

  private take(point: number, distance: number, hash: number): void {
    this.points.push(point);
    this.distances.push(distance);
    this.hashes.push(hash);
    this.links.push(this.draft.linksAt(point));
    this.places[point] = this.points.length;
  }
}
