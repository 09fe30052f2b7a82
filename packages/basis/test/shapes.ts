import { fromSimplices } from "@hq/complex";
import { seeded, torus, vertexData } from "@hq/testkit";

export function roughTorus(around, across, seed, noise) {
  const random = seeded(seed);
  const shape = torus(around, across, 2, 1);
  return fromSimplices(
    shape.cells,
    vertexData({ points: shape.points.map((point) => point.map((x) => x + noise * random())) }),
  );
}
