import { BucketQueue, lowestOne } from "@hq/complex/internal";
import type { Voxels } from "./voxels.js";

/** The bits of a voxel's state: the shape holds it, it may be added, and it may be removed. */
export const HELD = 1;
export const MAY_ADD = 2;
export const MAY_REMOVE = 4;

/** Whether to flip a voxel, given the shape's voxels in the block around it. */
export type Admission = (voxel: number, block: number) => boolean;

/** Changes a shape a voxel at a time, by priority, so that what cannot be changed is left where priorities are low. */
export class Front {
  /** While there is a log, it gets each voxel that flips. */
  log?: number[];
  readonly isSimple: Admission = (_, block) => this.voxels.isSimple(block);
  private readonly queue = new BucketQueue();

  constructor(
    private readonly voxels: Voxels,
    readonly state: Uint8Array,
    readonly priorities: Uint8Array,
  ) {}

  /**
   * Flips the voxels that have a permission, from some starts on, as far as they are admitted. One that is refused is
   * asked again whenever its block changes. A voxel loses the permission by flipping.
   */
  spread(starts: Iterable<number>, permission: number, admits: Admission): void {
    const { state, queue, priorities } = this;
    const { block } = this.voxels;
    const offer = (voxel: number): void => {
      state[voxel] ^= permission;
      queue.push(priorities[voxel], voxel);
    };
    for (const voxel of starts) if (state[voxel] & permission) offer(voxel);
    const shift = lowestOne(permission);
    for (let voxel = queue.pop(); voxel >= 0; voxel = queue.pop()) {
      let held = 0;
      let permitted = 0;
      for (let i = 0; i < 27; i++) {
        const own = state[voxel + block[i]];
        held |= (own & HELD) << i;
        permitted |= ((own >> shift) & 1) << i;
      }
      if (!admits(voxel, held)) {
        state[voxel] |= permission;
        continue;
      }
      state[voxel] ^= HELD;
      this.log?.push(voxel);
      for (; permitted !== 0; permitted &= permitted - 1) offer(voxel + block[lowestOne(permitted)]);
    }
  }

  /** The same with a permission that only some voxels get, for this once. Returns the voxels that flipped. */
  spreadOver(voxels: readonly number[], permission: number, admits: Admission): number[] {
    const flipped: number[] = [];
    this.log = flipped;
    for (const voxel of voxels) this.state[voxel] |= permission;
    this.spread(voxels, permission, admits);
    for (const voxel of voxels) this.state[voxel] &= ~permission;
    this.log = undefined;
    return flipped;
  }
}
