import { layer, type CellComplex, type Chain, type Label } from "@hq/complex";
import { AXIS_SETS, GrowingArray, linkSteps, listedCell, type Lattice } from "@hq/complex/internal";
import type { Annotation } from "../annotation.js";
import { VectorPool } from "../vector-pool.js";

/** The most links of a point. */
export const LINKS = 6;

/**
 * An annotation of a lattice's edges that stores only its cuts: the edges whose vectors are not zero.
 * Each point with such an edge has a slot. Its link l then has the vector number vectorOf[LINKS * slot + l].
 */
export interface Cuts extends Annotation {
  /** Each point's slot. Slot 0 stands for all points off the cuts, and its vectors are zero. */
  readonly slotOf: Int32Array;
  /** Each slot's point, in increasing order. */
  readonly points: Int32Array;
}

/** Collects cuts, edge by edge. */
export class CutsBuilder {
  readonly slotOf: Int32Array;
  readonly pool = new VectorPool();
  readonly vectorOf = new GrowingArray(Int32Array);
  private readonly points = new GrowingArray(Int32Array);
  private readonly steps: Int32Array;

  constructor(lattice: Lattice) {
    this.slotOf = new Int32Array(lattice.pointCount);
    this.steps = linkSteps(lattice);
    this.open(-1);
  }

  /** The number of an edge's vector in the pool. */
  get(point: number, link: number): number {
    return this.vectorOf.data[LINKS * this.slotOf[point] + link];
  }

  set(point: number, link: number, id: number): void {
    const far = point + this.steps[link];
    this.slotOf[point] ||= this.open(point);
    this.slotOf[far] ||= this.open(far);
    this.vectorOf.data[LINKS * this.slotOf[point] + link] = id;
    this.vectorOf.data[LINKS * this.slotOf[far] + (link ^ 1)] = id;
  }

  /** Numbers the slots in the order of the lattice, so that those which are near in space are near in memory. */
  build(rank: number, vectors = this.pool.vectors): Cuts {
    const { slotOf } = this;
    // Most edges that had a vector on the way have lost it to a relation, and their points need no slot.
    const isOnCut = (point: number, slot: number): boolean => {
      for (let link = 0; link < LINKS; link++) if (this.vectorOf.data[LINKS * slot + link] !== 0) return true;
      if (slot > 0) slotOf[point] = 0;
      return slot === 0;
    };
    const points = this.points.view().filter(isOnCut).sort();
    const vectorOf = new Int32Array(LINKS * points.length);
    for (let slot = 1; slot < points.length; slot++) {
      for (let link = 0; link < LINKS; link++) vectorOf[LINKS * slot + link] = this.get(points[slot], link);
      slotOf[points[slot]] = slot;
    }
    return { dimension: 1, rank, vectorOf, vectors, slotOf, points };
  }

  private open(point: number): number {
    for (let link = 0; link < LINKS; link++) this.vectorOf.push(0);
    this.points.push(point);
    return this.points.length - 1;
  }
}

/** Cuts as an annotation of a complex that lists cells of their lattice. */
export function listedCuts(lattice: Lattice, cuts: Cuts, listed: CellComplex): Annotation {
  const vectorOf = new Int32Array(layer(listed, 1).count);
  for (let slot = 1; slot < cuts.points.length; slot++) {
    for (let axis = 0; axis < lattice.sizes.length; axis++) {
      const id = cuts.vectorOf[LINKS * slot + 2 * axis + 1];
      const edge = id === 0 ? -1 : listedCell(lattice, listed, cuts.points[slot] * AXIS_SETS + (1 << axis));
      if (edge >= 0) vectorOf[edge] = id;
    }
  }
  return { dimension: 1, rank: cuts.rank, vectors: cuts.vectors, vectorOf };
}

/** A loop, given by the ends of its edges, as places in `cuts.vectorOf`. Its class is the sum of their vectors. */
export function arcsOf({ strides }: Lattice, { slotOf }: Cuts, loop: readonly (readonly Label[])[]): Chain {
  const arcOf = ([u, v]: readonly number[]): number =>
    LINKS * slotOf[Math.min(u, v)] + 2 * strides.indexOf(Math.abs(u - v)) + 1;
  return { dimension: 1, cells: Int32Array.from(loop as number[][], arcOf) };
}
