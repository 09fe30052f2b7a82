// All the pairs of triangles that cross, by a tree of boxes over the triangles in Morton order.
import { range } from "@hq/complex/internal";
import { hasNoArea, trianglesCross } from "./crossing.js";

const LEAF = 4;
const GRID_BITS = 9;

/** Visits each pair of triangles that cross, by their numbers. One with no area is paired with itself. */
export function forEachCrossing(
  positions: Float64Array,
  corners: Int32Array,
  visit: (first: number, second: number) => void,
): void {
  const sound = range(corners.length / 3).filter((t) => {
    const isFlat = hasNoArea(positions, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]);
    if (isFlat) visit(t, t);
    return !isFlat;
  });
  const order = inMortonOrder(positions, corners, sound);
  const own = new Float32Array(6 * order.length);
  // Node n has the children 2n and 2n + 1, and the leaves start at a power of two.
  const firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, order.length / LEAF)));
  const boxes = new Float32Array(12 * firstLeaf).fill(-Infinity);
  // A box is its greatest coordinates and the negatives of its least. Rounding keeps their order, so boxes that meet still do.
  for (let i = 0; i < order.length; i++) {
    for (let k = 0; k < 3; k++) {
      const a = positions[3 * corners[3 * order[i]] + k];
      const b = positions[3 * corners[3 * order[i] + 1] + k];
      const c = positions[3 * corners[3 * order[i] + 2] + k];
      own[6 * i + k] = Math.max(a, b, c);
      own[6 * i + 3 + k] = -Math.min(a, b, c);
    }
    const leaf = 6 * (firstLeaf + ((i / LEAF) | 0));
    for (let k = 0; k < 6; k++) boxes[leaf + k] = Math.max(boxes[leaf + k], own[6 * i + k]);
  }
  for (let node = firstLeaf - 1; node > 0; node--)
    for (let k = 0; k < 6; k++) boxes[6 * node + k] = Math.max(boxes[12 * node + k], boxes[12 * node + 6 + k]);

  const testLeaves = (first: number, second: number): void => {
    for (let i = LEAF * first; i < LEAF * (first + 1) && i < order.length; i++) {
      for (let j = Math.max(i + 1, LEAF * second); j < LEAF * (second + 1) && j < order.length; j++) {
        if (!meet(own, i, j)) continue;
        const s = 3 * order[i];
        const t = 3 * order[j];
        if (
          trianglesCross(
            positions,
            corners[s],
            corners[s + 1],
            corners[s + 2],
            corners[t],
            corners[t + 1],
            corners[t + 2],
          )
        )
          visit(order[i], order[j]);
      }
    }
  };
  const descend = (first: number, second: number): void => {
    if (!meet(boxes, first, second)) return;
    if (first >= firstLeaf) return testLeaves(first - firstLeaf, second - firstLeaf);
    descend(2 * first, 2 * second);
    descend(2 * first, 2 * second + 1);
    if (first !== second) descend(2 * first + 1, 2 * second);
    descend(2 * first + 1, 2 * second + 1);
  };
  descend(1, 1);
}

function meet(boxes: Float32Array, first: number, second: number): boolean {
  for (let k = 0; k < 3; k++)
    if (boxes[6 * first + k] < -boxes[6 * second + 3 + k] || boxes[6 * second + k] < -boxes[6 * first + 3 + k])
      return false;
  return true;
}

function inMortonOrder(positions: Float64Array, corners: Int32Array, triangles: Int32Array): Int32Array {
  const [lows, highs] = [Infinity, -Infinity].map((start) => new Float64Array(3).fill(start));
  for (let i = 0; i < triangles.length; i++) {
    for (let k = 0; k < 3; k++) {
      lows[k] = Math.min(lows[k], positions[3 * corners[3 * triangles[i]] + k]);
      highs[k] = Math.max(highs[k], positions[3 * corners[3 * triangles[i]] + k]);
    }
  }
  const scale = (2 ** GRID_BITS - 1) / (Math.max(...highs.map((high, k) => high - lows[k])) || 1);
  const spread = range(2 ** GRID_BITS).map((cell) =>
    range(GRID_BITS).reduce((bits, bit) => bits | (((cell >> bit) & 1) << (3 * bit)), 0),
  );
  const count = corners.length / 3;
  const keys = new Float64Array(triangles.length);
  for (let i = 0; i < keys.length; i++) {
    let code = 0;
    for (let k = 0; k < 3; k++)
      code |= spread[((positions[3 * corners[3 * triangles[i]] + k] - lows[k]) * scale) | 0] << k;
    keys[i] = code * count + triangles[i];
  }
  keys.sort();
  return triangles.map((_, i) => keys[i] % count);
}
