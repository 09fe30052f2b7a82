// The exact Euclidean distance transform, after Felzenszwalb and Huttenlocher, "Distance Transforms of Sampled Functions" (2012).
import type { Mask } from "./grid.js";
import { stridesOf } from "./lattice.js";
import { forEachRun, product } from "./mask.js";

/** Takes 0 at the sites and Infinity elsewhere, and leaves each voxel's squared distance from the nearest site. */
export function squaredDistances(
  values: Float32Array | Float64Array,
  shape: readonly number[],
  spacing: readonly number[],
): void {
  const strides = stridesOf(shape);
  shape.forEach((size, axis) => {
    const envelope = new Envelope(size, spacing[axis] ** 2);
    for (let block = 0; block < values.length; block += size * strides[axis])
      for (let first = block; first < block + strides[axis]; first++) envelope.apply(values, first, strides[axis]);
  });
}

/** The lower envelope of the parabolas that stand on the values of one line. */
class Envelope {
  /** Each parabola's place and height, and the place from which it is the lowest. */
  private readonly sites: Int32Array;
  private readonly heights: Float64Array;
  private readonly starts: Float64Array;

  constructor(
    private readonly size: number,
    private readonly squaredStep: number,
  ) {
    this.sites = new Int32Array(size);
    this.heights = new Float64Array(size);
    this.starts = new Float64Array(size + 1);
  }

  apply(values: Float32Array | Float64Array, first: number, stride: number): void {
    const { size, squaredStep, sites, heights, starts } = this;
    let top = -1;
    for (let x = 0; x < size; x++) {
      const height = values[first + x * stride];
      if (height === Infinity) continue;
      let start = -Infinity;
      for (; top >= 0; top--) {
        start = ((height - heights[top]) / (squaredStep * (x - sites[top])) + x + sites[top]) / 2;
        if (start > starts[top]) break;
      }
      sites[++top] = x;
      heights[top] = height;
      starts[top] = start;
    }
    starts[top + 1] = Infinity;
    for (let x = 0, k = 0; top >= 0 && x < size; x++) {
      while (starts[k + 1] < x) k++;
      values[first + x * stride] = heights[k] + squaredStep * (x - sites[k]) * (x - sites[k]);
    }
  }
}

/** Each voxel's distance from the nearest one of the other phase, centre to centre. It is negative within the mask. */
export function signedDistances(mask: Mask): Float64Array {
  const width = mask.shape.at(-1)!;
  const [outside, inside] = [0, Infinity].map((held) => {
    const values = new Float64Array(product(mask.shape)).fill(held === 0 ? Infinity : 0);
    forEachRun(mask, (row, start, end) => values.fill(held, row * width + start, row * width + end));
    squaredDistances(values, mask.shape, mask.spacing);
    return values;
  });
  for (let i = 0; i < outside.length; i++) outside[i] = Math.sqrt(outside[i]) - Math.sqrt(inside[i]);
  return outside;
}
