// Whether a fill has made a cavity smaller than the size that was asked for.
import { isEnclosedBelow, ROUNDING } from "@hq/basis/internal";
import { maskOf } from "@hq/complex";
import { dot, type Box } from "@hq/complex/internal";
import { maskHomology } from "@hq/persistence/internal";
import type { Cavity } from "./cavities.js";
import { HELD, type Draft } from "./draft.js";

/** Fills may shorten a cavity, so those are watched too that are this many voxels too long to be small. */
const SLACK = 4;
const DIAGONALS = [
  [1, 1, 1],
  [1, 1, -1],
  [1, -1, 1],
  [1, -1, -1],
];

/**
 * A ball that has become small holds both a cavity and the fill. So only a narrow cavity near the fill can shrink, and
 * then the box that could hold such a ball is measured.
 */
export class CavityGuard {
  /** How many steps along each axis a small ball may span. */
  private readonly spans: readonly number[];
  /** The distance between a voxel's opposite corners, which is the least size of a cavity. */
  private readonly diagonal: number;
  /** The narrow cavities, each as its voxels, under the tiles from which a small ball can reach them. */
  private readonly tiles = new Map<number, number[][]>();

  /** `lengths` are those of the edges along each axis. The `unwanted` cavities are small already. */
  constructor(
    private readonly draft: Draft,
    private readonly lengths: readonly number[],
    private readonly below: number,
    unwanted: readonly Cavity[],
  ) {
    const { voxels } = draft;
    this.spans = lengths.map((length) => Math.ceil((2 * below) / length));
    this.diagonal = lengths.reduce((a, b) => a + b);
    if (this.diagonal * ROUNDING >= below) return;
    const small = new Set(unwanted.map((cavity) => cavity.voxels[0]));
    for (const seed of maskHomology(voxels.mask).voids.map((first) => voxels.numbered(first))) {
      const cavity = small.has(seed) ? undefined : this.narrowCavityAt(seed);
      if (!cavity) continue;
      for (const tile of voxels.block.map((step) => this.tileOf(seed) + step))
        if (!this.tiles.get(tile)?.push(cavity)) this.tiles.set(tile, [cavity]);
    }
  }

  /** For voxels that are filled. */
  isShrunkBy(filled: readonly number[]): boolean {
    if (this.tiles.size === 0) return false;
    const { state } = this.draft;
    const near = new Set(filled.flatMap((voxel) => this.tiles.get(this.tileOf(voxel)) ?? []));
    return [...near].some((cavity) => {
      const empty = cavity.filter((voxel) => !(state[voxel] & HELD));
      // Cuts may have moved a cavity, but it must keep some of its own voxels.
      if (empty.length === 0) return true;
      const box = this.boxOfSmallBalls(empty, filled);
      return box !== undefined && this.isSmall(empty[0], box);
    });
  }

  /** Tiles are numbered as voxels are, so that the same steps lead to their neighbours. */
  private tileOf(voxel: number): number {
    const { voxels } = this.draft;
    return voxels.at(voxels.indexOf(voxel).map((i, axis) => Math.floor(i / (this.spans[axis] + SLACK))));
  }

  private narrowCavityAt(seed: number): number[] | undefined {
    const { voxels, state } = this.draft;
    const steps = voxels.touchingSteps(0);
    const origin = voxels.indexOf(seed);
    const cavity = new Set([seed]);
    for (const voxel of cavity) {
      if (voxels.indexOf(voxel).some((i, axis) => Math.abs(i - origin[axis]) > this.spans[axis] + SLACK)) return;
      for (const step of steps) if (!(state[voxel + step] & HELD)) cavity.add(voxel + step);
    }
    return [...cavity];
  }

  /** No path is shorter than its steps along the axes, so a ball is no wider along a diagonal than twice its radius. */
  private boxOfSmallBalls(cavity: readonly number[], filled: readonly number[]): Box | undefined {
    const { voxels } = this.draft;
    const { lengths, diagonal, spans } = this;
    const indices = cavity.map((voxel) => voxels.indexOf(voxel));
    const diameter = 2 * this.below;
    let within = filled.map((voxel) => voxels.indexOf(voxel));
    for (const signs of DIAGONALS) {
      const direction = signs.map((sign, axis) => sign * lengths[axis]);
      const heights = indices.map((index) => dot(index, direction));
      const low = heights.reduce((a, b) => Math.min(a, b), Infinity);
      const high = heights.reduce((a, b) => Math.max(a, b), -Infinity);
      if (high - low + diagonal >= diameter) return undefined;
      within = within.filter(
        (index) => dot(index, direction) > high - diameter && dot(index, direction) < low + diameter,
      );
    }
    if (within.length === 0) return undefined;
    const { lows, highs } = voxels.boxAround(indices);
    const corners = [highs.map((i, axis) => i - spans[axis]), lows.map((i, axis) => i + spans[axis])];
    return voxels.boxAround(corners);
  }

  private isSmall(emptyVoxel: number, box: Box): boolean {
    const { voxels, state } = this.draft;
    const shape = box.lows.map((low, axis) => box.highs[axis] - low + 1);
    const inBox = voxels.within(box);
    const values = inBox.map((voxel) => state[voxel] & HELD);
    const part = maskOf({ shape, values, spacing: this.lengths }, Boolean, { connectivity: voxels.mask.connectivity });
    return isEnclosedBelow(part, inBox.indexOf(emptyVoxel), this.below);
  }
}
