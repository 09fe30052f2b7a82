// The cuts that break a mask's unwanted loops and no others. docs/repair.md has the method.
import type { Mask } from "@hq/complex";
import { checkpoint, countOnes, settleDepths, voxelsIn } from "@hq/complex/internal";
import { bettiNumbers } from "@hq/persistence";
import { maskHomology } from "@hq/persistence/internal";
import { randomBits } from "@hq/z2-linalg/internal";
import type { RepairOptions } from "../types.js";
import { Front, HELD, MAY_ADD, MAY_REMOVE, type Admission } from "./front.js";
import { Growth } from "./growth.js";
import { unwantedHoles, voxelsAlong } from "./holes.js";
import type { KeptLoops } from "./kept-loops.js";
import { groupsOf, type Voxels } from "./voxels.js";

/** Priorities: a voxel on the surface has the number of its neighbours, and a deeper one that of all and its depth. */
const ALL_NEIGHBOURS = 27;
const DEEPEST = 200;
const FIRST = 255;

/** How often each cut is moved in search of a smaller one, and how often to let a missing loop through. */
const MOVES = 4;
const MOVES_FOR_A_LOOP = 24;
/** A move takes in so many voxels of a cut at most. */
const MOVED_VOXELS = 64;
/** Growths that miss start again, as often as fits in this many voxels, within these limits. */
const RETRIES = { voxels: 100_000, least: 2, most: 60 };

/** A part of a mask that has only kept loops. */
class Cutting {
  readonly front: Front;
  readonly growth: Growth;
  /** The voxels that the part lacks. Each has the permission to be added. */
  readonly cut = new Set<number>();

  constructor(
    private readonly voxels: Voxels,
    mask: Mask,
    loops: KeptLoops,
    priorities: Uint8Array,
    private readonly random: () => number,
  ) {
    this.front = new Front(voxels, voxels.unpack(mask, MAY_ADD), priorities);
    this.growth = new Growth(voxels, loops);
    const { state } = this.front;
    growPieces(voxels, mask, this.front, this.growth.admits);
    voxels.forEachIn(mask, (voxel) => state[voxel] & HELD || this.cut.add(voxel));
  }

  /** Moves the cuts that stand in a kept loop's way, and then all of them, wherever that makes them smaller. */
  improve(report: () => void): void {
    const { voxels, growth, cut } = this;
    const { state } = this.front;
    const isInTheWay = (voxel: number): boolean =>
      cut.has(voxel) && growth.isWanted(voxel, voxels.blockAt(state, voxel));
    for (let move = 0; move < MOVES_FOR_A_LOOP && (move < MOVES || growth.missing > 0); move++) {
      report();
      for (const voxel of growth.missing > 0 ? [...cut] : []) if (isInTheWay(voxel)) this.move([voxel], 1 + (move % 3));
      for (const group of move < MOVES ? groupsOf(cut, voxels.block) : []) {
        if (group.length === 1 && growth.missing === 0) continue;
        const exposed = group.filter((voxel) => cut.has(voxel) && voxels.blockAt(state, voxel) !== 0);
        const first = this.random() % Math.max(1, exposed.length - MOVED_VOXELS);
        this.move(exposed.slice(first, first + MOVED_VOXELS), 1 + (move % 2));
      }
    }
    this.fillEnclosed();
  }

  /** Thins the part around some voxels of a cut, and lets it grow again with those first. A larger cut is taken back. */
  private move(centres: readonly number[], reach: number): void {
    const { voxels, front, growth, cut } = this;
    const { state, priorities } = front;
    const around = new Set(centres);
    for (let step = 0; step < reach; step++) {
      for (const voxel of [...around])
        for (const offset of voxels.block) if (state[voxel + offset] !== 0) around.add(voxel + offset);
    }
    const zone = [...around];
    const usual = zone.map((voxel) => priorities[voxel]);
    for (const voxel of zone) priorities[voxel] = this.random() & 15;
    const restorePotentials = growth.saved(zone);
    const removed = front.spreadOver(
      zone.filter((voxel) => state[voxel] & HELD),
      MAY_REMOVE,
      front.isSimple,
    );
    zone.forEach((voxel, i) => (priorities[voxel] = Math.min(FIRST - 1, usual[i] + (this.random() & 3))));
    for (const voxel of centres) priorities[voxel] = FIRST;
    const { missing } = growth;
    const added = front.spreadOver([...centres, ...removed], MAY_ADD, growth.admits);
    zone.forEach((voxel, i) => (priorities[voxel] = usual[i]));
    if (growth.missing === missing && added.length < removed.length) {
      for (const voxel of added) state[voxel] = MAY_ADD;
      for (const voxel of removed) state[voxel] = HELD;
      restorePotentials();
    }
    for (const voxel of [...zone, ...added]) {
      if (state[voxel] & HELD) cut.delete(voxel);
      else cut.add(voxel);
      state[voxel] = state[voxel] & HELD || MAY_ADD;
    }
  }

