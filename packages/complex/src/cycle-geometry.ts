import type { CellComplex } from "./cell-complex.js";
import { layer, pointAt } from "./cells.js";
import type { Chain } from "./chain.js";
import { listAt } from "./lists.js";
import { cellVolumes } from "./volume.js";

export interface CycleGeometry {
  /** The mean of the cycle's points, weighted by length or area. */
  readonly centroid: readonly number[];
  /** Its least and its greatest coordinates. */
  readonly box: readonly [readonly number[], readonly number[]];
}

/** Where a cycle lies, or undefined if it is empty or has no coordinates. */
export function cycleGeometry(complex: CellComplex, { dimension, cells }: Chain): CycleGeometry | undefined {
  const { points } = complex;
  if (!points || cells.length === 0) return undefined;
  const { vertices } = layer(complex, dimension);
  const volumeOf = cellVolumes(complex, dimension, "euclidean");
  // A cycle of no extent is weighed by its cells.
  const hasExtent = cells.some((cell) => volumeOf(cell) > 0);
  const least = pointAt(points, listAt(vertices, cells[0])[0]);
  const most = [...least];
  const origin = [...least];
  const moment = least.map(() => 0);
  let total = 0;
  for (const cell of cells) {
    const weight = hasExtent ? volumeOf(cell) : 1;
    total += weight;
    const first = vertices.offsets[cell];
    const cornerCount = vertices.offsets[cell + 1] - first;
    const shares =
      dimension === 2 && cornerCount > 3
        ? cornerShares(Array.from(listAt(vertices, cell), (v) => pointAt(points, v)))
        : undefined;
    for (let i = 0; i < cornerCount; i++) {
      for (let k = 0; k < points.dimension; k++) {
        const x = points.values[vertices.items[first + i] * points.dimension + k];
        least[k] = Math.min(least[k], x);
        most[k] = Math.max(most[k], x);
        moment[k] += weight * (shares?.[i] ?? 1 / cornerCount) * (x - origin[k]);
      }
    }
  }
  const centroid = moment.map((sum, k) => origin[k] + sum / total);
  // What is left of terms that cancel is rounding, and would be printed as a place.
  const tidy = centroid.map((x, k) => (Math.abs(x) < 1e-12 * (most[k] - least[k]) ? 0 : x));
  return { centroid: tidy, box: [least, most] };
}

/** The weights that give a flat polygon's centroid from its corners, by a fan of triangles with signed areas. */
function cornerShares([apex, ...others]: number[][]): number[] | undefined {
  const spokes = others.map((point) => point.map((x, k) => x - apex[k]));
  const wedges = spokes
    .slice(1)
    .map((b, i) => b.flatMap((_, x) => b.slice(0, x).map((__, y) => spokes[i][x] * b[y] - spokes[i][y] * b[x])));
  const whole = wedges.reduce((sum, wedge) => sum.map((x, k) => x + wedge[k]));
  const areas = wedges.map((wedge) => wedge.reduce((sum, x, k) => sum + x * whole[k], 0));
  const total = 3 * areas.reduce((a, b) => a + b);
  return total > 0 ? [1 / 3, ...spokes.map((_, i) => ((areas[i - 1] ?? 0) + (areas[i] ?? 0)) / total)] : undefined;
}
