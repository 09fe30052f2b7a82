// Trading cuts for fills, after Zeng, Chambers, Letscher and Ju, "To Cut or to Fill" (2020). They solve for all handles at
// once. Here each fill is tried in turn, by simple voxels only, so that no trade can change the topology.
import type { Mask } from "@hq/complex";
import {
  DisjointSets,
  indexAlong,
  indexOfPoint,
  latticeOf,
  product,
  range,
  settleDepths,
  stridesOf,
  type Box,
} from "@hq/complex/internal";
import { Front, HELD, MAY_ADD, MAY_REMOVE } from "./front.js";
import { voxelsAlong, type Hole } from "./holes.js";
import type { KeptLoops } from "./kept-loops.js";
import { groupsOf, type Voxels } from "./voxels.js";

const FARTHEST = 200;

/** The voxels of cuts that went back, and the fill that let them. */
interface Trade {
  readonly restored: readonly number[];
  readonly needed: readonly number[];
}

/** Fills for the unwanted loops of a mask that has been cut. */
export class Fills {
  /** The voxels that are filled, and those that are still cut. */
  readonly filled = new Set<number>();
  readonly cut: Set<number>;
  private readonly front: Front;
  /** The mask before its cuts, in which plugs are shaped. */
  private readonly whole: Front;

  /** `mayFill` tells the background that may be filled. */
  constructor(
    private readonly voxels: Voxels,
    mask: Mask,
    cut: readonly number[],
    private readonly loops: KeptLoops,
    private readonly mayFill: (voxel: number) => boolean,
  ) {
    const priorities = new Uint8Array(voxels.count);
    this.whole = new Front(voxels, voxels.unpack(mask), priorities);
    this.front = new Front(voxels, voxels.unpack(mask), priorities);
    this.cut = new Set(cut);
    for (const voxel of cut) this.front.state[voxel] = MAY_ADD;
  }

  /** Makes each trade that changes fewer voxels, or with `atAnyCost` each that puts a cut back. */
  trade(handles: readonly Hole[], atAnyCost: boolean, report: () => void): void {
    const cuts = groupsOf(this.cut, this.voxels.block);
    const cutAt = new Map(cuts.flatMap((group, number) => group.map((voxel) => [voxel, number])));
    const loops = handles.map((handle) => {
      const met = [...new Set(voxelsAlong(this.voxels, handle).flatMap((voxel) => cutAt.get(voxel) ?? []))];
      return { handle, met, plugs: undefined as number[][] | undefined };
    });
    // A plug has a voxel for every few edges of its loop, or more. One that cannot pay is not even shaped.
    const plugsOf = (loop: (typeof loops)[number], saving: number): number[][] =>
      atAnyCost || saving > Math.max(1, loop.handle.cycle.length / 12)
        ? (loop.plugs ??= this.plugsFor(loop.handle))
        : [];
    const stillCut = (numbers: readonly number[]): number =>
      [...new Set(numbers)].reduce(
        (sum, number) => sum + cuts[number].filter((voxel) => this.cut.has(voxel)).length,
        0,
      );
    this.tradeAll(
      loops.flatMap((loop) => plugsOf(loop, stillCut(loop.met))),
      atAnyCost,
    );
    if (atAnyCost) return;

    // Cuts that run from hole to hole may go back only through trades that do not pay alone. Each such chain is tried whole.
    const chains = new DisjointSets(cuts.length);
    const open = loops.map((loop) => ({ loop, met: loop.met.filter((number) => stillCut([number]) > 0) }));
    for (const { met } of open) for (const number of met) chains.merge(met[0], number);
    const members = cuts.map((): typeof open => []);
    for (const each of open) if (each.met.length > 0) members[chains.root(each.met[0])].push(each);
    for (const chain of members.filter(({ length }) => length > 1)) {
      report();
      const saving = stillCut(chain.flatMap(({ met }) => met)) - chain.length + 1;
      const trades = this.tradeAll(
        chain.flatMap(({ loop }) => plugsOf(loop, saving)),
        true,
      );
      // The trades stand in the order in which they were possible, so any first few of them may stay.
      let [gain, bestGain, bestCount] = [0, 0, 0];
      trades.forEach(({ restored, needed }, i) => {
        gain += restored.length - needed.length;
        if (gain > bestGain) [bestGain, bestCount] = [gain, i + 1];
      });
      trades.slice(bestCount).forEach(this.undo);
    }
  }

