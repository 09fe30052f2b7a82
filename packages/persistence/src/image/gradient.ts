import type { Image } from "@hq/complex";
import { inverse, AXIS_SETS, indexAlong, lowestOne, product, stridesOf, type Lattice } from "@hq/complex/internal";
import { sortedOrder } from "../sorted-order.js";
import { movesOf, type StarMoves } from "./star-moves.js";
import { CRITICAL, STAR, StarPairing } from "./star-pairing.js";

/** Towards a cell's facets and earlier times, or towards its cofacets and later times. */
export type Direction = -1 | 1;

/** What stands for a cell that the image does not have. */
export const ABSENT = -1;

const LAST_RANK = 2 ** 31 - 1;

/**
 * The filtration of an image with its voxels as vertices, and with nearly all cells paired off. No cell is stored.
 *
 * A cell enters with its last corner, which owns it, and has the number STAR * owner + its name in that star. Owners are
 * numbered in the image with a margin of one voxel around it.
 *
 * Closed cubes are dual to this: a cube is a vertex, its face is an edge, and so on, with time running backwards. The
 * margin then comes first, and otherwise last. Either way it owns no cell of the image.
 */
export class Gradient {
  readonly stars: StarPairing;
  readonly isDual: boolean;
  /** The cells that are not paired, by dimension, earliest first. */
  readonly criticals: number[][];
  private readonly margined: Pick<Lattice, "sizes" | "strides">;
  private readonly ranks: Int32Array;
  private readonly marginRank: number;
  /** The voxel of each rank. */
  private readonly order: Int32Array;
  private readonly patterns: Uint16Array;
  private readonly moves: StarMoves;

  constructor(
    private readonly image: Image,
    private readonly lattice: Lattice,
    report: (done: number, total: number) => void,
  ) {
    const sizes = image.shape.map((size) => size + 2);
    this.margined = { sizes, strides: stridesOf(sizes) };
    this.isDual = lattice.connectivity === "vertex";
    this.stars = new StarPairing(sizes.length);
    this.moves = movesOf(this.stars, this.margined.strides);
    this.order = sortedOrder(image.values);
    if (this.isDual) this.order.reverse();
    this.marginRank = this.isDual ? -1 : LAST_RANK;
    this.ranks = new Int32Array(product(sizes)).fill(this.marginRank);
    this.patterns = new Uint16Array(this.ranks.length);
    this.criticals = [[], ...sizes.map(() => [])];
    this.rankVoxels();
    this.pairStars(report);
  }

  /** Orders the cells as they enter. */
  keyOf(cell: number): number {
    const owner = ownerOf(cell);
    return STAR * this.ranks[owner] + this.stars.turns[STAR * this.patterns[owner] + (cell & (STAR - 1))];
  }

  cellWithKey(owner: number, key: number): number {
    return STAR * owner + this.stars.cellsByTurn[STAR * this.patterns[owner] + (key & (STAR - 1))];
  }

  valueOf(cell: number): number {
    return this.image.values[this.voxelOf(cell)];
  }

  /** The voxel with which a cell enters, by its place in the image's values. */
  voxelOf(cell: number): number {
    return this.order[this.ranks[ownerOf(cell)]];
  }

  dimensionOf(cell: number): number {
    return this.stars.dimensions[cell & (STAR - 1)];
  }

  get vertexCount(): number {
    return this.ranks.length;
  }

  lowestCorner(cell: number): number {
    return ownerOf(cell) + this.moves.lowest[cell & (STAR - 1)];
  }

  partnerOf(cell: number): number {
    const owner = ownerOf(cell);
    const partner = this.stars.partners[STAR * this.patterns[owner] + (cell & (STAR - 1))];
    return partner === CRITICAL ? CRITICAL : STAR * owner + partner;
  }

