import { sameRing, type Vector } from "@hq/complex/internal";
import { placeOf, positionIn } from "../places.js";
import type { Change, Surface } from "../types.js";

/**
 * The input's polygons, without those that are degenerate or repeated. A side is named by the corner at which it starts,
 * which is its place in `polygons.items`.
 */
export class Soup {
  readonly faceCount: number;
  /** Each side's face, or -1 if it is left out. */
  readonly faceOf: Int32Array;
  readonly nextSide: Int32Array;
  /** One side of each face, or -1 if the face is left out. */
  readonly firstSide: Int32Array;
  /** For each face that is listed again, the copies that were left out. */
  readonly repeats = new Map<number, { face: number; isReversed: boolean; change: Change }[]>();
  /** The sides that lie on one edge form a ring through this. It may pass through sides that are left out. */
  private readonly mate: Int32Array;

  constructor(
    readonly surface: Surface,
    changes: Change[],
    isLeftOut?: (face: number) => boolean,
  ) {
    const { offsets, items } = surface.polygons;
    this.faceCount = offsets.length - 1;
    this.faceOf = new Int32Array(items.length).fill(-1);
    this.nextSide = new Int32Array(items.length);
    this.firstSide = new Int32Array(this.faceCount);
    this.mate = new Int32Array(items.length);
    const vertexCount = surface.positions.length / 3;

    for (let face = 0; face < this.faceCount; face++) this.linkSides(face);
    this.linkMates(vertexCount);
    for (let face = 0; isLeftOut && face < this.faceCount; face++) if (isLeftOut(face)) this.leaveOut(face);
    for (let face = 0; face < this.faceCount; face++) {
      if (isLeftOut?.(face)) continue;
      const isDegenerate = this.isDegenerate(face);
      const twin = isDegenerate ? -1 : this.sideOfEarlierCopy(face);
      if (!isDegenerate && twin < 0) continue;
      const kind = isDegenerate ? "degenerate face" : "repeated face";
      const change: Change = { kind, action: "removed", position: placeOf(this.ringOf(face)), cells: 1 };
      if (offsets[face + 1] > offsets[face]) changes.push(change);
      if (twin >= 0) {
        const copy = { face, isReversed: items[twin] !== items[this.firstSide[face]], change };
        this.repeats.set(this.faceOf[twin], [...(this.repeats.get(this.faceOf[twin]) ?? []), copy]);
      }
      this.leaveOut(face);
    }
  }

  restore(face: number): void {
    this.linkSides(face);
  }

  leaveOut(face: number): void {
    const { offsets } = this.surface.polygons;
    this.faceOf.fill(-1, offsets[face], offsets[face + 1]);
    this.firstSide[face] = -1;
  }

  ringOf(face: number): Vector[] {
    const { positions, polygons } = this.surface;
    const vertices = polygons.items.subarray(polygons.offsets[face], polygons.offsets[face + 1]);
    return Array.from(vertices, (vertex) => positionIn(positions, vertex));
  }

  /** The next side on the same edge, which is the side itself if it is alone there. */
  mateOf(side: number): number {
    let other = this.mate[side];
    while (this.faceOf[other] < 0) other = this.mate[other];
    return other;
  }

  sidesOnEdge(side: number): number[] {
    const sides = [side];
    for (let other = this.mateOf(side); other !== side; other = this.mateOf(other)) sides.push(other);
    return sides;
  }

  /** A corner that is repeated in a row counts once. */
  private linkSides(face: number): void {
    const { offsets, items } = this.surface.polygons;
    const end = offsets[face + 1];
    let first = -1;
    let last = -1;
    for (let side = offsets[face]; side < end; side++) {
      if (items[side] === items[side + 1 < end ? side + 1 : offsets[face]]) continue;
      this.faceOf[side] = face;
      if (first < 0) first = side;
      else this.nextSide[last] = side;
      last = side;
    }
    if (last >= 0) this.nextSide[last] = first;
    this.firstSide[face] = first;
  }

  /** Chains the sides by their lower end, and then matches those of each chain by their higher end. */
  private linkMates(vertexCount: number): void {
    const { faceOf, nextSide, mate } = this;
    const { items } = this.surface.polygons;
    const heads = new Int32Array(vertexCount).fill(-1);
    for (let side = items.length - 1; side >= 0; side--) {
      if (faceOf[side] < 0) continue;
      const low = Math.min(items[side], items[nextSide[side]]);
      mate[side] = heads[low];
      heads[low] = side;
    }
    const seenFrom = new Int32Array(vertexCount).fill(-1);
    const seenSide = new Int32Array(vertexCount);
    for (let low = 0; low < vertexCount; low++) {
      for (let side = heads[low], following; side >= 0; side = following) {
        following = mate[side];
        const high = items[side] + items[nextSide[side]] - low;
        if (seenFrom[high] !== low) {
          seenFrom[high] = low;
          seenSide[high] = side;
          mate[side] = side;
        } else {
          mate[side] = mate[seenSide[high]];
          mate[seenSide[high]] = side;
        }
      }
    }
  }

  /** A polygon encloses nothing if it runs back along each of its sides. */
  private isDegenerate(face: number): boolean {
    const first = this.firstSide[face];
    if (first < 0) return true;
    let side = first;
    do {
      let other = this.mateOf(side);
      while (this.faceOf[other] !== face) other = this.mateOf(other);
      if (other === side) return false;
      side = this.nextSide[side];
    } while (side !== first);
    return true;
  }

  /** The side of an earlier copy of a face that lies on its first one, or -1. */
  private sideOfEarlierCopy(face: number): number {
    const { offsets, items } = this.surface.polygons;
    const first = this.firstSide[face];
    const size = offsets[face + 1] - offsets[face];
    for (let side = this.mateOf(first); side !== first; side = this.mateOf(side)) {
      const other = this.faceOf[side];
      if (other >= face || offsets[other + 1] - offsets[other] !== size) continue;
      // Most neighbours differ in the sum of their vertices, which is quick to see.
      let difference = 0;
      for (let i = 0; i < size; i++) difference += items[offsets[face] + i] - items[offsets[other] + i];
      if (difference === 0 && sameRing(items, offsets[other], items.subarray(offsets[face], offsets[face + 1]), size))
        return side;
    }
    return -1;
  }
}
