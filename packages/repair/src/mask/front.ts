// Changing a zone of a draft one voxel at a time, in the order of its thickness.
import { BucketQueue, countOnes, lowestOne } from "@hq/complex/internal";
import { FIXED, HELD, type Draft } from "./draft.js";

/** Bits of a voxel's state that are set only during a call: it waits for its block to change, and it has been seen. */
const WAITING = 16;
const MARKED = 32;
/** A voxel at the surface is as thick as its block has voxels of its phase. Each layer below adds one. */
const FULL_BLOCK = 27;
export const THICKEST = 63;

export class Front {
  /** The highest go first. They are set only in the zone in hand. */
  readonly priorities: Uint8Array;
  /** How many voxels have been candidates so far, which measures the work. */
  visits = 0;
  private readonly queue = new BucketQueue();

  /** `random` gives a whole number below a bound. */
  constructor(
    private readonly draft: Draft,
    private readonly random: (bound: number) => number,
  ) {
    this.priorities = new Uint8Array(draft.voxels.count);
  }

  /**
   * The voxels of a phase that may change, among some seeds or so many steps from those. The seeds come first. It stops
   * growing once it has more than `most`.
   */
  zoneAround(seeds: Iterable<number>, phase: number, radius: number, most = Infinity): number[] {
    const { state, voxels } = this.draft;
    const zone: number[] = [];
    const take = (voxel: number): void => {
      if ((state[voxel] & (HELD | FIXED | MARKED)) !== phase) return;
      state[voxel] |= MARKED;
      zone.push(voxel);
    };
    for (const seed of seeds) take(seed);
    // Steps to whole blocks and across faces, by turns, make a rounder zone than either. Each voxel takes both.
    const kinds = [voxels.block, this.draft.steps].map((steps) => ({ steps, next: 0 }));
    for (let layer = 0; layer < radius && kinds[0].next < zone.length && zone.length <= most; layer++) {
      const kind = kinds[layer % 2];
      for (const end = zone.length; kind.next < end; kind.next++)
        for (let i = 0; i < kind.steps.length; i++) take(zone[kind.next] + kind.steps[i]);
    }
    for (const voxel of zone) state[voxel] &= ~MARKED;
    return zone;
  }

  /** Gives a zone's voxels the thickness of their phase there as a priority, plus a random number below `jitter`. */
  thickestFirst(zone: readonly number[], jitter: number): void {
    const { priorities } = this;
    const { state, voxels, steps } = this.draft;
    const reached: number[] = [];
    for (const voxel of zone) {
      const held = countOnes(voxels.blockAt(state, voxel));
      const own = state[voxel] & HELD ? held : FULL_BLOCK - held;
      priorities[voxel] = own < FULL_BLOCK ? own : THICKEST;
      if (own < FULL_BLOCK) reached.push(voxel);
      else state[voxel] |= MARKED;
    }
    for (const voxel of reached) {
      for (let i = 0; i < steps.length; i++) {
        const deeper = voxel + steps[i];
        if (!(state[deeper] & MARKED)) continue;
        state[deeper] &= ~MARKED;
        priorities[deeper] = Math.min(THICKEST, Math.max(FULL_BLOCK, priorities[voxel] + 1));
        reached.push(deeper);
      }
    }
    for (const voxel of zone) {
      state[voxel] &= ~MARKED;
      if (jitter > 0) priorities[voxel] = Math.min(THICKEST, priorities[voxel] + this.random(jitter));
    }
  }

  reverse(zone: readonly number[]): void {
    for (const voxel of zone) this.priorities[voxel] = THICKEST - this.priorities[voxel];
  }

  /** Flips those of some voxels that are or become simple, and gives them. */
  flipSimple(candidates: readonly number[]): number[] {
    const { voxels } = this.draft;
    return this.spread(candidates, [candidates], HELD, (block) => voxels.isSimple(block));
  }

  /**
   * Flips one bit of the candidates that are admitted by the block of those bits around them, and gives them. Each wave
   * of candidates is asked once the one before has ended, and any candidate again when its block changes.
   */
  spread(
    candidates: readonly number[],
    waves: Iterable<readonly number[]>,
    bit: number,
    admits: (block: number) => boolean,
  ): number[] {
    const { state } = this.draft;
    const flipped: number[] = [];
    this.visits += candidates.length;
    for (const voxel of candidates) state[voxel] |= WAITING;
    for (const wave of waves) {
      for (const voxel of wave) if (state[voxel] & WAITING) this.offer(voxel);
      this.drain(bit, admits, flipped);
    }
    for (const voxel of candidates) state[voxel] &= ~WAITING;
    return flipped;
  }

  private offer(voxel: number): void {
    this.draft.state[voxel] &= ~WAITING;
    this.queue.push(this.priorities[voxel], voxel);
  }

  private drain(bit: number, admits: (block: number) => boolean, flipped: number[]): void {
    const { queue } = this;
    const { state, voxels } = this.draft;
    const { block } = voxels;
    const [shift, waitingShift] = [lowestOne(bit), lowestOne(WAITING)];
    for (let voxel = queue.pop(); voxel >= 0; voxel = queue.pop()) {
      let bits = 0;
      let waiting = 0;
      for (let i = 0; i < FULL_BLOCK; i++) {
        const own = state[voxel + block[i]];
        bits |= ((own >> shift) & 1) << i;
        waiting |= ((own >> waitingShift) & 1) << i;
      }
      if (!admits(bits)) {
        state[voxel] |= WAITING;
        continue;
      }
      state[voxel] ^= bit;
      flipped.push(voxel);
      for (; waiting !== 0; waiting &= waiting - 1) this.offer(voxel + block[lowestOne(waiting)]);
    }
  }
}
