// Removing crossings. The faces around each are replaced or smoothed, over a wider ring each time, after Attene,
// "A lightweight approach to repairing digitized polygon meshes" (2010). Here a try is kept only if it helps.
import { mean, type Vector } from "@hq/complex/internal";
import { FACE, type HalfEdges } from "../surface/half-edges.js";
import { confinedTo } from "../surface/moving.js";
import type { FaceIndex } from "../surface/face-index.js";
import { attach, planPatch } from "../surface/patch.js";
import { MOST_LOST, type Original } from "../measure/deviation.js";
import { Region } from "./region.js";

/** How many widths of ring are tried. The first two are the faces alone, and those with their neighbours across edges. */
const WIDTHS = 8;
const SMOOTHING_STEPS = 6;
/** A longer rim is not patched on trial, since that takes too long. */
const LONGEST_RIM = 400;

/** One try may take this share of the faces, and so many more. */
const MOST_FACES = { share: 0.01, count: 60 };

/** How much of the surface may be replaced or smoothed. */
export interface Allowance {
  /** In one try. */
  readonly faces: number;
  /** What is left for all tries together. */
  area: number;
}

/**
 * The input's own crossings may cost half of what may be lost, which leaves the rest for stray pieces. Those of patches
 * that were asked for may cost more, since most of what replaces a face lies close to it.
 */
const MOST_AREA = { input: MOST_LOST / 2, patches: 3 * MOST_LOST };

export const allowanceFor = ({ triangles, area }: Original, cause: keyof typeof MOST_AREA): Allowance => ({
  faces: MOST_FACES.count + MOST_FACES.share * triangles.faces.length,
  area: MOST_AREA[cause] * area,
});

export class IntersectionRemover {
  /** The faces that cross others which count, or have no area. */
  private readonly crossingFaces = new Set<number>();
  private hasChanged = false;

  /** One try may take faces whose box has a diagonal of up to `extent`. */
  constructor(
    private readonly mesh: HalfEdges,
    private readonly faceIndex: FaceIndex,
    private readonly allowance: Allowance,
    private readonly extent: number,
    private readonly report: () => void,
  ) {}

  /** Frees some faces from crossing their own shell, as far as the topology and the allowance permit. Returns whether any changed. */
  free(suspects: Iterable<number>): boolean {
    const { faceIndex } = this;
    for (const face of suspects) this.crossingFaces.add(face);
    for (let width = 0; width < WIDTHS && this.crossingFaces.size > 0; width++) {
      for (const knot of knotsOf(this.mesh, this.crossingFaces)) {
        this.report();
        if (
          !this.allows(
            new Region(
              this.mesh,
              knot.filter((face) => this.mesh.kind[face] === FACE.real),
            ),
          )
        ) {
          for (const face of knot) this.crossingFaces.delete(face);
          continue;
        }
        this.suspect(knot);
        const faces = knot.filter((face) => this.crossingFaces.has(face));
        for (const part of faces.length < knot.length ? knotsOf(this.mesh, faces) : [knot]) {
          if (!part.every((face) => this.mesh.kind[face] === FACE.real)) continue;
          faceIndex.withinShell(
            part[0],
            () =>
              this.patch(this.around(part, width)) ||
              (width > 0 && this.smooth(this.around(part, width === 1 ? 0 : width - 1))),
          );
        }
      }
      this.suspect([...this.crossingFaces]);
    }
    return this.hasChanged;
  }

  private suspect(faces: Iterable<number>): void {
    const { mesh, faceIndex, crossingFaces } = this;
    for (const face of faces) {
      crossingFaces.delete(face);
      if (mesh.kind[face] === FACE.real)
        faceIndex.withinShell(face, () =>
          faceIndex.crossingsOf([face], Infinity, (...pair) => pair.forEach((each) => crossingFaces.add(each))),
        );
    }
  }

  private around(faces: readonly number[], width: number): Region {
    const region = new Region(this.mesh, faces);
    if (width === 1) region.widen("edges");
    for (let ring = 1; ring < width; ring++) region.widen("vertices");
    return region;
  }

  private allows(region: Region): boolean {
    const { faces, area } = this.allowance;
    return region.faces.size <= faces && region.extent <= this.extent && region.area <= area;
  }

  private spend(area: number): void {
    this.allowance.area -= area;
    this.hasChanged = true;
  }

  /** Replaces a region that is a disk, if some patch crosses nothing. */
  private patch(region: Region): boolean {
    const { mesh, faceIndex } = this;
    if (!region.close(this.allowance.faces) || region.rims.length !== 1 || region.genus !== 0) return false;
    const [rim] = region.rims;
    if (rim.length > LONGEST_RIM || !this.allows(region)) return false;
    faceIndex.refresh();
    const plan = region.hidden(() =>
      planPatch(mesh, faceIndex, rim, { isFaired: true, limit: 1, confine: confinedTo(mesh.box) }),
    );
    if (plan.faults > 0) return false;
    this.spend(region.area);
    attach(mesh, region.remove(), plan);
    return true;
  }

  /** Moves a region's vertices toward their neighbours' middles, and leaves them at the first step at which nothing crosses. */
  private smooth(region: Region): boolean {
    const { mesh, faceIndex } = this;
    const vertices = [...region.vertices];
    const { faces } = region.widen("vertices");
    if (!this.allows(region)) return false;
    const { area } = region;
    const starts = vertices.map((vertex) => mesh.position(vertex));
    const place = (positions: readonly Vector[]): void => {
      vertices.forEach((vertex, i) => mesh.move(vertex, positions[i]));
      for (const face of faces) faceIndex.enter(face);
    };
    let worst = [...faces].filter((face) => this.crossingFaces.has(face));
    for (let step = 0; step < SMOOTHING_STEPS; step++) {
      place(
        vertices.map((vertex) =>
          mean([mesh.position(vertex), mean(mesh.neighbours(vertex).map((other) => mesh.position(other)))]),
        ),
      );
      // A face that crossed is the likeliest to cross still, and one is enough to know.
      const crossing = [...worst, ...faces].find((face) => faceIndex.crossingsOf([face], 1) > 0);
      if (crossing === undefined) {
        this.spend(area);
        return true;
      }
      worst = [crossing];
    }
    place(starts);
    return false;
  }
}

/** Some faces in groups that are joined at vertices, smallest first. */
export function knotsOf(mesh: HalfEdges, faces: Iterable<number>): number[][] {
  const left = new Set(faces);
  const knots: number[][] = [];
  for (const seed of left) {
    left.delete(seed);
    const knot = [seed];
    for (const face of knot)
      for (const vertex of mesh.corners(face))
        for (const other of mesh.facesAt(vertex)) if (left.delete(other)) knot.push(other);
    knots.push(knot);
  }
  return knots.sort((a, b) => a.length - b.length);
}
