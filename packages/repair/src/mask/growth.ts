// Growing one phase of a mask by voxels that keep its topology.
import type { Voxels } from "./voxels.js";

const DEEPEST = 255;

/** How deep each voxel lies within its own phase, in steps across faces, from 1. */
export function depthsOf(voxels: Voxels, shape: Uint8Array): Uint8Array {
  const { count, isInImage, faceSteps } = voxels;
  const depths = new Uint8Array(count).fill(DEEPEST);
  // One sweep forward and one back carry the depths along every staircase.
  for (const direction of [1, -1]) {
    const steps = faceSteps.filter((step) => step * direction < 0);
    for (let voxel = direction > 0 ? 0 : count - 1; voxel >= 0 && voxel < count; voxel += direction) {
      if (!isInImage[voxel]) continue;
      for (let i = 0; i < steps.length; i++) {
        const other = voxel + steps[i];
        depths[voxel] = Math.min(depths[voxel], shape[other] === shape[voxel] ? depths[other] + 1 : 1);
      }
    }
  }
  return depths;
}

/** Changes `state` a voxel at a time, deepest first, so that what cannot be changed is left where the phase is thin. */
export class Growth {
  /** The voxels that were changed, in order, since this was last emptied. */
  readonly changed: number[] = [];
  private readonly isWaiting: Uint8Array;
  /** A queue for each depth, and how much of it is done. */
  private readonly queues = Array.from({ length: DEEPEST + 1 }, (): number[] => []);
  private readonly heads = new Int32Array(DEEPEST + 1);
  private depth = 0;

  constructor(
    private readonly voxels: Voxels,
    readonly state: Uint8Array,
    private readonly depths: Uint8Array,
  ) {
    this.isWaiting = new Uint8Array(voxels.count);
  }

  flip(voxel: number): void {
    this.state[voxel] ^= 1;
    this.changed.push(voxel);
  }

  /** Takes back all that is in `changed`. */
  undo(): void {
    for (const voxel of this.changed.splice(0)) this.state[voxel] ^= 1;
  }

  /** Brings voxels to a phase, starting near some, as far as they are simple and `wanted` gives them that phase. */
  spread(near: Iterable<number>, phase: number, wanted: Uint8Array): void {
    const { state, queues, heads, isWaiting, voxels } = this;
    for (const voxel of near) this.offerAround(voxel, phase, wanted);
    while (this.depth > 0) {
      const queue = queues[this.depth];
      if (heads[this.depth] === queue.length) {
        queue.length = 0;
        heads[this.depth--] = 0;
        continue;
      }
      const voxel = queue[heads[this.depth]++];
      isWaiting[voxel] = 0;
      if (!voxels.isSimple(state, voxel)) continue;
      this.flip(voxel);
      this.offerAround(voxel, phase, wanted);
    }
  }

  private offerAround(centre: number, phase: number, wanted: Uint8Array): void {
    const { state, isWaiting, depths } = this;
    const { block, isInImage } = this.voxels;
    for (let i = 0; i < 27; i++) {
      const voxel = centre + block[i];
      if (state[voxel] === phase || wanted[voxel] !== phase || isWaiting[voxel] || !isInImage[voxel]) continue;
      isWaiting[voxel] = 1;
      this.queues[depths[voxel]].push(voxel);
      this.depth = Math.max(this.depth, depths[voxel]);
    }
  }
}
