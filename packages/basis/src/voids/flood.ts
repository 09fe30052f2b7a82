import { GrowingArray, MinHeap } from "@hq/complex/internal";
import type { Solid } from "./solid.js";

/** Rooms that a ball shuts in. */
export interface Enclosure {
  /** The walls between these rooms and the others: a cycle. */
  readonly walls: number[];
  /** The distance of the farthest corner of those walls. */
  readonly radius: number;
  readonly voids: number[];
}

/** Ways out that avoid a ball. They cross walls with these corners, so a ball that blocks a way holds one of them. */
export interface Escape {
  readonly corners: number[];
}

/** Floods the rooms from some voids, through every side that the ball of the solid's last measurement leaves open. */
export class Flood {
  /** One more than each flooded room's place in `rooms`. */
  private readonly places: Int32Array;
  private readonly rooms = new GrowingArray(Int32Array);
  /** For each place: the place that it was flooded from, or -1, and a corner of the wall between them, or -1. */
  private readonly parents = new GrowingArray(Int32Array);
  private readonly corners = new GrowingArray(Int32Array);
  /** Pairs of a room and a side whose wall the ball holds. */
  private readonly blocked = new GrowingArray(Int32Array);
  private readonly heap = new MinHeap();
  private readonly isVoid: Set<number>;

  constructor(private readonly solid: Solid) {
    this.places = new Int32Array(solid.roomCount);
    this.isVoid = new Set(solid.voids);
  }

  /** Finds an enclosure that holds an odd number of the witness's voids, or else ways that show that there is none. */
  run(witness: readonly number[], center: number, limit: number): Enclosure | Escape {
    const { places, rooms } = this;
    for (let place = 0; place < rooms.length; place++) places[rooms.data[place]] = 0;
    rooms.length = this.parents.length = this.corners.length = 0;
    const corners: number[] = [];
    for (const start of witness) {
      if (places[start] !== 0) continue;
      const first = rooms.length;
      const hasEscaped = this.spread(start, witness, center, limit, corners);
      const met = witness.filter((room) => places[room] > first);
      if (!hasEscaped && met.length % 2 === 1) return this.enclosure(first);
      for (const room of met) this.traceBack(places[room] - 1, corners);
    }
    return { corners };
  }

  /** Floods from a room, farthest from the centre first. If that leads out, it adds the way's corners and says so. */
  private spread(start: number, witness: readonly number[], center: number, limit: number, corners: number[]): boolean {
    const { solid, places, rooms, heap, blocked } = this;
    const first = rooms.length;
    heap.clear();
    blocked.length = 0;
    heap.push(0, this.enter(start, -1, -1));
    while (heap.size > 0) {
      const place = heap.pop();
      const room = rooms.data[place];
      for (let side = 0, sides = solid.sideCount(room); side < sides; side++) {
        const next = solid.beyond(room, side);
        const nextPlace = next < 0 ? -1 : places[next] - 1;
        if (nextPlace >= first) continue;
        const corner = solid.farthestCorner(room, side);
        if (corner >= 0 && solid.distanceOf(corner) < Infinity) {
          blocked.push(room);
          blocked.push(side);
        } else if (nextPlace >= 0 || solid.isOutside(next, witness, limit)) {
          // An earlier flood that can be reached was not shut in, so its rooms lead out too.
          if (corner >= 0) corners.push(corner);
          this.traceBack(place, corners);
          this.traceBack(nextPlace, corners);
          return true;
        } else heap.push(-solid.remoteness(next, center), this.enter(next, place, corner));
      }
    }
    return false;
  }

  private enter(room: number, parent: number, corner: number): number {
    this.rooms.push(room);
    this.parents.push(parent);
    this.corners.push(corner);
    this.places[room] = this.rooms.length;
    return this.rooms.length - 1;
  }

  private traceBack(from: number, corners: number[]): void {
    for (let place = from; place >= 0; place = this.parents.data[place])
      if (this.corners.data[place] >= 0) corners.push(this.corners.data[place]);
  }

  /** The last flood, which took the places from `first` on. */
  private enclosure(first: number): Enclosure {
    const { solid, places } = this;
    const blocked = this.blocked.view();
    const walls: number[] = [];
    let radius = 0;
    for (let i = 0; i < blocked.length; i += 2) {
      const [room, side] = [blocked[i], blocked[i + 1]];
      const next = solid.beyond(room, side);
      if (next >= 0 && places[next] > first) continue;
      walls.push(solid.wallAt(room, side));
      radius = Math.max(radius, solid.distanceOf(solid.farthestCorner(room, side)));
    }
    const voids: number[] = [];
    for (const room of this.rooms.view().subarray(first)) if (this.isVoid.has(room)) voids.push(room);
    return { walls, radius, voids };
  }
}