  /** Writes a cell's facets or cofacets, some of which may be ABSENT, and returns their number. */
  neighbours(cell: number, direction: Direction, found: Float64Array): number {
    const moves = (direction < 0 ? this.moves.facets : this.moves.cofacets)[cell & (STAR - 1)];
    const owner = ownerOf(cell);
    for (let i = 0; i < moves.length; i += 2) found[i >> 1] = this.cellAt(owner + moves[i], moves[i + 1]);
    return moves.length >> 1;
  }

  /** The cell of the image's own complex that a cell is, or is dual to. */
  latticeCell(cell: number): number {
    let point = 0;
    let axes = 0;
    this.stars.offsets[cell & (STAR - 1)].forEach((offset, axis) => {
      const index = indexAlong(this.margined, ownerOf(cell), axis) - 1;
      point += this.lattice.strides[axis] * (index + (this.isDual ? Math.max(0, offset) : Math.min(0, offset)));
      if ((offset === 0) === this.isDual) axes |= 1 << axis;
    });
    return point * AXIS_SETS + axes;
  }

  /** A cell of any vertex's star, named by its owner. */
  private cellAt(vertex: number, name: number): number {
    const { ranks } = this;
    const corners = this.moves.corners[name];
    let last = 0;
    for (let i = 2; i < corners.length; i += 2)
      if (ranks[vertex + corners[i]] > ranks[vertex + corners[last]]) last = i;
    const owner = vertex + corners[last];
    return ranks[owner] === this.marginRank ? ABSENT : STAR * owner + corners[last + 1];
  }

  /** Visits each row of voxels by its first voxel, and that voxel's number with the margin. */
  private forEachRow(visit: (voxel: number, vertex: number) => void): void {
    const { shape, values } = this.image;
    const voxels = { sizes: shape, strides: stridesOf(shape) };
    for (let voxel = 0; voxel < values.length; voxel += shape.at(-1)!) {
      visit(
        voxel,
        this.margined.strides.reduce((sum, stride, axis) => sum + stride * (indexAlong(voxels, voxel, axis) + 1), 0),
      );
    }
  }

  private rankVoxels(): void {
    const { order, ranks } = this;
    const width = this.image.shape.at(-1)!;
    const rankOf = inverse(order);
    this.forEachRow((voxel, vertex) => ranks.set(rankOf.subarray(voxel, voxel + width), vertex));
  }

  private pairStars(report: (done: number, total: number) => void): void {
    const { strides } = this.margined;
    const rowSteps = Int32Array.from(
      this.stars.offsets.filter((offset) => offset.at(-1) === 0),
      (offset) => offset.reduce((sum, step, axis) => sum + step * strides[axis], 0),
    );
    this.forEachRow((voxel, vertex) => {
      report(voxel, this.order.length);
      this.pairRow(vertex, vertex + this.image.shape.at(-1)!, rowSteps);
    });
    for (const cells of this.criticals) {
      const unsorted = [...cells];
      sortedOrder(cells.map((cell) => this.keyOf(cell))).forEach((place, i) => (cells[i] = unsorted[place]));
    }
  }

  private pairRow(from: number, to: number, rowSteps: Int32Array): void {
    const { ranks, stars } = this;
    let [lastCorners, pattern] = [0, 0];
    for (let vertex = from; vertex < to; vertex++) {
      const rank = ranks[vertex];
      let corners = 0;
      for (let row = 0; row < rowSteps.length; row++) {
        const middle = vertex + rowSteps[row];
        const three =
          +(ranks[middle - 1] <= rank) | (+(ranks[middle] <= rank) << 1) | (+(ranks[middle + 1] <= rank) << 2);
        corners |= three << (3 * row);
      }
      if (corners !== lastCorners) pattern = stars.patternOf(corners);
      lastCorners = corners;
      this.patterns[vertex] = pattern;
      for (let rest = stars.criticals[pattern]; rest !== 0; rest &= rest - 1)
        this.criticals[stars.dimensions[lowestOne(rest)]].push(STAR * vertex + lowestOne(rest));
    }
  }
}

export function ownerOf(cell: number): number {
  return Math.floor(cell / STAR);
}
