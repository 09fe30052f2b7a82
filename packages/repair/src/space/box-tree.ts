// A bounding volume hierarchy: a balanced tree of boxes in Morton order.
import { range } from "@hq/complex/internal";
import type { Triangles } from "./triangles.js";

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
  private places?: Int32Array;
  /** The box of each item, in that order. */
  private readonly own: Float64Array;
  /** Node n has the children 2n and 2n + 1, and the leaves start at a power of two. */
  private readonly boxes: Float64Array;
  private readonly firstLeaf: number;

  /** Six numbers for each item. A box from infinity to minus infinity is empty. */
  constructor(given: Float64Array) {
    const order = inMortonOrder(given);
    const firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, order.length / LEAF)));
    const own = new Float64Array(given.length);
    const boxes = emptyBoxes(2 * firstLeaf);
    for (let i = 0; i < order.length; i++) {
      for (let k = 0; k < 6; k++) own[6 * i + k] = given[6 * order[i] + k];
      widen(boxes, firstLeaf + ((i / LEAF) | 0), own, i);
    }
    for (let node = 2 * firstLeaf - 1; node > 1; node--) widen(boxes, node >> 1, boxes, node);
    this.order = order;
    this.own = own;
    this.boxes = boxes;
    this.firstLeaf = firstLeaf;
  }

  /** Lets an item's box hold another too. */
  widen(item: number, box: Float64Array): void {
    if (!this.places) {
      this.places = new Int32Array(this.order.length);
      for (let i = 0; i < this.order.length; i++) this.places[this.order[i]] = i;
    }
    const place = this.places[item];
    widen(this.own, place, box, 0);
    for (let node = this.firstLeaf + ((place / LEAF) | 0); node > 0; node >>= 1) widen(this.boxes, node, box, 0);
  }

  /** Visits the items whose boxes meet one. */
  forEachIn(box: Float64Array, visit: (item: number) => void): void {
    const { order, own, boxes, firstLeaf } = this;
    for (let node = 1; node > 0;) {
      if (meet(boxes, node, box, 0)) {
        if (node < firstLeaf) {
          node *= 2;
          continue;
        }
        const start = LEAF * (node - firstLeaf);
        for (let i = start; i < start + LEAF && i < order.length; i++) if (meet(own, i, box, 0)) visit(order[i]);
      }
      // On to the sibling of the nearest left child above.
      while (node & 1) node >>= 1;
      if (node > 0) node++;
    }
  }

  /** Visits each pair of items whose boxes come within a margin. With `isWanted`, one of the two must be marked there. */
  forEachPair(visit: (first: number, second: number) => void, margin = 0, isWanted?: Uint8Array): void {
    const { order, own, boxes, firstLeaf } = this;
    const holdsWanted = new Uint8Array(2 * firstLeaf).fill(isWanted ? 0 : 1);
    for (let i = 0; isWanted && i < order.length; i++)
      for (let node = firstLeaf + ((i / LEAF) | 0); isWanted[order[i]] && node > 0 && !holdsWanted[node]; node >>= 1)
        holdsWanted[node] = 1;
    const pairLeaves = (first: number, second: number): void => {
      for (let i = LEAF * first; i < LEAF * (first + 1) && i < order.length; i++)
        for (let j = Math.max(i + 1, LEAF * second); j < LEAF * (second + 1) && j < order.length; j++)
          if (meet(own, i, own, j, margin) && (!isWanted || isWanted[order[i]] || isWanted[order[j]]))
            visit(order[i], order[j]);
    };
    const descend = (first: number, second: number): void => {
      if (!(holdsWanted[first] | holdsWanted[second]) || !meet(boxes, first, boxes, second, margin)) return;
      if (first >= firstLeaf) return pairLeaves(first - firstLeaf, second - firstLeaf);
      descend(2 * first, 2 * second);
      descend(2 * first, 2 * second + 1);
      if (first !== second) descend(2 * first + 1, 2 * second);
      descend(2 * first + 1, 2 * second + 1);
    };
    descend(1, 1);
  }

  /** Branch and bound, cheaper boxes first. `visit` returns a bound, and a box that costs as much is passed over from then on. */
  search(costOf: BoxCost, visit: (item: number) => number): void {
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

export class TriangleTree extends BoxTree {
  constructor(readonly triangles: Triangles) {
    super(boxesOf(triangles));
  }
}

function boxesOf({ positions, corners }: Triangles): Float64Array {
  const boxes = new Float64Array(2 * corners.length);
  for (let i = 0; i < corners.length; i += 3) {
    for (let k = 0; k < 3; k++) {
      const a = positions[3 * corners[i] + k];
      const b = positions[3 * corners[i + 1] + k];
      const c = positions[3 * corners[i + 2] + k];
      boxes[2 * i + k] = Math.min(a, b, c);
      boxes[2 * i + 3 + k] = Math.max(a, b, c);
    }
  }
  return boxes;
}

export function emptyBoxes(count: number): Float64Array {
  const boxes = new Float64Array(6 * count).fill(Infinity);
  for (let i = 3; i < boxes.length; i += 6) boxes[i] = boxes[i + 1] = boxes[i + 2] = -Infinity;
  return boxes;
}

function widen(boxes: Float64Array, box: number, others: Float64Array, other: number): void {
  for (let k = 0; k < 3; k++) {
    if (others[6 * other + k] < boxes[6 * box + k]) boxes[6 * box + k] = others[6 * other + k];
    if (others[6 * other + 3 + k] > boxes[6 * box + 3 + k]) boxes[6 * box + 3 + k] = others[6 * other + 3 + k];
  }
}

function meet(boxes: Float64Array, box: number, others: Float64Array, other: number, margin = 0): boolean {
  const s = 6 * box;
  const t = 6 * other;
  return (
    boxes[s + 3] + margin >= others[t] &&
    others[t + 3] + margin >= boxes[s] &&
    boxes[s + 4] + margin >= others[t + 1] &&
    others[t + 4] + margin >= boxes[s + 1] &&
    boxes[s + 5] + margin >= others[t + 2] &&
    others[t + 5] + margin >= boxes[s + 2]
  );
}

function inMortonOrder(boxes: Float64Array): Int32Array {
  const count = boxes.length / 6;
  // So few make a tree of two levels, which no order would help.
  if (count <= 4 * LEAF) return range(count);
  const whole = emptyBoxes(1);
  for (let item = 0; item < count; item++) widen(whole, 0, boxes, item);
  const scale = (2 ** GRID_BITS - 1) / Math.max(whole[3] - whole[0], whole[4] - whole[1], whole[5] - whole[2]);
  const codes = new Int32Array(count);
  for (let item = 0; item < count; item++) {
    for (let k = 0; k < 3; k++) {
      const middle = (boxes[6 * item + k] + boxes[6 * item + 3 + k]) / 2;
      codes[item] |= SPREAD[((middle - whole[k]) * scale) | 0] << k;
    }
  }
  // A radix sort, by a third of the code at a time.
  let order = range(count);
  const mask = 2 ** GRID_BITS - 1;
  for (let shift = 0; shift < 3 * GRID_BITS; shift += GRID_BITS) {
    const starts = new Int32Array(mask + 2);
    for (let t = 0; t < count; t++) starts[((codes[t] >> shift) & mask) + 1]++;
    for (let digit = 0; digit <= mask; digit++) starts[digit + 1] += starts[digit];
    const sorted = new Int32Array(count);
    for (let i = 0; i < count; i++) sorted[starts[(codes[order[i]] >> shift) & mask]++] = order[i];
    order = sorted;
  }
  return order;
}
