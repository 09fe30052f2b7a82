import { GridBalls, ROUNDING } from "@hq/basis/internal";
import {
  findVertex,
  geodesicBall,
  inducedSubcomplex,
  isMask,
  layer,
  type CellComplex,
  type Label,
  type Mask,
  type Metric,
  type Subcomplex,
} from "@hq/complex";
import { inducedKinds, kindsOf, latticeOf, linksOf, listCells } from "@hq/complex/internal";

/** A geodesic ball, as all of a complex or a part of it. That of a mask of up to three axes is listed by itself. */
export function ballIn(
  shape: CellComplex | Mask,
  center: Label,
  radius: number,
  metric: Metric,
): { complex: CellComplex; part?: Subcomplex; vertexCount: number } {
  if (isMask(shape)) {
    const complex = listedBall(shape, Number(center), radius, metric);
    return { complex, vertexCount: layer(complex, 0).count };
  }
  const { vertices } = geodesicBall(shape, findVertex(shape, center), radius, { metric });
  return { complex: shape, part: inducedSubcomplex(shape, vertices), vertexCount: vertices.length };
}

function listedBall(mask: Mask, center: number, radius: number, metric: Metric): CellComplex {
  const lattice = latticeOf(mask);
  const kinds = kindsOf(mask);
  const lengths = mask.spacing.map((size) => (metric === "hops" ? 1 : size));
  const balls = new GridBalls(lattice, linksOf(lattice, kinds), lengths);
  const points = balls.grow([center], radius * ROUNDING + Number.MIN_VALUE);
  return listCells(lattice, inducedKinds(lattice, kinds, points), { points: Array.from(points.toSorted()) });
}
