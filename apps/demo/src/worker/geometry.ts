import type { Points } from "@hq/complex";
import { PCA } from "ml-pca";
import type { Sphere, Vector } from "./protocol.js";

const SAMPLE = 1500;

export function padded([x = 0, y = 0, z = 0]: readonly number[]): Vector {
  return [x, y, z];
}

function sampleOf({ dimension, values }: { dimension: number; values: Float32Array | Float64Array }): number[][] {
  const count = values.length / dimension;
  const size = Math.min(count, SAMPLE, Math.max(100, Math.floor(2e5 / dimension)));
  return Array.from({ length: size }, (_, i) => {
    const start = Math.floor((i * count) / size) * dimension;
    return Array.from(values.subarray(start, start + dimension));
  });
}

/** The directions in which some points spread, widest first. */
function axesOf(rows: number[][]): number[][] {
  return rows.length < 2 ? [] : new PCA(rows).getLoadings().to2DArray();
}

/** The projection of points to their three principal components. */
export function principal(points: Points): (point: readonly number[]) => Vector {
  const axes = axesOf(sampleOf(points)).slice(0, 3);
  return (point) => padded(axes.map((axis) => axis.reduce((sum, weight, i) => sum + weight * point[i], 0)));
}

export function sphereAround(corners: Float32Array | Float64Array): Sphere {
  if (corners.length === 0) return { center: [0, 0, 0], radius: 0 };
  const center = [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let i = axis; i < corners.length; i += 3) {
      low = Math.min(low, corners[i]);
      high = Math.max(high, corners[i]);
    }
    return (low + high) / 2;
  }) as Vector;
  let radius = 0;
  for (let i = 0; i < corners.length; i += 3)
    radius = Math.max(
      radius,
      Math.hypot(corners[i] - center[0], corners[i + 1] - center[1], corners[i + 2] - center[2]),
    );
  return { center, radius };
}

/** The direction in which some points are thinnest. */
export function thinnest(corners: Float32Array): Vector {
  const [a, b] = axesOf(sampleOf({ dimension: 3, values: corners }));
  if (!b) return [0, 0, 1];
  const normal: Vector = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  // Of its two senses, take the one along the nearest axis.
  const sign = Math.sign(normal.reduce((largest, x) => (Math.abs(x) > Math.abs(largest) ? x : largest)));
  return sign ? (normal.map((x) => sign * x) as Vector) : [0, 0, 1];
}