  /** A cut that touches no background is a cavity of its own making. Filling a cavity closes no loop. */
  private fillEnclosed(): void {
    const { state } = this.front;
    const steps = this.voxels.touchingSteps(0);
    for (const group of groupsOf(this.cut, steps))
      if (group.every((voxel) => steps.every((step) => state[voxel + step] !== 0))) this.restore(group);
  }

  /** Puts voxels back, whatever loops they close. */
  restore(group: readonly number[]): void {
    for (const voxel of this.front.spreadOver(group, MAY_ADD, this.growth.admitsAll)) this.cut.delete(voxel);
  }
}

/** Grows each piece of a mask from its first voxel. */
function growPieces(voxels: Voxels, mask: Mask, front: Front, admits: Admission): void {
  for (const first of maskHomology(mask).components) {
    const seed = voxels.numbered(first);
    front.state[seed] = HELD;
    front.spread(
      voxels.block.map((step) => seed + step),
      MAY_ADD,
      admits,
    );
  }
}

/** How many of the kept loops a part of their mask has. */
export function keptLoopsIn(voxels: Voxels, part: Mask, loops: KeptLoops): number {
  if (loops.rank === 0) return 0;
  const growth = new Growth(voxels, loops);
  growPieces(
    voxels,
    part,
    new Front(voxels, voxels.unpack(part, MAY_ADD), new Uint8Array(voxels.count)),
    growth.admitsAll,
  );
  return loops.rank - growth.missing;
}

/** The higher a voxel's priority, the thicker the shape is there. */
function thicknessOf(voxels: Voxels, mask: Mask): Uint8Array {
  const shape = voxels.unpack(mask);
  const priorities = voxels.unpack(mask, DEEPEST);
  settleDepths(priorities, voxels.strides);
  voxels.forEachIn(mask, (voxel) => {
    const depth = priorities[voxel];
    priorities[voxel] = depth > 2 ? ALL_NEIGHBOURS + depth : countOnes(voxels.blockAt(shape, voxel));
  });
  return priorities;
}

/**
 * The voxels to remove from a mask so that it keeps its pieces, its cavities and its kept loops, and has no other loop.
 * Where no such cuts are found, some unwanted loops stay.
 */
export function cutsFor(voxels: Voxels, mask: Mask, loops: KeptLoops, options: RepairOptions): number[] {
  const report = (): void => checkpoint(options, "cutting handles", 0, 1);
  const bits = randomBits(2008);
  const random = (): number => bits() >>> 1;
  const cavities = bettiNumbers(mask)[2];
  const lostCavities = ({ cut }: Cutting): number => cavities - bettiNumbers(voxels.flipped(mask, cut))[2];
  const priorities = thicknessOf(voxels, mask);
  const retries = Math.min(RETRIES.most, Math.max(RETRIES.least, RETRIES.voxels / voxelsIn(mask)));
  let favoured: number[] | undefined;
  let best: { cutting: Cutting; lacking: number } | undefined;
  for (let attempt = 0; attempt <= retries; attempt++) {
    if (attempt > 0) {
      favoured ??= voxelsOfKeptHoles(voxels, mask, loops.rank, options);
      if (attempt > 1) voxels.forEachIn(mask, (voxel) => (priorities[voxel] = random() & 31));
      if (attempt % 2 === 1) for (const voxel of favoured) priorities[voxel] = FIRST - 1;
    }
    const cutting = new Cutting(voxels, mask, loops, priorities, random);
    cutting.improve(report);
    const lacking = cutting.growth.missing + lostCavities(cutting);
    if (lacking === 0) return [...cutting.cut];
    if (!best || lacking < best.lacking) best = { cutting, lacking };
  }
  // A wanted hole counts for more than an unwanted one, so each cut that takes one away goes back.
  const { cut } = best!.cutting;
  const lacks = (groups: readonly number[][]): number => {
    const part = voxels.flipped(mask, groups.flat());
    return loops.rank - keptLoopsIn(voxels, part, loops) + cavities - bettiNumbers(part)[2];
  };
  return harmless(groupsOf(cut, voxels.block), [], lacks).flat();
}

/** Those of some cuts that can join others with no loss, found by halving. */
function harmless(cuts: number[][], accepted: number[][], lacks: (cuts: number[][]) => number): number[][] {
  if (lacks([...accepted, ...cuts]) === 0) return [...accepted, ...cuts];
  if (cuts.length === 1) return accepted;
  const half = cuts.length >> 1;
  return harmless(cuts.slice(half), harmless(cuts.slice(0, half), accepted, lacks), lacks);
}

/** The voxels along the largest loops, and around all cavities. */
function voxelsOfKeptHoles(voxels: Voxels, mask: Mask, loopCount: number, options: RepairOptions): number[] {
  const all = { ...options, genus: 0 };
  const loops = loopCount > 0 ? unwantedHoles(mask, 1, all).slice(-loopCount) : [];
  return [...loops, ...unwantedHoles(mask, 2, all)].flatMap((hole) => voxelsAlong(voxels, hole));
}
