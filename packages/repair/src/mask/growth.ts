import { countOnes, lowestOne } from "@hq/complex/internal";
import { VectorPool } from "@hq/persistence/internal";
import type { SparseVector } from "@hq/z2-linalg";
import { addSparse, ColumnReducer } from "@hq/z2-linalg/internal";
import type { Admission } from "./front.js";
import type { KeptLoops } from "./kept-loops.js";
import { groupsAround, isSingle } from "./neighbourhood.js";
import type { Voxels } from "./voxels.js";

/**
 * A part of a mask that has only kept loops, and each of them once. It grows a voxel at a time.
 *
 * Each voxel has a potential: the sum of the vectors along a path from its piece's seed. A voxel whose neighbours in the
 * part fall into one group closes no loop. With more groups it closes a loop for each further one, whose class is the
 * difference of two potentials. It is admitted if those classes are independent of all before.
 */
export class Growth {
  /** Each voxel's potential, by its number in the pool. It is right up to the loops of the part. */
  private readonly potentials: Int32Array;
  private readonly pool = new VectorPool();
  private readonly closed = new ColumnReducer();

  constructor(
    private readonly voxels: Voxels,
    private readonly loops: KeptLoops,
  ) {
    this.potentials = new Int32Array(loops.rank > 0 ? voxels.count : 0);
  }

  /** How many of the kept loops the part lacks. */
  get missing(): number {
    return this.loops.rank - this.closed.rank;
  }

  readonly admits: Admission = (voxel, block) => {
    const leaders = groupsAround(block, this.voxels.touchAtCorners);
    if (leaders === 0) return false;
    if (!isSingle(leaders) && this.newLoops(voxel, leaders) < countOnes(leaders) - 1) return false;
    this.enter(voxel, leaders);
    return true;
  };

  /** Admits any voxel that touches the part, whatever loops it closes. */
  readonly admitsAll: Admission = (voxel, block) => {
    const leaders = groupsAround(block, this.voxels.touchAtCorners);
    if (leaders !== 0) this.enter(voxel, leaders);
    return leaders !== 0;
  };

  /** Whether a voxel closes a kept loop that the part lacks. */
  isWanted(voxel: number, block: number): boolean {
    const leaders = groupsAround(block, this.voxels.touchAtCorners);
    return leaders !== 0 && this.newLoops(voxel, leaders) > 0;
  }

  /** Saves the potentials of some voxels, and gives the way to restore them. */
  saved(voxels: readonly number[]): () => void {
    const before = voxels.map((voxel) => this.potentials[voxel]);
    return () => voxels.forEach((voxel, i) => (this.potentials[voxel] = before[i]));
  }

  private enter(voxel: number, leaders: number): void {
    if (this.loops.rank === 0) return;
    if (!isSingle(leaders)) for (const vector of this.classesAt(voxel, leaders)) this.closed.add(vector);
    const place = lowestOne(leaders);
    const step = this.loops.between(voxel, place);
    const potential = this.potentials[voxel + this.voxels.block[place]];
    this.potentials[voxel] =
      step.length === 0 ? potential : this.pool.add(addSparse(this.pool.vectors[potential], step));
  }

  private classesAt(voxel: number, leaders: number): SparseVector[] {
    const reached: SparseVector[] = [];
    for (let rest = leaders; rest !== 0; rest &= rest - 1) {
      const place = lowestOne(rest);
      const potential = this.pool.vectors[this.potentials[voxel + this.voxels.block[place]]];
      reached.push(addSparse(potential, this.loops.between(voxel, place)));
    }
    return reached.slice(1).map((potential) => addSparse(potential, reached[0]));
  }

  /** By how much a voxel would raise the rank. It closes a few loops at most, so all their sums are tried. */
  private newLoops(voxel: number, leaders: number): number {
    if (this.missing === 0) return 0;
    let sums: SparseVector[] = [[]];
    for (const vector of this.classesAt(voxel, leaders)) {
      const more = sums.map((sum) => addSparse(sum, vector));
      if (more.every((sum) => this.closed.reduce(sum) >= 0)) sums = [...sums, ...more];
    }
    return Math.log2(sums.length);
  }
}
