// What a repair did to the shape, measured between the polygons that went in and those that came out.
import { listAt, range, type Vector } from "@hq/complex/internal";
import { positionIn } from "../places.js";
import { TriangleTree } from "../space/box-tree.js";
import { distanceTo } from "../space/distance.js";
import { pointIn } from "../space/sampling.js";
import { areaOf, boxAround, diagonalOf, pointsOf, type FaceTriangles } from "../space/triangles.js";
import { Winding } from "../space/winding.js";
import { ROLE, type Listing } from "../surface/listing.js";
import { trianglesOf } from "../surface/triangulated.js";
import type { Deviation, Surface } from "../types.js";

/** Beyond what the options ask for, a repair loses or hides at most 1% of the area. Samples only estimate that, so the limit is a tenth lower. */
export const MOST_LOST = 0.009;
/** A point within this share of the diagonal from a surface is on it. */
const NEAR = 2e-3;
/** Each changed triangle gets a sample, and one more for each such share of the whole area. */
const SAMPLE_SHARE = 1 / 8000;

/** A point of one of the input's polygons, with the share of the input's area that it stands for. */
export interface Probe {
  readonly face: number;
  readonly point: Vector;
  readonly share: number;
}

/** The input, with what each comparison needs of it. */
export class Original {
  readonly triangles: FaceTriangles;
  readonly area: number;
  readonly near: number;
  /** The polygon of each corner. */
  readonly faceOf: Int32Array;
  private index?: TriangleTree;

  constructor(readonly surface: Surface) {
    const { offsets, items } = surface.polygons;
    this.triangles = trianglesOf(surface);
    this.area = this.triangles.faces.reduce((sum, _, triangle) => sum + areaOf(this.triangles, triangle), 0);
    this.near = NEAR * diagonalOf(boxAround(surface.positions, items));
    this.faceOf = new Int32Array(items.length);
    for (let face = 0; face + 1 < offsets.length; face++) this.faceOf.fill(face, offsets[face], offsets[face + 1]);
  }

  get tree(): TriangleTree {
    this.index ??= new TriangleTree(this.triangles);
    return this.index;
  }
}

/** Faces that came through unchanged are known by their origins, so only the others are sampled. */
export class Comparison {
  /** For each of the input's polygons, whether any part of it is in the result. */
  readonly survives: Uint8Array;
  private readonly isUnchanged: { readonly input: Uint8Array; readonly result: Uint8Array };
  private sampled?: { lost: Probe[]; inside: Probe[]; farthest: number };
  private resultTriangles?: FaceTriangles;

  /** `hollowWalls` are input faces that bound a hollow. Where hollows were united, those lie in one, which counts as inside. */
  constructor(
    private readonly original: Original,
    private readonly result: Listing,
    readonly hollowWalls: ReadonlySet<number> = new Set(),
  ) {
    const { positions, polygons } = original.surface;
    const { offsets, items } = result.polygons;
    this.survives = new Uint8Array(polygons.offsets.length - 1);
    this.isUnchanged = { input: this.survives.slice(), result: new Uint8Array(offsets.length - 1) };
    for (let face = 0; face + 1 < offsets.length; face++) {
      if (result.isPatch[face]) continue;
      const origin = original.faceOf[result.cornerOrigins[offsets[face]]];
      this.survives[origin] = 1;
      let isSame =
        face < result.firstPatch &&
        offsets[face + 1] - offsets[face] === polygons.offsets[origin + 1] - polygons.offsets[origin];
      for (let i = 3 * offsets[face]; isSame && i < 3 * offsets[face + 1]; i++) {
        const corner = (i / 3) | 0;
        const was = polygons.items[result.cornerOrigins[corner]];
        isSame = result.positions[3 * items[corner] + (i % 3)] === positions[3 * was + (i % 3)];
      }
      if (isSame) this.isUnchanged.input[origin] = this.isUnchanged.result[face] = 1;
    }
  }

  /** The share of the input's area in faces that changed at all. No more than that can be lost. */
  get changedShare(): number {
    const { triangles, area } = this.original;
    const isChanged = (face: number): boolean => !this.isUnchanged.input[face];
    return triangles.faces.reduce((sum, face, t) => sum + (isChanged(face) ? areaOf(triangles, t) / area : 0), 0);
  }

  /** The input's points that are off the result: outside it, or inside. `farthest` leaves out the latter. */
  get offResult(): { lost: readonly Probe[]; inside: readonly Probe[]; farthest: number } {
    if (this.sampled) return this.sampled;
    const { near, triangles } = this.original;
    const found = { lost: [] as Probe[], inside: [] as Probe[], farthest: 0 };
    const probes = this.probesOn(triangles, this.isUnchanged.input);
    if (probes.length === 0) return found;
    const tree = new TriangleTree(this.triangles);
    const winding = new Winding(tree);
    const isWithin = (point: Vector, roles: readonly number[]): boolean =>
      winding
        .shellsAround(point, (t) => Number(roles.includes(this.result.roles[this.triangles.faces[t]])))
        .includes(1);
    for (const probe of probes) {
      const distance = distanceTo(tree, probe.point, Math.min(near, found.farthest));
      if (distance <= Math.min(near, found.farthest)) continue;
      const isInside = isWithin(
        probe.point,
        this.hollowWalls.has(probe.face) ? [ROLE.outside] : [ROLE.outside, ROLE.hollow],
      );
      if (distance > near) found[isInside ? "inside" : "lost"].push(probe);
      if (!isInside) found.farthest = Math.max(found.farthest, distance);
    }
    this.sampled = found;
    return found;
  }

  measures(): Omit<Deviation, "volumeBefore" | "volumeAfter"> {
    const { original, result } = this;
    const { lost, inside, farthest } = this.offResult;
    let [addedShare, maxDistance] = [0, farthest];
    const distanceOf = (point: Vector): number => {
      const distance = distanceTo(original.tree, point, Math.min(original.near, maxDistance));
      maxDistance = Math.max(maxDistance, distance);
      return distance;
    };
    for (const { face, point, share } of this.probesOn(this.triangles, this.isUnchanged.result))
      if (distanceOf(point) > original.near || result.isPatch[face]) addedShare += share;
    // A dome or a moved face is farthest at a vertex, which no sample hits.
    const changed = range(result.isPatch.length).filter((face) => !this.isUnchanged.result[face]);
    for (const vertex of new Set(Array.from(changed, (face) => [...listAt(result.polygons, face)]).flat()))
      distanceOf(positionIn(result.positions, vertex));
    return { lostShare: shareOf(lost), insideShare: shareOf(inside), addedShare, maxDistance };
  }

  private get triangles(): FaceTriangles {
    this.resultTriangles ??= trianglesOf(this.result);
    return this.resultTriangles;
  }

  private probesOn(triangles: FaceTriangles, isLeftOut: Uint8Array): Probe[] {
    const probes: Probe[] = [];
    triangles.faces.forEach((face, triangle) => {
      if (isLeftOut[face]) return;
      const share = areaOf(triangles, triangle) / this.original.area || 0;
      // A patch may be far larger than the input, as over a wire.
      const count = Math.ceil(Math.min(1, share) / SAMPLE_SHARE);
      const ring = pointsOf(triangles, triangle);
      for (let i = 0; i < count; i++) probes.push({ face, point: pointIn(ring, i), share: share / count });
    });
    return probes;
  }
}

export const shareOf = (probes: readonly Probe[]): number => probes.reduce((sum, { share }) => sum + share, 0);
