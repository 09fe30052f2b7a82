import { requireComplex, requireDimension } from "./arguments.js";
import type { CellComplex, Points } from "./cell-complex.js";
import { layer, pointAt } from "./cells.js";
import type { Chain } from "./chain.js";
import { InputError, requireChoice } from "./errors.js";
import { listAt } from "./lists.js";
import { distanceBetween, METRICS, type Metric } from "./metric.js";

/**
 * A function from a cell to its volume: length, area and so on under `euclidean`, an edge's weight under `weights`,
 * and otherwise 1.
 */
export function cellVolumes(complex: CellComplex, dimension: number, metric: Metric): (cell: number) => number {
  requireComplex(complex);
  requireDimension(dimension);
  requireChoice("metric", metric, METRICS);
  const { points, weights } = complex;
  if (metric === "weights" && dimension === 1 && weights) return (edge) => weights[edge];
  if (metric !== "euclidean" || dimension === 0) return () => 1;
  if (!points) throw new InputError("the metric euclidean needs coordinates, and this input has none; use hops");
  const { vertices } = layer(complex, dimension);
  if (dimension === 1) return (edge) => distanceBetween(points, vertices.items[2 * edge], vertices.items[2 * edge + 1]);
  if (dimension === 2) return (cell) => polygonArea(points, listAt(vertices, cell));
  return (cell) => coneVolume(complex, points, dimension, cell, []);
}

/** The norm of the vector area, which is exact for a flat polygon, convex or not. */
function polygonArea({ dimension, values }: Points, ring: Int32Array): number {
  const at = (corner: number, axis: number): number =>
    values[ring[corner] * dimension + axis] - values[ring[0] * dimension + axis];
  let squares = 0;
  for (let x = 0; x < dimension; x++) {
    for (let y = 0; y < x; y++) {
      let twice = 0;
      for (let i = 2; i < ring.length; i++) twice += at(i - 1, x) * at(i, y) - at(i - 1, y) * at(i, x);
      squares += twice * twice;
    }
  }
  return Math.sqrt(squares) / 2;
}

/** Cuts a convex cell into cones from its first vertex, down to simplices. */
function coneVolume(complex: CellComplex, points: Points, dimension: number, cell: number, apexes: number[]): number {
  const own = listAt(layer(complex, dimension).vertices, cell);
  if (own.length === dimension + 1) return simplexVolume([...apexes, ...own].map((v) => pointAt(points, v)));
  let sum = 0;
  for (const face of listAt(layer(complex, dimension).faces, cell)) {
    if (listAt(layer(complex, dimension - 1).vertices, face).includes(own[0])) continue;
    sum += coneVolume(complex, points, dimension - 1, face, [...apexes, own[0]]);
  }
  return sum;
}

/** Each corner's height over those before it, by Gram-Schmidt. */
function simplexVolume([origin, ...corners]: number[][]): number {
  const axes: number[][] = [];
  let volume = 1;
  for (const corner of corners) {
    let side = corner.map((x, i) => x - origin[i]);
    for (const axis of axes) {
      const along = side.reduce((sum, x, i) => sum + x * axis[i], 0);
      side = side.map((x, i) => x - along * axis[i]);
    }
    const height = Math.hypot(...side);
    if (height === 0) return 0;
    volume *= height / axes.push(side.map((x) => x / height));
  }
  return volume;
}

/** The sum of a chain's cells' volumes. */
export function chainVolume({ cells }: Chain, volumeOf: (cell: number) => number): number {
  return cells.reduce((sum, cell) => sum + volumeOf(cell), 0);
}
