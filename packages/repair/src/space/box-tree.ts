// A bounding volume hierarchy: a balanced tree of boxes over triangles in Morton order.
import { range } from "@hq/complex/internal";
import { boxAround, type Triangles } from "./triangles.js";

const LEAF = 4;
const GRID_BITS = 9;
/** Each coordinate on the grid, with two zeros between its bits. */
const SPREAD = range(2 ** GRID_BITS).map((cell) =>
  range(GRID_BITS).reduce((bits, bit) => bits | (((cell >> bit) & 1) << (3 * bit)), 0),
);

/** What it costs at least to reach a box, which is six numbers from a place: the least coordinates, then the greatest. */
export type BoxCost = (boxes: Float64Array, at: number) => number;

export class BoxTree {
  private readonly order: Int32Array;
  /** The box of each triangle, in that order. */
  private readonly own: Float64Array;
  /** Node n has the children 2n and 2n + 1, and the leaves start at a power of two. */
  private readonly boxes: Float64Array;
  private readonly firstLeaf: number;

  constructor(readonly triangles: Triangles) {
    const { positions, corners } = triangles;
    const order = inMortonOrder(triangles);
    const firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, order.length / LEAF)));
    const own = new Float64Array(6 * order.length);
    const boxes = new Float64Array(12 * firstLeaf);
    for (let i = 0; i < boxes.length; i++) boxes[i] = i % 6 < 3 ? Infinity : -Infinity;
    for (let i = 0; i < order.length; i++) {
      for (let k = 0; k < 3; k++) {
        const a = positions[3 * corners[3 * order[i]] + k];
        const b = positions[3 * corners[3 * order[i] + 1] + k];
        const c = positions[3 * corners[3 * order[i] + 2] + k];
        own[6 * i + k] = Math.min(a, b, c);
        own[6 * i + 3 + k] = Math.max(a, b, c);
      }
      widen(boxes, firstLeaf + ((i / LEAF) | 0), own, i);
    }
    for (let node = 2 * firstLeaf - 1; node > 1; node--) widen(boxes, node >> 1, boxes, node);
    this.order = order;
    this.own = own;
    this.boxes = boxes;
    this.firstLeaf = firstLeaf;
  }

  /** Visits each pair of triangles whose boxes come within a margin. With `isWanted`, one of the two must be marked there. */
  forEachPair(visit: (first: number, second: number) => void, margin = 0, isWanted?: Uint8Array): void {
    const { order, own, boxes, firstLeaf } = this;
    const holdsWanted = new Uint8Array(2 * firstLeaf).fill(isWanted ? 0 : 1);
    for (let i = 0; isWanted && i < order.length; i++)
      for (let node = firstLeaf + ((i / LEAF) | 0); isWanted[order[i]] && node > 0 && !holdsWanted[node]; node >>= 1)
        holdsWanted[node] = 1;
    const pairLeaves = (first: number, second: number): void => {
      for (let i = LEAF * first; i < LEAF * (first + 1) && i < order.length; i++)
        for (let j = Math.max(i + 1, LEAF * second); j < LEAF * (second + 1) && j < order.length; j++)
          if (meet(own, i, j, margin) && (!isWanted || isWanted[order[i]] || isWanted[order[j]]))
            visit(order[i], order[j]);
    };
    const descend = (first: number, second: number): void => {
      if (!(holdsWanted[first] | holdsWanted[second]) || !meet(boxes, first, second, margin)) return;
      if (first >= firstLeaf) return pairLeaves(first - firstLeaf, second - firstLeaf);
      descend(2 * first, 2 * second);
      descend(2 * first, 2 * second + 1);
      if (first !== second) descend(2 * first + 1, 2 * second);
      descend(2 * first + 1, 2 * second + 1);
    };
    descend(1, 1);
  }

  /** Branch and bound, cheaper boxes first. `visit` returns a bound, and a box that costs as much is passed over from then on. */
  search(costOf: BoxCost, visit: (triangle: number) => number): void {
    const { order, own, boxes, firstLeaf } = this;
    let bound = Infinity;
    const descend = (node: number): void => {
      if (node >= firstLeaf) {
        const start = LEAF * (node - firstLeaf);
        for (let i = start; i < start + LEAF && i < order.length; i++)
          if (costOf(own, 6 * i) < bound) bound = visit(order[i]);
        return;
      }
      const left = costOf(boxes, 12 * node);
      const right = costOf(boxes, 12 * node + 6);
      if (Math.min(left, right) < bound) descend(2 * node + Number(right < left));
      if (Math.max(left, right) < bound) descend(2 * node + Number(right >= left));
    };
    descend(1);
  }
}

function widen(boxes: Float64Array, box: number, others: Float64Array, other: number): void {
  for (let k = 0; k < 3; k++) {
    if (others[6 * other + k] < boxes[6 * box + k]) boxes[6 * box + k] = others[6 * other + k];
    if (others[6 * other + 3 + k] > boxes[6 * box + 3 + k]) boxes[6 * box + 3 + k] = others[6 * other + 3 + k];
  }
}

function meet(boxes: Float64Array, first: number, second: number, margin: number): boolean {
  for (let k = 0; k < 3; k++)
    if (
      boxes[6 * first + 3 + k] + margin < boxes[6 * second + k] ||
      boxes[6 * second + 3 + k] + margin < boxes[6 * first + k]
    )
      return false;
  return true;
}

function inMortonOrder({ positions, corners }: Triangles): Int32Array {
  const count = corners.length / 3;
  const box = boxAround(positions, corners);
  const scale = (2 ** GRID_BITS - 1) / (Math.max(box[3] - box[0], box[4] - box[1], box[5] - box[2]) || 1);
  const codes = new Int32Array(count);
  for (let t = 0; t < count; t++) {
    for (let k = 0; k < 3; k++) {
      const sum =
        positions[3 * corners[3 * t] + k] +
        positions[3 * corners[3 * t + 1] + k] +
        positions[3 * corners[3 * t + 2] + k];
      codes[t] |= SPREAD[((sum / 3 - box[k]) * scale) | 0] << k;
    }
  }
  // A radix sort, by a third of the code at a time.
  let order = range(count);
  const mask = 2 ** GRID_BITS - 1;
  for (let shift = 0; count > LEAF && shift < 3 * GRID_BITS; shift += GRID_BITS) {
    const starts = new Int32Array(mask + 2);
    for (let t = 0; t < count; t++) starts[((codes[t] >> shift) & mask) + 1]++;
    for (let digit = 0; digit <= mask; digit++) starts[digit + 1] += starts[digit];
    const sorted = new Int32Array(count);
    for (let i = 0; i < count; i++) sorted[starts[(codes[order[i]] >> shift) & mask]++] = order[i];
    order = sorted;
  }
  return order;
}
