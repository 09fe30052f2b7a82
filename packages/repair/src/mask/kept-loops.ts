import { Quotient } from "@hq/basis/internal";
import type { Mask } from "@hq/complex";
import { latticeOf, voxelsAtPoint, type Lattice } from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import { arcsOf, LINKS, maskCuts, type Cuts } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse } from "@hq/z2-linalg/internal";
import type { RepairOptions } from "../types.js";
import type { Hole } from "./holes.js";
import { offsetOf } from "./neighbourhood.js";
import type { Voxels } from "./voxels.js";

const ZERO_CLASS: SparseVector = [];

/**
 * The annotation of a mask modulo its unwanted loops, read between voxels. The sum of the vectors along a closed walk
 * tells which of the kept loops it goes round, and is zero for an unwanted one.
 */
export class KeptLoops {
  /** How many loops are kept. */
  readonly rank: number = 0;
  /** 1 for each voxel that touches an edge whose vector is not zero. Between other voxels the vector is zero. */
  private readonly isOnCut: Uint8Array;
  private readonly lattice: Lattice;
  private readonly cuts?: Cuts;
  private readonly vectors: readonly SparseVector[] = [];

  /** `unwanted` are loops of the mask, smallest first. Those that are not required stay if fewer than `genus` would. */
  constructor(
    private readonly voxels: Voxels,
    mask: Mask,
    unwanted: readonly Hole[],
    { genus = 0, below = 0 }: RepairOptions,
    report: () => void,
  ) {
    this.lattice = latticeOf(mask);
    this.isOnCut = new Uint8Array(voxels.count);
    if (genus === 0 && unwanted.length >= bettiNumbers(voxels.mask)[1]) return;
    const cuts = maskCuts(mask, report);
    const quotient = new Quotient(cuts);
    for (const { cycle, size } of unwanted) {
      // A filled cavity takes its own loops with it, which leaves room for the next largest.
      if (size >= below && cuts.rank - quotient.sealed.length <= genus) break;
      const vector = quotient.classOf(arcsOf(this.lattice, cuts, cycle));
      if (vector.length > 0) quotient.seal(vector);
    }
    this.cuts = cuts;
    this.rank = cuts.rank - quotient.sealed.length;
    this.vectors = quotient.vectors;
    for (let arc = LINKS; arc < cuts.vectorOf.length; arc++) {
      if (this.vectors[cuts.vectorOf[arc]].length === 0) continue;
      for (const index of voxelsAtPoint(this.lattice, cuts.points[Math.floor(arc / LINKS)]))
        this.isOnCut[voxels.at(index)] = 1;
    }
  }

  /** The vector of the step from a voxel of the mask to one that touches it, at a place in its block. */
  between(voxel: number, place: number): SparseVector {
    const other = voxel + this.voxels.block[place];
    if (!(this.isOnCut[voxel] | this.isOnCut[other])) return ZERO_CLASS;
    const offset = offsetOf(place).slice(-this.lattice.shape.length);
    // A voxel stands at its lowest corner, and from both of those a corner that they share lies upward.
    return addSparse(this.upward(voxel, offset, 1), this.upward(other, offset, -1));
  }

  /**
   * Whether no kept loop lies among some voxels of the mask. If those are all that touch a fill, then that fill closes
   * no kept loop.
   */
  avoids(voxels: ReadonlySet<number>): boolean {
    const { block } = this.voxels;
    const places = this.voxels.touchingSteps(1).map((step) => block.indexOf(step));
    const potentials = new Map<number, SparseVector>();
    for (const root of voxels) {
      if (potentials.has(root) || !this.isOnCut[root]) continue;
      potentials.set(root, ZERO_CLASS);
      const reached = [root];
      for (const voxel of reached) {
        for (const place of places.filter((each) => voxels.has(voxel + block[each]))) {
          const other = voxel + block[place];
          const potential = addSparse(potentials.get(voxel)!, this.between(voxel, place));
          if (!potentials.has(other)) reached.push(other);
          else if (addSparse(potential, potentials.get(other)!).length > 0) return false;
          potentials.set(other, potential);
        }
      }
    }
    return true;
  }

  private upward(voxel: number, offset: readonly number[], sign: number): SparseVector {
    const { strides } = this.lattice;
    const { slotOf, vectorOf } = this.cuts!;
    let point = this.voxels.indexOf(voxel).reduce((sum, i, axis) => sum + i * strides[axis], 0);
    let sum = ZERO_CLASS;
    offset.forEach((step, axis) => {
      if (step !== sign) return;
      sum = addSparse(sum, this.vectors[vectorOf[LINKS * slotOf[point] + 2 * axis + 1]]);
      point += strides[axis];
    });
    return sum;
  }
}