  /** One trade may clear the way for another, so the plugs are tried until none is taken. */
  private tradeAll(given: readonly number[][], atAnyCost: boolean): Trade[] {
    const trades: Trade[] = [];
    let plugs = given.toSorted((a, b) => a.length - b.length);
    for (let count = Infinity; plugs.length < count;) {
      count = plugs.length;
      plugs = plugs.filter((plug) => {
        const trade = this.tryTrade(plug, atAnyCost);
        if (trade) trades.push(trade);
        return !trade;
      });
    }
    return trades;
  }

  private readonly undo = ({ restored, needed }: Trade): void => {
    for (const voxel of restored) {
      this.front.state[voxel] = MAY_ADD;
      this.cut.add(voxel);
    }
    for (const voxel of needed) {
      this.front.state[voxel] = 0;
      this.filled.delete(voxel);
    }
  };

  /** The box around a loop is filled, and shrunk as far as its topology stays. What is left spans the tunnels there. */
  plugsFor(handle: Hole): number[][] {
    const { voxels, whole } = this;
    const { state, priorities } = whole;
    const lattice = latticeOf(voxels.mask);
    const margin = voxels.touchAtCorners ? 1 : 0;
    const box = voxels.boxAround(
      handle.cycle.map(([point]) => indexOfPoint(lattice, point)),
      [margin, margin, margin],
    );
    const inBox = voxels.within(box);
    const distances = distancesFromShape(box, (place) => state[inBox[place]] === HELD);
    const space = inBox.filter((voxel, place) => {
      priorities[voxel] = distances[place];
      return state[voxel] === 0 && this.mayFill(voxel);
    });
    for (const voxel of space) state[voxel] = HELD;
    whole.spreadOver(space, MAY_REMOVE, whole.isSimple);
    const left = space.filter((voxel) => state[voxel] === HELD);
    for (const voxel of space) state[voxel] = 0;
    return groupsOf(left, voxels.block);
  }

  /** Whether some new voxels, with the fills that they touch, close no kept loop of the uncut mask. */
  isSafe(plug: readonly number[]): boolean {
    const fill = new Set(plug);
    const rim = new Set<number>();
    for (const voxel of fill) {
      for (const step of this.voxels.block) {
        if (this.filled.has(voxel + step)) fill.add(voxel + step);
        else if (this.whole.state[voxel + step] === HELD) rim.add(voxel + step);
      }
    }
    return this.loops.avoids(rim);
  }

  private tryTrade(plug: readonly number[], atAnyCost: boolean): Trade | undefined {
    const { front, cut, filled } = this;
    const { state } = front;
    const added = front.spreadOver(
      plug.filter((voxel) => state[voxel] === 0),
      MAY_ADD,
      front.isSimple,
    );
    const restored = added.filter((voxel) => cut.has(voxel));
    const grown = added.filter((voxel) => !cut.has(voxel));
    if (restored.length > 0) front.spreadOver(grown, MAY_REMOVE, front.isSimple);
    const needed = grown.filter((voxel) => state[voxel] & HELD);
    if (restored.length > (atAnyCost ? 0 : needed.length) && this.isSafe(needed)) {
      for (const voxel of restored) cut.delete(voxel);
      for (const voxel of needed) filled.add(voxel);
      return { restored, needed };
    }
    this.undo({ restored, needed });
    return undefined;
  }
}

/** For each voxel of a box in order, its steps from the nearest one that the shape holds there. */
function distancesFromShape({ lows, highs }: Box, isHeld: (place: number) => boolean): Uint8Array {
  const sizes = lows.map((low, axis) => highs[axis] - low + 1);
  const inner = { sizes, strides: stridesOf(sizes) };
  const strides = stridesOf(sizes.map((size) => size + 2));
  const places = range(product(sizes)).map((place) =>
    strides.reduce((sum, stride, axis) => sum + stride * (indexAlong(inner, place, axis) + 1), 0),
  );
  // The walls start far from the shape, and need a slice on either side to be read from.
  const distances = new Uint8Array((sizes[0] + 4) * strides[0]).fill(FARTHEST);
  places.forEach((at, place) => (distances[strides[0] + at] = isHeld(place) ? 0 : FARTHEST));
  settleDepths(distances, strides, strides[0]);
  return Uint8Array.from(places, (at) => distances[strides[0] + at]);
}
