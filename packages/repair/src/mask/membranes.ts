// Shapes for cuts and plugs. Both are membranes: a cut lies across a neck of the shape, and a plug across one of the background.
import { countOnes, lowestOne } from "@hq/complex/internal";
import { FIXED, HELD, type Draft } from "./draft.js";
import { THICKEST, type Front } from "./front.js";
import { groupsAround, isSingle } from "./neighbourhood.js";
import { groupsOf, takeRegion } from "./voxels.js";

/** A bit of a voxel's state, for the length of one growth. */
const GROWN = 64;
/** So many necks of a zone get a membrane. */
const MOST_NECKS = 4;
/** What lies behind a neck is followed for so many voxels at most, to tell whether it is a dead end. */
const LARGEST_DEAD_END = 300;
/** How often a membrane is moved in search of a smaller one, and how much its voxels' order is disturbed for that. */
const MOVES = 4;
const MOVE_JITTER = 4;

export class Membranes {
  constructor(
    private readonly draft: Draft,
    private readonly front: Front,
  ) {}

  /**
   * Membranes across the thinnest necks that lie within a zone of one phase. The zone is thinned by simple voxels, which
   * leaves a thread through each neck. One thread is broken and drawn back, and then the zone grows again as far as
   * it is simple, thickest first. The two ends meet where the neck is thinnest.
   */
  byThinning(zone: readonly number[], jitter: number): number[][] {
    const { draft, front } = this;
    if (zone.length === 0) return [];
    const phase = draft.state[zone[0]] & HELD;
    const isUnchanged = (voxel: number): boolean => (draft.state[voxel] & HELD) === phase;
    front.thickestFirst(zone, jitter);
    front.reverse(zone);
    const thinned = front.flipSimple(zone);
    front.reverse(zone);
    const skeleton = zone.filter(isUnchanged);
    const membranes: number[][] = [];
    for (const saddle of this.threadsIn(skeleton)) {
      if (membranes.length === MOST_NECKS) break;
      if (this.leadsToDeadEnd(saddle, Math.min(zone.length, LARGEST_DEAD_END))) continue;
      draft.flip([saddle]);
      const drawnBack = [saddle, ...front.flipSimple(skeleton.filter(isUnchanged))];
      const opened = [...drawnBack, ...thinned];
      const regrown = front.flipSimple(opened);
      membranes.push(opened.filter((voxel) => !isUnchanged(voxel)));
      draft.flip(regrown);
      draft.flip(drawnBack);
    }
    draft.flip(thinned);
    return membranes;
  }

  /**
   * Cuts for all loops of a zone of the shape at once. Each of its components is grown from one voxel, thickest first, and takes no
   * voxel that would close a loop. A cut that reaches the zone's border may cut nothing in the whole shape.
   */
  byGrowth(zone: readonly number[], jitter: number): number[][] {
    const { draft, front } = this;
    const { state, voxels } = draft;
    front.thickestFirst(zone, jitter);
    // Only a seed is asked while nothing has grown beside it.
    const closesNoLoop = (block: number): boolean =>
      block === 0 || isSingle(groupsAround(block, voxels.touchAtCorners));
    front.spread(zone, this.seedsOfComponents(zone), GROWN, closesNoLoop);
    const cuts = zone.filter((voxel) => !(state[voxel] & GROWN));
    for (const voxel of zone) state[voxel] &= ~GROWN;
    return groupsOf(cuts, voxels.block);
  }

  /** A membrane that does the same with no more voxels. It is thickened and thinned again a few times. */
  tightened(membrane: readonly number[]): readonly number[] {
    const { draft, front } = this;
    const phase = draft.state[membrane[0]] & HELD;
    let best = membrane;
    for (let move = 0; move < MOVES && best.length > 1; move++) {
      const zone = front.zoneAround(best, phase, 1 + (move % 2));
      front.thickestFirst(zone, MOVE_JITTER);
      draft.flip(best);
      const thickened = front.flipSimple(zone.slice(best.length));
      // At first its old voxels go back before all others, which pushes it aside.
      if (move < MOVES / 2) for (const voxel of best) front.priorities[voxel] = THICKEST;
      front.flipSimple([...best, ...thickened]);
      const moved = zone.filter((voxel) => (draft.state[voxel] & HELD) !== phase);
      draft.flip(moved);
      if (moved.length > 0 && moved.length <= best.length) best = moved;
    }
    return best;
  }

  private seedsOfComponents(zone: readonly number[]): number[][] {
    const { state, voxels } = this.draft;
    const steps = voxels.touchingSteps(HELD);
    const seeds: number[][] = [];
    for (const voxel of zone) state[voxel] |= GROWN;
    for (const seed of zone) {
      if (!(state[seed] & GROWN)) continue;
      seeds.push([seed]);
      takeRegion(state, seed, steps, GROWN);
    }
    return seeds;
  }

  /** The thinnest saddle of each run of saddles with two sides, thinnest first. */
  private threadsIn(skeleton: readonly number[]): number[] {
    const { state, voxels } = this.draft;
    const { priorities } = this.front;
    const thinnestFirst = (a: number, b: number): number => priorities[a] - priorities[b];
    const saddles = skeleton.filter((voxel) => countOnes(voxels.sidesOfSaddle(voxels.blockAt(state, voxel))) === 2);
    return groupsOf(saddles, voxels.block)
      .map((thread) => thread.sort(thinnestFirst)[0])
      .sort(thinnestFirst);
  }

  /** Whether a side of a saddle ends within some voxels. A cut there would split a component, and a plug make a cavity. */
  private leadsToDeadEnd(saddle: number, limit: number): boolean {
    const { state, voxels } = this.draft;
    const phase = state[saddle] & HELD;
    const steps = voxels.touchingSteps(phase);
    const sides = voxels.sidesOfSaddle(voxels.blockAt(state, saddle));
    const [first, second] = [sides, sides & (sides - 1)].map((bits) => saddle + voxels.block[lowestOne(bits)]);
    const ends = (start: number, otherSide: number): boolean => {
      const reached = new Set([start]);
      for (const voxel of reached) {
        // Background that is fixed may lie beyond the image.
        if (voxel === otherSide || reached.size > limit || (state[voxel] & (FIXED | HELD)) === FIXED) return false;
        for (const step of steps)
          if ((state[voxel + step] & HELD) === phase && voxel + step !== saddle) reached.add(voxel + step);
      }
      return true;
    };
    return ends(first, second) || ends(second, first);
  }
}
