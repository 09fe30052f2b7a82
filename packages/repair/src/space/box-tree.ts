// A bounding volume hierarchy that splits boxes by the bits of their Morton codes, after Lauterbach, Garland, Sengupta,
// Luebke and Manocha, "Fast BVH construction on GPUs" (2009).
import { LAST_MORTON_CELL, mortonOrder, range } from "@hq/complex/internal";
import type { Triangles } from "./triangles.js";

const LEAF = 8;

/** What it costs at least to reach a box, which is six numbers from a place: the least coordinates, then the greatest. */
export type BoxCost = (boxes: Float64Array, at: number) => number;

export class BoxTree {
  /** The items in Morton order, and the box of each. */
  private readonly order: Int32Array;
  private readonly own: Float64Array;
  private places?: Int32Array;
  /** A node holds the items of that order from its start to its end. Its children are side by side, and a leaf has 0. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly children: Int32Array;
  private readonly boxes: Float64Array;

  /** Six numbers for each item. A box from infinity to minus infinity is empty. */
  constructor(given: Float64Array) {
    const { order, codes } = inMortonOrder(given);
    const [starts, ends, children] = [0, 1, 2].map(() => new Int32Array(2 * order.length + 1));
    ends[0] = order.length;
    let nodeCount = 1;
    for (let node = 0; node < nodeCount; node++) {
      if (ends[node] - starts[node] <= LEAF) continue;
      children[node] = nodeCount;
      starts[nodeCount] = starts[node];
      ends[nodeCount] = starts[nodeCount + 1] = splitOf(codes, starts[node], ends[node]);
      ends[nodeCount + 1] = ends[node];
      nodeCount += 2;
    }
    const own = new Float64Array(given.length);
    for (let i = 0; i < order.length; i++) for (let k = 0; k < 6; k++) own[6 * i + k] = given[6 * order[i] + k];
    const boxes = emptyBoxes(nodeCount);
    for (let node = nodeCount - 1; node >= 0; node--) {
      if (children[node] === 0) for (let i = starts[node]; i < ends[node]; i++) widen(boxes, node, own, i);
      else for (let k = 0; k < 2; k++) widen(boxes, node, boxes, children[node] + k);
    }
    [this.order, this.own, this.boxes] = [order, own, boxes];
    [this.starts, this.ends, this.children] = [starts, ends, children];
  }

  /** Lets an item's box hold another too. */
  widen(item: number, box: Float64Array): void {
    const { order, ends, children } = this;
    if (!this.places) {
      this.places = new Int32Array(order.length);
      for (let i = 0; i < order.length; i++) this.places[order[i]] = i;
    }
    const place = this.places[item];
    widen(this.own, place, box, 0);
    for (let node = 0; ; node = children[node] + Number(place >= ends[children[node]])) {
      widen(this.boxes, node, box, 0);
      if (children[node] === 0) return;
    }
  }

  /** Visits the items whose boxes meet one. */
  forEachIn(box: Float64Array, visit: (item: number) => void, node = 0): void {
    const { order, own, starts, ends, children } = this;
    for (; meet(this.boxes, node, box, 0); node = children[node] + 1) {
      if (children[node] === 0) {
        for (let i = starts[node]; i < ends[node]; i++) if (meet(own, i, box, 0)) visit(order[i]);
        return;
      }
      this.forEachIn(box, visit, children[node]);
    }
  }

  /** Visits each pair of items whose boxes come within a margin. With `isWanted`, one of the two must be marked there. */
  forEachPair(visit: (first: number, second: number) => void, margin = 0, isWanted?: Uint8Array): void {
    const { order, own, boxes, starts, ends, children } = this;
    const wantedBefore = new Int32Array(order.length + 1);
    for (let i = 0; i < order.length; i++) wantedBefore[i + 1] = wantedBefore[i] + (isWanted ? isWanted[order[i]] : 1);
    const holdsWanted = (node: number): boolean => !isWanted || wantedBefore[ends[node]] > wantedBefore[starts[node]];
    const pairLeaves = (first: number, second: number): void => {
      for (let i = starts[first]; i < ends[first]; i++) {
        if (first !== second && !meet(own, i, boxes, second, margin)) continue;
        for (let j = first === second ? i + 1 : starts[second]; j < ends[second]; j++)
          if (meet(own, i, own, j, margin) && (!isWanted || isWanted[order[i]] || isWanted[order[j]]))
            visit(order[i], order[j]);
      }
    };
    const between = (first: number, second: number): void => {
      if (!meet(boxes, first, boxes, second, margin) || !(holdsWanted(first) || holdsWanted(second))) return;
      const isFirstLarger = ends[first] - starts[first] > ends[second] - starts[second];
      const child = children[isFirstLarger ? first : second];
      if (child === 0) return pairLeaves(first, second);
      between(isFirstLarger ? second : first, child);
      between(isFirstLarger ? second : first, child + 1);
    };
    const within = (node: number): void => {
      if (!holdsWanted(node)) return;
      if (children[node] === 0) return pairLeaves(node, node);
      within(children[node]);
      within(children[node] + 1);
      between(children[node], children[node] + 1);
    };
    within(0);
  }

  /** Branch and bound, cheaper boxes first. `visit` returns a bound, and a box that costs as much is passed over from then on. */
  search(costOf: BoxCost, visit: (item: number) => number): void {
    const { order, own, boxes, starts, ends, children } = this;
    let bound = Infinity;
    const descend = (node: number): void => {
      const child = children[node];
      if (child === 0) {
        for (let i = starts[node]; i < ends[node]; i++) if (costOf(own, 6 * i) < bound) bound = visit(order[i]);
        return;
      }
      const left = costOf(boxes, 6 * child);
      const right = costOf(boxes, 6 * child + 6);
      if (Math.min(left, right) < bound) descend(child + Number(right < left));
      if (Math.max(left, right) < bound) descend(child + Number(right >= left));
    };
    descend(0);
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

/** Where the highest bit changes in which some sorted codes differ, or their middle if they are all one. */
function splitOf(codes: Int32Array, start: number, end: number): number {
  if (codes[start] === codes[end - 1]) return (start + end) >> 1;
  const bit = 1 << (31 - Math.clz32(codes[start] ^ codes[end - 1]));
  let [low, high] = [start, end - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (codes[middle] & bit) high = middle;
    else low = middle;
  }
  return high;
}

function inMortonOrder(boxes: Float64Array): { order: Int32Array; codes: Int32Array } {
  const count = boxes.length / 6;
  // So few make a tree of two levels, which no order would help.
  if (count <= 4 * LEAF) return { order: range(count), codes: new Int32Array(count) };
  const whole = emptyBoxes(1);
  const middles = new Float64Array(3 * count);
  for (let item = 0; item < count; item++) {
    widen(whole, 0, boxes, item);
    for (let k = 0; k < 3; k++) middles[3 * item + k] = (boxes[6 * item + k] + boxes[6 * item + 3 + k]) / 2;
  }
  const scale = LAST_MORTON_CELL / Math.max(whole[3] - whole[0], whole[4] - whole[1], whole[5] - whole[2]);
  return mortonOrder({ dimension: 3, values: middles }, { least: [whole[0], whole[1], whole[2]], scale });
}
