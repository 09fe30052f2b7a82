// Removing crossings. The faces around each are replaced or smoothed, over a wider ring each time, after Attene,
// "A lightweight approach to repairing digitized polygon meshes" (2010). Here a try is kept only if it helps.
import { mean, range, type Vector } from "@hq/complex/internal";
import { FACE, type HalfEdges } from "../surface/half-edges.js";
import type { Obstacles } from "../surface/obstacles.js";
import { attach, planPatch } from "../surface/patch.js";
import { Region } from "./region.js";

/** How many widths of ring are tried. The first two are the faces alone, and those with their neighbours across edges. */
const WIDTHS = 8;
const SMOOTHING_STEPS = 6;
/** A longer rim is not patched on trial, since that takes too long. */
const LONGEST_RIM = 400;
/** In the end, so many rounds remove the faces that still cross, whatever that cuts. */
const FORCED_ROUNDS = 12;

export class Untangler {
  /** The faces that cross others which count, or have no area. */
  private readonly tangled = new Set<number>();

  /** `most` is how many faces one try may take. */
  constructor(
    private readonly mesh: HalfEdges,
    private readonly obstacles: Obstacles,
    private readonly most: number,
    private readonly report: () => void,
  ) {}

  /** Frees some faces as far as that keeps the topology. Returns those that still cross. */
  free(suspects: Iterable<number>): number[] {
    this.suspect(suspects);
    for (let width = 0; width < WIDTHS && this.tangled.size > 0; width++) {
      for (const knot of knotsOf(this.mesh, this.tangled)) {
        this.report();
        this.suspect(knot);
        const faces = knot.filter((face) => this.tangled.has(face));
        for (const part of faces.length < knot.length ? knotsOf(this.mesh, faces) : [knot]) {
          if (!part.every((face) => this.mesh.kind[face] === FACE.real)) continue;
          this.within(
            part[0],
            () =>
              this.patch(this.around(part, width)) ||
              (width > 0 && this.smooth(this.around(part, width === 1 ? 0 : width - 1))),
          );
        }
      }
      this.suspect([...this.tangled]);
    }
    return [...this.tangled];
  }

  /** Cuts out the faces that cross and closes their rims, even through a handle or a limb. Returns those that still cross. */
  force(suspects: Iterable<number>): number[] {
    const { mesh, obstacles, tangled } = this;
    this.suspect(suspects);
    for (let round = 0; round < FORCED_ROUNDS && tangled.size > 0; round++) {
      const made = mesh.faceCount;
      const wide = this.around([...tangled], 1 + (round >> 1));
      for (const knot of knotsOf(mesh, wide.faces)) {
        this.report();
        const [faces] = knotsOf(
          mesh,
          knot.filter((face) => mesh.kind[face] === FACE.real),
        );
        const region = new Region(mesh, faces);
        // A shell that is all crossings is left as it is.
        if (!faces || !region.close(this.most) || region.rims.length === 0) continue;
        for (const gap of region.remove())
          this.within(gap, () => attach(mesh, gap, planPatch(mesh, obstacles, mesh.ring(mesh.first[gap]))));
      }
      this.suspect([...tangled, ...range(mesh.faceCount - made).map((i) => made + i)]);
      if (round % 2 === 1) this.free([]);
    }
    return [...tangled];
  }

  /** Separate shells may overlap, so only a face's own is in its way. */
  private within<T>(face: number, work: () => T): T {
    const { mesh, obstacles } = this;
    const { counts } = obstacles;
    obstacles.counts = (other) => mesh.shell[other] === mesh.shell[face];
    try {
      return work();
    } finally {
      obstacles.counts = counts;
    }
  }

  private suspect(faces: Iterable<number>): void {
    const { mesh, tangled } = this;
    for (const face of faces) {
      tangled.delete(face);
      if (mesh.kind[face] === FACE.real)
        this.within(face, () =>
          this.obstacles.crossingsOf([face], (...pair) => pair.forEach((each) => tangled.add(each))),
        );
    }
  }

  private around(faces: readonly number[], width: number): Region {
    const region = new Region(this.mesh, faces);
    if (width === 1) region.widen("edges");
    for (let ring = 1; ring < width; ring++) region.widen("vertices");
    return region;
  }

  /** Replaces a region that is a disk, if some patch crosses nothing. */
  private patch(region: Region): boolean {
    const { mesh, obstacles } = this;
    if (!region.close(this.most) || region.rims.length !== 1 || region.genus !== 0) return false;
    const [rim] = region.rims;
    if (region.faces.size > this.most || rim.length > LONGEST_RIM) return false;
    obstacles.refresh();
    const plan = region.hidden(() => planPatch(mesh, obstacles, rim, { isFaired: true, limit: 1 }));
    if (plan.faults > 0) return false;
    attach(mesh, region.remove()[0], plan);
    return true;
  }

  /** Moves a region's vertices toward their neighbours' middles, and leaves them at the first step at which nothing crosses. */
  private smooth(region: Region): boolean {
    const { mesh, obstacles } = this;
    const vertices = [...region.vertices];
    const { faces } = region.widen("vertices");
    if (faces.size > this.most) return false;
    const starts = vertices.map((vertex) => mesh.position(vertex));
    const place = (positions: readonly Vector[]): void => {
      vertices.forEach((vertex, i) => mesh.move(vertex, positions[i]));
      for (const face of faces) obstacles.enter(face);
    };
    let worst = [...faces].filter((face) => this.tangled.has(face));
    for (let step = 0; step < SMOOTHING_STEPS; step++) {
      place(
        vertices.map((vertex) =>
          mean([mesh.position(vertex), mean(mesh.neighbours(vertex).map((other) => mesh.position(other)))]),
        ),
      );
      // A face that crossed is the likeliest to cross still, and one is enough to know.
      const crossing = [...worst, ...faces].find((face) => obstacles.crossingsOf([face]) > 0);
      if (crossing === undefined) return true;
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
