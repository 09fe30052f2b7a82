// The parts of a mask that the page draws. Each is listed by itself, so that the whole complex need not be.
import { GridBalls, ROUNDING } from "@hq/basis/internal";
import type { CellComplex, Mask, Metric } from "@hq/complex";
import { inducedKinds, kindsOf, latticeOf, linksOf, listCells } from "@hq/complex/internal";

/** A geodesic ball of a mask of up to three axes. */
export function ballIn(mask: Mask, center: number, radius: number, metric: Metric): CellComplex {
  const lattice = latticeOf(mask);
  const kinds = kindsOf(mask);
  const lengths = mask.spacing.map((size) => (metric === "hops" ? 1 : size));
  const points = new GridBalls(lattice, linksOf(lattice, kinds), lengths).grow(
    [center],
    radius * ROUNDING + Number.MIN_VALUE,
  );
  return listCells(lattice, inducedKinds(lattice, kinds, points), { points: Array.from(points.toSorted()) });
}
