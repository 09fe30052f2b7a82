import { maskComplex, type CellComplex, type Mask } from "@hq/complex";
import { AXIS_SETS, excerpt, kindsOf, latticeOf } from "@hq/complex/internal";

const CUBE = 7;

/** All that can be seen of a mask. In a volume, those are the cells with a side on which no higher cell lies. */
export function visiblePart(mask: Mask): CellComplex {
  if (mask.shape.length !== 3) return maskComplex(mask);
  const lattice = latticeOf(mask);
  const kinds = kindsOf(mask);
  const has = (point: number, axes: number): boolean => point >= 0 && ((kinds[point] >> axes) & 1) === 1;
  const cells: number[] = [];
  for (let point = 0; point < kinds.length; point++) {
    for (let axes = 0; kinds[point] !== 0 && axes < CUBE; axes++) {
      if (!has(point, axes)) continue;
      let cofaces = 0;
      let isSquare = false;
      for (let along = 1; along < CUBE; along *= 2) {
        if (axes & along) continue;
        cofaces += +has(point, axes | along) + +has(point - lattice.steps[along], axes | along);
        isSquare = (axes | along) === CUBE;
      }
      if (cofaces < (isSquare ? 2 : 1)) cells.push(point * AXIS_SETS + axes);
    }
  }
  return excerpt(lattice, [cells]);
}
