// Measures of masks that share no code with their repair.
import { maskBasis } from "@hq/basis";
import { maskComplex } from "@hq/complex";
import { annotate, imageBarcode } from "@hq/persistence";
import { voxels } from "@hq/testkit";

/** From the listed cells, and not by any shortcut for masks. */
export const bettiOf = (mask) => [0, 1, 2].map((d) => annotate(maskComplex(mask), d).rank);
export const sizesOf = (mask, dimension, metric) =>
  maskBasis(mask, { dimension, metric }).classes.map(({ size }) => size);
export const has = ({ shape, bits }, ...index) => {
  const row = index.slice(0, -1).reduce((at, i, axis) => at * shape[axis] + i, 0);
  return (bits[row * ((shape.at(-1) >> 5) + 1) + (index.at(-1) >> 5)] >>> index.at(-1)) & 1;
};
export const differences = (a, b) =>
  voxels(a.shape, (...index) => has(a, ...index) ^ has(b, ...index)).values.reduce((x, y) => x + y);

/** How many loops lie in what two masks share, and are still loops in their union. */
export function sharedLoops(a, b) {
  const stages = voxels(a.shape, (...index) => 2 - has(a, ...index) - has(b, ...index));
  const { bars } = imageBarcode(stages, { connectivity: a.connectivity });
  return bars.filter(({ dimension, birth, death }) => dimension === 1 && birth === 0 && death !== 1).length;
}
